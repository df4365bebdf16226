import { blocks, endsOf, type Trace } from '../traces/trace.ts';

/** Half the second derivative at a point; none at an end or a jump. */
function bendAt(x: Float64Array, y: Float64Array, k: number): number | undefined {
  if (k < 1 || k + 1 >= x.length || x[k] === x[k - 1] || x[k] === x[k + 1]) return undefined;
  const before = (y[k] - y[k - 1]) / (x[k] - x[k - 1]);
  const after = (y[k + 1] - y[k]) / (x[k + 1] - x[k]);
  return (after - before) / (x[k + 1] - x[k - 1]);
}

/** Bends agree along a smooth curve. At a corner they do not, and the line stays straight. */
const MOST_BEND_RATIO = 4;

function bendBetween(left: number | undefined, right: number | undefined): number {
  if (left === undefined || right === undefined || !(left * right > 0)) return 0;
  const limit = MOST_BEND_RATIO * Math.min(Math.abs(left), Math.abs(right));
  return Math.sign(left) * Math.min(Math.abs(left + right) / 2, limit);
}

/**
 * An ascending, real trace's mean over each of some equal cells. Picking values at even times would miss narrow
 * pulses and fold fast ripple down, and straight lines between few points would flatten a sine.
 */
export function cellMeans(trace: Trace, count: number): Float64Array {
  const { axis } = trace;
  const [origin, last] = endsOf(axis);
  const width = (last - origin) / count;
  const cells = new Float64Array(count);
  let cell = 0;
  for (const [start, end] of blocks(0, axis.length - 1)) {
    const [from, to] = [Math.max(0, start - 1), Math.min(axis.length, end + 2)];
    const x = axis.read(from, to);
    const y = trace.read(from, to).re;
    for (let k = start - from; k < end - from; k++) {
      const step = x[k + 1] - x[k];
      if (!(step > 0 && Number.isFinite(y[k] + y[k + 1]))) continue;
      const bend = bendBetween(bendAt(x, y, k), bendAt(x, y, k + 1));
      const slope = (y[k + 1] - y[k]) / step - bend * step;
      for (let covered = 0; ; cell++) {
        const edge = cell === count - 1 ? Infinity : origin + (cell + 1) * width - x[k];
        const reach = Math.max(0, Math.min(step, edge));
        const area = reach * (y[k] + reach * (slope / 2 + (reach * bend) / 3));
        cells[cell] += (area - covered) / width;
        covered = area;
        if (edge >= step) break;
      }
    }
  }
  return cells;
}
