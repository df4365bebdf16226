import { focusPanel, type Panel, showPanel } from '../workbench/layout.ts';

export const partsPanel: Panel = { id: 'parts', kind: 'parts', title: 'Parts', area: 'palette' };

/** Place Part: brings the panel to the front with the focus in its search field. */
export function showParts(): void {
  showPanel(partsPanel);
  focusPanel(partsPanel.id);
  // A panel that was closed takes a moment to be drawn.
  requestAnimationFrame(() => focusPanel(partsPanel.id));
}
