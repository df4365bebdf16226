import type { HostEvent } from '../../electron/bridge/bridge.ts';
import { host } from '../bridge/host.ts';
import { editors } from '../documents/editors.ts';
import { followDisk } from '../documents/opening.ts';
import { saveDocument } from '../documents/saving.ts';
import { documentAt } from '../documents/store.ts';
import { notify } from '../workbench/dialogs.tsx';
import { openPanels, revealPanel } from '../workbench/layout.ts';
import { markEditors } from './checking.ts';
import { probePanel, problemsPanel } from './panels.ts';
import { refreshResults } from './results.ts';
import { changeSimulation, currentNetlist, simulationOf } from './store.ts';

/** Results lie beside their netlist and answer to what is on disk, so a run begins by saving. */
async function saveInputs(netlist: string): Promise<string | undefined> {
  await followDisk();
  for (const path of simulationOf(netlist).included) {
    if (documentAt(path)?.unsaved && !(await saveDocument(path))) return undefined;
  }
  const document = documentAt(netlist);
  return document?.unsaved || document?.untitled ? saveDocument(netlist) : netlist;
}

export async function run(netlist: string): Promise<void> {
  const path = await saveInputs(netlist);
  const editor = editors.get(path ?? '');
  if (!path || !editor || simulationOf(path).running) return;
  changeSimulation(path, { running: true, progress: undefined, lastRun: undefined, reported: [] });
  if (!openPanels().some(({ id }) => id === probePanel.id)) revealPanel(probePanel);
  const started = await host.request('startRun', { path, text: editor.text });
  if (started.ok) return;
  changeSimulation(path, { running: false });
  notify(started.message);
}

export function onRunEvent(event: Extract<HostEvent, { kind: 'runProgress' | 'runEnded' }>): void {
  const { path } = event;
  refreshResults(path);
  if (event.kind === 'runProgress') {
    changeSimulation(path, { running: true, progress: event.progress });
    return;
  }
  const { ending, seconds, diagnostics } = event;
  changeSimulation(path, { running: false, progress: undefined, lastRun: { ending, seconds }, reported: diagnostics });
  markEditors();
  if (ending === 'failed' && path === currentNetlist()) revealPanel(problemsPanel);
}
