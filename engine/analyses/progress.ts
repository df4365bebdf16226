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
}
