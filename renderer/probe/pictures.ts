import type { Mode } from '../workbench/colors.ts';
import type { Picture } from './chart.ts';
import { DECIBELS } from './quantities.ts';
import { heightsOf, type Range, type Scale } from './ranges.ts';
import { type Tick, ticksFor } from './ticks.ts';
import type { Drawing } from './use-host-data.ts';
import type { Size } from './use-size.ts';

interface Scene {
  drawing: Drawing;
  size: Size;
  mode: Mode;
  x: Scale;
  xUnit: string;
  /** The y ranges that the user has set, by axis. */
  y?: Record<string, Range>;
  /** The index of a line to show above the rest. */
  highlighted?: number;
}

const TOP = 14;
const LABELS_HEIGHT = 28;
const PANE_GAP = 6;
const LEAST_RIGHT = 30;
const MAGNITUDE_SHARE = 0.56;
const X_SPACING = 68;
const Y_SPACING = 34;

/** In coarse steps, so that the plot does not shiver as labels change. */
function widthFor(ticks: Tick[]): number {
  const longest = Math.max(7, ...ticks.map(({ label }) => label.length));
  return 18 + 6.5 * (longest + ((longest + 1) % 2)) + 0.5;
}

function paneOf(scene: Scene, pane: number, plotHeight: number): Pick<Picture, 'axes' | 'strokes'> {
  const { drawing, x, y, highlighted } = scene;
  const strokes = drawing.lines.map(({ pen, parts }, index) => ({
    axis: parts[pane].axis,
    unit: parts[pane].unit,
    pen,
    span: drawing.spans[index * parts.length + pane],
    faint: highlighted !== undefined && highlighted !== index,
  }));
  const groups = [...Map.groupBy(strokes, ({ axis }) => axis)];
  const axes = groups.map(([key, members]) => {
    const range =
      y?.[key] ??
      heightsOf(
        members.map(({ span }) => span),
        x.range,
      );
    // Beside one another, decibels must say of what they are: dBV, dBA.
    const suffix = groups.length > 1 && members[0].unit === DECIBELS ? key.slice(DECIBELS.length + 1) : '';
    const plain = ticksFor({ range, logarithmic: false }, members[0].unit, plotHeight, Y_SPACING);
    const ticks = plain.map(({ value, label }) => ({ value, label: label + suffix }));
    return { key, range, ticks, width: widthFor(ticks) };
  });
  return { strokes, axes: axes.length > 0 ? axes : [{ key: '', range: [0, 1], ticks: [], width: widthFor([]) }] };
}

/** One picture for each pane, top to bottom. They share the x axis, and only the last one labels it. */
export function picturesOf(scene: Scene): Picture[] {
  const { drawing, size, mode, x, xUnit } = scene;
  const upper = Math.round((size.height - LABELS_HEIGHT) * MAGNITUDE_SHARE);
  const heights = drawing.lines[0]?.parts.length === 2 ? [upper, size.height - upper] : [size.height];
  const bottoms = heights.map((_, pane) => (pane === heights.length - 1 ? LABELS_HEIGHT : PANE_GAP));
  const panes = heights.map((height, pane) => paneOf(scene, pane, height - TOP - bottoms[pane]));

  const left = Math.max(...panes.map(({ axes }) => axes[0].width));
  const rightWidths = panes.map(({ axes }) => axes.slice(1).reduce((sum, { width }) => sum + width, 0));
  const right = Math.max(LEAST_RIGHT, ...rightWidths);
  const ticks = ticksFor(x, xUnit, size.width - left - right, X_SPACING);
  const bareTicks = ticks.map(({ value }) => ({ value, label: '' }));
  return panes.map((content, pane) => ({
    ...content,
    mode,
    size: { width: size.width, height: heights[pane] },
    margins: { top: TOP, right, bottom: bottoms[pane], left },
    x: { ...x, ticks: pane === panes.length - 1 ? ticks : bareTicks },
  }));
}
