import type { HostEvent } from '../../electron/bridge/bridge.ts';
import type { Waiting } from '../../engine/analyses/progress.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';
import { host } from '../bridge/host.ts';
import { editors } from '../documents/editors.ts';
import { followDisk } from '../documents/opening.ts';
import { saveDocument } from '../documents/saving.ts';
import { documentAt } from '../documents/store.ts';
import { isUnderWay, useQueue } from '../queue/store.ts';
import { notify } from '../workbench/dialogs.tsx';
import { openPanels, revealPanel } from '../workbench/layout.ts';
import { markEditors } from './checking.ts';
import { probePanel, problemsPanel } from './panels.ts';
import { refreshResults } from './results.ts';
import { editRuntimeSettings } from './runtime-dialog.tsx';
import { resume } from './steering.ts';
import { changeSimulation, currentNetlist, simulationOf } from './store.ts';

/** By netlist: how its run's diagnostics are put to the user. */
const wordings = new Map<string, (diagnostic: Diagnostic) => Diagnostic>();

/** The simulator reads included files from disk. Says whether those with edits could be saved. */
export async function saveIncluded(netlist: string): Promise<boolean> {
  await followDisk();
  for (const path of simulationOf(netlist).included) {
    if (documentAt(path)?.unsaved && !(await saveDocument(path))) return false;
  }
  return true;
}

/** Results lie beside their netlist and answer to what is on disk, so a run begins by saving. */
export async function saveInputs(netlist: string): Promise<string | undefined> {
  if (!(await saveIncluded(netlist))) return undefined;
  const document = documentAt(netlist);
  return document?.unsaved || document?.untitled ? saveDocument(netlist) : netlist;
}

/** Gives the reason when the run cannot start. */
export async function startRun(
  path: string,
  text: string,
  reword = (diagnostic: Diagnostic): Diagnostic => diagnostic,
): Promise<string | undefined> {
  if (simulationOf(path).running) return undefined;
  wordings.set(path, reword);
  changeSimulation(path, { running: true, progress: undefined, halt: undefined, lastRun: undefined, reported: [] });
  const started = await host.request('startRun', { path, text });
  if (started.ok) return undefined;
  changeSimulation(path, { running: false });
  return started.message;
}

export async function run(netlist: string): Promise<void> {
  const path = await saveInputs(netlist);
  const editor = editors.get(path ?? '');
  if (!path || !editor) return;
  if (!openPanels().some(({ id }) => id === probePanel.id)) revealPanel(probePanel);
  const refusal = await startRun(path, editor.text);
  if (refusal) notify(refusal);
}

function onPause(path: string, waiting: Waiting | undefined): void {
  if (waiting?.reason !== 'failure' && waiting?.reason !== 'watch') return;
  // Nobody may be there to answer for a queued run, and others are waiting behind it.
  if (useQueue.getState().some((job) => job.path === path && isUnderWay(job))) void resume(path);
  else if (waiting.reason === 'failure') void editRuntimeSettings(path);
}

export function onRunEvent(event: Extract<HostEvent, { kind: 'runProgress' | 'runEnded' }>): void {
  const { path } = event;
  refreshResults(path);
  if (event.kind === 'runProgress') {
    changeSimulation(path, { running: true, progress: event.progress, halt: event.halt });
    if (event.halt) onPause(path, event.halt.progress.waiting);
    return;
  }
  const { ending, seconds, diagnostics, halt } = event;
  const reported = diagnostics.map((diagnostic) => wordings.get(path)?.(diagnostic) ?? diagnostic);
  changeSimulation(path, { running: false, progress: undefined, halt, lastRun: { ending, seconds }, reported });
  markEditors();
  if (ending === 'failed' && path === currentNetlist()) revealPanel(problemsPanel);
}
