import { Uniform } from '../compiler/moment.ts';
import type { FrequencyResponse } from '../devices/history.ts';
import { formatEngineering } from '../text/numbers.ts';
import { explainFailure } from './failure.ts';
import type { Newton, Pull } from './newton.ts';
import { Factors } from './sparse/factors.ts';
import type { System } from './system.ts';

/** A solution holds, for each unknown, the real parts at the two frequencies and then the imaginary parts. */
export const COMPLEX_STRIDE = 4;

/** Nothing refines a complex solve, so its pivots are chosen more strictly than PIVREL asks by default. */
const LEAST_THRESHOLD = 0.01;

interface Response {
  response: FrequencyResponse;
  factors: Float64Array;
  /** For each term: the entries that it adds to, and the sign of each. */
  entries: [entry: number, sign: number][][];
}

/** The circuit made linear about its solution, solved at two frequencies at a time. */
export class SmallSignal {
  /** The currents that drive each equation: real, imaginary. The caller fills it. */
  readonly drive: Float64Array;
  readonly solution: Float64Array;
  private readonly system: System;
  private readonly factors: Factors;
  private readonly work: Float64Array;
  private readonly matrix: Float64Array;
  private responses: Response[] = [];

  constructor(system: System) {
    const { arena, pattern } = system;
    this.system = system;
    this.factors = new Factors(arena, pattern, true);
    this.drive = arena.reals(2 * pattern.size);
    this.solution = arena.reals(COMPLEX_STRIDE * pattern.size);
    this.work = arena.reals(COMPLEX_STRIDE * pattern.size);
    this.matrix = arena.reals(2 * pattern.count);
  }

  /** Takes the slopes at the present solution. With `isDynamic` false they are those of the DC equations. */
  linearise(newton: Newton, isDynamic = true, pulls: Pull[] = []): void {
    const { arena, instances, workspace } = this.system;
    arena.setUniform(Uniform.dynamic, Number(isDynamic));
    newton.evaluate();
    for (const pull of pulls) newton.stamp(pull);
    this.matrix.set(workspace.matrix);
    this.responses = instances.flatMap(({ response }, index) =>
      response && isDynamic ? [this.locateResponse(response, index)] : [],
    );
  }

  /** Factors the matrix at the first frequency, and at the second too if it can. Returns at how many it did. */
  factor(first: number, second: number): 1 | 2 {
    const { factors, system } = this;
    const omega = 2 * Math.PI * first;
    const matrix = this.matrixAt(first);
    const canPair = this.responses.length === 0;
    const succeeds = (otherOmega: number): boolean =>
      system.kernels.factorComplex(factors.plan, matrix.byteOffset, omega, otherOmega) !== 0;
    if (factors.isReusable && canPair && succeeds(2 * Math.PI * second)) return 2;
    if (factors.isReusable && succeeds(omega)) return 1;
    const threshold = Math.max(system.bound.binding.option('PIVREL'), LEAST_THRESHOLD);
    if (factors.replan(matrix, omega, threshold) && succeeds(omega)) return 1;
    throw explainFailure(
      system,
      `The circuit has no solution at ${formatEngineering(first, 'Hz')}`,
      factors.undetermined,
    );
  }

  forgetPivots(): void {
    this.factors.hasPlan = false;
  }

  solve(): void {
    this.solveWith(this.factors.sweeps);
  }

  /** With `drive` picking an output, gives that output's response to a unit current into each equation. */
  solveTransposed(): void {
    this.solveWith(this.factors.transposedSweeps());
  }

  private solveWith(sweeps: number): void {
    const { drive, work, solution } = this;
    this.system.kernels.solveComplex(this.factors.plan, sweeps, drive.byteOffset, work.byteOffset, solution.byteOffset);
  }

  private locateResponse(response: FrequencyResponse, instance: number): Response {
    const { unknowns, pattern } = this.system;
    const entries = response.terms.map(({ to, of }) =>
      unknowns.ends(instance, to).flatMap((row, rowSide) =>
        unknowns.ends(instance, of).flatMap((column, columnSide): [number, number][] => {
          return row && column ? [[pattern.find(row, column), rowSide === columnSide ? 1 : -1]] : [];
        }),
      ),
    );
    return { response, entries, factors: new Float64Array(2 * entries.length) };
  }

  private matrixAt(frequency: number): Float64Array {
    if (this.responses.length === 0) return this.matrix;
    const { matrix } = this.system.workspace;
    matrix.set(this.matrix);
    for (const { response, factors, entries } of this.responses) {
      response.at(frequency, factors);
      entries.forEach((signed, term) => {
        for (const [entry, sign] of signed) {
          matrix[2 * entry] += sign * factors[2 * term];
          // The kernel multiplies this part by ω.
          matrix[2 * entry + 1] += (sign * factors[2 * term + 1]) / (2 * Math.PI * frequency);
        }
      });
    }
    return matrix;
  }
}
