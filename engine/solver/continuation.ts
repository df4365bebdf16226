import type { Newton, Pull } from './newton.ts';
import type { System } from './system.ts';

/** Ways to a solution that Newton's method cannot reach at once. Each ends by solving the true circuit. */

/** Yielded between solves, so that a long search can be stopped. */
export type Search = Generator<void, boolean>;

const STEP_ITERATIONS = 40;
const MOST_STEPS = 400;
const SMALLEST_CONDUCTANCE = 1e-13;

function shunts({ unknowns }: System): Pull[] {
  const pulls: Pull[] = [];
  for (let unknown = 1; unknown < unknowns.count; unknown++) {
    if (unknowns.declaration(unknown)) continue;
    pulls.push({ rows: [unknown, 0], columns: [unknown, 0], strength: 0, value: 0 });
  }
  return pulls;
}

/**
 * Follows the solution as a setting goes from 0 to 1, in strides that adapt to how hard each one is.
 * `pullsAt` applies the setting.
 */
function* follow(newton: Newton, pullsAt: (setting: number) => Pull[], smallestStride: number): Search {
  const { solution } = newton.system.workspace;
  solution.fill(0);
  if (!newton.solve(2 * STEP_ITERATIONS, 'cold', pullsAt(0))) return false;
  const last = solution.slice();
  let reached = 0;
  let stride = 0.05;
  for (let step = 0; step < MOST_STEPS && stride > smallestStride; step++) {
    yield;
    const setting = Math.min(reached + stride, 1);
    if (newton.solve(STEP_ITERATIONS, 'solution', pullsAt(setting))) {
      if (setting === 1) return true;
      last.set(solution);
      reached = setting;
      if (newton.iterations < 10) stride = Math.min(1.5 * stride, 0.2);
    } else {
      solution.set(last);
      stride /= 4;
    }
  }
  return false;
}

/** Joins every node to ground, and takes the conductance away by degrees. */
export function stepConductance(newton: Newton, holds: Pull[]): Search {
  const added = shunts(newton.system);
  const all = [...holds, ...added];
  const largest = 1e-2;
  function pullsAt(setting: number): Pull[] {
    for (const pull of added) pull.strength = largest * (SMALLEST_CONDUCTANCE / largest) ** setting;
    return setting < 1 ? all : holds;
  }
  return follow(newton, pullsAt, 1e-4);
}

/** Turns the sources up from nothing. `scale` sets them to a share of their values. */
export function* stepSources(newton: Newton, holds: Pull[], scale: (share: number) => void): Search {
  function pullsAt(share: number): Pull[] {
    scale(share);
    return holds.map((hold) => ({ ...hold, value: share * hold.value }));
  }
  const isSolved = yield* follow(newton, pullsAt, 1e-5);
  scale(1);
  return isSolved;
}

/** How strongly an abrupt source's output is held back, against the conductance on each node. */
const LAG_RESISTANCE = 1e3;

function lags({ instances, unknowns }: System): Pull[] {
  return instances.flatMap(({ device }, index): Pull[] => {
    const flow = device.isAbrupt ? unknowns.ofInstance(index, 'flow') : undefined;
    return flow ? [{ rows: [flow, 0], columns: unknowns.ends(index, 'across'), strength: 0, value: 0 }] : [];
  });
}

/** So strong that an output stays where it is put. */
const PINNED = 1e30;
const MOST_KICKS = 6;

/**
 * Gives each abrupt source the output that its inputs ask for, solves the rest, and tries Newton's method from there, a
 * few times over. Each round multiplies a departure by the loop's gain, so it leaves even the very edge of a fold.
 */
function* kick(newton: Newton, holds: Pull[]): Search {
  const { solution, rows } = newton.system.workspace;
  const outputs = lags(newton.system);
  for (let round = 0; round < MOST_KICKS && outputs.length > 0; round++) {
    yield;
    newton.evaluate();
    for (const pull of outputs) {
      pull.strength = PINNED;
      pull.value = solution[pull.columns[0]] - solution[pull.columns[1]] - rows[2 * pull.rows[0]];
    }
    if (!newton.solve(STEP_ITERATIONS, 'solution', [...holds, ...outputs])) return false;
    const kicked = solution.slice();
    if (newton.solve(STEP_ITERATIONS / 2, 'solution', holds)) return true;
    solution.set(kicked);
  }
  return false;
}

/** Goes from the present solution to the one that the circuit would fall into. Unlike the others, this passes a fold. */
export function* settle(newton: Newton, holds: Pull[]): Search {
  const { solution } = newton.system.workspace;
  const start = solution.slice();
  if (yield* relax(newton, holds)) return true;
  solution.set(start);
  return yield* kick(newton, holds);
}

/**
 * Lets the circuit settle from the present solution as if every node had a capacitor and every abrupt source a delay,
 * in ever longer steps of a make-believe time.
 */
function* relax(newton: Newton, holds: Pull[]): Search {
  const { system } = newton;
  const { solution } = system.workspace;
  const nodes = shunts(system);
  const outputs = lags(system);
  const all = [...holds, ...nodes, ...outputs];
  const last = solution.slice();
  let conductance = 1e-2;
  let easing = 4;

  function anchor(pulls: Pull[], strength: number): void {
    for (const pull of pulls) {
      pull.strength = strength;
      pull.value = last[pull.columns[0]] - last[pull.columns[1]];
    }
  }

  for (let step = 0; step < 4 * MOST_STEPS && conductance < 1e15; step++) {
    yield;
    const isFinal = conductance < SMALLEST_CONDUCTANCE;
    anchor(nodes, conductance);
    anchor(outputs, LAG_RESISTANCE * conductance);
    if (newton.solve(STEP_ITERATIONS / 2, 'solution', isFinal ? holds : all)) {
      if (isFinal) return true;
      last.set(solution);
      system.hold();
      conductance /= easing;
      easing = Math.min(easing ** 1.5, 10);
    } else {
      solution.set(last);
      conductance *= 4;
      easing = 1.3;
    }
  }
  return false;
}

/** For a time point whose old state has ceased to exist: if the circuit will not fall into another, one is sought afresh. */
export function* recover(newton: Newton): Search {
  if (yield* settle(newton, [])) return true;
  newton.system.workspace.solution.fill(0);
  return newton.solve(2 * STEP_ITERATIONS, 'cold', []) || (yield* stepConductance(newton, []));
}
