import { type Complex, divide, real, subtract } from '../../../expressions/complex.ts';
import { onAxis } from './filter.ts';
import { synthesise, taper } from './fourier.ts';
import { type Kernel, kernelOf, rangeOf, type Samples } from './kernel.ts';
import { twoSidedKernel } from './two-sided-response.ts';

export type Transform = (s: Complex) => Complex;

export interface Response {
  /** The transform without its delay. */
  advanced: Transform;
  delay: number;
  dcGain: number;
  /** No stretch of the response shorter than this is worked out. */
  shortest?: number;
  /** What counts as large, for a response that may be all rounding error. */
  size?: number;
}

/** Each stretch is this many times shorter than the next, down to this share of the horizon. */
const RATIO = 8;
const FINEST = 1e-9;
/** The series' period in stretches, and the damping over it: what wraps round is e⁻¹⁴ of the response. */
const PERIOD = 4;
const DAMPING = 14;
const FEWEST_TERMS = 512;
const MOST_TERMS = 32768;
const SAMPLES_PER_TERM = 4;

/** Blunter than `taper`, but it does not overshoot at a jump. */
function gaussian(share: number): number {
  return Math.exp(-12 * share * share);
}

/** The step response from 0 to `length`, as a Fourier series along a line to the right of the imaginary axis. */
class Stretch {
  readonly length: number;
  /** From 0 to `length`, both included. */
  levels: Float64Array = new Float64Array();
  /** The largest value of the series before time 0, where a causal response has none. */
  precursor = 0;
  /** How far the transform strays over the series' frequencies. A little of that spills to either side of time 0. */
  swing = 0;
  private readonly transform: Transform;
  /** Taken out of the series, whose errors are then a share of the change alone. */
  private readonly base: number;
  private readonly coefficients: Complex[] = [];

  constructor(transform: Transform, length: number) {
    this.transform = transform;
    this.length = length;
    this.base = transform(real(DAMPING / (PERIOD * length))).re;
    this.sum(FEWEST_TERMS, taper);
  }

  /** The part that no shorter stretch covers. */
  get own(): Float64Array {
    return this.levels.subarray((this.levels.length - 1) / RATIO);
  }

  /** The largest error of a straight line between two samples. */
  private get bend(): number {
    const { own } = this;
    let largest = 0;
    for (let index = 2; index < own.length; index++) {
      largest = Math.max(largest, Math.abs(own[index] - 2 * own[index - 1] + own[index - 2]));
    }
    return largest / 8;
  }

  /** Adds terms until they change nothing, and the response carries on from where the shorter stretch ended. */
  refine(shorter: Stretch | undefined, allowance: number): void {
    let error = this.differenceFrom(this.levelsBy((share) => taper(2 * share)).levels);
    while (Math.max(error, this.gapTo(shorter), this.bend) > allowance) {
      if (this.coefficients.length === MOST_TERMS) {
        if (error > 0.02 * rangeOf(this.own)) this.sum(MOST_TERMS, gaussian);
        return;
      }
      const coarser = this.levels;
      this.sum(2 * this.coefficients.length, taper);
      error = this.differenceFrom(coarser);
    }
  }

  private sum(terms: number, weight: (share: number) => number): void {
    const period = PERIOD * this.length;
    for (let index = this.coefficients.length; index < terms; index++) {
      const turned = { re: DAMPING, im: 2 * Math.PI * index };
      const value = this.transform({ re: turned.re / period, im: turned.im / period });
      const change = subtract(value, real(this.base));
      this.swing = Math.max(this.swing, Math.abs(change.re), Math.abs(change.im));
      this.coefficients.push(divide(change, turned));
    }
    Object.assign(this, this.levelsBy(weight));
  }

  private levelsBy(weight: (share: number) => number): Pick<Stretch, 'levels' | 'precursor'> {
    const size = SAMPLES_PER_TERM * this.coefficients.length;
    const damped = synthesise(this.coefficients, size, weight);
    const count = size / PERIOD;
    const levels = damped
      .slice(0, count + 1)
      .map((value, index) => this.base + value * Math.exp((DAMPING * index) / size));
    const early = damped.subarray(size - count, size - count / RATIO);
    return { levels, precursor: early.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) };
  }

  private differenceFrom(other: Float64Array): number {
    const stride = (this.levels.length - 1) / (other.length - 1);
    let largest = 0;
    for (let index = (other.length - 1) / RATIO; index < other.length; index++) {
      largest = Math.max(largest, Math.abs(other[index] - this.levels[stride * index]));
    }
    return largest;
  }

  /** Compares the end of the shorter stretch, where ringing too fast for this one's terms would show. */
  private gapTo(shorter: Stretch | undefined): number {
    if (!shorter) return 0;
    const count = (this.levels.length - 1) / RATIO;
    const stride = (shorter.levels.length - 1) / count;
    let largest = 0;
    for (let index = (3 * count) / 4; index <= count; index += Math.max(1, 1 / stride)) {
      largest = Math.max(largest, Math.abs(this.levels[index] - shorter.levels[stride * index]));
    }
    return largest;
  }
}

/** `stretches` are the longest first. */
function isCausal(stretches: Stretch[], size: number): boolean {
  let largest = 1e-6 * size;
  return stretches.every(({ own, precursor, swing }) => {
    largest = Math.max(largest, rangeOf(own), 1e-6 * Math.abs(own[0]));
    return precursor <= 1e-3 * largest + 1e-5 * swing;
  });
}

/** `stretches` are the shortest first. */
function samplesOf(stretches: Stretch[], delay: number): Samples {
  const { own: first } = stretches[0];
  // The first stretch's own part begins a seventh of its width after 0.
  const samples = { lags: [delay], levels: [first[0] - (first[1] - first[0]) * ((first.length - 1) / (RATIO - 1))] };
  for (const { own, length, levels } of stretches) {
    const spacing = length / (levels.length - 1);
    for (let index = 1; index < own.length; index++) {
      samples.lags.push(delay + length / RATIO + index * spacing);
      samples.levels.push(own[index]);
    }
  }
  return samples;
}

/** Inverts a transform on every time scale from the horizon down. One that is not causal is read along the axis. */
export function transformKernel(response: Response, horizon: number, tolerance: number): Kernel {
  const { advanced, delay, dcGain, shortest = 0, size = 0 } = response;
  const stretches = [new Stretch(advanced, Math.max(horizon, shortest))];
  for (let length = horizon / RATIO; length >= Math.max(shortest, FINEST * horizon); length /= RATIO) {
    stretches.push(new Stretch(advanced, length));
  }
  if (!isCausal(stretches, size)) {
    const spectrum = (frequency: number): Complex => advanced(onAxis(frequency));
    return twoSidedKernel({ spectrum, highest: Infinity, delay, dcGain }, horizon, tolerance);
  }
  stretches.reverse();
  const levels = stretches.flatMap(({ own }) => [...own]);
  const allowance = 2 * tolerance * rangeOf(levels) + 1e-10 * Math.max(size, Math.abs(levels[0]));
  for (const [index, stretch] of stretches.entries()) stretch.refine(stretches[index - 1], allowance);
  return kernelOf(samplesOf(stretches, delay), dcGain, tolerance, size);
}
