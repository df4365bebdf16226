import type { Arena } from './arena.ts';
import type { Group } from './group.ts';
import { FIRST_DEVICE_FUNCTION } from './kernel-exports.ts';
import { FIRST_ENTRY, type Pattern } from './sparse/pattern.ts';

/** The vectors of `kernels/circuit.ts`, in its order. */
const vectorNames = [
  ...['solution', 'update', 'right', 'pastRate', 'rate', 'predicted', 'lastMiss', 'miss'],
  ...['lastStreak', 'streak', 'errorWeight', 'highest', 'lowest', 'amperes', 'isState', 'mayKink', 'bendWeight'],
  ...['charge', 'charge1', 'charge2', 'charge3', 'solution1', 'solution2', 'solution3'],
] as const;

export const Scalar = {
  relativeTolerance: 0,
  voltageTolerance: 1,
  currentTolerance: 2,
  stepTolerance: 3,
  largestVoltageRange: 4,
  largestCurrentRange: 5,
  bend: 6,
  leap: 7,
  streak: 8,
  kink: 9,
} as const;

/** The arrays that the kernels work on, and the record that tells them where these are. */
export class Workspace {
  /** The address of the record. */
  readonly circuit: number;
  readonly fixedMatrix: Float64Array;
  readonly matrix: Float64Array;
  readonly rows: Float64Array;
  readonly scalars: Float64Array;
  readonly solution: Float64Array;
  /** The kernels rotate the charges among themselves, and the past solutions too, so set all of a kind alike. */
  readonly vectors: Record<(typeof vectorNames)[number], Float64Array>;

  constructor(arena: Arena, pattern: Pattern, groups: Group[], reactive: Set<number>, checks: number, plan: number) {
    const pairCount = Math.ceil(pattern.size / 2);
    this.fixedMatrix = arena.reals(2 * pattern.count);
    this.matrix = arena.reals(2 * pattern.count);
    this.rows = arena.reals(4 * pairCount);
    this.scalars = arena.reals(Object.keys(Scalar).length);
    const vectors = vectorNames.map((name) => [name, arena.reals(2 * pairCount)] as const);
    this.vectors = Object.fromEntries(vectors) as Workspace['vectors'];
    this.solution = this.vectors.solution;

    const calls = groups.flatMap(({ hot, end, constants }, index) => [
      FIRST_DEVICE_FUNCTION + index,
      hot,
      end,
      constants,
    ]);
    const products: number[] = [];
    for (const entry of reactive) {
      if (entry >= FIRST_ENTRY) products.push(pattern.rows[entry], entry, pattern.columns[entry]);
    }
    const arrays = [this.fixedMatrix, this.matrix, this.rows, ...vectors.map(([, vector]) => vector), this.scalars];
    this.circuit = arena.place([
      ...[pairCount, pattern.count, arena.place(calls), groups.length, checks],
      ...[arena.place(products), products.length / 3, plan],
      ...arrays.map((array) => array.byteOffset),
    ]);
  }
}
