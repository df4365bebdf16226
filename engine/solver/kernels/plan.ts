import { Integers, Product } from './arrays';

/** The factors hold, for each pivot in turn: the pivot, the rest of its row, and the rest of its column. */
@unmanaged
export class Pivot {
  rowLength: i32;
  columnLength: i32;
  /** Where in `destinations` its table of updated entries starts, and the distance between the table's rows. */
  table: i32;
  stride: i32;
}

/** The three stages of a solve, as flat lists. */
@unmanaged
export class Sweeps {
  forward: Product;
  forwardCount: i32;
  diagonal: Product;
  diagonalCount: i32;
  backward: Product;
  backwardCount: i32;
}

/** An elimination, worked out in advance. `sparse/factors.ts` writes these records field by field. */
@unmanaged
export class Plan {
  pivots: Pivot;
  pivotCount: i32;
  /** For each entry of the factors, its entry in the matrix. A fill-in has one that is always 0. */
  sources: Integers;
  entryCount: i32;
  destinations: Integers;
  values: usize;
  /** Set when even the best order met a pivot that had cancelled to 0. */
  isSingular: i32;
  sweeps: Sweeps;
}

export function pivotAt(plan: Plan, index: i32): Pivot {
  return changetype<Pivot>(changetype<usize>(plan.pivots) + index * offsetof<Pivot>());
}

/** A pivot that cancels to 0 is replaced by this share of its original entry: the size of the rounding that lost it. */
export const ROUNDING: f64 = 1e-15;
