import type { Value } from '../expressions/expression.ts';
import type { PiecewiseItem, Waveform } from '../netlist/waveform.ts';
import { Fault } from '../text/diagnostics.ts';
import { formatEngineering } from '../text/numbers.ts';
import type { Shape } from './course.ts';
import { cycleAt } from './cycles.ts';

/** The items of the whole waveform, or of one pass of a loop. */
interface Stretch {
  /** When each item ends, from the start of the stretch, and on what value. */
  ends: number[];
  values: number[];
  /** The items that are loops, by index. */
  loops: Map<number, { pass: Stretch; count: number }>;
  firstValue: number;
  /** The item last found, where the next search starts. */
  hint: number;
}

interface Numbers {
  time(value: Value): number;
  value(value: Value): number;
  count(value: Value): number;
}

/** Times that differ by this fraction are one time but for rounding. */
const ROUNDING = 1e-12;

function passCount(count: Value | 'forever', numbers: Numbers): number {
  const passes = count === 'forever' ? -1 : Math.round(numbers.count(count));
  if (passes < -1) throw new Fault(`A PWL cannot REPEAT FOR ${passes} passes.`, undefined, 'Give a positive count.');
  return passes === -1 ? Infinity : passes;
}

function checkOrder(time: number, previous: number): void {
  if (time >= previous - ROUNDING * Math.abs(previous)) return;
  const order = `${formatEngineering(time, 's', 9)} follows ${formatEngineering(previous, 's', 9)}`;
  const cure = 'Put the corners in order, or write +time to count from the corner before.';
  throw new Fault(`The times of a PWL go backwards: ${order}.`, undefined, cure);
}

function layOut(items: PiecewiseItem[], numbers: Numbers, earliest: number): Stretch {
  const stretch: Stretch = { ends: [], values: [], loops: new Map(), firstValue: 0, hint: 0 };
  const { ends, values } = stretch;
  for (const item of items) {
    const previous = ends.at(-1) ?? 0;
    if (previous === Infinity) break;
    if (item.kind === 'corner') {
      const time = numbers.time(item.time) + (item.relative ? previous : 0);
      const least = ends.length === 0 ? earliest : previous;
      checkOrder(time, least);
      ends.push(Math.max(time, least));
      values.push(numbers.value(item.value));
      continue;
    }
    const count = passCount(item.count, numbers);
    if (count === 0) continue;
    const pass = layOut(item.items, numbers, 0);
    const period = pass.ends.at(-1) ?? 0;
    if (period === 0) throw new Fault('A REPEAT in a PWL takes no time.', undefined, 'Give it a corner after time 0.');
    stretch.loops.set(ends.length, { pass, count });
    ends.push(previous + count * period);
    values.push(pass.values[pass.values.length - 1]);
  }
  stretch.firstValue = stretch.loops.get(0)?.pass.firstValue ?? values[0] ?? 0;
  return stretch;
}

/** Straight lines between corners. Loops are never unrolled: a time is found by arithmetic on their periods. */
export class Piecewise implements Shape {
  private readonly whole: Stretch;
  private readonly firstTime: number;
  private readonly lastTime: number;
  private readonly lastValue: number;
  /** The line last asked for; during a search, the stretch that it has narrowed to. */
  private start = 0;
  private end = 0;
  private startValue = 0;
  private endValue = 0;

  constructor(waveform: Extract<Waveform, { kind: 'pwl' }>, evaluate: (value: Value) => number) {
    const timeScale = evaluate(waveform.timeScale);
    const valueScale = evaluate(waveform.valueScale);
    if (timeScale <= 0) throw new Fault('The TIME_SCALE_FACTOR of a PWL must be above 0.');
    const numbers: Numbers = {
      time: (value) => evaluate(value) * timeScale,
      value: (value) => evaluate(value) * valueScale,
      count: evaluate,
    };
    this.whole = layOut(waveform.items, numbers, -Infinity);
    this.firstTime = this.whole.loops.has(0) ? 0 : (this.whole.ends[0] ?? 0);
    this.lastTime = this.whole.ends.at(-1) ?? 0;
    this.lastValue = this.whole.values.at(-1) ?? 0;
  }

  valueAt(time: number): number {
    if (time <= this.start || time > this.end) {
      if (time <= this.firstTime) return this.whole.firstValue;
      if (time > this.lastTime) return this.lastValue;
      this.find(time, false);
    }
    if (time >= this.end) return this.endValue;
    return this.startValue + ((this.endValue - this.startValue) * (time - this.start)) / (this.end - this.start);
  }

  nextCorner(time: number): number {
    if (time >= this.start && time < this.end) return this.end;
    if (time < this.firstTime) return this.firstTime;
    if (time >= this.lastTime) return Infinity;
    this.find(time, true);
    return this.end > time ? this.end : Infinity;
  }

  longestStep(): number {
    return Infinity;
  }

  /** A time on a corner belongs to the line that it ends, or with `later` to the one that it starts. */
  private find(time: number, later: boolean): void {
    let stretch = this.whole;
    let origin = 0;
    this.start = this.firstTime;
    this.end = this.lastTime;
    this.startValue = stretch.firstValue;
    for (;;) {
      const index = this.findItem(stretch, origin, time, later);
      if (index > 0) {
        this.start = this.endOf(stretch, origin, index - 1);
        this.startValue = stretch.values[index - 1];
      }
      this.end = this.endOf(stretch, origin, index);
      this.endValue = stretch.values[index];
      const loop = stretch.loops.get(index);
      if (!loop) return;
      stretch = loop.pass;
      this.enterPass(stretch.ends[stretch.ends.length - 1], loop.count, time, later);
      origin = this.start;
    }
  }

  /** The last corner of a pass is exactly the first instant of the next, whatever the rounding. */
  private endOf({ ends }: Stretch, origin: number, index: number): number {
    return ends[index] === ends[ends.length - 1] ? this.end : Math.min(origin + ends[index], this.end);
  }

  private isPast(stretch: Stretch, origin: number, index: number, time: number, later: boolean): boolean {
    const end = this.endOf(stretch, origin, index);
    return later ? time >= end : time > end;
  }

  private findItem(stretch: Stretch, origin: number, time: number, later: boolean): number {
    const { hint } = stretch;
    let low = 0;
    let high = stretch.ends.length - 1;
    if (hint > 0 && this.isPast(stretch, origin, hint - 1, time, later)) low = hint;
    if (hint < high && !this.isPast(stretch, origin, hint + 1, time, later)) high = hint + 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.isPast(stretch, origin, middle, time, later)) low = middle + 1;
      else high = middle;
    }
    stretch.hint = low;
    return low;
  }

  /** Narrows the search from a loop to one of its passes. */
  private enterPass(period: number, count: number, time: number, later: boolean): void {
    if (period === Infinity) return;
    const first = this.start;
    const pass = Math.max(0, Math.min(cycleAt(time, first, period, later), count - 1));
    if (pass > 0) this.startValue = this.endValue;
    this.start = first + pass * period;
    if (pass < count - 1) this.end = first + (pass + 1) * period;
  }
}
