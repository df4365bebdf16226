import type { IDockviewPanelHeaderProps } from 'dockview-react';
import { type ReactNode, useEffect } from 'react';
import { type Design, findPage, type Id, schematicOfPage } from '../../engine/schematic/design.ts';
import { removePanel } from '../workbench/layout.ts';
import { PanelTab } from '../workbench/panel-tab.tsx';
import { closeProject } from './opening.ts';
import { openPages, pagePanelId } from './panels.ts';
import { useProject } from './store.ts';

/** Closing a project's last page closes the project. */
export async function closePage(page: Id): Promise<void> {
  if (openPages().length > 1) removePanel(pagePanelId(page));
  else await closeProject();
}

/** Every schematic has a PAGE1, so the name alone serves only while there is one schematic. */
function titleOf(design: Design, page: Id): string {
  const name = findPage(design, page)?.name ?? '';
  return design.schematics.length > 1 ? `${schematicOfPage(design, page)?.name}: ${name}` : name;
}

export function PageTab({ api, params: { page } }: IDockviewPanelHeaderProps<{ page: Id }>): ReactNode {
  const title = useProject(({ project }) => (project ? titleOf(project.design, page) : ''));
  const unsaved = useProject((state) => state.unsaved);
  useEffect(() => api.setTitle(title), [api, title]);
  return <PanelTab title={title} unsaved={unsaved} onClose={() => closePage(page)} />;
}
