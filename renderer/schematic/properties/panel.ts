import { focusPanel, type Panel, showPanel } from '../../workbench/layout.ts';

export const propertiesPanel: Panel = { id: 'properties', kind: 'properties', title: 'Properties', area: 'details' };

export function showProperties(): void {
  showPanel(propertiesPanel);
  // A panel that was closed takes a moment to be drawn.
  requestAnimationFrame(() => focusPanel(propertiesPanel.id));
}
