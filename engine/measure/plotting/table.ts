import { Fault } from '../../text/diagnostics.ts';
import { counted } from '../../text/spelling.ts';
import { ascending, restricted, sample, unionOf } from '../traces/grids.ts';
import type { Interval, Trace } from '../traces/trace.ts';

const MOST_NUMBERS = 10_000_000;

function requireRoom(numbers: number): void {
  if (numbers <= MOST_NUMBERS) return;
  const message = `The table would hold ${counted(numbers, 'number')}; the limit is ${counted(MOST_NUMBERS, 'number')}.`;
  throw new Fault(message, undefined, 'Zoom in or take fewer traces, or use sumac run --csv.');
}

/** Real traces on the union of their points, with NaN where one does not reach. */
export function tableOf(traces: Trace[], range?: Interval): { x: Float64Array; columns: Float64Array[] } {
  const parts = traces.map((trace) => ascending(restricted(trace, range)));
  const axes = [...new Map(parts.map(({ axis }, index) => [traces[index].axis, axis])).values()];
  requireRoom(axes.reduce((sum, { length }) => sum + length, 0));
  const x = axes.length === 1 ? axes[0].read(0, axes[0].length).slice() : unionOf(axes, [-Infinity, Infinity]);
  requireRoom(x.length * (1 + traces.length));
  const columnOf = (part: Trace): Float64Array =>
    axes.length === 1 ? part.read(0, x.length).re.slice() : sample(part, x).re;
  return { x, columns: parts.map(columnOf) };
}
