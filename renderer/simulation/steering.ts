// Pausing a run, resuming it, and carrying a transient on.
import type { Halt, Resumption } from '../../electron/bridge/steering.ts';
import { host } from '../bridge/host.ts';
import { notify } from '../workbench/dialogs.tsx';
import { changeSimulation, type Simulation, simulationOf } from './store.ts';

export function isPaused({ running, halt }: Simulation): boolean {
  return running && halt !== undefined;
}

/** Among many runs, a time to run for would not say which run it is of. */
export function canRunFor(halt: Halt | undefined): boolean {
  return halt?.progress.analysis === 'tran' && halt.progress.runs === 1 && halt.progress.waiting?.reason !== 'failure';
}

export async function resume(path: string, changes: Partial<Resumption> = {}): Promise<void> {
  const { halt, running, lastRun } = simulationOf(path);
  if (!halt) return;
  changeSimulation(path, { running: true, halt: undefined, lastRun: undefined });
  const resumed = await host.request('resumeRun', { path, settings: halt.settings, ...changes });
  if (resumed.ok) return;
  if (!running) changeSimulation(path, { running, lastRun });
  notify(resumed.message);
}
