import type { Progress } from '../../engine/analyses/progress.ts';
import type { Ending } from '../../engine/results/sink.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';

export type Task =
  | { kind: 'check'; path: string; text: string }
  /** A busy worker hears no messages, so `stop` lies in shared memory: anything but 0 ends the run. */
  | { kind: 'run'; path: string; text: string; stop: Int32Array };

export interface CheckReport {
  diagnostics: Diagnostic[];
  /** The netlist and every file that it brought in. */
  inputs: string[];
}

export type RunReport =
  /** The waveform file has been made anew. */
  | { kind: 'started' }
  | { kind: 'progress'; progress: Progress }
  | { kind: 'diagnostic'; diagnostic: Diagnostic }
  | { kind: 'ended'; ending: Ending; inputs: string[] };
