// A trace is computed a stretch at a time, from any place, so that its length does not set the memory that it needs.
import type { Part, WaveReader } from '../../results/wave/reader.ts';

/** Points computed at a time. */
export const BLOCK_POINTS = 1 << 14;

export type Interval = readonly [from: number, to: number];

/** Values at consecutive points. Whoever reads them must not change them. */
export interface Values {
  re: Float64Array;
  im?: Float64Array;
}

/** The x values that traces share. It grows while its run goes on. */
export interface Axis {
  name: string;
  unit: string;
  logarithmic: boolean;
  readonly length: number;
  readonly isAscending: boolean;
  read(start: number, end: number): Float64Array;
}

export interface Trace {
  axis: Axis;
  unit: string;
  complex: boolean;
  read(start: number, end: number): Values;
  /** Set for a number, which goes with any axis. */
  constant?: number;
  /** Set for a column of a file, which has summaries there. */
  stored?: { reader: WaveReader; section: number; signal: number; part?: Part };
}

export type AxisName = Pick<Axis, 'name' | 'unit' | 'logarithmic'>;

export function axisOf({ name, unit, logarithmic }: AxisName, x: Float64Array): Axis {
  return { name, unit, logarithmic, length: x.length, isAscending: true, read: (start, end) => x.subarray(start, end) };
}

export function traceOf(axis: Axis, unit: string, { re, im }: Values): Trace {
  return {
    axis,
    unit,
    complex: im !== undefined,
    read: (start, end) => ({ re: re.subarray(start, end), im: im?.subarray(start, end) }),
  };
}

const NO_AXIS = axisOf({ name: '', unit: '', logarithmic: false }, new Float64Array(0));

export function constantTrace(constant: number, unit = '', axis: Axis = NO_AXIS): Trace {
  return {
    axis,
    unit,
    constant,
    complex: false,
    read: (start, end) => ({ re: new Float64Array(end - start).fill(constant) }),
  };
}

/** The axis's own values. */
export function sweepTrace(axis: Axis): Trace {
  return { axis, unit: axis.unit, complex: false, read: (start, end) => ({ re: axis.read(start, end) }) };
}

export function* blocks(start: number, end: number): Generator<[start: number, end: number]> {
  for (let from = start; from < end; from += BLOCK_POINTS) yield [from, Math.min(end, from + BLOCK_POINTS)];
}

/** On an ascending axis, the number of points before `x`; with `orAt`, before or at it. */
export function countBefore(axis: Axis, x: number, orAt = false): number {
  let low = 0;
  let high = axis.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const [value] = axis.read(middle, middle + 1);
    if (value < x || (orAt && value === x)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first and last values of an axis that has some. */
export function endsOf(axis: Axis): Interval {
  return [axis.read(0, 1)[0], axis.read(axis.length - 1, axis.length)[0]];
}

/** How far `x` lies from `x0` to `x1`, as the axis is drawn. */
export function fractionOf(x: number, x0: number, x1: number, logarithmic: boolean): number {
  return logarithmic && x0 > 0 ? Math.log(x / x0) / Math.log(x1 / x0) : (x - x0) / (x1 - x0);
}

export function between(x0: number, x1: number, fraction: number, logarithmic = false): number {
  if (fraction === 0 || x0 === x1) return x0;
  if (fraction === 1) return x1;
  return logarithmic && x0 > 0 ? x0 * (x1 / x0) ** fraction : x0 + (x1 - x0) * fraction;
}
