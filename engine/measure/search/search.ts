import { Fault } from '../../text/diagnostics.ts';
import { quote } from '../../text/spelling.ts';
import { numberOf, type Quantity } from '../scalars.ts';
import type { Interval, Trace } from '../traces/trace.ts';
import { levelTest, peakTest, slopeTest, type Test } from './conditions.ts';
import { parseSearches, type Search } from './parse.ts';
import { Points, type Position } from './points.ts';

/** The search was well formed, and the trace has no such place. */
export class NotFound extends Fault {}

/** A place that is this near the last, in points, is the same place. */
const SAME_PLACE = 1e-6;
const IN_DECIBELS = /^(max|min|last_place)\s*([-+].*(?:[\d.)]|\w\s))\s*db$/i;

/** Carries out searches on one trace, each from where the last one ended. */
export class Searcher {
  private readonly points: Points;
  private readonly names: ReadonlyMap<string, Quantity>;
  private readonly view: Interval;
  private position?: Position;

  /** `names` holds arguments and marked points, in upper case. MAx and MIn look only within `view`. */
  constructor(
    points: Points,
    names: ReadonlyMap<string, Quantity>,
    from?: number,
    view: Interval = [-Infinity, Infinity],
  ) {
    if (points.length === 0) throw new NotFound('The trace has no points.');
    this.points = points;
    this.names = names;
    this.view = view;
    this.position = from === undefined ? undefined : points.nearestTo(from);
  }

  /** Throws `NotFound`, or another `Fault` for a search that makes no sense. */
  find(search: Search): Position {
    const { points } = this;
    this.position ??= points.at(search.direction > 0 ? 0 : points.length - 1);
    const found = search.condition === 'xvalue' ? points.atX(this.xOf(search.target)) : this.findInRange(search);
    if (!found) throw new NotFound(`${quote(search.text)} found nothing.`);
    this.position = found;
    return found;
  }

  private findInRange(search: Search): Position | undefined {
    const { condition, range, direction } = search;
    const [xLow, xHigh] = ordered(range.slice(0, 2), (text) => this.xOf(text));
    const [yLow, yHigh] = ordered(range.slice(2), (text) => this.levelOf(text));
    const isInRange = ({ x, y }: Position): boolean => x >= xLow && x <= xHigh && y >= yLow && y <= yHigh;
    if (condition === 'max' || condition === 'min') {
      const within: Interval = [Math.max(xLow, Math.min(...this.view)), Math.min(xHigh, Math.max(...this.view))];
      return this.extreme(condition === 'max' ? 1 : -1, within, [yLow, yHigh]);
    }

    const test = this.testOf(search);
    const from = this.startOf(search.start);
    const [first, last] = [xLow, xHigh].map((x) => Math.floor(this.points.nearestTo(x).index));
    let remaining = this.countOf(search.repeat);
    let index = Math.max(first, Math.min(last, Math.floor(from)));
    for (; index >= first && index <= last; index += direction) {
      const found = test(index);
      if (found && direction * (found.index - from) > SAME_PLACE && isInRange(found) && --remaining === 0) return found;
    }
    return undefined;
  }

  private testOf({ condition, target, slope, direction, consecutive }: Search): Test {
    const { points } = this;
    const count = this.countOf(consecutive);
    if (condition === 'level') return levelTest(points, this.levelOf(target), slope, count, direction);
    if (condition === 'slope') return slopeTest(points, slope);
    if (condition === 'point') return (index) => points.at(index);
    return peakTest(points, condition === 'peak' ? 1 : -1, count);
  }

  /** The ends of the range count, though they lie between points. */
  private extreme(sign: 1 | -1, [low, high]: Interval, [yLow, yHigh]: Interval): Position | undefined {
    const { points } = this;
    const [start, end] = points.xRange;
    if (low > high || low > end || high < start) return undefined;
    const [first, last] = [points.nearestTo(low), points.nearestTo(high)];
    let best = -Infinity;
    const improves = (y: number): boolean => sign * y > best && y >= yLow && y <= yHigh && Number.isFinite(y);
    let bestIndex: number | undefined;
    if (improves(first.y)) [best, bestIndex] = [sign * first.y, first.index];
    for (let index = Math.ceil(first.index); index <= last.index; index++) {
      if (!improves(points.y(index))) continue;
      best = sign * points.y(index);
      bestIndex = index;
    }
    if (improves(last.y)) return last;
    return bestIndex === undefined ? undefined : bestIndex === first.index ? first : points.at(bestIndex);
  }

  private startOf(text: string | undefined): number {
    if (!text) return this.position?.index ?? 0;
    if (/^(\^|b(egin)?)$/i.test(text)) return 0;
    if (/^(\$|e(nd)?)$/i.test(text)) return this.points.length - 1;
    return this.points.nearestTo(this.xOf(text)).index;
  }

  private countOf(text = '1'): number {
    const count = this.valueOf(text);
    if (!Number.isInteger(count) || count < 1) throw new Fault(`A count must be 1, 2, 3 and so on, not ${count}.`);
    return count;
  }

  private xOf(text: string): number {
    return this.placeIn(text, () => this.points.xRange, this.position?.x);
  }

  private levelOf(text: string): number {
    const relative = IN_DECIBELS.exec(withLastNamed(text));
    if (!relative) return this.placeIn(text, () => this.points.yRange, this.position?.y);
    const [base, decibels] = [this.levelOf(relative[1]), this.valueOf(relative[2])];
    return this.points.isInDecibels ? base + decibels : base * 10 ** (decibels / 20);
  }

  /** A percentage of the range, or an expression in which `min`, `max` and `.` stand for its ends and the last place. */
  private placeIn(text: string, range: () => Interval, last = Number.NaN): number {
    if (text.endsWith('%')) {
      const [low, high] = range();
      const fraction = this.valueOf(text.slice(0, -1)) / 100;
      return fraction === 1 ? high : low + (high - low) * fraction;
    }
    const own: Partial<Record<string, () => number>> = {
      MIN: () => range()[0],
      MAX: () => range()[1],
      LAST_PLACE: () => last,
    };
    return this.valueOf(withLastNamed(text), (name) => own[name]?.());
  }

  private valueOf(text: string, own?: (name: string) => number | undefined): number {
    return numberOf(text, (name) => {
      const value = own?.(name);
      return this.names.get(name) ?? (value === undefined ? undefined : { value, unit: '' });
    }).value;
  }
}

/** `.-3` is 3 below the last place. */
function withLastNamed(text: string): string {
  return text.replace(/^\.(?!\d)/, 'last_place');
}

function ordered([low, high]: string[], evaluate: (text: string) => number): Interval {
  const ends = [low ? evaluate(low) : -Infinity, high ? evaluate(high) : Infinity];
  return [Math.min(...ends), Math.max(...ends)];
}

/** Where the searches take a cursor that stands at `from`. Throws `NotFound` or another `Fault`. */
export function searchTrace(trace: Trace, command: string, from?: number, view?: Interval): { x: number; y: number } {
  const searches = parseSearches(command);
  const searcher = new Searcher(new Points(trace), new Map(), from, view);
  const { x, y } = searches.map((search) => searcher.find(search))[searches.length - 1];
  return { x, y };
}
