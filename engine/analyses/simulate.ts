import type { Circuit } from '../netlist/circuit.ts';
import type { ResultSink } from '../results/sink.ts';
import type { Work } from './run-context.ts';
import { planRuns } from './run-plan.ts';
import { type RunRange, Simulator, type SimulatorSettings } from './simulator.ts';

export { checkCircuit } from './check.ts';
export { type Control, originalSettings } from './control.ts';
export { objectionToSetting, RUNTIME_SETTINGS, type RuntimeSettings } from './runtime-settings.ts';
export { type RunRange, Simulator, type SimulatorSettings } from './simulator.ts';
export type { SharedFindings } from './statistics/collator.ts';

export interface SimulationSettings extends SimulatorSettings {
  /** Every run when left out. Numbers beyond the last run are passed over. */
  runs?: RunRange;
}

/** Of a circuit in which `checkCircuit` has found no error. */
export function countRuns(circuit: Circuit): number {
  return planRuns(circuit).count;
}

/**
 * Simulates a circuit in which `checkCircuit` has found no error. It pauses every few tens of milliseconds; `return()`
 * then stops it. A run that fails says why through the sink, keeps what it computed, and lets the others go on.
 * For several ranges of one circuit, keep a `Simulator`.
 */
export function* simulate(
  circuit: Circuit,
  sink: ResultSink,
  settings: SimulationSettings = {},
): Work<'complete' | 'failed'> {
  return yield* new Simulator(circuit, settings).run(sink, settings.runs);
}
