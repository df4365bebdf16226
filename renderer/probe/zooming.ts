import type { YAxis } from '../../engine/drawing/plot-picture.ts';
import { ascending, fractionAt, keptWithin, partOf, type Range, zoomAbout } from '../../engine/drawing/plot-ranges.ts';
import { sceneOf, shownScale, wholeScale } from './content.ts';
import { type AxisSettings, type Display, xOf } from './display.ts';
import { changeDisplay, displayOf, type Subject } from './store.ts';

/** Changes that follow one another more quickly, as a wheel's do, count as one view. */
const SETTLING_MILLISECONDS = 400;
const MOST_VIEWS = 100;

/** The ranges of earlier views, by display and then by axis. */
const histories = new Map<string, { views: Map<string, Range | undefined>[]; changedAt: number }>();

function allAxes(display: Display): [name: string, settings: AxisSettings][] {
  return display.plots.flatMap((plot, index) => [
    [`x ${index}`, xOf(display, index)] as [string, AxisSettings],
    ...Object.entries(plot.axes).map(([key, settings]): [string, AxisSettings] => [`y ${index} ${key}`, settings]),
  ]);
}

function changeView(subject: Subject, change: (display: Display) => void, isGradual = false): void {
  const { views, changedAt } = histories.get(subject.key) ?? { views: [], changedAt: 0 };
  const now = performance.now();
  const view = new Map(allAxes(displayOf(subject)).map(([name, { range }]) => [name, range]));
  const continues = isGradual && now - changedAt < SETTLING_MILLISECONDS;
  histories.set(subject.key, {
    views: continues ? views : [...views.slice(-MOST_VIEWS), view],
    changedAt: isGradual ? now : 0,
  });
  changeDisplay(subject, change);
}

export function hasPreviousView({ key }: Subject): boolean {
  return (histories.get(key)?.views.length ?? 0) > 0;
}

export function showPreviousView(subject: Subject): void {
  const views = histories.get(subject.key)?.views ?? [];
  const view = views.pop();
  histories.set(subject.key, { views, changedAt: 0 });
  changeDisplay(subject, (display) => {
    display.x = { ...display.x };
    for (const [name, settings] of allAxes(display)) settings.range = view?.get(name);
  });
}

/** In fractions of the ranges now shown. `axes` are the y axes to move, as they are drawn. */
export interface Move {
  x?: Range;
  y?: Range;
  axes?: YAxis[];
  /** It is one of a stream, from a wheel or a pan. */
  isGradual?: boolean;
}

export function moveView(subject: Subject, plot: number, { x, y, axes = [], isGradual }: Move): void {
  const content = sceneOf(subject)?.contents[plot];
  if (!content) return;
  const move = (display: Display): void => {
    const settings = xOf(display, plot);
    if (x) {
      const part = partOf(shownScale(content, settings), x);
      const whole = wholeScale(content, settings);
      const kept = keptWithin(whole, ascending(part)) ?? (content.x.opening && whole.range);
      settings.range = kept && part[0] > part[1] ? [kept[1], kept[0]] : kept;
    }
    for (const { key, range, logarithmic } of y ? axes : []) {
      const before = display.plots[plot].axes[key];
      display.plots[plot].axes[key] = {
        ...before,
        range: partOf({ range: before?.range ?? range, logarithmic }, y ?? [0, 1]),
      };
    }
  };
  changeView(subject, move, isGradual);
}

/** About the first cursor when it is in view, and otherwise about the middle. */
export function zoomBy(subject: Subject, factor: number): void {
  const display = displayOf(subject);
  const content = sceneOf(subject)?.contents[display.selected];
  if (!content) return;
  const settings = xOf(display);
  const cursor = settings.variable ? undefined : settings.cursor1;
  const fraction = fractionAt(shownScale(content, settings), cursor?.at ?? Number.NaN);
  moveView(subject, display.selected, { x: zoomAbout(fraction >= 0 && fraction <= 1 ? fraction : 0.5, factor) });
}

export function zoomToFit(subject: Subject): void {
  changeView(subject, (display) => {
    for (const [, settings] of allAxes(display)) settings.range = undefined;
  });
}
