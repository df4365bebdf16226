// Lays a display's plots out, one above another.
import type { Picture, Size, Stroke, Tick, YAxis } from '../../engine/drawing/plot-picture.ts';
import { heightsOf, type Range } from '../../engine/drawing/plot-ranges.ts';
import { type Content, shownScale } from './content.ts';
import { type AxisSettings, type Display, isAddedAxis, type Plot, xOf } from './display.ts';
import { ticksFor } from './ticks.ts';

const TOP = 14;
const LABELS_HEIGHT = 26;
const TITLE_ROOM = 16;
const PANE_GAP = 2;
const LEAST_RIGHT = 30;
const X_SPACING = 68;
const Y_SPACING = 34;
/** Beyond this, the points would only make the line thicker. */
const MOST_MARKED_POINTS = 5000;

/** In coarse steps, so that the plot does not shiver as labels change. */
function widthFor(ticks: Tick[], title: string): number {
  const longest = Math.max(7, ...ticks.map(({ label }) => label.length));
  return 18 + 6.5 * (longest + ((longest + 1) % 2)) + 0.5 + (title ? TITLE_ROOM : 0);
}

function strokesOf({ lines, spans, style }: Content, marksPoints = false): Stroke[] {
  return lines.map(({ axis, pen }, index) => {
    const span = spans[index];
    const isMarked = marksPoints && style === 'line' && span.x.length <= MOST_MARKED_POINTS;
    return { axis, pen, span, style: isMarked ? 'points' : style };
  });
}

/** The units' axes in the order of their first lines, then those that the user added. */
export function axisKeys({ axes }: Plot, { lines }: Content): string[] {
  const ofUnits = lines.map(({ axis }) => axis).filter((key) => !isAddedAxis(key));
  return [...new Set([...ofUnits, ...Object.keys(axes).filter(isAddedAxis)])];
}

function axesOf(plot: Plot, content: Content, across: Range, height: number): YAxis[] {
  const used = content.lines.map(({ axis }) => axis);
  const keys = axisKeys(plot, content);
  return (keys.length > 0 ? keys : ['']).map((key) => {
    const settings: AxisSettings = plot.axes[key] ?? {};
    const { logarithmic = false, title = '' } = settings;
    const units = new Set(content.lines.filter(({ axis }) => axis === key).map(({ unit }) => unit));
    const unit = units.size === 1 ? [...units][0] : '';
    const spans = content.spans.filter((_, index) => used[index] === key);
    const fitted = heightsOf(spans, across, logarithmic);
    const standing: Range = content.style === 'bars' && !logarithmic ? [0, fitted[1]] : fitted;
    const scale = { range: settings.range ?? standing, logarithmic };
    const ticks = ticksFor(scale, unit, height, Y_SPACING);
    return { ...scale, key, unit, title, ticks, grid: !settings.hidesGrid, width: widthFor(ticks, title) };
  });
}

/** All that the pictures take from a display. */
export function looksOf({ plots, x, marksPoints }: Display): string {
  return JSON.stringify([plots, x, marksPoints], (key, value) => (key.startsWith('cursor') ? undefined : value));
}

/** Of the plots that share an x axis and stand together, only the lowest labels it. */
export function picturesOf(display: Display, contents: Content[], size: Size): Picture[] {
  const { plots } = display;
  const xAxes = plots.map((_, index) => {
    const settings = xOf(display, index);
    const isLabelled = index === plots.length - 1 || xOf(display, index + 1) !== settings;
    const { x } = contents[index];
    const title = isLabelled ? (settings.title ?? (x.needsTitle ? x.name : '')) : '';
    const bottom = isLabelled ? LABELS_HEIGHT + (title ? TITLE_ROOM : 0) : PANE_GAP;
    return {
      ...shownScale(contents[index], settings),
      unit: x.unit,
      grid: !settings.hidesGrid,
      title,
      isLabelled,
      bottom,
    };
  });
  const frames = xAxes.reduce((sum, { bottom }) => sum + TOP + bottom, 0);
  const height = Math.max(1, Math.floor((size.height - frames) / plots.length));
  const yAxes = plots.map((plot, index) => axesOf(plot, contents[index], xAxes[index].range, height));
  const left = Math.max(...yAxes.map(([first]) => first.width));
  const right = Math.max(LEAST_RIGHT, ...yAxes.map((axes) => axes.slice(1).reduce((sum, { width }) => sum + width, 0)));

  return xAxes.map(({ isLabelled, bottom, ...x }, index) => {
    const ticks = ticksFor(x, x.unit, size.width - left - right, X_SPACING);
    const axes = yAxes[index];
    return {
      size: { width: size.width, height: TOP + height + bottom },
      margins: { top: TOP, right, bottom, left },
      x: { ...x, ticks: isLabelled ? ticks : ticks.map(({ value }) => ({ value, label: '' })) },
      axes,
      strokes: strokesOf(contents[index], display.marksPoints),
      labels: plots[index].labels,
    };
  });
}
