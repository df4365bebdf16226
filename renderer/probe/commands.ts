import AddIcon from '@mui/icons-material/AddRounded';
import FitIcon from '@mui/icons-material/FitScreenOutlined';
import ZoomInIcon from '@mui/icons-material/ZoomInRounded';
import ZoomOutIcon from '@mui/icons-material/ZoomOutRounded';
import type { Analysis } from '../../electron/bridge/bridge.ts';
import { probePanel } from '../simulation/panels.ts';
import { currentNetlist, simulationOf } from '../simulation/store.ts';
import type { Command } from '../workbench/commands.ts';
import { showPanel } from '../workbench/layout.ts';
import { changeView, chosenTab, tabsOf, useProbe, viewKey } from './store.ts';
import { zoomBy, zoomToFit } from './zooming.ts';

export const TRACE_SEARCH_ID = 'trace-search';
export const CURSOR_FIELD_ID = 'cursor-field';

function currentPlot(): { key: string; analysis: Analysis } | undefined {
  const path = currentNetlist();
  if (!path) return undefined;
  const tab = chosenTab(tabsOf(simulationOf(path).results), useProbe.getState().tabs[path]);
  return tab?.analysis && { key: viewKey(path, tab), analysis: tab.analysis };
}

function onPlot(action: (key: string, analysis: Analysis) => void): () => void {
  return () => {
    const plot = currentPlot();
    showPanel(probePanel);
    if (plot) action(plot.key, plot.analysis);
  };
}

function focusField(id: string): () => void {
  // A panel that was closed takes a moment to be drawn.
  return onPlot(() => requestAnimationFrame(() => document.getElementById(id)?.focus()));
}

export function plotCommands(): Command[] {
  const traces = { menu: 'Plot', group: 'traces', enabled: currentPlot() !== undefined } as const;
  const zoom = { ...traces, group: 'zoom' };
  return [
    {
      ...traces,
      id: 'plot.addTrace',
      label: 'Add Trace…',
      keys: 'Insert',
      icon: AddIcon,
      run: focusField(TRACE_SEARCH_ID),
    },
    {
      ...traces,
      id: 'plot.deleteTraces',
      label: 'Delete All Traces',
      run: onPlot((key) => changeView(key, { traces: [] })),
    },
    { ...traces, id: 'plot.cursor', label: 'Set Cursor…', keys: 'Mod+Shift+C', run: focusField(CURSOR_FIELD_ID) },
    {
      ...zoom,
      id: 'plot.zoomIn',
      label: 'Zoom In',
      keys: 'Mod+I',
      icon: ZoomInIcon,
      run: onPlot((key, analysis) => zoomBy(key, analysis, 2)),
    },
    {
      ...zoom,
      id: 'plot.zoomOut',
      label: 'Zoom Out',
      keys: 'Mod+U',
      icon: ZoomOutIcon,
      run: onPlot((key, analysis) => zoomBy(key, analysis, 0.5)),
    },
    { ...zoom, id: 'plot.zoomFit', label: 'Zoom to Fit', keys: 'Mod+E', icon: FitIcon, run: onPlot(zoomToFit) },
  ];
}
