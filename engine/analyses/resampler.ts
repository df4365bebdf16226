/** Gives a transient's values at evenly spaced times, from the parabola through the latest three points. */
export class Resampler {
  private readonly first: number;
  private readonly spacing: number;
  private readonly emit: (time: number, values: Float64Array) => void;
  private readonly times: number[] = [];
  private readonly rows: Float64Array[] = [];
  private emitted = 0;

  constructor(first: number, spacing: number, emit: (time: number, values: Float64Array) => void) {
    this.first = first;
    this.spacing = spacing;
    this.emit = emit;
  }

  add(time: number, values: Float64Array): void {
    const { times, rows } = this;
    const spare = times.length === 3 ? rows.shift() : undefined;
    if (spare) times.shift();
    const row = spare ?? new Float64Array(values.length);
    row.set(values);
    times.push(time);
    rows.push(row);
    for (;;) {
      const next = this.first + this.emitted * this.spacing;
      if (next > time + 1e-9 * this.spacing) return;
      this.emitted++;
      this.emit(
        next,
        row.map((_, column) => this.valueAt(next, column)),
      );
    }
  }

  private valueAt(time: number, column: number): number {
    const { times, rows } = this;
    const last = times.length - 1;
    const latest = rows[last][column];
    if (last === 0) return latest;
    const before = rows[last - 1][column];
    const step = times[last] - times[last - 1];
    const slope = (latest - before) / step;
    const straight = latest + slope * (time - times[last]);
    if (last === 1) return straight;
    const earlierSlope = (before - rows[0][column]) / (times[1] - times[0]);
    const curvature = (slope - earlierSlope) / (times[2] - times[0]);
    const bulge = curvature * (time - times[1]) * (time - times[2]);
    // After an edge the parabola would overshoot a waveform that has gone flat.
    const bound = Math.abs(latest - before) / 4;
    return straight + Math.min(Math.max(bulge, -bound), bound);
  }
}
