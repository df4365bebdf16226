import { findPage, type Id, type Path } from '../../engine/schematic/design.ts';
import { startPanel } from '../documents/panels.ts';
import { focusPanel, type Panel, removePanel, showPanel } from '../workbench/layout.ts';
import { currentDesign, type Spot, useProject } from './store.ts';

/** Shows a page's editor. For a child schematic, `path` says which use of it. */
export function openPage(id: Id, path?: Path): void {
  const design = currentDesign();
  const page = design && findPage(design, id);
  if (!page) return;
  if (path) useProject.setState(({ paths }) => ({ paths: { ...paths, [id]: path } }));
  const panel: Panel = { id: `page:${id}`, kind: 'page', title: page.name, area: 'documents', page: id };
  showPanel(panel);
  removePanel(startPanel.id);
  useProject.setState({ isActive: true, activePage: id });
  // A new panel takes a moment to be drawn.
  requestAnimationFrame(() => focusPanel(panel.id));
}

/** Opens a page with these items selected and in view. */
export function showSpot(spot: Spot): void {
  openPage(spot.page, spot.path);
  useProject.setState({ sought: spot });
}
