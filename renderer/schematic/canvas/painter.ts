import { boundsOf, LINE_SPACING } from '../../../engine/drawing/bounds.ts';
import { DASHES, type Palette, TINT_OPACITY } from '../../../engine/drawing/palette.ts';
import {
  type Box,
  GRID,
  LINE_WIDTH,
  type OutlineShape,
  type Point,
  type Shape,
  TEXT_SIZE,
  type TextShape,
} from '../../../engine/drawing/shapes.ts';
import { BASELINE_DROP, colorOf, pathOf } from '../../../engine/drawing/svg.ts';
import { TEXT_FONT } from '../../workbench/colors.ts';
import { type Size, shiftedBox, shownBox, type View } from './viewport.ts';

/** Many shapes, made ready to be painted with few calls. */
export interface Batch {
  /** Each holds all the outlines that look like its `sample`. */
  outlines: { sample: OutlineShape; path: Path2D }[];
  texts: TextShape[];
  /** A line for each text, which stands in for it when it is too small to read. Made on first use. */
  greeked?: Path2D;
}

/** Paints everything in one colour and more broadly, as a glow behind it. */
export interface Glow {
  color: string;
  pixels: number;
}

const SMALLEST_TEXT_PIXELS = 4.4;
const SMALLEST_GRID_PIXELS = 8;
const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;

/** Within each drawing, a shape filled with paper still hides those before it. */
export function batchOf(drawings: readonly (readonly Shape[])[]): Batch {
  const alike = new Map<string, { sample: OutlineShape; layer: number; data: string }>();
  const texts: TextShape[] = [];
  for (const shapes of drawings) {
    let layer = 0;
    for (const shape of shapes) {
      if (shape.kind === 'text') {
        texts.push(shape);
        continue;
      }
      if (shape.fill === 'paper') layer++;
      const key = `${layer} ${shape.ink} ${shape.color} ${shape.width} ${shape.dash} ${shape.fill}`;
      const group = alike.get(key) ?? { sample: shape, layer, data: '' };
      group.data += pathOf(shape);
      alike.set(key, group);
      if (shape.fill === 'paper') layer++;
    }
  }
  const inOrder = [...alike.values()].sort((one, other) => one.layer - other.layer);
  return { outlines: inOrder.map(({ sample, data }) => ({ sample, path: new Path2D(data) })), texts };
}

function greek(texts: TextShape[]): Path2D {
  const path = new Path2D();
  for (const text of texts) {
    const { minX, minY, maxX, maxY } = boundsOf([text]);
    if (text.vertical) path.rect(text.at.x - 2, minY, 4, maxY - minY);
    else path.rect(minX, text.at.y - 2, maxX - minX, 4);
  }
  return path;
}

/** Paints one frame, in the drawing's own units. */
export class Painter {
  readonly shown: Box;
  private readonly context: CanvasRenderingContext2D;
  private readonly view: View;
  private readonly palette: Palette;
  /** The screen's own pixels to a unit. */
  private readonly density: number;
  private font = '';

  constructor(canvas: HTMLCanvasElement, size: Size, view: View, palette: Palette) {
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    this.context = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.view = view;
    this.palette = palette;
    this.density = view.scale * devicePixelRatio;
    this.shown = shownBox(view, size);
    this.context.reset();
    // A line of odd width is sharp when it runs through the middles of pixels.
    const half = (this.pixelsOf(LINE_WIDTH) % 2) / 2;
    const [left, top] = [view.x, view.y].map((edge) => Math.round(-edge * this.density) + half);
    this.context.setTransform(this.density, 0, 0, this.density, left, top);
    this.context.lineCap = 'round';
    this.context.lineJoin = 'round';
  }

  get textIsLegible(): boolean {
    return TEXT_SIZE * this.view.scale >= SMALLEST_TEXT_PIXELS;
  }

  private pixelsOf(width: number): number {
    return Math.max(1, Math.round(width * this.density - 0.1));
  }

  box({ minX, minY, maxX, maxY }: Box, fill?: string, outline?: string, cornerRadius = 0): void {
    const { context } = this;
    context.beginPath();
    context.roundRect(minX, minY, maxX - minX, maxY - minY, cornerRadius);
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (!outline) return;
    context.strokeStyle = outline;
    context.lineWidth = 1 / this.view.scale;
    context.stroke();
  }

  /** Dots on the grid within a box, or on every fifth line of it when they would crowd. */
  grid(within: Box, color: string): void {
    const { context, shown, density } = this;
    const step = [GRID, 5 * GRID].find((length) => length * this.view.scale >= SMALLEST_GRID_PIXELS);
    if (!step) return;
    const first = (edge: number): number => Math.ceil(edge / step) * step;
    const dot = Math.min(this.pixelsOf(LINE_WIDTH), 2 * devicePixelRatio) / density;
    const left = first(Math.max(within.minX, shown.minX)) - dot / 2;
    context.beginPath();
    for (let y = first(Math.max(within.minY, shown.minY)); y <= Math.min(within.maxY, shown.maxY); y += step) {
      context.moveTo(left, y);
      context.lineTo(Math.max(left, Math.min(within.maxX, shown.maxX)), y);
    }
    context.save();
    context.setLineDash([dot, step - dot]);
    context.lineCap = 'butt';
    context.lineWidth = dot;
    context.strokeStyle = color;
    context.stroke();
    context.restore();
  }

  batch(batch: Batch, opacity = 1): void {
    const { context } = this;
    context.globalAlpha = opacity;
    for (const { sample, path } of batch.outlines) this.outline(sample, path, opacity);
    if (this.textIsLegible) for (const text of batch.texts) this.text(text);
    else {
      batch.greeked ??= greek(batch.texts);
      context.globalAlpha = opacity * 0.4;
      context.fillStyle = this.palette.frame;
      context.fill(batch.greeked);
    }
    context.globalAlpha = 1;
  }

  /** Whatever `paint` paints is moved. It is told what is then in view. */
  shifted({ x, y }: Point, paint: (shown: Box) => void): void {
    this.context.translate(x, y);
    paint(shiftedBox(this.shown, { x: -x, y: -y }));
    this.context.translate(-x, -y);
  }

  shapes(shapes: readonly Shape[], opacity = 1): void {
    this.batch(batchOf([shapes]), opacity);
  }

  /** The colour must be opaque, or overlapping strokes would show. */
  glow({ outlines }: Batch, { color, pixels }: Glow): void {
    const { context } = this;
    context.strokeStyle = color;
    for (const { sample, path } of outlines) {
      context.lineWidth = (sample.width ?? LINE_WIDTH) + pixels / this.view.scale;
      context.stroke(path);
    }
  }

  private outline(sample: OutlineShape, path: Path2D, opacity: number): void {
    const { context, palette } = this;
    const color = colorOf(sample, palette);
    const width = sample.width ?? LINE_WIDTH;
    if (sample.fill) {
      context.fillStyle = sample.fill === 'paper' ? palette.paper : color;
      context.globalAlpha = sample.fill === 'tint' ? opacity * TINT_OPACITY : opacity;
      context.fill(path);
      context.globalAlpha = opacity;
    }
    if (width === 0) return;
    context.strokeStyle = color;
    context.lineWidth = Math.max(1, width * this.pixelsOf(LINE_WIDTH)) / this.density;
    if (sample.dash) context.setLineDash(DASHES[sample.dash].map((length) => length * width));
    context.stroke(path);
    if (sample.dash) context.setLineDash([]);
  }

  private text(shape: TextShape): void {
    const { context } = this;
    const size = shape.size ?? TEXT_SIZE;
    const font = `${shape.italic ? 'italic ' : ''}${shape.bold ? 600 : 400} ${size}px ${TEXT_FONT}`;
    // Setting a font is slow, even the same one.
    if (font !== this.font) context.font = font;
    this.font = font;
    context.fillStyle = colorOf(shape, this.palette);
    context.textAlign = ALIGNMENTS[shape.align ?? 'start'];
    const { x, y } = shape.at;
    if (shape.vertical) {
      context.save();
      context.transform(0, -1, 1, 0, x - y, x + y);
    }
    for (const [index, row] of shape.text.split('\n').entries()) {
      context.fillText(row, x, y + size * (BASELINE_DROP + index * LINE_SPACING));
    }
    if (shape.vertical) context.restore();
  }
}
