// A plot as laid out for the screen, in pixels. The canvas and the exported drawing are both made from it.
import type { Span } from '../results/wave/thinning.ts';
import { fractionAt, type Scale, valueAt } from './plot-ranges.ts';
import type { OutlineShape, Point } from './shapes.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Margins {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** A grid line. The minor ones of a logarithmic axis have no label. */
export interface Tick {
  value: number;
  label: string;
}

export interface Axis extends Scale {
  ticks: Tick[];
  unit: string;
  title: string;
  grid: boolean;
}

export interface YAxis extends Axis {
  key: string;
  /** The room that it takes beside the plot. */
  width: number;
}

export interface Pen {
  /** As `#rrggbb`. */
  color: string;
  dash?: OutlineShape['dash'];
  width: number;
}

export interface Stroke {
  axis: string;
  pen: Pen;
  span: Span;
  /** `points` marks each point of the line; `bars` fills what lies under it. */
  style: 'line' | 'points' | 'bars';
}

export const LABEL_KINDS = ['text', 'line', 'arrow', 'box', 'ellipse', 'mark'] as const;

/** Anchored to values, so that it follows a zoom. A mark has its text at `from` and points at `to`. */
export interface PlotLabel {
  kind: (typeof LABEL_KINDS)[number];
  axis: string;
  from: Point;
  to: Point;
  text?: string;
}

export interface Picture {
  size: Size;
  margins: Margins;
  x: Axis;
  /** The first stands at the left and has the grid; the others stand at the right. */
  axes: YAxis[];
  strokes: Stroke[];
  labels: PlotLabel[];
}

export const TICK_TEXT_SIZE = 11;
export const TICK_GAP = 6;
export const POINT_RADIUS = 2;

/** The part inside the axes. */
export function areaOf({ size, margins }: Picture): Size {
  return { width: size.width - margins.left - margins.right, height: size.height - margins.top - margins.bottom };
}

export function axisOf({ axes }: Picture, key: string): YAxis {
  return axes.find((axis) => axis.key === key) ?? axes[0];
}

/** From values to pixels, counted from the area's top left corner. */
export function pixelOf(picture: Picture, axis: Scale, { x, y }: Point): Point {
  const { width, height } = areaOf(picture);
  return { x: width * fractionAt(picture.x, x), y: height * (1 - fractionAt(axis, y)) };
}

export function valuesAt(picture: Picture, axis: Scale, { x, y }: Point): Point {
  const { width, height } = areaOf(picture);
  return { x: valueAt(picture.x, x / width), y: valueAt(axis, 1 - y / height) };
}
