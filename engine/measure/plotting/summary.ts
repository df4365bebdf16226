import type { View } from '../../results/wave/span.ts';
import { pixelScale } from '../../results/wave/span.ts';
import { type Span, Thinner } from '../../results/wave/thinning.ts';
import { UNSETTLED_POINTS } from '../traces/running.ts';
import { blocks, countBefore, endsOf, type Trace } from '../traces/trace.ts';

const SMALLEST_GROUP = 16;
const GROWTH = 4;
/** A group's first and last x, then its two extremes, in the order in which they occur. */
const FIELDS = 4;

/** The summaries of groups of one size. */
class Level {
  numbers = new Float64Array(16 * FIELDS);
  count = 0;

  /** Adds the group whose y values lie in `values[from..to)`. */
  add(firstX: number, lastX: number, values: Float64Array, from: number, to: number): void {
    let [least, greatest, leastAt, greatestAt] = [Infinity, -Infinity, from, from];
    for (let index = from; index < to; index++) {
      const value = values[index];
      if (value < least && value > -Infinity) {
        least = value;
        leastAt = index;
      }
      if (value > greatest && value < Infinity) {
        greatest = value;
        greatestAt = index;
      }
    }
    if (this.count * FIELDS === this.numbers.length) {
      const larger = new Float64Array(2 * this.numbers.length);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const at = FIELDS * this.count++;
    this.numbers[at] = firstX;
    this.numbers[at + 1] = lastX;
    this.numbers[at + 2] = values[Math.min(leastAt, greatestAt)];
    this.numbers[at + 3] = values[Math.max(leastAt, greatestAt)];
  }
}

/** Draws a real trace at any zoom from the extremes of ever larger groups of its points: about three bytes a point. */
export class TraceSummary {
  private readonly trace: Trace;
  private readonly levels: Level[] = [new Level()];
  private readonly extremes = new Float64Array(2 * GROWTH);

  constructor(trace: Trace) {
    this.trace = trace;
  }

  /** As `WaveReader.readSpan` gives it. */
  span(wanted: View): Span {
    const { trace } = this;
    const { axis, stored } = trace;
    if (stored) {
      const options = { part: stored.part, logarithmic: wanted.logarithmic };
      return stored.reader.readSpan(stored.section, stored.signal, wanted.low, wanted.high, wanted.width, options);
    }
    if (axis.length === 0) return { x: new Float64Array(0), y: new Float64Array(0) };
    const ends = endsOf(axis);
    const low = Number.isFinite(wanted.low) ? wanted.low : Math.min(...ends);
    const high = Number.isFinite(wanted.high) ? wanted.high : Math.max(...ends);
    const pixelOf = pixelScale({ ...wanted, low, high });
    const thinner = new Thinner(pixelOf);

    // Neighbouring groups that are too wide are read together.
    let reached = axis.isAscending ? Math.max(0, countBefore(axis, low) - 1) : 0;
    function addExactlyTo(stop: number): void {
      for (const [start, end] of blocks(reached, stop)) {
        thinner.addAll(axis.read(start, end), trace.read(start, end).re);
      }
    }

    const addGroups = (depth: number, from: number, to: number): void => {
      if (depth < 0) return;
      const size = SMALLEST_GROUP * GROWTH ** depth;
      const { numbers, count } = this.levels[depth];
      let finer = from;
      for (let group = Math.ceil(from / size); group < Math.min(count, Math.floor(to / size)); group++) {
        const at = group * FIELDS;
        if (!(pixelOf(numbers[at + 1]) - pixelOf(numbers[at]) <= 1)) continue;
        if (finer < group * size) addGroups(depth - 1, finer, group * size);
        addExactlyTo(group * size);
        thinner.add(numbers[at], numbers[at + 2]);
        thinner.add(numbers[at + 1], numbers[at + 3]);
        reached = finer = (group + 1) * size;
      }
      addGroups(depth - 1, finer, to);
    };

    const end = axis.isAscending ? Math.min(axis.length, countBefore(axis, high, true) + 1) : axis.length;
    if (axis.isAscending && end - reached > SMALLEST_GROUP * wanted.width) {
      this.extend();
      addGroups(this.levels.length - 1, reached + 1, end - 1);
    }
    addExactlyTo(end);
    return thinner.finish();
  }

  /** Takes in the points that have come since the last time. */
  private extend(): void {
    const { trace, levels } = this;
    const groups = Math.floor((trace.axis.length - UNSETTLED_POINTS) / SMALLEST_GROUP);
    for (const [start, end] of blocks(levels[0].count * SMALLEST_GROUP, groups * SMALLEST_GROUP)) {
      const x = trace.axis.read(start, end);
      const y = trace.read(start, end).re;
      for (let first = 0; first < x.length; first += SMALLEST_GROUP) {
        levels[0].add(x[first], x[first + SMALLEST_GROUP - 1], y, first, first + SMALLEST_GROUP);
      }
    }
    for (let depth = 1; levels[depth - 1].count >= GROWTH; depth++) {
      levels[depth] ??= new Level();
      while ((levels[depth].count + 1) * GROWTH <= levels[depth - 1].count)
        this.addGroup(levels[depth - 1], levels[depth]);
    }
  }

  private addGroup({ numbers }: Level, level: Level): void {
    const { extremes } = this;
    const start = level.count * GROWTH * FIELDS;
    for (let member = 0; member < GROWTH; member++) {
      extremes[2 * member] = numbers[start + member * FIELDS + 2];
      extremes[2 * member + 1] = numbers[start + member * FIELDS + 3];
    }
    level.add(numbers[start], numbers[start + (GROWTH - 1) * FIELDS + 1], extremes, 0, extremes.length);
  }
}
