// Moves traces from one set of x values to another.
import {
  type Axis,
  axisOf,
  between,
  blocks,
  constantTrace,
  countBefore,
  endsOf,
  fractionOf,
  type Interval,
  type Trace,
  traceOf,
  type Values,
} from './trace.ts';

/** Rounding may put the end of one sweep just beyond the end of another. */
const END_SLACK = 1e-9;

/** The same points in the order of their x. Only a DC sweep is ever out of order, and it is read whole. */
export function ascending(trace: Trace): Trace {
  const { axis } = trace;
  if (axis.isAscending) return trace;
  const x = axis.read(0, axis.length);
  const { re, im } = trace.read(0, axis.length);
  const order = Uint32Array.from(x.keys()).sort((one, other) => x[one] - x[other]);
  const sorted = (values: Float64Array): Float64Array => Float64Array.from(order, (index) => values[index]);
  return traceOf(axisOf(axis, sorted(x)), trace.unit, { re: sorted(re), im: im && sorted(im) });
}

/** An ascending trace's values at ascending places, on the lines between its points; NaN beyond its ends. */
export function sample(trace: Trace, places: Float64Array): Values {
  const { axis } = trace;
  const re = new Float64Array(places.length).fill(Number.NaN);
  const im = trace.complex ? re.slice() : undefined;
  if (axis.length === 0 || places.length === 0) return { re, im };
  const [low, high] = endsOf(axis);
  const first = Math.max(0, countBefore(axis, places[0]) - 1);
  const last = Math.min(axis.length, countBefore(axis, places[places.length - 1]) + 1);
  let next = 0;
  while (next < places.length && places[next] < low - END_SLACK * Math.abs(low)) next++;
  for (const [start, end] of blocks(first, last)) {
    const from = Math.max(first, start - 1);
    const x = axis.read(from, end);
    const values = trace.read(from, end);
    const reach = end === axis.length ? high + END_SLACK * Math.abs(high) : x[x.length - 1];
    for (let after = 0; next < places.length && places[next] <= reach; next++) {
      while (after < x.length - 1 && x[after] < places[next]) after++;
      const before = Math.max(0, after - 1);
      const isAtPoint = after === 0 || places[next] >= x[after];
      const fraction = isAtPoint ? 1 : fractionOf(places[next], x[before], x[after], axis.logarithmic);
      re[next] = between(values.re[before], values.re[after], fraction);
      if (im && values.im) im[next] = between(values.im[before], values.im[after], fraction);
    }
  }
  return { re, im };
}

/** A real trace's value at one x, or NaN. */
export function valueAt(trace: Trace, x: number): number {
  return sample(ascending(trace), Float64Array.of(x)).re[0];
}

function resampled(trace: Trace, axis: Axis): Trace {
  const source = ascending(trace);
  return {
    axis,
    unit: trace.unit,
    complex: trace.complex,
    read: (start, end) => sample(source, axis.read(start, end)),
  };
}

/** Every x of any of the axes within an interval, in order. */
export function unionOf(axes: Axis[], [from, to]: Interval): Float64Array {
  const all = new Float64Array(axes.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const axis of axes) {
    all.set(axis.read(0, axis.length), filled);
    filled += axis.length;
  }
  return all.sort().filter((x, index) => x >= from && x <= to && x !== all[index - 1]);
}

/** The traces on one axis: their own if they share it, or else the union of their points where all have data. */
export function aligned(traces: Trace[]): Trace[] {
  const varying = traces.filter(({ constant }) => constant === undefined);
  const axes = [...new Set(varying.map(({ axis }) => axis))];
  if (axes.length === 0) return traces;
  let [axis] = axes;
  if (axes.length > 1) {
    const ends = varying.map((trace) =>
      trace.axis.length > 0 ? endsOf(ascending(trace).axis) : [Infinity, -Infinity],
    );
    const shared: Interval = [Math.max(...ends.map(([low]) => low)), Math.min(...ends.map(([, high]) => high))];
    axis = axisOf(axis, unionOf(axes, shared));
  }
  return traces.map((trace) => {
    if (trace.constant !== undefined) return constantTrace(trace.constant, trace.unit, axis);
    return trace.axis === axis ? trace : resampled(trace, axis);
  });
}

/** The part of a trace within an interval, with a point at each end. */
export function restricted(whole: Trace, interval: Interval | undefined): Trace {
  if (!interval || whole.axis.length === 0) return whole;
  const trace = ascending(whole);
  const [low, high] = endsOf(trace.axis);
  const [from, to] = [Math.max(low, Math.min(...interval)), Math.min(high, Math.max(...interval))];
  const offset = countBefore(trace.axis, from, true) - 1;
  const length = from > to ? 0 : countBefore(trace.axis, to) - offset + 1;
  const ends = sample(trace, Float64Array.of(from, to));

  function withEnds(values: Float64Array, start: number, [first, last]: Iterable<number>): Float64Array {
    const copy = values.slice();
    if (start === 0) copy[0] = first;
    if (start + copy.length === length) copy[copy.length - 1] = last;
    return copy;
  }

  const axis: Axis = {
    ...trace.axis,
    length,
    read: (start, end) => withEnds(trace.axis.read(offset + start, offset + end), start, [from, to]),
  };
  function read(start: number, end: number): Values {
    const { re, im } = trace.read(offset + start, offset + end);
    return { re: withEnds(re, start, ends.re), im: im && ends.im && withEnds(im, start, ends.im) };
  }
  return { axis, unit: trace.unit, complex: trace.complex, read };
}
