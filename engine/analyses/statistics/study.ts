import type { Collation } from '../../netlist/commands.ts';
import type { CollationReport } from '../../results/reports.ts';
import type { Evaluator, Shift } from './tolerances.ts';

/** One set of part values. An outer DC sweep makes several runs of it. */
export interface Pass {
  /** From 1, which is the nominal one. */
  number: number;
  role: CollationReport['role'];
  /** As its runs are labelled, and as the summary names it. */
  label: string;
  name: string;
  /** Whether its bias point and tables go into the output file, and whether its part values do. */
  isListed: boolean;
  listsValues: boolean;
}

/** What a pass's part values may depend on. */
export interface Basis {
  evaluate: Evaluator;
  seed: number | undefined;
  /** Only for the worst case: how each sensitivity pass changed the collating function, as 1, 0 or −1. */
  trends: number[];
}

/** The passes of `.MC` or of `.WCASE`. */
export interface Study {
  command: Collation;
  count: number;
  pass(number: number): Pass;
  shifts(pass: Pass, basis: Basis): Shift[];
  /** The share by which a sensitivity pass changes its parameter. */
  nudge?: number;
}
