import type { Analysis } from '../../electron/bridge/bridge.ts';
import type { Curve } from '../../electron/bridge/requests.ts';
import type { Mode } from '../workbench/colors.ts';
import { DECIBELS, DEGREES } from './quantities.ts';
import { type Pen, runPen, tracePen } from './trace-colors.ts';

/** A signal that the user wants to see. It is known by name, so that it survives a re-run. */
export interface Trace {
  name: string;
  /** Picks its colour, which it keeps while others come and go. */
  slot: number;
}

/** One trace in one run: a row of the legend. */
export interface Line {
  name: string;
  runLabel: string;
  pen: Pen;
  /** One for each pane. */
  parts: { curve: Curve; axis: string; unit: string }[];
}

const FEW_SIGNALS = 3;
const LIKELY_OUTPUTS = [/^V\(ONOISE\)$/i, /^V\((v?_?out(put)?|v?o)\)$/i, /^V\([^.]*(out|load)[^.]*\)$/i];
const SUPPLY = /^V\([+-]?(v?(cc|dd|ee|ss)|v[+-]|v[pn]|vpos|vneg|\$.*)\)$/i;

function keyOf(name: string): string {
  return name.toUpperCase();
}

export function findTrace(traces: Trace[], name: string): Trace | undefined {
  return traces.find((trace) => keyOf(trace.name) === keyOf(name));
}

/** A short `.PROBE` list is what its writer wants to see. Otherwise the output is, by its name or as the last node. */
export function firstTraces(names: string[]): Trace[] {
  if (names.length <= FEW_SIGNALS) return names.map((name, slot) => ({ name, slot }));
  const named = LIKELY_OUTPUTS.map((pattern) => names.find((name) => pattern.test(name))).find(Boolean);
  const last = names.findLast((name) => /^V\([^.]*\)$/i.test(name) && !SUPPLY.test(name));
  return [{ name: named ?? last ?? names[0], slot: 0 }];
}

/** Those of the chosen traces that the results have. When an edit has taken them all away, the first ones are back. */
export function shownTraces(analysis: Analysis, chosen: Trace[] | undefined): Trace[] {
  const names = analysis.signals.map(({ name }) => name);
  const keys = new Set(names.map(keyOf));
  const present = chosen?.filter(({ name }) => keys.has(keyOf(name))) ?? [];
  return present.length > 0 || chosen?.length === 0 ? present : firstTraces(names);
}

export function toggled(traces: Trace[], name: string): Trace[] {
  const shown = findTrace(traces, name);
  if (shown) return traces.filter((trace) => trace !== shown);
  let slot = 0;
  while (traces.some((trace) => trace.slot === slot)) slot++;
  return [...traces, { name, slot }];
}

export function linesOf({ signals, runs, complex }: Analysis, traces: Trace[], mode: Mode): Line[] {
  const isFamily = runs.length > 1;
  return traces.flatMap((trace) => {
    const signal = signals.findIndex(({ name }) => keyOf(name) === keyOf(trace.name));
    const { name, unit } = signals[signal];
    return runs.map(({ run, section }, index): Line => {
      const parts: Line['parts'] = complex
        ? [
            { curve: { section, signal, part: 'decibels' }, axis: `${DECIBELS} ${unit}`, unit: DECIBELS },
            { curve: { section, signal, part: 'phase' }, axis: DEGREES, unit: DEGREES },
          ]
        : [{ curve: { section, signal }, axis: unit, unit }];
      const pen = isFamily && traces.length === 1 ? runPen(index, runs.length, mode) : tracePen(trace.slot, mode);
      return { name, runLabel: run.label || (isFamily ? `Run ${run.number}` : ''), pen, parts };
    });
  });
}
