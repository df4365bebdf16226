import type { Collation } from '../../netlist/commands.ts';
import type { Finding } from '../../results/reports.ts';

export interface Trace {
  sweep: number[];
  values: number[];
}

/** A collating function with its numbers worked out. An open end of the range is infinite. */
export interface Criterion {
  function: Collation['function'];
  level: number;
  low: number;
  high: number;
}

/** Lets a swept value that rounding has put just outside the range count. */
const RANGE_SLACK = 1e-12;

/** A rising sweep's values on straight lines between its points, for places that are asked for in rising order. */
function follower({ sweep, values }: Trace): (at: number) => number {
  let index = 0;
  return (at) => {
    while (index < sweep.length - 1 && sweep[index] < at) index++;
    if (index === 0 || sweep[index] <= at) return values[index];
    const share = (sweep[index] - at) / (sweep[index] - sweep[index - 1]);
    return values[index] + share * (values[index - 1] - values[index]);
  };
}

/** The part within the range. A transient's points fall anywhere, so it gets one at each end of the range too. */
export function withinRange(trace: Trace, { low, high }: Criterion, isTransient: boolean): Trace {
  if (low === -Infinity && high === Infinity) return trace;
  const [from, to] = [low - RANGE_SLACK * Math.abs(low), high + RANGE_SLACK * Math.abs(high)];
  const isInside = (index: number): boolean => !(trace.sweep[index] < from || trace.sweep[index] > to);
  const sweep = trace.sweep.filter((_, index) => isInside(index));
  const values = trace.values.filter((_, index) => isInside(index));
  if (!isTransient) return { sweep, values };
  const valueAt = follower(trace);
  const isSpanned = (at: number): boolean => at > trace.sweep[0] && at < trace.sweep[trace.sweep.length - 1];
  const first = isSpanned(low) ? [low] : [];
  const last = isSpanned(high) ? [high] : [];
  return { sweep: [...first, ...sweep, ...last], values: [...first.map(valueAt), ...values, ...last.map(valueAt)] };
}

function indexOfLargest(values: number[], size: (value: number, index: number) => number): number {
  let found = -1;
  let largest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const own = size(values[index], index);
    if (own > largest) [found, largest] = [index, own];
  }
  return found;
}

function extreme({ sweep, values }: Trace, sign: number): Finding | undefined {
  const index = indexOfLargest(values, (value) => sign * value);
  return index < 0 ? undefined : { value: values[index], at: sweep[index] };
}

function firstEdge({ sweep, values }: Trace, level: number, sign: number): Finding | undefined {
  const index = values.findIndex(
    (value, after) => sign * values[after - 1] < sign * level && sign * value >= sign * level,
  );
  if (index < 0) return undefined;
  const share = (level - values[index - 1]) / (values[index] - values[index - 1]);
  const at = sweep[index - 1] + share * (sweep[index] - sweep[index - 1]);
  return { value: at, at };
}

function largestDeviation({ sweep, values }: Trace, nominal: Trace): Finding | undefined {
  const isSameSweep = sweep.length === nominal.sweep.length && sweep.every((at, index) => at === nominal.sweep[index]);
  const expected = isSameSweep ? nominal.values : sweep.map(follower(nominal));
  const index = indexOfLargest(values, (value, place) => Math.abs(value - expected[place]));
  return index < 0 ? undefined : { value: values[index], at: sweep[index], nominal: expected[index] };
}

function measure(trace: Trace, { function: name, level }: Criterion): Finding | undefined {
  if (name === 'MAX' || name === 'MIN') return extreme(trace, name === 'MAX' ? 1 : -1);
  return firstEdge(trace, level, name === 'RISE_EDGE' ? 1 : -1);
}

/** Reduces a run to a number. There is none for an empty range or a missing edge, nor for YMAX without a nominal run. */
export function collate(trace: Trace, nominal: Trace | undefined, criterion: Criterion): Finding | undefined {
  if (criterion.function === 'YMAX') return nominal && largestDeviation(trace, nominal);
  const finding = measure(trace, criterion);
  return finding && { ...finding, nominal: nominal && measure(nominal, criterion)?.value };
}
