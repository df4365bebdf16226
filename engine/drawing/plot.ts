// A Probe window as shapes, for export. A unit is one of the screen's pixels.
import { clipped, isInside } from './plot-clipping.ts';
import { labelShapes } from './plot-labels.ts';
import {
  areaOf,
  axisOf,
  type Pen,
  type Picture,
  POINT_RADIUS,
  pixelOf,
  type Stroke,
  TICK_GAP,
  TICK_TEXT_SIZE,
} from './plot-picture.ts';
import { fractionAt } from './plot-ranges.ts';
import type { Box, Point, Shape, TextAlign } from './shapes.ts';

export interface PlotSheet {
  /** Top to bottom. */
  pictures: Picture[];
  /** A note has no pen. */
  legend: { name: string; pen?: Pen }[];
  gridColor: string;
}

const LEGEND_ROW = 18;
const SWATCH_LENGTH = 18;
const LETTER_WIDTH = 6.4;

function text(words: string, at: Point, align: TextAlign): Shape {
  return { kind: 'text', text: words, at, align, size: TICK_TEXT_SIZE, ink: 'note' };
}

function gridShapes(picture: Picture, color: string): Shape[] {
  const { width, height } = areaOf(picture);
  const { x, axes } = picture;
  const upright = (x.grid ? x.ticks : []).map(({ value }) => {
    const across = width * fractionAt(x, value);
    return [0, height].map((y) => ({ x: across, y }));
  });
  const level = (axes[0].grid ? axes[0].ticks : []).map(({ value }) => {
    const y = height * (1 - fractionAt(axes[0], value));
    return [0, width].map((across) => ({ x: across, y }));
  });
  return [
    ...[...upright, ...level].map((points): Shape => ({ kind: 'line', points, color })),
    { kind: 'rectangle', from: { x: 0, y: 0 }, to: { x: width, y: height }, ink: 'frame' },
  ];
}

/** The titles of a picture's axes, in pixels from the area's top left corner. */
export function titleShapes(picture: Picture): Shape[] {
  const { width, height } = areaOf(picture);
  const { x, axes, margins } = picture;
  const shapes = x.title ? [text(x.title, { x: width / 2, y: height + margins.bottom - 10 }, 'middle')] : [];
  let edge = width;
  for (const [index, axis] of axes.entries()) {
    if (index > 0) edge += axis.width;
    const at = { x: index > 0 ? edge - 10 : 10 - margins.left, y: height / 2 };
    if (axis.title) shapes.push({ ...text(axis.title, at, 'middle'), vertical: true } as Shape);
  }
  return shapes;
}

function tickShapes(picture: Picture): Shape[] {
  const { width, height } = areaOf(picture);
  const { x, axes } = picture;
  const below = height + TICK_GAP + TICK_TEXT_SIZE / 2;
  const shapes = x.ticks.map(({ value, label }) =>
    text(label, { x: width * fractionAt(x, value), y: below }, 'middle'),
  );
  let edge = width;
  for (const [index, axis] of axes.entries()) {
    for (const { value, label } of axis.ticks) {
      const y = height * (1 - fractionAt(axis, value));
      shapes.push(
        index > 0 ? text(label, { x: edge + TICK_GAP, y }, 'start') : text(label, { x: -TICK_GAP, y }, 'end'),
      );
    }
    if (index > 0) edge += axis.width;
  }
  return shapes.filter((shape) => shape.kind === 'text' && shape.text !== '');
}

function strokeShapes({ axis, pen, span, style }: Stroke, picture: Picture): Shape[] {
  const area = areaOf(picture);
  const scale = axisOf(picture, axis);
  const points = Array.from(span.x, (x, at) => pixelOf(picture, scale, { x, y: span.y[at] }));
  const fill = style === 'bars' ? 'tint' : undefined;
  const lines = clipped(points, area).map((stretch): Shape => ({ kind: 'line', points: stretch, ...pen, fill }));
  const marked = style === 'points' || points.length === 1 ? points.filter((point) => isInside(point, area)) : [];
  const dot = {
    kind: 'ellipse',
    radiusX: POINT_RADIUS,
    radiusY: POINT_RADIUS,
    color: pen.color,
    fill: 'solid',
  } as const;
  return [...lines, ...marked.map((center) => ({ ...dot, center }))];
}

function shifted(shape: Shape, by: Point): Shape {
  const move = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  if ('points' in shape) return { ...shape, points: shape.points.map(move) };
  if ('center' in shape) return { ...shape, center: move(shape.center) };
  if ('at' in shape) return { ...shape, at: move(shape.at) };
  return { ...shape, from: move(shape.from), to: move(shape.to) };
}

function pictureShapes(picture: Picture, gridColor: string): Shape[] {
  const labels = picture.labels.filter(({ axis, to }) =>
    isInside(pixelOf(picture, axisOf(picture, axis), to), areaOf(picture)),
  );
  return [
    ...gridShapes(picture, gridColor),
    ...tickShapes(picture),
    ...titleShapes(picture),
    ...picture.strokes.flatMap((stroke) => strokeShapes(stroke, picture)),
    ...labels.flatMap((label) => labelShapes(label, picture)),
  ];
}

/** The plots one above another, and under them the legend, which wraps. */
export function plotShapes({ pictures, legend, gridColor }: PlotSheet): { shapes: Shape[]; area: Box } {
  let top = 0;
  const shapes = pictures.flatMap((picture) => {
    const corner = { x: picture.margins.left, y: top + picture.margins.top };
    top += picture.size.height;
    return pictureShapes(picture, gridColor).map((shape) => shifted(shape, corner));
  });
  const [{ size, margins }] = pictures;
  let [x, y] = [margins.left, top + LEGEND_ROW / 2];
  for (const { name, pen } of legend) {
    const indent = pen ? SWATCH_LENGTH + TICK_GAP : 0;
    const length = indent + LETTER_WIDTH * name.length;
    if (x > margins.left && x + length > size.width) [x, y] = [margins.left, y + LEGEND_ROW];
    if (pen) shapes.push({ kind: 'line', points: [x, x + SWATCH_LENGTH].map((end) => ({ x: end, y })), ...pen });
    shapes.push(text(name, { x: x + indent, y }, 'start'));
    x += length + LEGEND_ROW;
  }
  return { shapes, area: { minX: 0, minY: 0, maxX: size.width, maxY: y + LEGEND_ROW } };
}
