import { asPairs, largerLane, Reals } from './arrays';
import { Check, Circuit, Scalar } from './circuit';
import { factor, solve } from './real';

enum Outcome {
  converged,
  moving,
  diverged,
  needsPivots,
}

/** Stamps every device at the present solution. Returns whether any limited its voltages. */
export function evaluate(circuit: Circuit, resetsMatrix: bool): bool {
  const matrix = circuit.matrix;
  const fixedMatrix = circuit.fixedMatrix;
  const entryCount = resetsMatrix ? circuit.entryCount : 0;
  for (let entry = 0; entry < entryCount; entry++) matrix[entry] = fixedMatrix[entry];
  const rows = circuit.rows;
  const rowCount = 2 * circuit.pairCount;
  for (let row = 0; row < rowCount; row++) rows[row] = f64x2.splat(0);

  const groups = circuit.groups;
  const end = 4 * circuit.groupCount;
  let limited = 0;
  for (let at = 0; at < end; at += 4) {
    limited |= call_indirect<i32>(groups[at], groups[at + 1], groups[at + 2], groups[at + 3], 0);
  }
  return limited !== 0;
}

/** A current is a charge's change over the step, so it is known no better than the largest charge is rounded. */
const CHARGE_ROUNDING: f64 = 2e-15;
const MOST_ROUNDING: f64 = 1e-6;

/** Far beyond even a division by zero. */
const LARGEST_UPDATE: f64 = 1e60;

function isSettled(circuit: Circuit, count: i32, currentRounding: f64): bool {
  const solution: Reals = circuit.solution;
  const update: Reals = circuit.update;
  const relative = circuit.scalars[Scalar.relativeTolerance];
  for (let index = 0; index < count; index++) {
    const check = changetype<Check>(changetype<usize>(circuit.checks) + index * offsetof<Check>());
    const change = abs(update[check.plus] - update[check.minus]);
    if (change <= check.floor) continue;
    const size = abs(solution[check.plus] - solution[check.minus]);
    const floor = check.floor + check.isCurrent * currentRounding;
    if (change > floor + relative * min(size, abs(size - check.knee))) return false;
  }
  return true;
}

/** Takes one Newton step from the stamped equations. `slope` is d(rate)/d(charge), and 0 at a bias point. */
export function advance(circuit: Circuit, slope: f64, refactors: bool, checkCount: i32): Outcome {
  if (refactors && !factor(circuit.plan, circuit.matrix, slope)) return Outcome.needsPivots;
  const count = circuit.pairCount;
  const rows = circuit.rows;
  const right = circuit.right;
  const charge = circuit.charge;
  const charge1 = circuit.charge1;
  const pastRate = circuit.pastRate;
  const slopes = f64x2.splat(slope);
  let largestCharge = f64x2.splat(0);
  for (let pair = 0; pair < count; pair++) {
    const first = rows[2 * pair];
    const second = rows[2 * pair + 1];
    const charges = f64x2.shuffle(first, second, 1, 3);
    const rate = f64x2.add(f64x2.mul(slopes, f64x2.sub(charges, charge1[pair])), pastRate[pair]);
    charge[pair] = charges;
    largestCharge = f64x2.pmax(largestCharge, f64x2.abs(charges));
    right[pair] = f64x2.neg(f64x2.add(f64x2.shuffle(first, second, 0, 2), rate));
  }
  solve(circuit.plan, changetype<Reals>(right), circuit.update);

  const solution = asPairs(circuit.solution);
  const update = asPairs(circuit.update);
  let total = f64x2.splat(0);
  for (let pair = 0; pair < count; pair++) {
    solution[pair] = f64x2.add(solution[pair], update[pair]);
    total = f64x2.add(total, f64x2.abs(update[pair]));
  }
  if (!(f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1) < LARGEST_UPDATE)) return Outcome.diverged;
  const currentRounding = min(CHARGE_ROUNDING * slope * largerLane(largestCharge), MOST_ROUNDING);
  return isSettled(circuit, checkCount, currentRounding) ? Outcome.converged : Outcome.moving;
}

/** `evaluate` and `advance` in one call. */
export function iterate(circuit: Circuit, slope: f64, refactors: bool, checkCount: i32): Outcome {
  const limited = evaluate(circuit, refactors);
  const outcome = advance(circuit, slope, refactors, checkCount);
  return limited && outcome === Outcome.converged ? Outcome.moving : outcome;
}
