/** The oldest points are dropped in batches of at least this many. */
const BATCH = 256;
/** A segment that bends by more than this share of the range holds a jump or a kink. */
const ROUGH_SHARE = 0.05;

/** The harmonic mean of two curvatures that agree, and otherwise 0: a kink then causes no overshoot. */
function limitedMean(a: number, b: number): number {
  return a * b > 0 ? (2 * a * b) / (a + b) : 0;
}

/**
 * The past of one signal, which is 0 until time 0. Segment k runs from point k − 1 to point k, and is a parabola except
 * after a corner.
 */
export class Trail {
  readonly times = [0];
  readonly values = [0];
  /** Of the segment that ends at each point. */
  readonly slopes = [0];
  /** The second divided difference of each point and the two before it, or 0 if a corner lies between them. */
  readonly curvatures = [0];
  readonly isCorner = [true];
  /** The integral from time 0. */
  private readonly areas = [0];
  private lowest = 0;
  private highest = 0;

  get last(): number {
    return this.times.length - 1;
  }

  get range(): number {
    return this.highest - this.lowest;
  }

  /** Whether the last segment's slope says anything about the next one's. */
  get endsSmoothly(): boolean {
    const { times, last } = this;
    if (this.isCorner[last]) return false;
    return Math.abs(this.curvatures[last]) * (times[last] - times[last - 1]) ** 2 <= ROUGH_SHARE * this.range;
  }

  record(time: number, value: number, isCorner: boolean): void {
    const { times, values, slopes, last } = this;
    const step = time - times[last];
    const slope = (value - values[last]) / step;
    const curvature = this.isCorner[last] ? 0 : (slope - slopes[last]) / (time - times[last - 1]);
    this.areas.push(this.areas[last] + step * ((value + values[last]) / 2 - (curvature * step * step) / 6));
    times.push(time);
    values.push(value);
    slopes.push(slope);
    this.curvatures.push(curvature);
    this.isCorner.push(isCorner);
    this.lowest = Math.min(this.lowest, value);
    this.highest = Math.max(this.highest, value);
  }

  /** The segment that holds this time, or the nearest one. The search walks from `near`. */
  locate(time: number, near: number): number {
    const { times, last } = this;
    let segment = Math.min(near, last);
    while (segment > 1 && times[segment - 1] > time) segment--;
    while (segment < last && times[segment] < time) segment++;
    return segment;
  }

  valueAt(time: number, segment: number): number {
    if (time <= 0 || segment === 0) return 0;
    const { times, curvatures } = this;
    const neighbour = segment === this.last || this.isCorner[segment] ? segment - 1 : segment + 1;
    const curvature = limitedMean(curvatures[segment], curvatures[neighbour]);
    const since = time - times[segment - 1];
    return this.values[segment - 1] + since * (this.slopes[segment] + curvature * (time - times[segment]));
  }

  areaUntil(time: number, segment: number): number {
    if (time <= 0 || segment === 0) return 0;
    const start = this.times[segment - 1];
    const since = time - start;
    const bulge = this.curvatures[segment] * (since / 3 - (this.times[segment] - start) / 2);
    return this.areas[segment - 1] + since * (this.values[segment - 1] + since * (this.slopes[segment] / 2 + bulge));
  }

  /** Lets go of what lies before this time. Returns by how much the segments' numbers have fallen. */
  forget(time: number): number {
    const count = this.times.length >> 1;
    if (count < BATCH || this.times[count + 2] >= time) return 0;
    for (const list of [this.times, this.values, this.slopes, this.curvatures, this.isCorner, this.areas]) {
      list.splice(0, count);
    }
    return count;
  }
}
