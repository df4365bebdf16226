import type { IDockviewPanelHeaderProps } from 'dockview-react';
import { type ReactNode, useEffect } from 'react';
import type { Id } from '../../engine/schematic/design.ts';
import { pageTitle } from '../../engine/schematic/profiles/circuit-file.ts';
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

export function PageTab({ api, params: { page } }: IDockviewPanelHeaderProps<{ page: Id }>): ReactNode {
  const title = useProject(({ project }) => (project ? pageTitle(project.design, page) : ''));
  const unsaved = useProject((state) => state.unsaved);
  useEffect(() => api.setTitle(title), [api, title]);
  return <PanelTab title={title} unsaved={unsaved} onClose={() => closePage(page)} />;
}
