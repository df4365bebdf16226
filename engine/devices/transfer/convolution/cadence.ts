import type { Trail } from './trail.ts';

export interface Tolerance {
  relative: number;
  absolute: number;
}

/** No more segments than this are looked through for one step. */
const LOOK_AHEAD = 32;
/** As shares of the ceiling: the least that a signal's own bend cuts the step to, and the least delay that counts. */
const FINEST_STEP = 1e-3;
const SHORTEST_DELAY = 1e-6;

/** The time steps that a delayed signal needs, both to be recorded and to be played back. */
export class Cadence {
  private readonly trail: Trail;
  private readonly delay: number;
  private readonly ceiling: number;
  private readonly tolerance: Tolerance;
  /** When the corners that are on their way come out, and the first of them that has not yet. */
  private readonly arrivals: number[] = [];
  private next = 0;
  private lastCorner = -Infinity;

  constructor(trail: Trail, delay: number, ceiling: number, tolerance: Tolerance) {
    this.trail = trail;
    this.delay = delay > SHORTEST_DELAY * ceiling ? delay : 0;
    this.ceiling = ceiling;
    this.tolerance = tolerance;
  }

  private get allowance(): number {
    return this.tolerance.relative * this.trail.range + this.tolerance.absolute;
  }

  /**
   * Call this after each new point. A corner of the run is passed on only if this signal's own slope breaks there, and by
   * enough to matter. Echoes therefore stop making corners as they fade or crowd together.
   */
  noteCorner(): void {
    const { times, slopes, curvatures, isCorner, last } = this.trail;
    const corner = last - 1;
    if (this.delay === 0 || !isCorner[corner]) return;
    const ofCurve = Math.abs(curvatures[corner]) * (times[last] - times[Math.max(corner - 1, 0)]);
    const kink = Math.abs(slopes[last] - slopes[corner]) - 2 * ofCurve;
    const room = Math.min(this.ceiling, times[corner] - this.lastCorner);
    if ((kink * room) / 4 <= this.allowance) return;
    this.lastCorner = times[corner];
    this.arrivals.push(times[corner] + this.delay);
  }

  nextCorner(time: number): number {
    const { arrivals } = this;
    while (this.next < arrivals.length && arrivals[this.next] <= time) this.next++;
    if (this.next > 0 && 2 * this.next >= arrivals.length) {
      arrivals.splice(0, this.next);
      this.next = 0;
    }
    return this.next < arrivals.length ? arrivals[this.next] : Infinity;
  }

  /** Keeps the signal nearly straight within a step. After a corner, the next point must show its kink in time. */
  recordingStep(): number {
    const { times, curvatures, isCorner, last } = this.trail;
    if (isCorner[last]) return this.delay || Infinity;
    const straight = Math.sqrt((4 * this.allowance) / Math.abs(curvatures[last]));
    return Math.max(straight, (times[last] - times[last - 1]) / 2, FINEST_STEP * this.ceiling);
  }

  /** Keeps a step from passing over what is about to come out, but is never finer than that was recorded. */
  playbackStep(time: number, near: number): number {
    if (this.delay === 0) return Infinity;
    const { trail, allowance } = this;
    const { times, slopes, last } = trail;
    const from = time - this.delay;
    const until = this.nextCorner(time) - this.delay - 1e-9 * this.ceiling;
    const first = from < 0 ? 0 : trail.locate(from, near);
    let [least, most] = [slopes[first], slopes[first]];
    for (let segment = first + 1; segment <= last && times[segment - 1] < until; segment++) {
      const reach = times[segment - 1] - from;
      if (reach >= this.ceiling) break;
      least = Math.min(least, slopes[segment]);
      most = Math.max(most, slopes[segment]);
      const length = times[segment] - times[segment - 1];
      const straight = (8 * allowance) / (most - least);
      if (straight < reach + length) return Math.max(straight, reach, length);
      if (segment - first === LOOK_AHEAD) return reach + length;
    }
    return Infinity;
  }
}
