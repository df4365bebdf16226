// Which traces a display starts with, and how signals join and leave it.
import type { Analysis } from '../../electron/bridge/bridge.ts';
import { expressionFor } from '../../engine/measure/completions.ts';
import { type Display, newPlot, type Plot, type Trace, xOf } from './display.ts';

const FEW_SIGNALS = 3;
const LIKELY_OUTPUTS = [/^V\(ONOISE\)$/i, /^V\((v?_?out(put)?|v?o)\)$/i, /^V\([^.]*(out|load)[^.]*\)$/i];
const SUPPLY = /^V\([+-]?(v?(cc|dd|ee|ss)|v[+-]|v[pn]|vpos|vneg|\$.*)\)$/i;
const IN_DECIBELS = /^[VI]?DB\(/i;
const IN_DEGREES = /^[VI]?P\(/i;

/** A short `.PROBE` list is what its writer wants to see. Otherwise the output is, by its name or as the last node. */
export function firstSignals(names: string[]): string[] {
  if (names.length <= FEW_SIGNALS) return names;
  const named = LIKELY_OUTPUTS.map((pattern) => names.find((name) => pattern.test(name))).find(Boolean);
  const last = names.findLast((name) => /^V\([^.]*\)$/i.test(name) && !SUPPLY.test(name));
  return [named ?? last ?? names[0]];
}

/** An AC sweep starts as a Bode plot. */
export function firstPlots({ signals, complex }: Analysis): Plot[] {
  const traces = firstSignals(signals.map(({ name }) => expressionFor(name))).map((text, slot) => ({ text, slot }));
  if (!complex) return [newPlot(traces)];
  return ['DB', 'P'].map((form) => newPlot(traces.map(({ text, slot }) => ({ text: `${form}(${text})`, slot }))));
}

/** A signal and its decibels and phase count as one. */
export function signalOf(text: string): string {
  return text.toUpperCase().replace(/^(?:DB|P)\(([^()]+\([^()]+\))\)$/, '$1');
}

export function allTraces({ plots }: Display): Trace[] {
  return plots.flatMap(({ traces }) => traces);
}

/** A new trace has the colour of its signal's other forms on other plots, or else the first that is free. */
export function addTrace(display: Display, text: string, plotIndex: number = display.selected): void {
  const plot = display.plots[plotIndex];
  const isTaken = (slot: number, traces: Trace[]): boolean => traces.some((trace) => trace.slot === slot);
  const kin = allTraces(display).find((trace) => signalOf(trace.text) === signalOf(text));
  let slot = 0;
  while (isTaken(slot, allTraces(display))) slot++;
  plot.traces.push({ text, slot: kin && !isTaken(kin.slot, plot.traces) ? kin.slot : slot, axis: plot.selectedAxis });
}

/** The selected plot, unless that is of goal functions. */
export function plotForSignals(display: Display): number {
  const takesSignals = (index: number): boolean => xOf(display, index).processing !== 'performance';
  const found = [display.selected, ...display.plots.keys()].find(takesSignals);
  return found ?? display.plots.push(newPlot()) - 1;
}

/** In an AC sweep, a signal joins the Bode plot if there is one, and decibels and degrees join their like. */
export function addSignal(display: Display, { complex }: Analysis, name: string): void {
  const { plots } = display;
  const holding = (form: RegExp): number => plots.findIndex(({ traces }) => traces.some(({ text }) => form.test(text)));
  const form = [IN_DECIBELS, IN_DEGREES].find((each) => each.test(name));
  const isBare = allTraces(display).length === 0 && plots.length > 1;
  const [gain, phase] = isBare ? [0, 1] : [holding(IN_DECIBELS), holding(IN_DEGREES)];
  const place = form === IN_DEGREES ? phase : gain;
  if (!complex || place < 0 || !/^(V|I|I[A-Z]|[VI]DB|VP|DB|P)\(/i.test(name)) {
    addTrace(display, name, plotForSignals(display));
  } else if (form) addTrace(display, name, place);
  else {
    addTrace(display, `DB(${name})`, gain);
    if (phase >= 0) addTrace(display, `P(${name})`, phase);
  }
}

export function findSignal(display: Display, name: string): Trace | undefined {
  return allTraces(display).find(({ text }) => [signalOf(text), text.toUpperCase()].includes(name.toUpperCase()));
}

export function removeSignal(display: Display, name: string): void {
  for (const plot of display.plots) {
    plot.traces = plot.traces.filter(({ text }) => ![signalOf(text), text.toUpperCase()].includes(name.toUpperCase()));
  }
}

export function toggleSignal(display: Display, analysis: Analysis, name: string): void {
  if (findSignal(display, name)) removeSignal(display, name);
  else addSignal(display, analysis, name);
}
