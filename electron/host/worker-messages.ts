import type { Progress } from '../../engine/analyses/progress.ts';
import type { Ending } from '../../engine/results/sink.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';
import type { Halt, Resumption } from '../bridge/steering.ts';

/** The values of a run's `stop`. */
export const Stop = { notAsked: 0, asked: 1, seen: 2 } as const;

export type Task =
  | { kind: 'check'; path: string; text: string }
  /** A busy worker hears no messages, so `stop` lies in shared memory. */
  | { kind: 'run'; path: string; text: string; stop: Int32Array }
  /** `wake` lets a paused run see its `stop`. */
  | { kind: 'pause' }
  | { kind: 'wake' }
  /** `extend` is for a run that has ended with a `halt`. */
  | { kind: 'resume' | 'extend'; resumption: Resumption };

export interface CheckReport {
  diagnostics: Diagnostic[];
  /** The netlist and every file that it brought in. */
  inputs: string[];
}

export type RunReport =
  /** The waveform file has been made anew. */
  | { kind: 'started' }
  /** With a `halt`, the run is paused. */
  | { kind: 'progress'; progress: Progress; halt?: Halt }
  | { kind: 'diagnostic'; diagnostic: Diagnostic }
  | { kind: 'ended'; ending: Ending; inputs: string[]; halt?: Halt };
