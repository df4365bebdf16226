import { ascending } from '../traces/grids.ts';
import { extremesOf } from '../traces/running.ts';
import { BLOCK_POINTS, between, countBefore, endsOf, fractionOf, type Interval, type Trace } from '../traces/trace.ts';
import { DECIBELS } from '../traces/units.ts';

/** A place on a trace. Between two points its index has a fraction. */
export interface Position {
  index: number;
  x: number;
  y: number;
}

/** Kept either side of a block, so that a look at the neighbours does not load another. */
const MARGIN = 256;
/** A sweep may end a rounding error short of the value that was asked for. */
const END_SLACK = 1e-9;

/** A real trace's points in ascending order, one at a time, with one block in memory. */
export class Points {
  readonly trace: Trace;
  readonly length: number;
  private start = 0;
  private xs: Float64Array = new Float64Array(0);
  private ys: Float64Array = new Float64Array(0);
  private extremes?: Interval;

  constructor(trace: Trace) {
    this.trace = ascending(trace);
    this.length = trace.axis.length;
  }

  get xRange(): Interval {
    return endsOf(this.trace.axis);
  }

  get yRange(): Interval {
    this.extremes ??= extremesOf(this.trace);
    return this.extremes;
  }

  /** A response without a unit that goes below zero is no magnitude. */
  get isInDecibels(): boolean {
    const { unit, axis } = this.trace;
    return unit === DECIBELS || (unit === '' && axis.unit === 'Hz' && this.yRange[0] < 0);
  }

  x(index: number): number {
    this.load(index);
    return this.xs[index - this.start];
  }

  y(index: number): number {
    this.load(index);
    return this.ys[index - this.start];
  }

  at(index: number): Position {
    const before = Math.floor(index);
    return this.after(before, index - before);
  }

  /** Part of the way from a point to the next. */
  after(before: number, fraction: number): Position {
    const next = Math.min(before + 1, this.length - 1);
    return {
      index: before + fraction,
      x: between(this.x(before), this.x(next), fraction, this.trace.axis.logarithmic),
      y: between(this.y(before), this.y(next), fraction),
    };
  }

  /** Nothing beyond the trace's ends. */
  atX(x: number): Position | undefined {
    const [low, high] = this.xRange;
    const isWithin = x >= low - END_SLACK * Math.abs(low) && x <= high + END_SLACK * Math.abs(high);
    return isWithin ? this.nearestTo(x) : undefined;
  }

  nearestTo(x: number): Position {
    const { axis } = this.trace;
    const before = countBefore(axis, x) - 1;
    if (before < 0 || before === this.length - 1) return this.at(Math.max(0, before));
    return { ...this.after(before, fractionOf(x, this.x(before), this.x(before + 1), axis.logarithmic)), x };
  }

  private load(index: number): void {
    if (index >= this.start && index < this.start + this.xs.length) return;
    const block = index - (index % BLOCK_POINTS);
    const end = Math.min(this.length, block + BLOCK_POINTS + MARGIN);
    this.start = Math.max(0, block - MARGIN);
    this.xs = this.trace.axis.read(this.start, end);
    this.ys = this.trace.read(this.start, end).re;
  }
}
