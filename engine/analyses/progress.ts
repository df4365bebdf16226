import type { NamedValue } from '../results/reports.ts';
import type { Diagnostic } from '../text/diagnostics.ts';

/**
 * Why a simulation whose `Control` can resume it would like a decision before its next slice. If the caller just goes on,
 * one at its `stop` time ends, one at a `failure` fails, and the others continue. A later TSTOP extends the first, and
 * any changed setting makes the second try again.
 */
export interface Waiting extends Omit<Diagnostic, 'severity'> {
  reason: 'stop' | 'pauseAt' | 'failure' | 'watch';
}

/** What a simulation yields between slices of work. */
export interface Progress {
  /** From 1. */
  run: number;
  runs: number;
  analysis: 'bias' | 'dc' | 'ac' | 'noise' | 'tran';
  /** Of this analysis, from 0 to 1. */
  fraction: number;
  /** The time, frequency or swept value reached. */
  at: number;
  /** Of all the runs together, from 0 to 1, if whoever shares them out has said. */
  share?: number;
  /** The latest values of this analysis's `.WATCH` outputs. */
  watched?: NamedValue[];
  waiting?: Waiting;
}
