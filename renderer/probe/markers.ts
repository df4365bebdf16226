// What a schematic's markers do to a display.
import type { Mode } from '../workbench/colors.ts';
import { changeDisplay, displayOf, type Subject, useProbe } from './store.ts';
import { ownPen, runPen, tracePen } from './trace-colors.ts';
import { addSignal, findSignal, removeSignal } from './traces.ts';

/** In a display that the user has not touched, the markers' traces take the place of the usual first ones. */
export function placeSignals(subject: Subject, added: string[], gone: string[]): void {
  const isUntouched = useProbe.getState().displays[subject.key] === undefined;
  changeDisplay(subject, (display) => {
    if (isUntouched) for (const plot of display.plots) plot.traces = [];
    for (const name of gone) removeSignal(display, name);
    for (const name of added) if (!findSignal(display, name)) addSignal(display, subject.analysis, name);
    const used = display.plots.filter(({ traces }) => traces.length > 0);
    if (isUntouched && used.length > 0) display.plots = used;
  });
}

/** That of its first line; none when it is not plotted. */
export function colorOfSignal(subject: Subject, name: string, mode: Mode): string | undefined {
  const display = displayOf(subject);
  const trace = findSignal(display, name);
  if (!trace) return undefined;
  const runs = subject.analysis.runs.length;
  const isLoneFamily = runs > 1 && display.plots.some(({ traces }) => traces.length === 1 && traces[0] === trace);
  return ownPen(isLoneFamily ? runPen(0, runs, mode) : tracePen(trace.slot, mode), trace).color;
}
