// Asks the host for what one plot draws.

import type { Outcome, TraceCurve, TraceData } from '../../electron/bridge/traces.ts';
import { packCurves, unpackSpans } from '../../engine/drawing/plot-packing.ts';
import { ascending, type Range, widened, widthsOf } from '../../engine/drawing/plot-ranges.ts';
import type { TraceFamily } from '../../engine/measure/workspace.ts';
import type { Span } from '../../engine/results/wave/thinning.ts';
import { host } from '../bridge/host.ts';
import { simulationOf } from '../simulation/store.ts';
import type { Mode } from '../workbench/colors.ts';
import { type Content, type Extent, type Line, shownScale } from './content.ts';
import { type Display, type Plot, type XSettings, xOf } from './display.ts';
import { linesOf } from './lines.ts';
import { loadPerformance } from './performance.ts';
import { formatQuantity } from './quantities.ts';
import type { Subject } from './store.ts';
import { dataOf, granted, Refusal, wordsOf } from './trace-data.ts';

/** Pixel columns for all of a plot's curves together. A large family gets fewer each; no peak is lost by that. */
const COLUMN_BUDGET = 30_000;
const MOST_DISTORTIONS = 4;
const MOST_PIXELS = 16_384;
/** A log scale shows this many decades of a sweep that starts at zero. */
const DECADES_FROM_ZERO = 4;
/** A spectrum opens on the lines that reach this share of the highest. */
const VISIBLE_SHARE = 0.004;

function curvesOf(lines: Line[]): TraceCurve[] {
  return lines.flatMap(({ curve }) => curve ?? []);
}

/** While a run goes on, its axis stays at the range that it will have in the end. */
function sweepOf({ analysis }: Subject, data: TraceData, families: Outcome<TraceFamily>[]): Extent {
  const axes = families.flatMap((family) => (family.ok ? family.value.axis : []));
  const own = data.fourier && axes.length > 0 ? [] : [analysis.sweep];
  const all = [...own, ...(data.fourier || data.paths.length > 1 ? axes : [])];
  const ends = all.flatMap(({ start, end }) => [start, end]);
  const { name, unit, logarithmic } = all[0];
  return { name, unit, logarithmic, range: widened([Math.min(...ends), Math.max(...ends)]) };
}

function positiveOf([low, high]: Range): Range | undefined {
  if (low < 0) return undefined;
  return [low || high / 10 ** DECADES_FROM_ZERO, high];
}

async function spectrumExtent(data: TraceData, curves: TraceCurve[], sweep: Extent): Promise<Content['x']> {
  const spans = granted(await host.request('readTraceSpans', { data, curves: curves.slice(0, 20), width: 4000 }));
  const reaches = spans.map(({ x, y }) => {
    const highest = y.reduce((most, height) => Math.max(most, height), 0);
    return x[y.findLastIndex((height) => height > highest * VISIBLE_SHARE)] ?? 0;
  });
  const [, end] = sweep.range;
  const reach = 1.2 * Math.max(0, ...reaches);
  const firstLine = spans[0]?.x.find((frequency) => frequency > 0);
  return {
    ...sweep,
    opening: reach > 0 && reach < end ? [0, reach] : undefined,
    positive: firstLine && firstLine < end ? [firstLine, end] : positiveOf(sweep.range),
  };
}

/** A trace with no fundamental has no figure. */
async function distortionsOf({ data, lines }: Content): Promise<Content['figures']> {
  const figures: Content['figures'] = [];
  for (const { curve, name, runLabel } of lines.slice(0, MOST_DISTORTIONS)) {
    const read = curve && (await host.request('readDistortion', { data: { ...data, fourier: undefined }, curve }));
    if (!read?.ok) continue;
    const { thd, fundamental, harmonics } = read.value;
    const basis = `${harmonics.length} harmonics of ${formatQuantity(fundamental, 'Hz', 4)}`;
    figures.push([`THD of ${name} ${runLabel}`.trim(), `${formatQuantity(thd, '%', 4)} (${basis})`]);
  }
  return figures;
}

/** Each line is thinned for its own y axis's range. */
async function pathsOf(content: Content, plot: Plot, settings: XSettings, pixels: number): Promise<Span[]> {
  const { data, lines, x } = content;
  const { range, logarithmic } = shownScale(content, settings);
  const across = { range: settings.range && ([...range] as [number, number]), pixels, logarithmic };
  const spans = new Map<Line, Span>();
  for (const [key, members] of Map.groupBy(lines, ({ axis }) => axis)) {
    const axis = plot.axes[key];
    const up = { range: axis?.range && ([...axis.range] as [number, number]), pixels, logarithmic: axis?.logarithmic };
    const request = { data, curves: curvesOf(members), x: x.variable ?? '', across, up };
    const paths = granted(await host.request('readTracePaths', request));
    for (const [index, line] of members.entries()) spans.set(line, paths[index]);
  }
  return lines.flatMap((line) => spans.get(line) ?? []);
}

async function variableExtent(content: Content, variable: string): Promise<Content['x']> {
  const [family] = granted(await host.request('resolveTraces', { data: content.data, expressions: [variable] }));
  if (!family.ok) throw new Refusal(`The x variable: ${wordsOf(family)}`);
  const curves = curvesOf(content.lines).map((curve) => ({ ...curve, expression: variable }));
  const spans = granted(await host.request('readTraceSpans', { data: content.data, curves, width: 64 }));
  const turned = spans.map(({ y }) => ({ x: y, y }));
  const positive = spans.some(({ y }) => y.some((value) => value > 0)) ? widthsOf(turned, true) : undefined;
  const { name, unit } = family.value;
  return { name, unit, variable, logarithmic: false, range: widthsOf(turned, false), positive, needsTitle: true };
}

/** A plot with no lines, and the same reason, if any, for each trace. */
export function blankContent(subject: Subject, display: Display, index: number, mistake?: string): Content {
  const data = dataOf(subject, display);
  const sweep = sweepOf(subject, data, []);
  const traces = display.plots[index].traces.map(({ text }) => ({ name: text, mistake }));
  return { data, traces, lines: [], spans: [], style: 'line', sweep, x: sweep, figures: [] };
}

/** All that does not depend on the view. */
export async function loadOutline(subject: Subject, display: Display, index: number, mode: Mode): Promise<Content> {
  const [plot, settings] = [display.plots[index], xOf(display, index)];
  if (settings.processing && simulationOf(subject.path).running) {
    return { ...blankContent(subject, display, index), figures: [['Waiting for the end of the run', '']] };
  }
  if (settings.processing === 'performance') return loadPerformance(subject, display, index, mode);
  const data = dataOf(subject, display, settings);
  // Plots that share an axis must agree on its extent, so each knows the others' traces.
  const sharing = display.plots.filter((each, place) => each !== plot && xOf(display, place) === settings);
  const expressions = [plot, ...sharing].flatMap(({ traces }) => traces.map(({ text }) => text));
  const families = granted(await host.request('resolveTraces', { data, expressions }));
  const sweep = sweepOf(subject, data, families);
  const x = { ...sweep, positive: positiveOf(sweep.range) };
  const content: Content = {
    ...linesOf(subject, display, plot, families, mode),
    data,
    spans: [],
    style: 'line',
    sweep,
    x,
    figures: [],
  };
  const curves = families.flatMap((family) => (family.ok ? family.value.curves[0] : []));
  if (settings.variable) return { ...content, x: await variableExtent(content, settings.variable) };
  if (!data.fourier) return content;
  return { ...content, x: await spectrumExtent(data, curves, sweep), figures: await distortionsOf(content) };
}

export async function loadSpans(outline: Content, display: Display, index: number, pixels: number): Promise<Content> {
  const settings = xOf(display, index);
  const curves = curvesOf(outline.lines);
  if (curves.length === 0) return outline;
  const width = Math.ceil(Math.min(pixels, COLUMN_BUDGET / curves.length, MOST_PIXELS));
  if (outline.x.variable)
    return { ...outline, spans: await pathsOf(outline, display.plots[index], settings, Math.min(pixels, MOST_PIXELS)) };
  const { range, logarithmic } = shownScale(outline, settings);
  const [from, to] = ascending(range);
  const request = { data: outline.data, curves: packCurves(curves), from, to, width, logarithmic };
  return { ...outline, spans: unpackSpans(granted(await host.request('readPackedSpans', request))) };
}
