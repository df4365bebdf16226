import type { Output, SweptAnalysis } from '../netlist/commands.ts';
import type { Ending, ResultSink, Section } from '../results/sink.ts';
import type { NamedSignal, Probed } from './signals.ts';

/** Something that follows a swept analysis point by point: a table, a Fourier analysis, a statistic. */
export interface Tap {
  analysis: SweptAnalysis;
  outputs: Output[];
  /** Set to be given the points before a transient's no-print time as well. */
  seesWithheld?: boolean;
  /** A time that the transient must have a point at. */
  landmark?: number;
  /** Each output's value, or in an AC analysis its real and imaginary parts. The array is reused. */
  point(at: number, values: Float64Array): void;
  finish?(ending: Ending): void;
}

const BATCH_VALUES = 1 << 12;

/** Sends one section's points to the sink, in batches, and to its taps. */
export class Recording {
  /** What the probes must read: the kept signals, then the taps' outputs. */
  readonly quantities: Probed[];
  private readonly sink: ResultSink;
  private readonly taps: { tap: Tap; from: number; values: Float64Array }[] = [];
  private readonly width: number;
  private readonly batch: Float64Array;
  private used = 0;

  constructor(sink: ResultSink, section: Omit<Section, 'signals'>, signals: NamedSignal[], taps: Tap[]) {
    const parts = section.complex ? 2 : 1;
    this.sink = sink;
    this.quantities = signals.map(({ quantity }) => quantity);
    this.width = parts * signals.length;
    this.batch = new Float64Array((1 + this.width) * Math.ceil(BATCH_VALUES / (1 + this.width)));
    for (const tap of taps.filter(({ analysis }) => analysis === section.kind)) {
      this.taps.push({
        tap,
        from: parts * this.quantities.length,
        values: new Float64Array(parts * tap.outputs.length),
      });
      this.quantities.push(...tap.outputs.map(({ quantity }) => quantity));
    }
    sink.begin({ ...section, signals: signals.map(({ name, unit }) => ({ name, unit })) });
  }

  add(at: number, values: Float64Array): void {
    const { batch, width } = this;
    const start = this.used + 1;
    batch[this.used] = at;
    for (let column = 0; column < width; column++) batch[start + column] = values[column];
    this.used = start + width;
    if (this.used === batch.length) this.flush();
    this.feedTaps(at, values, false);
  }

  /** A point before the no-print time. */
  withhold(at: number, values: Float64Array): void {
    this.feedTaps(at, values, true);
  }

  private feedTaps(at: number, values: Float64Array, isWithheld: boolean): void {
    const { taps } = this;
    for (let index = 0; index < taps.length; index++) {
      const { tap, from, values: own } = taps[index];
      if (isWithheld && !tap.seesWithheld) continue;
      for (let column = 0; column < own.length; column++) own[column] = values[from + column];
      tap.point(at, own);
    }
  }

  flush(): void {
    const { used } = this;
    this.used = 0;
    if (used > 0) this.sink.append(this.batch.subarray(0, used));
  }

  /** Does the work, and closes the section however that ends: what was computed is kept. */
  *during<Yielded>(work: Generator<Yielded, void>): Generator<Yielded, void> {
    let ending: Ending = 'stopped';
    try {
      for (const slice of work) {
        this.flush();
        yield slice;
      }
      ending = 'complete';
    } catch (error) {
      ending = 'failed';
      throw error;
    } finally {
      this.flush();
      this.sink.end(ending);
      for (const { tap } of this.taps) tap.finish?.(ending);
    }
  }
}
