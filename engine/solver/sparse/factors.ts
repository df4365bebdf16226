import type { Arena } from '../arena.ts';
import { chooseOrder } from './ordering.ts';
import type { Pattern } from './pattern.ts';
import { type Sweeps, scheduleElimination, transposed } from './schedule.ts';

/** The records of `kernels/plan.ts`. */
const PLAN_FIELDS = 8;
const SWEEPS_FIELDS = 6;

/** Memory that is written again for each new order, and replaced only when it is too small. */
class Region {
  private readonly arena: Arena;
  private integers: Int32Array = new Int32Array(0);

  constructor(arena: Arena) {
    this.arena = arena;
  }

  reserve(length: number): number {
    if (length > this.integers.length) {
      this.integers = this.arena.integers(this.integers.length ? Math.ceil(1.5 * length) : length);
    }
    return this.integers.byteOffset;
  }

  /** Returns the address of each list. */
  write(lists: Int32Array[]): number[] {
    this.reserve(lists.reduce((total, list) => total + list.length, 0));
    let at = 0;
    return lists.map((list) => {
      this.integers.set(list, at);
      at += list.length;
      return this.integers.byteOffset + (at - list.length) * Int32Array.BYTES_PER_ELEMENT;
    });
  }
}

class SweepsRecord {
  readonly record: Int32Array;
  private readonly region: Region;

  constructor(arena: Arena) {
    this.record = arena.integers(SWEEPS_FIELDS);
    this.region = new Region(arena);
  }

  write(sweeps: Sweeps): void {
    this.record.set(this.region.write(sweeps).flatMap((address, stage) => [address, sweeps[stage].length / 3]));
  }
}

/** The LU factors of a matrix, and the plan by which the kernels make them again for new values. */
export class Factors {
  /** The address of the plan. */
  readonly plan: number;
  readonly sweeps: number;
  hasPlan = false;
  /** From the last `replan`: an unknown that the matrix does not determine, or 0. */
  undetermined = 0;
  /** How many plans in a row have found one. */
  singularPlans = 0;
  private readonly pattern: Pattern;
  private readonly isComplex: boolean;
  private readonly record: Int32Array;
  private readonly lists: Region;
  private readonly values: Region;
  private readonly plain: SweepsRecord;
  private readonly adjoint: SweepsRecord;
  private untransposed: Sweeps | undefined;

  constructor(arena: Arena, pattern: Pattern, isComplex: boolean) {
    this.pattern = pattern;
    this.isComplex = isComplex;
    this.record = arena.integers(PLAN_FIELDS);
    this.lists = new Region(arena);
    this.values = new Region(arena);
    this.plain = new SweepsRecord(arena);
    this.adjoint = new SweepsRecord(arena);
    this.plan = this.record.byteOffset;
    this.sweeps = this.plain.record.byteOffset;
  }

  /** A plan made for a singular matrix serves that matrix alone. */
  get isReusable(): boolean {
    return this.hasPlan && this.undetermined === 0;
  }

  /** Chooses pivots for G + slope·C, or G + j·slope·C. Returns false if the matrix has no complete set. */
  replan(matrix: Float64Array, slope: number, threshold: number): boolean {
    const { pattern, isComplex } = this;
    const re = new Float64Array(pattern.count);
    const im = new Float64Array(pattern.count);
    for (let entry = 0; entry < pattern.count; entry++) {
      re[entry] = matrix[2 * entry];
      (isComplex ? im : re)[entry] += slope * matrix[2 * entry + 1];
    }
    const { steps, undetermined } = chooseOrder(pattern, re, im, threshold);
    this.undetermined = undetermined;
    this.singularPlans = undetermined ? this.singularPlans + 1 : 0;
    if (steps.length < pattern.size - 1) return false;

    const schedule = scheduleElimination(pattern, steps);
    const entries = schedule.sources.length;
    const [pivots, sources, destinations] = this.lists.write([
      schedule.pivots,
      schedule.sources,
      schedule.destinations,
    ]);
    // A real value is two integers wide, and a complex one at two frequencies eight.
    const values = this.values.reserve(entries * (isComplex ? 8 : 2));
    this.record.set([pivots, steps.length, sources, entries, destinations, values, undetermined, this.sweeps]);
    this.plain.write(schedule.sweeps);
    this.untransposed = schedule.sweeps;
    this.hasPlan = true;
    return true;
  }

  /** The address of the sweeps that solve with the transposed matrix. */
  transposedSweeps(): number {
    if (this.untransposed) this.adjoint.write(transposed(this.untransposed));
    this.untransposed = undefined;
    return this.adjoint.record.byteOffset;
  }
}
