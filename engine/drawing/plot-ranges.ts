import type { Span } from '../results/wave/thinning.ts';

/** From left to right, or bottom to top. A falling range flips its axis. */
export type Range = readonly [from: number, to: number];

/** A stretch of an axis. */
export interface Scale {
  range: Range;
  logarithmic: boolean;
}

/** Narrower than this share of its own values, a range would show round-off. */
const NARROWEST = 1e-11;
const HEADROOM = 0.06;

/** The value a fraction of the way along, which may lie beyond either end. */
export function valueAt({ range: [low, high], logarithmic }: Scale, fraction: number): number {
  if (fraction === 1) return high;
  return logarithmic ? low * (high / low) ** fraction : low + (high - low) * fraction;
}

export function fractionAt({ range: [low, high], logarithmic }: Scale, value: number): number {
  return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

function isTooNarrow([low, high]: Range): boolean {
  return !(Math.abs(high - low) > NARROWEST * Math.max(Math.abs(low), Math.abs(high), 1e-15));
}

/** The part between two fractions; the scale's own range when that part is too narrow to draw. */
export function partOf(scale: Scale, [from, to]: Range): Range {
  const part: Range = [valueAt(scale, from), valueAt(scale, to)];
  return isTooNarrow(part) || !part.every(Number.isFinite) ? scale.range : part;
}

/** The fractions that magnify by a factor and keep one point still. */
export function zoomAbout(fraction: number, factor: number): Range {
  return [fraction - fraction / factor, fraction + (1 - fraction) / factor];
}

/** Slides a range back inside the whole. Gives nothing when it covers the whole. */
export function keptWithin(whole: Scale, range: Range): Range | undefined {
  const [from, to] = range.map((value) => fractionAt(whole, value));
  if (!(to - from < 1 - 1e-9)) return undefined;
  const slide = Math.max(0, -from) - Math.max(0, to - 1);
  return slide === 0 ? range : partOf(whole, [from + slide, to + slide]);
}

/** Gives a single value some room on each side. */
export function widened(range: Range): Range {
  if (!isTooNarrow(range)) return range;
  const room = Math.abs(range[0]) / 10 || 1;
  return [range[0] - room, range[1] + room];
}

export function ascending([from, to]: Range): Range {
  return from <= to ? [from, to] : [to, from];
}

/** The heights that the lines take between two x values, with a little room above and below. */
export function heightsOf(spans: Span[], across: Range, logarithmic = false): Range {
  const [from, to] = ascending(across);
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  function take(value: number): void {
    if (!Number.isFinite(value) || (logarithmic && value <= 0)) return;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  for (const { x, y } of spans) {
    for (let at = 0; at < x.length; at++) {
      if (x[at] >= from && x[at] <= to) take(y[at]);
      if (at === 0) continue;
      // A line also counts where it leaves the view.
      const enters = (from - x[at - 1]) / (x[at] - x[at - 1]);
      const leaves = (to - x[at - 1]) / (x[at] - x[at - 1]);
      if (enters > 0 && enters < 1) take(y[at - 1] + (y[at] - y[at - 1]) * enters);
      if (leaves > 0 && leaves < 1) take(y[at - 1] + (y[at] - y[at - 1]) * leaves);
    }
  }
  if (low > high) return logarithmic ? [0.1, 10] : [-1, 1];
  if (isTooNarrow([low, high])) return widened([low, high]);
  return partOf({ range: [low, high], logarithmic }, [-HEADROOM, 1 + HEADROOM]);
}

/** The x values that lines take, with a little room on each side. */
export function widthsOf(spans: Span[], logarithmic: boolean): Range {
  const turned = spans.map(({ x }) => ({ x: new Float64Array(x.length), y: x }));
  return heightsOf(turned, [0, 0], logarithmic);
}
