import { findPage, findSchematic, type Id, type Path } from '../../engine/schematic/design.ts';
import { startPanel, tidyDocumentPanels } from '../documents/panels.ts';
import { partsPanel } from '../parts/panel.ts';
import { propertiesPanel } from '../schematic/properties/panel.ts';
import { simulationPanels } from '../simulation/panels.ts';
import { focusPanel, openPanels, type Panel, removePanel, setStandardPanels, showPanel } from '../workbench/layout.ts';
import { currentDesign, type Spot, useProject } from './store.ts';

export const projectPanel: Panel = { id: 'project', kind: 'project', title: 'Project', area: 'outline' };

export const netlistPanel: Panel = { id: 'netlist', kind: 'netlist', title: 'Netlist', area: 'results' };

/** What stands around the pages while a project is open. */
export const projectPanels: Panel[] = [projectPanel, partsPanel, propertiesPanel];

export function standardPanels(): Panel[] {
  return currentDesign() ? [...projectPanels, ...simulationPanels] : simulationPanels;
}

export function openPages(): Id[] {
  return openPanels().flatMap(({ page }) => page ?? []);
}

export function pagePanelId(page: Id): string {
  return `page:${page}`;
}

/** Shows a page's editor. For a child schematic, `path` says which use of it. */
export function openPage(id: Id, path?: Path): void {
  const design = currentDesign();
  const page = design && findPage(design, id);
  if (!page) return;
  if (path) useProject.setState(({ paths }) => ({ paths: { ...paths, [id]: path } }));
  showPanel({ id: pagePanelId(id), kind: 'page', title: page.name, area: 'documents', page: id });
  removePanel(startPanel.id);
  useProject.setState({ isActive: true, activePage: id });
  // A new panel takes a moment to be drawn.
  requestAnimationFrame(() => focusPanel(pagePanelId(id)));
}

/** Opens a page with these items selected and in view. */
export function showSpot(spot: Spot): void {
  openPage(spot.page, spot.path);
  useProject.setState({ sought: spot });
}

/** Another project's pages have the same ids, and must not inherit these editors. */
export function closePages(): void {
  if (openPages().length > 0) showPanel(startPanel);
  for (const page of openPages()) removePanel(pagePanelId(page));
}

/** Closes the panels of pages that are gone. An open project always shows one page. */
export function tidyPagePanels(): void {
  const design = currentDesign();
  const gone = openPages().filter((page) => !design || !findPage(design, page));
  const first = design && findSchematic(design, design.root)?.pages[0];
  if (first && gone.length === openPages().length) openPage(first.id);
  for (const page of gone) removePanel(pagePanelId(page));
}

/** Lays the window out for a project or for netlists, when it changes from the one to the other. */
export function tidyProjectPanels(): void {
  tidyPagePanels();
  setStandardPanels(standardPanels());
  tidyDocumentPanels();
}
