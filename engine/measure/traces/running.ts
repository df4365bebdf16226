// Functions whose value at a point depends on other points of the sweep.
import { ascending, sample } from './grids.ts';
import { combined, imaginaryPartOf, magnitudeOf, mapped, realPartOf, reduced, storedPart } from './pointwise.ts';
import { axisOf, BLOCK_POINTS, blocks, constantTrace, type Trace, traceOf, type Values } from './trace.ts';
import { DEGREES, unitOfProduct } from './units.ts';

/** The last points of a growing trace may still change, as a derivative's do. Nothing is remembered of them. */
export const UNSETTLED_POINTS = 128;

/** Fills `into` from its second place on, given the result at the first. */
type Advance = (x: Float64Array, y: Float64Array, into: Float64Array) => void;

/** A result that is carried from point to point. It is remembered at the start of each block. */
function carried(trace: Trace, unit: string, initial: (y: number) => number, advance: Advance): Trace {
  const { axis } = trace;
  const starts: number[] = [];
  let recent: { block: number; values: Float64Array; length: number } | undefined;

  function compute(block: number): Float64Array {
    if (recent?.block === block && recent.length === axis.length) return recent.values;
    let values = new Float64Array(0);
    for (let next = Math.max(0, Math.min(block, starts.length - 1)); next <= block; next++) {
      const start = next * BLOCK_POINTS;
      const end = Math.min(axis.length, start + BLOCK_POINTS + 1);
      const y = trace.read(start, end).re;
      const first = starts[next] ?? (next === 0 ? initial(y[0]) : values[BLOCK_POINTS]);
      values = new Float64Array(y.length);
      values[0] = first;
      advance(axis.read(start, end), y, values);
      if (start + UNSETTLED_POINTS < axis.length) starts[next] = first;
      if (end + UNSETTLED_POINTS < axis.length) starts[next + 1] = values[BLOCK_POINTS];
    }
    recent = { block, values, length: axis.length };
    return values;
  }

  function read(start: number, end: number): Values {
    const re = new Float64Array(end - start);
    for (let at = start; at < end; ) {
      const block = Math.floor(at / BLOCK_POINTS);
      const offset = block * BLOCK_POINTS;
      const stop = Math.min(end, offset + BLOCK_POINTS);
      re.set(compute(block).subarray(at - offset, stop - offset), at - start);
      at = stop;
    }
    return { re };
  }
  return { axis, unit, complex: false, read };
}

/** A linear operation works on the two parts of a complex trace separately. */
function byParts(trace: Trace, operate: (part: Trace) => Trace): Trace {
  if (!trace.complex) return operate(trace);
  const [re, im] = [operate(realPartOf(trace)), operate(imaginaryPartOf(trace))];
  const read = (start: number, end: number): Values => ({ re: re.read(start, end).re, im: im.read(start, end).re });
  return { axis: re.axis, unit: re.unit, complex: true, read };
}

/** A point without a value, such as 0/0 at time zero, adds nothing. */
function accumulated(trace: Trace, unit: string, meanOf: (before: number, after: number) => number): Trace {
  const advance: Advance = (x, y, into) => {
    for (let k = 1; k < x.length; k++) {
      const area = (x[k] - x[k - 1]) * meanOf(y[k - 1], y[k]);
      into[k] = into[k - 1] + (Number.isFinite(area) ? area : 0);
    }
  };
  return carried(trace, unit, () => 0, advance);
}

export function integralOf(trace: Trace): Trace {
  const unit = unitOfProduct(trace.unit, trace.axis.unit);
  return byParts(trace, (part) => accumulated(part, unit, (before, after) => (before + after) / 2));
}

/** An integral over the distance covered. At the start, that is the integrand. */
function meanFrom(integral: Trace, integrand: Trace): Trace {
  const { axis } = integral;
  function read(start: number, end: number): Values {
    const [origin] = axis.read(0, Math.min(1, end));
    const x = axis.read(start, end);
    const mean = (area: number, k: number): number =>
      x[k] === origin ? integrand.read(start + k, start + k + 1).re[0] : area / (x[k] - origin);
    return { re: integral.read(start, end).re.map(mean) };
  }
  return { axis, unit: integrand.unit, complex: false, read };
}

export function averageOf(trace: Trace): Trace {
  return byParts(trace, (part) => meanFrom(integralOf(part), part));
}

export function rootMeanSquareOf(trace: Trace): Trace {
  const size = trace.complex ? magnitudeOf(trace) : trace;
  return mapped(averageOf(combined('*', size, size)), trace.unit, Math.sqrt, 'sqrt');
}

/** The mean over the last `width` of the sweep, or over as much as there is. */
export function movingAverageOf(whole: Trace, width: number): Trace {
  return byParts(ascending(whole), (trace) => {
    const { axis } = trace;
    // Two of them, as each remembers the block that it was last asked about.
    const [leading, trailing] = [integralOf(trace), integralOf(trace)];

    function read(start: number, end: number): Values {
      const [origin] = axis.read(0, Math.min(1, end));
      const x = axis.read(start, end);
      const from = x.map((each) => Math.max(origin, each - width));
      const before = sample(trailing, from).re;
      const mean = (area: number, k: number): number =>
        x[k] === origin ? trace.read(start + k, start + k + 1).re[0] : (area - before[k]) / (x[k] - from[k]);
      return { re: leading.read(start, end).re.map(mean) };
    }
    return { axis, unit: trace.unit, complex: false, read };
  });
}

/** The slope of the parabola through each point and its neighbours, however they are spaced. */
export function derivativeOf(whole: Trace): Trace {
  const { axis } = whole;
  return byParts(whole, (trace) => {
    function read(start: number, end: number): Values {
      const [from, to] = [Math.max(0, start - 1), Math.min(axis.length, end + 1)];
      const x = axis.read(from, to);
      const y = trace.read(from, to).re;
      const re = new Float64Array(end - start);
      for (let k = start - from; k < end - from; k++) {
        const [left, right] = [k > 0 ? x[k] - x[k - 1] : 0, k + 1 < x.length ? x[k + 1] - x[k] : 0];
        const before = left === 0 ? undefined : (y[k] - y[k - 1]) / left;
        const after = right === 0 ? undefined : (y[k + 1] - y[k]) / right;
        const isInner = before !== undefined && after !== undefined && left + right !== 0;
        re[k + from - start] = isInner ? (before * right + after * left) / (left + right) : (before ?? after ?? 0);
      }
      return { re };
    }
    return { axis, unit: unitOfProduct(trace.unit, axis.unit, -1), complex: false, read };
  });
}

/** In degrees, without jumps of a whole turn. */
export function phaseOf(trace: Trace): Trace {
  const stored = storedPart(trace, 'phase', DEGREES);
  if (stored) return stored;
  // Adding zero turns -0 into 0, so that a negative real number is at 180° and not at -180°.
  const wrapped = reduced(trace, DEGREES, ({ re, im }) => (Math.atan2(im + 0, re) * 180) / Math.PI);
  if (!trace.complex) return wrapped;
  const advance: Advance = (_x, y, into) => {
    let previous = into[0] || 0;
    for (let k = 1; k < y.length; k++) {
      into[k] = y[k] + 360 * Math.round((previous - y[k]) / 360);
      if (!Number.isNaN(into[k])) previous = into[k];
    }
  };
  return carried(wrapped, DEGREES, (y) => y, advance);
}

export function groupDelayOf(trace: Trace): Trace {
  return { ...combined('/', derivativeOf(phaseOf(trace)), constantTrace(-360)), unit: 's' };
}

/** The least and greatest finite values of a real trace; infinite when it has none. */
export function extremesOf(trace: Trace): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const [start, end] of blocks(0, trace.axis.length)) {
    const y = trace.read(start, end).re;
    for (let k = 0; k < y.length; k++) {
      if (y[k] < least && y[k] > -Infinity) least = y[k];
      if (y[k] > greatest && y[k] < Infinity) greatest = y[k];
    }
  }
  return [least, greatest];
}

/** Joins the peaks (`sign` 1) or valleys (-1) that nothing outdoes within `reach` points on either side. */
export function envelopeOf(whole: Trace, reach: number, sign: 1 | -1): Trace {
  const trace = ascending(realPartOf(whole));
  const { axis } = trace;
  const peaks: { x: number[]; y: number[] } = { x: [], y: [] };
  for (const [start, end] of blocks(1, axis.length - 1)) {
    const [from, to] = [Math.max(0, start - reach), Math.min(axis.length, end + reach)];
    const x = axis.read(from, to);
    const y = trace.read(from, to).re;
    for (let k = start - from; k < end - from; k++) {
      let distance = 1;
      const isOutdone = (): boolean => sign * y[k - distance] >= sign * y[k] || sign * y[k + distance] > sign * y[k];
      while (distance <= Math.min(reach, y.length) && !isOutdone()) distance++;
      if (distance <= Math.min(reach, y.length)) continue;
      peaks.x.push(x[k]);
      peaks.y.push(y[k]);
    }
  }
  if (peaks.x.length === 0) return trace;
  const joined = traceOf(axisOf(axis, Float64Array.from(peaks.x)), trace.unit, { re: Float64Array.from(peaks.y) });
  const held = (x: number): number => Math.max(peaks.x[0], Math.min(x, peaks.x[peaks.x.length - 1]));
  return {
    axis,
    unit: trace.unit,
    complex: false,
    read: (start, end) => sample(joined, axis.read(start, end).map(held)),
  };
}
