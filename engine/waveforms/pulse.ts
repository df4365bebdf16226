import { Fault } from '../text/diagnostics.ts';
import { formatEngineering } from '../text/numbers.ts';
import type { Defaults, Shape } from './course.ts';
import { cycleAt } from './cycles.ts';

/** A corner this close to the period's end, as a fraction of it, is that end but for rounding. */
const ROUNDING = 1e-12;

export class Pulse implements Shape {
  private readonly low: number;
  private readonly high: number;
  private readonly delay: number;
  /** The corners, from the start of a cycle. */
  private readonly riseEnd: number;
  private readonly fallStart: number;
  private readonly fallEnd: number;
  private readonly period: number;
  /** The cycle last asked for. */
  private start: number;
  private end: number;

  constructor(values: number[], { printStep }: Defaults) {
    // A width or period that is left out outlasts the run, even one that is extended.
    const [low = 0, high = 0, delay = 0, rise = 0, fall = 0, width = Infinity, period = 0] = values;
    for (const [name, time] of Object.entries({ 'rise time': rise, 'fall time': fall, width, period })) {
      if (time >= 0) continue;
      const problem = `The ${name} of a PULSE cannot be negative (${formatEngineering(time, 's')}).`;
      throw new Fault(problem, undefined, 'The order is PULSE(v1 v2 delay rise fall width period).');
    }
    this.low = low;
    this.high = high;
    this.delay = delay;
    this.riseEnd = rise || printStep;
    this.fallStart = this.riseEnd + width;
    this.fallEnd = this.fallStart + (fall || printStep);
    this.period = period || Infinity;
    this.start = delay;
    this.end = delay + this.period;
  }

  valueAt(time: number): number {
    if (time <= this.delay) return this.low;
    if (time <= this.start || time > this.end) this.enterCycle(time, false);
    const { start, low, high } = this;
    if (time < start + this.riseEnd) return low + ((high - low) * (time - start)) / this.riseEnd;
    const fallStart = start + this.fallStart;
    if (time <= fallStart) return high;
    if (time >= start + this.fallEnd) return low;
    return high + ((low - high) * (time - fallStart)) / (this.fallEnd - this.fallStart);
  }

  nextCorner(time: number): number {
    if (time < this.delay) return this.delay;
    if (time < this.start || time >= this.end) this.enterCycle(time, true);
    let offset = Infinity;
    if (this.start + this.riseEnd > time) offset = this.riseEnd;
    else if (this.start + this.fallStart > time) offset = this.fallStart;
    else if (this.start + this.fallEnd > time) offset = this.fallEnd;
    if (offset < this.period * (1 - ROUNDING)) return Math.min(this.start + offset, this.end);
    // A period too short to tell one instant from the next has no corners left to give.
    return this.end > time ? this.end : Infinity;
  }

  longestStep(): number {
    return Infinity;
  }

  private enterCycle(time: number, later: boolean): void {
    const { delay, period } = this;
    const cycle = cycleAt(time, delay, period, later);
    this.start = delay + cycle * period;
    this.end = delay + (cycle + 1) * period;
  }
}
