import { Uniform } from '../compiler/moment.ts';
import { Outcome } from './kernel-exports.ts';
import type { System } from './system.ts';

/** A conductance that pulls the difference of two unknowns towards a value, in the equations of two rows. */
export interface Pull {
  rows: [plus: number, minus: number];
  columns: [plus: number, minus: number];
  strength: number;
  value: number;
}

/** Where the devices' limiting starts from. */
export type Start =
  /** Junctions at their knees, whatever the solution holds. */
  | 'cold'
  /** The solution as it stands. */
  | 'solution'
  /** The voltages of the last evaluation. */
  | 'onward';

/** From this iteration on, expressions and switches restrain their steps. */
const STRUGGLING_FROM = 4;

/** Newton's method on a system, in the form that solves for a correction, so each iteration also refines the last. */
export class Newton {
  readonly system: System;
  /** d(rate)/d(charge) of the time step; 0 at a bias point. */
  slope = 0;
  /** In the last `solve`, and in all. */
  iterations = 0;
  totalIterations = 0;
  private factoredSlope = Number.NaN;

  constructor(system: System) {
    this.system = system;
  }

  /** Call this when the devices' values have changed, or something else has used the matrix. */
  forgetFactors(): void {
    this.factoredSlope = Number.NaN;
  }

  /** Solves a time point from its prediction. This is the inner loop of a transient. */
  solveStep(limit: number, start: Start): boolean {
    const { system, slope } = this;
    const { kernels, checks } = system;
    const { circuit } = system.workspace;
    if (!system.factors.isReusable) return this.solve(limit, start, []);
    for (let iteration = 0; iteration < limit; iteration++) {
      this.begin(iteration, start);
      const refactors = system.matrixVaries || slope !== this.factoredSlope;
      let outcome = kernels.iterate(circuit, slope, Number(refactors), checks.essential);
      if (outcome === Outcome.needsPivots) {
        outcome = this.advanceWithNewPivots(checks.essential);
        // Whether a device limited its step is no longer known.
        if (outcome === Outcome.converged) outcome = Outcome.moving;
      }
      if (outcome === Outcome.diverged) break;
      this.factoredSlope = slope;
      if (outcome === Outcome.converged) return true;
    }
    this.forgetFactors();
    return false;
  }

  /** Solves with extra conductances, and goes one iteration past convergence, which squares the error. */
  solve(limit: number, start: Start, pulls: Pull[]): boolean {
    const { kernels, checks, factors, workspace } = this.system;
    const count = checks.list.length;
    this.forgetFactors();
    let wasSettled = false;
    for (let iteration = 0; iteration < limit || wasSettled; iteration++) {
      this.begin(iteration, start);
      const isLimited = kernels.evaluate(workspace.circuit, 1) !== 0;
      for (const pull of pulls) this.stamp(pull);
      let outcome = factors.isReusable ? kernels.advance(workspace.circuit, this.slope, 1, count) : Outcome.needsPivots;
      if (outcome === Outcome.needsPivots) outcome = this.advanceWithNewPivots(count);
      if (outcome === Outcome.diverged) return false;
      const isSettled = outcome === Outcome.converged && !isLimited;
      if (isSettled && wasSettled) return true;
      wasSettled = isSettled;
    }
    return false;
  }

  /** Stamps the devices at the solution as it stands, with no limiting. */
  evaluate(): void {
    const { arena, kernels, workspace } = this.system;
    arena.setUniform(Uniform.limiting, 0);
    arena.setUniform(Uniform.starting, 0);
    kernels.evaluate(workspace.circuit, 1);
    this.forgetFactors();
  }

  /** Chooses pivots for the matrix as last stamped. */
  private choosePivots(): boolean {
    const { factors, workspace, bound } = this.system;
    this.forgetFactors();
    // A matrix that has overflowed says nothing of good pivots.
    if (!Number.isFinite(workspace.matrix.reduce((sum, value) => sum + Math.abs(value), 0))) return false;
    return factors.replan(workspace.matrix, this.slope, bound.binding.option('PIVREL'));
  }

  stamp({ rows, columns, strength, value }: Pull): void {
    const { pattern, workspace } = this.system;
    const current = strength * (workspace.solution[columns[0]] - workspace.solution[columns[1]] - value);
    for (let side = 0; side < 2; side++) {
      if (rows[side] === 0) continue;
      const sign = 1 - 2 * side;
      workspace.rows[2 * rows[side]] += sign * current;
      if (columns[0]) workspace.matrix[2 * pattern.find(rows[side], columns[0])] += sign * strength;
      if (columns[1]) workspace.matrix[2 * pattern.find(rows[side], columns[1])] -= sign * strength;
    }
  }

  private begin(iteration: number, start: Start): void {
    const { arena } = this.system;
    arena.setUniform(Uniform.limiting, iteration > 0 || start === 'onward' ? 1 : 0);
    arena.setUniform(Uniform.starting, start === 'cold' ? 1 : 0);
    arena.setUniform(Uniform.struggling, iteration >= STRUGGLING_FROM ? 1 : 0);
    this.iterations = iteration + 1;
    this.totalIterations++;
  }

  private advanceWithNewPivots(checkCount: number): number {
    const { kernels, workspace } = this.system;
    if (!this.choosePivots()) return Outcome.diverged;
    const outcome = kernels.advance(workspace.circuit, this.slope, 1, checkCount);
    return outcome === Outcome.needsPivots ? Outcome.diverged : outcome;
  }
}
