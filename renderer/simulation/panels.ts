import type { Panel } from '../workbench/layout.ts';

export const probePanel: Panel = { id: 'probe', kind: 'probe', title: 'Probe', area: 'results' };
export const outputPanel: Panel = { id: 'output', kind: 'output', title: 'Output File', area: 'results' };
export const problemsPanel: Panel = { id: 'problems', kind: 'problems', title: 'Problems', area: 'messages' };

export const simulationPanels = [probePanel, outputPanel, problemsPanel];
