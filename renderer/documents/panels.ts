import { nameOf } from '../bridge/paths.ts';
import { currentDesign } from '../projects/store.ts';
import { maximizePanel, openPanels, type Panel, removePanel, showPanel } from '../workbench/layout.ts';
import { documentAt, useDocuments } from './store.ts';

/** Also keeps the documents' place in the layout while none is open. */
export const startPanel: Panel = { id: 'start', kind: 'start', title: 'Start', area: 'documents' };

export function documentPanel(path: string): Panel {
  return { id: `document:${path}`, kind: 'document', title: nameOf(path), area: 'documents', path };
}

export function showDocumentPanel(path: string): void {
  showPanel(documentPanel(path));
  removePanel(startPanel.id);
  useDocuments.setState({ active: path });
}

/** Leaves a panel for each open document and no other; with none, the start page fills the window. */
export function tidyDocumentPanels(): void {
  const isEmpty = Object.keys(useDocuments.getState().open).length === 0 && !currentDesign();
  if (isEmpty) showPanel(startPanel);
  for (const { id, kind, path } of openPanels()) {
    if (kind === 'document' && !documentAt(path)) removePanel(id);
  }
  if (isEmpty) maximizePanel(startPanel.id);
}
