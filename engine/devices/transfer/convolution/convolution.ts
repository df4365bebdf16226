import type { Kernel } from './kernel.ts';
import type { Trail } from './trail.ts';

/**
 * A kernel applied to a trail. The impulse response is constant between two knots, so each pair costs one look at the
 * trail's integral, however many time points lie between them and however uneven they are.
 */
export class Convolution {
  readonly kernel: Kernel;
  /** After `prepare`, the output is `offset` plus `gain` times the signal's new value. */
  gain = 0;
  offset = 0;
  /** For each knot, the segment of the trail where it last lay. */
  readonly cursors: Int32Array;
  private readonly trail: Trail;
  private readonly lags: Float64Array;
  /** The impulse response up to each knot. */
  private readonly heights: Float64Array;

  constructor(kernel: Kernel, trail: Trail) {
    const { lags, levels } = kernel;
    this.kernel = kernel;
    this.trail = trail;
    this.lags = Float64Array.from(lags);
    this.heights = this.lags.map((lag, knot) => knot && (levels[knot] - levels[knot - 1]) / (lag - lags[knot - 1]));
    this.cursors = new Int32Array(lags.length);
  }

  /** For a step of this length beyond the trail's last point. */
  prepare(step: number): void {
    const { trail, lags, cursors } = this;
    const time = trail.times[trail.last] + step;
    const [jump, delay] = [this.kernel.levels[0], lags[0]];
    this.gain = 0;
    this.offset = 0;
    if (delay >= step) {
      cursors[0] = trail.locate(time - delay, cursors[0]);
      this.offset = jump * trail.valueAt(time - delay, cursors[0]);
    } else {
      this.addMoments(step, jump, jump * delay, jump * delay * delay);
    }
    if (lags.length > 1) this.addEarlierSteps(time, step, this.addPresentStep(step));
  }

  /** Lets go of the part of the trail that lies beyond the last knot. */
  forget(time: number): void {
    const { lags, cursors } = this;
    const dropped = this.kernel.horizon === Infinity ? this.trail.forget(time - lags[lags.length - 1]) : 0;
    if (dropped > 0) cursors.set(cursors.map((cursor) => Math.max(cursor - dropped, 1)));
  }

  /** Returns the first knot that lies beyond the step. */
  private addPresentStep(step: number): number {
    const { lags, heights } = this;
    let [mass, moment, secondMoment] = [0, 0, 0];
    let knot = 1;
    for (; knot < lags.length && lags[knot - 1] < step; knot++) {
      const from = lags[knot - 1];
      const to = Math.min(lags[knot], step);
      const part = heights[knot] * (to - from);
      mass += part;
      moment += (part * (from + to)) / 2;
      secondMoment += (part * (from * from + from * to + to * to)) / 3;
      if (lags[knot] > step) break;
    }
    this.addMoments(step, mass, moment, secondMoment);
    return knot;
  }

  /** The part of the impulse response that lies within the step sees the parabola through the new value and the last two. */
  private addMoments(step: number, mass: number, moment: number, secondMoment: number): void {
    const { times, values, slopes, last, endsSmoothly } = this.trail;
    const bulge = endsSmoothly ? (secondMoment - step * moment) / (step + times[last] - times[last - 1]) : 0;
    const gain = mass + (bulge - moment) / step;
    this.gain += gain;
    this.offset += (mass - gain) * values[last] - bulge * slopes[last];
  }

  private addEarlierSteps(time: number, step: number, firstKnot: number): void {
    const { trail, lags, heights, cursors } = this;
    let edge = time - Math.max(lags[firstKnot - 1], step);
    let later = trail.areaUntil(edge, trail.locate(edge, lags[0] >= step ? cursors[0] : trail.last));
    let sum = 0;
    for (let knot = firstKnot; knot < lags.length && edge > 0; knot++) {
      edge = time - lags[knot];
      const segment = trail.locate(edge, cursors[knot]);
      const earlier = trail.areaUntil(edge, segment);
      sum += heights[knot] * (later - earlier);
      cursors[knot] = segment;
      later = earlier;
    }
    this.offset += sum;
  }
}
