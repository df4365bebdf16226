// What a plot of goal functions draws: each against the stepped value, or as a histogram of the runs.

import type { TraceData } from '../../electron/bridge/traces.ts';
import { widthsOf } from '../../engine/drawing/plot-ranges.ts';
import type { Histogram } from '../../engine/measure/goals/histogram.ts';
import { splitName } from '../../engine/measure/language/lists.ts';
import type { Span } from '../../engine/results/wave/thinning.ts';
import { host } from '../bridge/host.ts';
import { nameOf } from '../bridge/paths.ts';
import type { Mode } from '../workbench/colors.ts';
import type { Content, Line } from './content.ts';
import { type Display, type Plot, xOf } from './display.ts';
import { chosenSections } from './lines.ts';
import { formatQuantity } from './quantities.ts';
import type { Subject } from './store.ts';
import { ownPen, runPen, tracePen } from './trace-colors.ts';
import { dataOf, granted, wordsOf } from './trace-data.ts';

type Sections = { file: number; section: number }[];

/** One goal function's lines, or why it has none. */
interface Plotted {
  mistake?: string;
  x?: { name: string; unit: string };
  unit: string;
  curves: (Span & { label: string })[];
  figures: Content['figures'];
}

/** The chosen runs, and all those of appended files. */
export async function sectionsToMeasure(subject: Subject, display: Display): Promise<Sections> {
  const sections = [...chosenSections(subject, display)].map((section) => ({ file: 0, section }));
  for (const [index, path] of (display.appended ?? []).entries()) {
    const analyses = granted(await host.request('readResults', { path }))?.analyses ?? [];
    const runs = analyses.filter(({ kind }) => kind === subject.analysis.kind).flatMap((analysis) => analysis.runs);
    sections.push(...runs.map(({ section }) => ({ file: index + 1, section })));
  }
  return sections;
}

function statisticsOf({ statistics, unit }: Histogram): Content['figures'] {
  const { samples, failures, mean, sigma, minimum, tenthPercentile, median, ninetiethPercentile, maximum } = statistics;
  const values = {
    Mean: mean,
    Sigma: sigma,
    Minimum: minimum,
    '10th percentile': tenthPercentile,
    Median: median,
    '90th percentile': ninetiethPercentile,
    Maximum: maximum,
  };
  return [
    ['Runs', failures > 0 ? `${samples}, and ${failures} with no value` : String(samples)],
    ...Object.entries(values).map(([name, value]): [string, string] => [name, formatQuantity(value, unit, 5)]),
  ];
}

async function histogram(data: TraceData, expression: string, sections: Sections, bars: number): Promise<Plotted> {
  const read = granted(await host.request('readHistogram', { data, expression, sections, bars }));
  if (!read.ok) return { mistake: wordsOf(read), unit: '', curves: [], figures: [] };
  const { name, unit } = read.value;
  const x = Float64Array.from(read.value.bars.flatMap(({ from, to }) => [from, from, to, to]));
  const y = Float64Array.from(read.value.bars.flatMap(({ percent }) => [0, percent, percent, 0]));
  return {
    x: { name, unit },
    unit: '%',
    curves: [{ label: 'share of the runs', x, y }],
    figures: statisticsOf(read.value),
  };
}

async function againstStep(data: TraceData, expression: string, sections: Sections): Promise<Plotted> {
  const [read] = granted(await host.request('readPerformance', { data, expressions: [expression], sections }));
  if (!read.ok) return { mistake: wordsOf(read), unit: '', curves: [], figures: [] };
  const { variable, unit, runs } = read.value;
  if (runs.every(({ failure }) => failure)) return { mistake: runs[0].failure, unit, curves: [], figures: [] };
  const curves = read.value.curves.map(({ file, label, x, y }) => ({
    x,
    y,
    label: file > 0 ? `${nameOf(data.paths[file])} ${label}` : label,
  }));
  return { x: { name: variable, unit: '' }, unit, curves, figures: [] };
}

function linesOf({ traces }: Plot, plotted: Plotted[], mode: Mode): Line[] {
  return plotted.flatMap(({ unit, curves }, index) =>
    curves.map(({ label }, place) => {
      const trace = traces[index];
      const pen =
        curves.length > 1 && traces.length === 1 ? runPen(place, curves.length, mode) : tracePen(trace.slot, mode);
      const { name } = splitName(trace.text);
      return {
        id: `${trace.text}\n${label}`,
        trace: index,
        name,
        runLabel: label,
        unit,
        axis: trace.axis ?? unit,
        pen: ownPen(pen, trace),
      };
    }),
  );
}

export async function loadPerformance(subject: Subject, display: Display, index: number, mode: Mode): Promise<Content> {
  const plot = display.plots[index];
  const { bars, useData } = xOf(display, index);
  const data = dataOf(subject, display, { useData });
  const sections = await sectionsToMeasure(subject, display);
  const plotted = await Promise.all(
    plot.traces.map(({ text }) => (bars ? histogram(data, text, sections, bars) : againstStep(data, text, sections))),
  );
  const spans = plotted.flatMap(({ curves }) => curves);
  const named = plotted.find((each) => each.x)?.x ?? { name: '', unit: '' };
  const sweep = { ...named, logarithmic: false, range: widthsOf(spans, false) };
  const isPositive = spans.every(({ x }) => x[0] > 0);
  return {
    data,
    traces: plot.traces.map(({ text }, trace) => ({ name: splitName(text).name, mistake: plotted[trace].mistake })),
    lines: linesOf(plot, plotted, mode),
    spans,
    style: bars ? 'bars' : 'points',
    sweep,
    x: { ...sweep, needsTitle: true, positive: isPositive ? widthsOf(spans, true) : undefined },
    figures: plotted.flatMap(({ figures }) => figures),
  };
}
