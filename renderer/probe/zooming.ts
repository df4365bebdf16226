import type { Analysis } from '../../electron/bridge/bridge.ts';
import { fractionAt, keptWithin, partOf, type Range, zoomAbout } from './ranges.ts';
import { changeView, shownScale, useProbe, wholeScale } from './store.ts';

/** Shows the stretch between two fractions of the x range now shown. */
export function moveX(key: string, analysis: Analysis, fractions: Range): void {
  const shown = shownScale(analysis, useProbe.getState().views[key]?.x);
  changeView(key, { x: keptWithin(wholeScale(analysis), partOf(shown, fractions)) });
}

/** The same for y axes, whose ranges are given as they are drawn. */
export function moveY(key: string, drawn: Record<string, Range>, fractions: Range): void {
  const y = { ...useProbe.getState().views[key]?.y };
  for (const [axis, range] of Object.entries(drawn)) {
    y[axis] = partOf({ range: y[axis] ?? range, logarithmic: false }, fractions);
  }
  changeView(key, { y });
}

/** About the cursor when it is in view, and otherwise about the middle. */
export function zoomBy(key: string, analysis: Analysis, factor: number): void {
  const { x, cursor = Number.NaN } = useProbe.getState().views[key] ?? {};
  const fraction = fractionAt(shownScale(analysis, x), cursor);
  moveX(key, analysis, zoomAbout(fraction >= 0 && fraction <= 1 ? fraction : 0.5, factor));
}

export function zoomToFit(key: string): void {
  changeView(key, { x: undefined, y: undefined });
}
