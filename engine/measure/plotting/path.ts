import { pixelScale } from '../../results/wave/span.ts';
import { aligned } from '../traces/grids.ts';
import { extremesOf } from '../traces/running.ts';
import { blocks, type Interval, type Trace } from '../traces/trace.ts';

/** One trace against another, in sweep order. NaN lifts the pen. */
export interface Path {
  x: Float64Array;
  y: Float64Array;
  /** The sweep's value at each point, for a cursor. */
  sweep: Float64Array;
}

export interface PathAxis {
  /** The whole of the trace, if left out. */
  range?: Interval;
  pixels: number;
  logarithmic?: boolean;
}

const MOST_POINTS = 200_000;
/** A path with no more points than this is sent whole. */
const FEW_POINTS = 2000;

/** The pixel of a value, where all that lies beyond a side of the view is one pixel. */
function cellScale(trace: Trace, { range, pixels, logarithmic = false }: PathAxis): (value: number) => number {
  const ends = range ?? extremesOf(trace);
  const pixelOf = pixelScale({ low: Math.min(...ends), high: Math.max(...ends), width: pixels, logarithmic });
  return (value) => Math.max(0, Math.min(pixels + 2, Math.floor(pixelOf(value) || 0) + 1));
}

/** Keeps each step from one pixel to another, but none that retraces an earlier one, as a steady loop's do. */
function thinned(x: Trace, y: Trace, across: PathAxis, up: PathAxis): Path | undefined {
  const { axis } = x;
  const [columnOf, rowOf] = [cellScale(x, across), cellScale(y, up)];
  const drawn = new Map<number, Set<number>>();
  const kept: { x: number[]; y: number[]; sweep: number[] } = { x: [], y: [], sweep: [] };
  let lastKept = -1;
  let lastCell = Number.NaN;
  let isLifted = false;

  for (const [start, end] of blocks(0, axis.length)) {
    const from = Math.max(0, start - 1);
    const [xs, ys, sweep] = [x.read(from, end).re, y.read(from, end).re, axis.read(from, end)];
    const keep = (k: number, isGap = false): void => {
      kept.x.push(isGap ? Number.NaN : xs[k]);
      kept.y.push(isGap ? Number.NaN : ys[k]);
      kept.sweep.push(sweep[k]);
    };
    for (let k = start - from; k < xs.length; k++) {
      const cell = Number.isFinite(xs[k] + ys[k]) ? columnOf(xs[k]) * (up.pixels + 3) + rowOf(ys[k]) : -1;
      const isEnd = from + k === 0 || from + k === axis.length - 1;
      if (cell === lastCell && !isEnd) continue;
      const targets = drawn.get(lastCell) ?? new Set();
      if (targets.has(cell) && !isEnd) isLifted = true;
      else {
        drawn.set(lastCell, targets.add(cell));
        if (isLifted) keep(k - 1, true);
        if (k > 0 && lastKept < from + k - 1) keep(k - 1, lastCell === -1);
        keep(k, cell === -1);
        lastKept = from + k;
        isLifted = false;
      }
      lastCell = cell;
    }
    if (kept.x.length > MOST_POINTS) return undefined;
  }
  return { x: Float64Array.from(kept.x), y: Float64Array.from(kept.y), sweep: Float64Array.from(kept.sweep) };
}

/** Real traces, thinned to what a plot can show. A path that fills its plot is drawn on coarser pixels. */
export function pathOf(xTrace: Trace, yTrace: Trace, across: PathAxis, up: PathAxis): Path {
  const [x, y] = aligned([xTrace, yTrace]);
  const { length } = x.axis;
  if (length <= FEW_POINTS) {
    return { x: x.read(0, length).re.slice(), y: y.read(0, length).re.slice(), sweep: x.axis.read(0, length).slice() };
  }
  const coarser = (axis: PathAxis): PathAxis => ({ ...axis, pixels: Math.ceil(axis.pixels / 2) });
  return thinned(x, y, across, up) ?? pathOf(x, y, coarser(across), coarser(up));
}
