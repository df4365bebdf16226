import { asPairs, asReals, largerLane, Pairs, productAt } from './arrays';
import { Circuit, Scalar } from './circuit';
import { solve } from './real';

/** An unknown's range counts as no less than these shares of its own size and of the largest range of its kind. */
const SHARE_OF_SIZE: f64 = 0.01;
const SHARE_OF_LARGEST: f64 = 0.001;
/** Before any current has flowed, the largest is taken to be what the largest voltage drives through this. */
const LEAST_CONDUCTANCE: f64 = 1e-2;

/** In tolerances. Ringing misses the prediction by eight times its amplitude. */
const NOTICEABLE_SWING: f64 = 4;

function extrapolate(last: v128, second: v128, third: v128, secondWeight: v128, thirdWeight: v128): v128 {
  const fromSecond = f64x2.mul(secondWeight, f64x2.sub(second, last));
  return f64x2.add(last, f64x2.add(fromSecond, f64x2.mul(thirdWeight, f64x2.sub(third, last))));
}

/** Starts a step: extrapolates the solution, and works out the past's share of each rate. */
export function predict(circuit: Circuit, weight2: f64, weight3: f64, rateWeight: f64, chargeWeight: f64): void {
  const solution = asPairs(circuit.solution);
  for (let pair = 0, count = circuit.pairCount; pair < count; pair++) {
    const predicted = extrapolate(
      circuit.solution1[pair],
      circuit.solution2[pair],
      circuit.solution3[pair],
      f64x2.splat(weight2),
      f64x2.splat(weight3),
    );
    const lastChange = f64x2.sub(circuit.charge1[pair], circuit.charge2[pair]);
    const fromRate = f64x2.mul(f64x2.splat(rateWeight), circuit.rate[pair]);
    circuit.pastRate[pair] = f64x2.add(fromRate, f64x2.mul(f64x2.splat(chargeWeight), lastChange));
    circuit.predicted[pair] = predicted;
    solution[pair] = predicted;
  }
}

/** The charges were stamped before the last Newton step. This carries them along their slopes to the solution. */
function completeCharges(circuit: Circuit): void {
  const charge = asReals(circuit.charge);
  const matrix = asReals(circuit.matrix);
  const update = circuit.update;
  const reactive = circuit.reactive;
  for (let index = 0, count = circuit.reactiveCount; index < count; index++) {
    const product = productAt(reactive, index);
    const target = product.target;
    charge[target] = charge[target] + matrix[2 * product.entry + 1] * update[product.source];
  }
}

/**
 * Judges a converged step, in units of each unknown's tolerance. Returns the states' worst miss of the prediction, and
 * leaves the other measures in the scalars. A smooth waveform's miss is at most `missRatio` times its last.
 */
export function judge(circuit: Circuit, stepRatio: f64, missRatio: f64): f64 {
  completeCharges(circuit);
  const scalars = circuit.scalars;
  const relative = f64x2.splat(scalars[Scalar.stepTolerance]);
  const largestVoltage = scalars[Scalar.largestVoltageRange];
  const largestCurrent = max(scalars[Scalar.largestCurrentRange], LEAST_CONDUCTANCE * largestVoltage);
  const voltageRange = f64x2.splat(SHARE_OF_LARGEST * largestVoltage);
  const currentRange = f64x2.splat(SHARE_OF_LARGEST * largestCurrent);
  const voltageFloor = f64x2.splat(scalars[Scalar.voltageTolerance]);
  const currentFloor = f64x2.splat(scalars[Scalar.currentTolerance]);
  const zero = f64x2.splat(0);
  const solution = asPairs(circuit.solution);
  let worstMiss = zero;
  let worstBend = zero;
  let worstLeap = zero;
  let worstKink = zero;
  let longestStreak = zero;
  for (let pair = 0, count = circuit.pairCount; pair < count; pair++) {
    const value = solution[pair];
    const isCurrent = f64x2.gt(circuit.amperes[pair], zero);
    const scale = v128.bitselect(circuit.amperes[pair], f64x2.splat(1), isCurrent);
    const range = f64x2.sub(f64x2.pmax(circuit.highest[pair], value), f64x2.pmin(circuit.lowest[pair], value));
    const own = f64x2.mul(scale, f64x2.pmax(range, f64x2.mul(f64x2.splat(SHARE_OF_SIZE), f64x2.abs(value))));
    const size = f64x2.pmax(own, v128.bitselect(currentRange, voltageRange, isCurrent));
    const floor = v128.bitselect(currentFloor, voltageFloor, isCurrent);
    const weight = f64x2.div(scale, f64x2.add(f64x2.mul(relative, size), floor));
    const stateWeight = f64x2.mul(weight, circuit.isState[pair]);
    circuit.errorWeight[pair] = stateWeight;

    const miss = f64x2.sub(value, circuit.predicted[pair]);
    const lastMiss = circuit.lastMiss[pair];
    circuit.miss[pair] = miss;
    worstMiss = f64x2.pmax(worstMiss, f64x2.mul(f64x2.abs(miss), stateWeight));
    const weighted = f64x2.mul(f64x2.abs(miss), weight);
    worstLeap = f64x2.pmax(worstLeap, v128.and(weighted, f64x2.eq(stateWeight, zero)));
    const unforeseen = f64x2.sub(f64x2.abs(miss), f64x2.mul(f64x2.splat(missRatio), f64x2.abs(lastMiss)));
    worstKink = f64x2.pmax(worstKink, f64x2.mul(unforeseen, f64x2.mul(stateWeight, circuit.mayKink[pair])));
    const swings = v128.and(
      f64x2.lt(f64x2.mul(miss, lastMiss), zero),
      f64x2.gt(weighted, f64x2.splat(NOTICEABLE_SWING)),
    );
    const streak = v128.and(swings, f64x2.add(circuit.lastStreak[pair], f64x2.splat(1)));
    circuit.streak[pair] = streak;
    longestStreak = f64x2.pmax(longestStreak, streak);

    const last = circuit.solution1[pair];
    const straight = f64x2.mul(f64x2.splat(stepRatio), f64x2.sub(last, circuit.solution2[pair]));
    const bend = f64x2.abs(f64x2.sub(f64x2.sub(value, last), straight));
    worstBend = f64x2.pmax(worstBend, f64x2.mul(bend, f64x2.mul(weight, circuit.bendWeight[pair])));
  }
  scalars[Scalar.bend] = largerLane(worstBend);
  scalars[Scalar.kink] = largerLane(worstKink);
  scalars[Scalar.leap] = largerLane(worstLeap);
  scalars[Scalar.streak] = largerLane(longestStreak);
  return largerLane(worstMiss);
}

/**
 * What the charges' miss of their prediction does to the states, in units of tolerance. Passing it through the
 * circuit's own matrix discounts what dies away within the step, and what a source forces anyway.
 */
export function filteredMiss(circuit: Circuit, slope: f64, weight2: f64, weight3: f64, rateWeight: f64): f64 {
  const count = circuit.pairCount;
  for (let pair = 0; pair < count; pair++) {
    const predicted = extrapolate(
      circuit.charge1[pair],
      circuit.charge2[pair],
      circuit.charge3[pair],
      f64x2.splat(weight2),
      f64x2.splat(weight3),
    );
    const fromRate = f64x2.mul(f64x2.splat(rateWeight), circuit.rate[pair]);
    circuit.right[pair] = f64x2.sub(f64x2.sub(circuit.charge[pair], predicted), fromRate);
  }
  solve(circuit.plan, asReals(circuit.right), circuit.update);
  const error = asPairs(circuit.update);
  let worst = f64x2.splat(0);
  for (let pair = 0; pair < count; pair++) {
    worst = f64x2.pmax(worst, f64x2.mul(f64x2.abs(error[pair]), circuit.errorWeight[pair]));
  }
  return slope * largerLane(worst);
}

/** Makes the solution the last accepted point. Each range shrinks towards it by the share `fading`. */
export function accept(circuit: Circuit, slope: f64, fading: f64): void {
  const solution = asPairs(circuit.solution);
  const oldest: Pairs = circuit.solution3;
  const fade = f64x2.splat(fading);
  let voltageRange = f64x2.splat(circuit.scalars[Scalar.largestVoltageRange]);
  let currentRange = f64x2.splat(circuit.scalars[Scalar.largestCurrentRange]);
  for (let pair = 0, count = circuit.pairCount; pair < count; pair++) {
    const change = f64x2.sub(circuit.charge[pair], circuit.charge1[pair]);
    circuit.rate[pair] = f64x2.add(f64x2.mul(f64x2.splat(slope), change), circuit.pastRate[pair]);
    const value = solution[pair];
    oldest[pair] = value;
    const highest = f64x2.pmax(circuit.highest[pair], value);
    const lowest = f64x2.pmin(circuit.lowest[pair], value);
    circuit.highest[pair] = f64x2.add(highest, f64x2.mul(fade, f64x2.sub(value, highest)));
    circuit.lowest[pair] = f64x2.add(lowest, f64x2.mul(fade, f64x2.sub(value, lowest)));
    const range = f64x2.sub(highest, lowest);
    const amperes = circuit.amperes[pair];
    currentRange = f64x2.pmax(currentRange, f64x2.mul(range, amperes));
    voltageRange = f64x2.pmax(voltageRange, v128.and(range, f64x2.eq(amperes, f64x2.splat(0))));
  }
  circuit.scalars[Scalar.largestVoltageRange] = largerLane(voltageRange);
  circuit.scalars[Scalar.largestCurrentRange] = largerLane(currentRange);

  circuit.solution3 = circuit.solution2;
  circuit.solution2 = circuit.solution1;
  circuit.solution1 = oldest;
  const spareCharge = circuit.charge3;
  circuit.charge3 = circuit.charge2;
  circuit.charge2 = circuit.charge1;
  circuit.charge1 = circuit.charge;
  circuit.charge = spareCharge;
  const spareMiss = circuit.lastMiss;
  circuit.lastMiss = circuit.miss;
  circuit.miss = spareMiss;
  const spareStreak = circuit.lastStreak;
  circuit.lastStreak = circuit.streak;
  circuit.streak = spareStreak;
}
