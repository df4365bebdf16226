import { type Complex, divide, real } from '../../../expressions/complex.ts';
import { synthesise, taper } from './fourier.ts';
import { type Kernel, kernelOf, type Samples } from './kernel.ts';

/** A response that is known along the frequency axis alone, and so may begin before its cause. */
export interface Spectrum {
  /** Without the delay. */
  spectrum(frequency: number): Complex;
  /** It is 0 above this frequency. */
  highest: number;
  delay: number;
  dcGain: number;
}

const TERMS = 4096;
const SAMPLES = 16 * TERMS;
/** Each band reaches this many times higher than the next. */
const RATIO = 16;
/** Nothing is kept of frequencies with more cycles than this in the horizon. */
const MOST_CYCLES = 1e8;
/** The share of the energy that a cure leaves before the cause. */
const CURED_SHARE = 1e-3;

/** One band's part of the step response, over a period around time 0. Beyond that it has died away. */
class Band {
  readonly period: number;
  private readonly levels: Float64Array;

  constructor(spectrum: Spectrum['spectrum'], top: number, weight: (share: number) => number) {
    this.period = TERMS / top;
    const coefficients = Array.from({ length: TERMS }, (_, index) =>
      index === 0 ? real(0) : divide(spectrum(index / this.period), { re: 0, im: 2 * Math.PI * index }),
    );
    const periodic = synthesise(coefficients, SAMPLES, weight);
    const rise = weight(0) === 0 ? 0 : spectrum(1e-6 / this.period).re;
    const start = weight(0) === 0 ? 0 : periodic[SAMPLES / 2];
    this.levels = periodic.map(
      (_, index) => periodic[(index + SAMPLES / 2) % SAMPLES] - start + (rise * index) / SAMPLES,
    );
  }

  /** By the cubic through the four nearest samples. */
  at(time: number): number {
    const { levels } = this;
    const position = (time / this.period + 0.5) * SAMPLES;
    const index = Math.min(Math.max(Math.floor(position), 1), SAMPLES - 3);
    const x = position - index;
    const outer = (levels[index + 2] * (x + 1) - levels[index - 1] * (x - 2)) * x * (x - 1);
    const inner = (levels[index] * (x - 1) - levels[index + 1] * x) * (x + 1) * (x - 2);
    return outer / 6 + inner / 2;
  }
}

/** The highest first. Their weights add up to 1, and the period of the last is several times `span`. */
function bandsOf({ spectrum, highest }: Spectrum, span: number): Band[] {
  const bands: Band[] = [];
  for (let top = Math.min(highest, MOST_CYCLES / span) || 1 / span; ; top /= RATIO) {
    const isLast = TERMS / top >= 8 * span;
    const upper = top === highest ? (): number => 1 : taper;
    bands.push(new Band(spectrum, top, (share) => upper(share) - (isLast ? 0 : taper(RATIO * share))));
    if (isLast) return bands;
  }
}

/** The response at ever wider spacing on one side of time 0, outward as far as `reach`. */
function sideOf(bands: Band[], side: 1 | -1, reach: number): Samples {
  const samples: Samples = { lags: [], levels: [] };
  let distance = 0;
  for (const [first, { period }] of bands.entries()) {
    // Near 0 the response swings widest, and a straight line needs more samples to follow it.
    for (const [share, density] of [
      [1 / 32, 8],
      [1 / 2, 1],
    ]) {
      const spacing = Math.min(period / (density * SAMPLES), reach / 1024);
      while (distance < Math.min(share * period, reach)) {
        distance += spacing;
        let level = 0;
        for (let band = first; band < bands.length; band++) level += bands[band].at(side * distance);
        samples.lags.push(side * distance);
        samples.levels.push(level);
      }
    }
  }
  return samples;
}

function acausalPart({ lags, levels }: Samples): Kernel['acausal'] {
  const energies = [0];
  for (let index = 1; index < lags.length; index++) {
    energies.push(energies[index - 1] + (levels[index] - levels[index - 1]) ** 2 / (lags[index] - lags[index - 1]));
  }
  const total = energies[energies.length - 1];
  const share = energies[lags.findLastIndex((lag) => lag <= 0)] / total;
  return { share, lead: -lags[energies.findLastIndex((energy) => energy <= CURED_SHARE * total)] };
}

/** What would come before its cause comes with it instead, so that the response to a step is right from the step on. */
export function twoSidedKernel(response: Spectrum, horizon: number, tolerance: number): Kernel {
  const { delay, dcGain, highest } = response;
  const span = horizon + Math.abs(delay);
  const bands = bandsOf(response, span);
  const reach = Math.max(span, highest > 0 ? 64 / highest : 0);
  const [before, after] = [sideOf(bands, -1, reach), sideOf(bands, 1, reach)];
  const middle = bands.reduce((sum, band) => sum + band.at(0), 0);
  const lags = before.lags
    .reverse()
    .concat(0, after.lags)
    .map((lag) => lag + delay);
  const levels = before.levels.reverse().concat(middle, after.levels);

  const first = lags.findIndex((lag) => lag > 0);
  const share = -lags[first - 1] / (lags[first] - lags[first - 1]);
  const start = levels[first - 1] + share * (levels[first] - levels[first - 1]);
  const causal = { lags: [0].concat(lags.slice(first)), levels: [start].concat(levels.slice(first)) };
  return { ...kernelOf(causal, dcGain, tolerance), acausal: acausalPart({ lags, levels }) };
}
