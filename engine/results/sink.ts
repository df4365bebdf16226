import type { Diagnostic } from '../text/diagnostics.ts';
import type { Report } from './reports.ts';

export interface Signal {
  /** PSpice's name: `V(out)`, `I(R1)`, `IC(Q1)`. */
  name: string;
  unit: string;
}

/** One pass through the circuit's analyses. Steps, temperatures, statistics and an outer DC sweep make several. */
export interface Run {
  /** From 1. */
  number: number;
  /** Such as `R=1k`; empty for a lone run. */
  label: string;
  /** In °C. */
  temperature: number;
}

/** The columns of one swept analysis in one run. */
export interface Section {
  run: Run;
  kind: 'dc' | 'ac' | 'noise' | 'tran';
  /** `end` is where the sweep will finish, so that a growing plot can keep its axis still. */
  sweep: Signal & { start: number; end: number; logarithmic: boolean };
  signals: Signal[];
  /** Each signal then takes two columns: real, imaginary. */
  complex: boolean;
}

export type Ending = 'complete' | 'failed' | 'stopped';

/** Where a simulation sends its results as it goes. Sections never overlap, and runs arrive in order. */
export interface ResultSink {
  begin(section: Section): void;
  /** Whole rows, one after another: the sweep value, then the signals. The array is reused after the call. */
  append(rows: Float64Array): void;
  end(ending: Ending): void;
  report(run: Run, report: Report): void;
  diagnose(diagnostic: Diagnostic): void;
}
