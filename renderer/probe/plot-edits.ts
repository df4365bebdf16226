// Changes to a display's plots and axes. Each acts on the selected plot.
import { notify } from '../workbench/dialogs.tsx';
import { sceneOf, wholeScale } from './content.ts';
import { type Display, isAddedAxis, newPlot, xOf } from './display.ts';
import { changeDisplay, displayOf, type Subject } from './store.ts';

/** On top, as in PSpice. */
export function addPlot(display: Display): void {
  display.plots.unshift(newPlot());
  display.selected = 0;
}

export function deletePlot(display: Display): void {
  display.plots.splice(display.selected, 1);
  display.selected = Math.min(display.selected, display.plots.length - 1);
}

export function toggleSynchronized(display: Display): void {
  const plot = display.plots[display.selected];
  plot.x = plot.x ? undefined : { ...display.x };
}

export function addAxis({ plots, selected }: Display): void {
  const plot = plots[selected];
  let number = 1;
  while (plot.axes[`#${number}`]) number++;
  plot.selectedAxis = `#${number}`;
  plot.axes[plot.selectedAxis] = {};
}

/** Its traces go back to their units' axes. */
export function deleteAxis({ plots, selected }: Display): void {
  const plot = plots[selected];
  for (const trace of plot.traces) if (trace.axis === plot.selectedAxis) trace.axis = undefined;
  delete plot.axes[plot.selectedAxis ?? ''];
  plot.selectedAxis = undefined;
}

export function select(display: Display, plot: number, axis?: string): void {
  display.selected = plot;
  if (axis !== undefined) display.plots[plot].selectedAxis = isAddedAxis(axis) ? axis : undefined;
}

/** The key of the selected y axis, or else of the first. */
export function selectedAxis(subject: Subject): string {
  const { plots, selected } = displayOf(subject);
  return plots[selected].selectedAxis ?? sceneOf(subject)?.pictures[selected]?.axes[0].key ?? '';
}

export function toggleLogX(subject: Subject): void {
  const { selected } = displayOf(subject);
  const content = sceneOf(subject)?.contents[selected];
  if (!content) return;
  const logarithmic = !wholeScale(content, xOf(displayOf(subject))).logarithmic;
  if (logarithmic && !wholeScale(content, { logarithmic }).logarithmic) {
    notify('A log scale needs values above zero, and this axis has none.');
  } else changeDisplay(subject, (display) => Object.assign(xOf(display), { logarithmic, range: undefined }));
}

export function toggleLogY(subject: Subject): void {
  const key = selectedAxis(subject);
  changeDisplay(subject, ({ plots, selected }) => {
    const { axes } = plots[selected];
    axes[key] = { ...axes[key], logarithmic: !axes[key]?.logarithmic, range: undefined };
  });
}
