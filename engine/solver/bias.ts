import { type Search, settle, stepConductance, stepSources } from './continuation.ts';
import type { Newton, Pull } from './newton.ts';

export interface BiasProblem {
  /** Initial conditions, which hold throughout. */
  holds: Pull[];
  /** `.NODESET`s, which hold until a first solution is found. */
  guesses: Pull[];
  /** Sets the independent sources to a share of their values. */
  scaleSources(share: number): void;
  /** Set when the solution holds a nearby answer, as in a sweep. */
  isNear: boolean;
}

export type BiasMethod = 'Newton iteration' | 'GMIN stepping' | 'source stepping' | 'a pseudo-transient';

function* climbLadder(newton: Newton, holds: Pull[], problem: BiasProblem): Generator<void, BiasMethod | undefined> {
  const { solution } = newton.system.workspace;
  const { option } = newton.system.bound.binding;
  solution.fill(0);
  if (newton.solve(option('ITL1'), 'cold', holds)) return 'Newton iteration';
  if (yield* stepConductance(newton, holds)) return 'GMIN stepping';
  if (yield* stepSources(newton, holds, problem.scaleSources)) return 'source stepping';
  solution.fill(0);
  if (yield* settle(newton, holds)) return 'a pseudo-transient';
  // The last iteration of a plain attempt shows best what would not settle.
  solution.fill(0);
  return newton.solve(option('ITL2'), 'cold', holds) ? 'Newton iteration' : undefined;
}

/** Stays with the state that the circuit is in for as long as that state exists, which keeps a hysteresis loop. */
function* solveNearby(newton: Newton, holds: Pull[]): Search {
  const { workspace, bound } = newton.system;
  const near = workspace.solution.slice();
  if (newton.solve(bound.binding.option('ITL2'), 'solution', holds)) return true;
  workspace.solution.set(near);
  return yield* settle(newton, holds);
}

/** Finds a bias point, trying each method in turn. Returns the one that worked. */
export function* findBias(newton: Newton, problem: BiasProblem): Generator<void, BiasMethod | undefined> {
  const { holds, guesses } = problem;
  newton.slope = 0;
  newton.system.workspace.vectors.pastRate.fill(0);
  if (problem.isNear && (yield* solveNearby(newton, holds))) return 'Newton iteration';
  if (!problem.isNear && guesses.length > 0) {
    const method = yield* climbLadder(newton, [...holds, ...guesses], problem);
    if (method && (yield* solveNearby(newton, holds))) return method;
  }
  return yield* climbLadder(newton, holds, problem);
}
