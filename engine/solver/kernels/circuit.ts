import { Integers, Pairs, Product, Reals } from './arrays';
import { Plan } from './plan';

/** A voltage or a current that must have stopped moving for Newton's method to have converged. */
@unmanaged
export class Check {
  plus: i32;
  minus: i32;
  floor: f64;
  knee: f64;
  /** 1 or 0. */
  isCurrent: f64;
}

/**
 * Where a circuit's arrays lie. `workspace.ts` writes this record field by field. A vector has an element for each
 * unknown, after one for ground, and is padded to whole pairs.
 */
@unmanaged
export class Circuit {
  pairCount: i32;
  entryCount: i32;
  /** Four integers for each group of devices: its function in the table, and that function's first arguments. */
  groups: Integers;
  groupCount: i32;
  checks: Check;
  /** The entries that have a reactive part. */
  reactive: Product;
  reactiveCount: i32;
  plan: Plan;
  /** G and C side by side: the slopes that never change, and all of them. */
  fixedMatrix: Pairs;
  matrix: Pairs;
  /** Each equation's current and charge, side by side. */
  rows: Pairs;

  solution: Reals;
  update: Reals;
  right: Pairs;
  /** The part of each charge's rate of change that the past gives. */
  pastRate: Pairs;
  /** At the last accepted point. */
  rate: Pairs;
  predicted: Pairs;
  /** The solution less its prediction, and for how many steps running that has changed its sign. */
  lastMiss: Pairs;
  miss: Pairs;
  lastStreak: Pairs;
  streak: Pairs;
  errorWeight: Pairs;
  /** The range that each unknown has lately covered. */
  highest: Pairs;
  lowest: Pairs;
  /** The amperes that 1 stands for, and 0 for a voltage. */
  amperes: Pairs;
  /** 1 or 0. */
  isState: Pairs;
  mayKink: Pairs;
  bendWeight: Pairs;
  /** At the point being tried, and at the last three accepted ones. */
  charge: Pairs;
  charge1: Pairs;
  charge2: Pairs;
  charge3: Pairs;
  solution1: Pairs;
  solution2: Pairs;
  solution3: Pairs;
  /** Numbers passed in and out, by `Scalar`. */
  scalars: Reals;
}

export enum Scalar {
  relativeTolerance,
  voltageTolerance,
  currentTolerance,
  /** The share of an unknown's range that one step's error may be. */
  stepTolerance,
  largestVoltageRange,
  largestCurrentRange,
  /** The worst departure from a straight line. */
  bend,
  /** The worst miss of an unknown that is not a state. */
  leap,
  streak,
  /** The worst miss of a state beyond what its last one foretold. */
  kink,
}
