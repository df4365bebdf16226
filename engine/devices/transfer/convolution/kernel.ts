/** A step response: 0 until the first lag, where it jumps to the first level, and then straight from knot to knot. */
export interface Kernel {
  lags: number[];
  levels: number[];
  /** How far it is known. Infinity once it has settled at its last level. */
  horizon: number;
  /** The share of the impulse response's energy that comes before its cause, and the delay that would cure that. */
  acausal?: { share: number; lead: number };
}

/** A step response as closely spaced samples. */
export type Samples = Pick<Kernel, 'lags' | 'levels'>;

/** Each knot costs a little in every time step. A response that needs more is followed less closely. */
const MOST_KNOTS = 4000;
/** Neither end of a response is followed more closely than this share of the whole. */
const SMALLEST_SHARE = 0.1;
const ROUNDING = 1e-11;

export function rangeOf(levels: ArrayLike<number>): number {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let index = 0; index < levels.length; index++) {
    lowest = Math.min(lowest, levels[index]);
    highest = Math.max(highest, levels[index]);
  }
  return highest - lowest;
}

/** How far the levels have strayed from the first one, up to each. */
function departures(levels: number[]): number[] {
  let farthest = 0;
  return levels.map((level) => {
    farthest = Math.max(farthest, Math.abs(level - levels[0]));
    return farthest;
  });
}

/** What each sample's error is measured against: less near the start and the end, which fast and slow signals see. */
function sizesOf({ levels }: Samples): number[] {
  const before = departures(levels);
  const after = departures(levels.toReversed()).reverse();
  const [range, last] = [rangeOf(levels), Math.abs(levels[levels.length - 1])];
  // The response to √s has no bound at the start, so its range says nothing of its size.
  const isUnbounded = Math.abs(levels[0] - levels[Math.min(64, levels.length - 1)]) > 0.2 * range;
  const least = SMALLEST_SHARE * (isUnbounded ? Math.min(range, Math.max(last, 1e-5 * range)) : range);
  return before.map((size, index) => Math.min(size, after[index]) + least);
}

/** Extends each line for as long as one slope passes within the allowance of every sample on the way. */
function chooseKnots({ lags, levels }: Samples, allowance: (index: number) => number): number[] {
  const knots = [0];
  let [from, least, most] = [0, -Infinity, Infinity];
  for (let index = 1; index < lags.length; index++) {
    const slope = (levels[index] - levels[from]) / (lags[index] - lags[from]);
    if (slope < least || slope > most) {
      from = index - 1;
      knots.push(from);
      [least, most] = [-Infinity, Infinity];
    }
    const [rise, run] = [levels[index] - levels[from], lags[index] - lags[from]];
    least = Math.max(least, (rise - allowance(index)) / run);
    most = Math.min(most, (rise + allowance(index)) / run);
  }
  return lags.length > 1 ? [...knots, lags.length - 1] : knots;
}

/** Keeps the fewest samples that state the response. One that settles at the DC gain ends there exactly. */
export function kernelOf(samples: Samples, dcGain: number, tolerance: number, size = 0): Kernel {
  const { lags, levels } = samples;
  const sizes = sizesOf(samples);
  const last = lags.length - 1;
  const noise = ROUNDING * Math.max(size, Math.abs(levels[last]));
  const unsettled = levels.findLastIndex((level, index) => Math.abs(level - dcGain) > tolerance * sizes[index] + noise);
  if (unsettled < 0) return { lags: [lags[0]], levels: [dcGain], horizon: Infinity };
  const isSettled = lags[unsettled] < lags[last] / 2;
  const kept = isSettled ? { lags: lags.slice(0, unsettled + 1), levels: levels.slice(0, unsettled + 1) } : samples;

  for (let allowed = tolerance; ; allowed *= 2) {
    const knots = chooseKnots(kept, (index) => allowed * sizes[index] + noise);
    if (knots.length > MOST_KNOTS) continue;
    const kernel = { lags: knots.map((knot) => lags[knot]), levels: knots.map((knot) => levels[knot]) };
    if (!isSettled) return { ...kernel, horizon: lags[last] };
    return { lags: [...kernel.lags, lags[unsettled + 1]], levels: [...kernel.levels, dcGain], horizon: Infinity };
  }
}
