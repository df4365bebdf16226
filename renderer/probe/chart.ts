import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { DASHES } from '../../engine/drawing/palette.ts';
import {
  type Axis,
  axisOf,
  type Picture,
  POINT_RADIUS,
  type Stroke,
  TICK_GAP,
  TICK_TEXT_SIZE,
} from '../../engine/drawing/plot-picture.ts';
import { ascending, fractionAt } from '../../engine/drawing/plot-ranges.ts';
import { colors, type Mode, TEXT_FONT } from '../workbench/colors.ts';

/** The ticks are ours, but uPlot leaves an axis out unless one of its own steps fits. */
const ANY_STEP = [1e300];
const NO_DATA = [null, [[], []]] as unknown as uPlot.AlignedData;
const FAINT = 0.15;
const BAR_OPACITY = 0.3;

/** In sweep order, with a gap wherever a value is not finite. */
function drawStroke({ ctx, bbox }: uPlot, picture: Picture, { axis, pen, span, style }: Stroke): void {
  const scale = axisOf(picture, axis);
  const [line, dots] = [new Path2D(), new Path2D()];
  const radius = POINT_RADIUS * uPlot.pxRatio;
  const hasDots = style === 'points' || span.x.length === 1;
  let isDrawing = false;
  for (let at = 0; at < span.x.length; at++) {
    const left = bbox.left + bbox.width * fractionAt(picture.x, span.x[at]);
    const top = bbox.top + bbox.height * (1 - fractionAt(scale, span.y[at]));
    const isPoint = Number.isFinite(left + top);
    if (isPoint && !isDrawing) line.moveTo(left - 0.01, top);
    if (isPoint) line.lineTo(left, top);
    if (isPoint && hasDots) dots.roundRect(left - radius, top - radius, 2 * radius, 2 * radius, radius);
    isDrawing = isPoint;
  }
  const width = pen.width * uPlot.pxRatio;
  Object.assign(ctx, { strokeStyle: pen.color, fillStyle: pen.color, lineWidth: width });
  ctx.setLineDash(pen.dash ? DASHES[pen.dash].map((length) => length * width) : []);
  ctx.stroke(line);
  if (hasDots) ctx.fill(dots);
  if (style !== 'bars') return;
  ctx.globalAlpha *= BAR_OPACITY;
  ctx.fill(line);
}

/**
 * Draws pictures into an element. uPlot keeps the canvas, grid and axes. The lines are ours: its own cannot double
 * back, and a series for each of 500 runs would be slow to make.
 */
export class Chart {
  readonly #parent: HTMLElement;
  #picture!: Picture;
  #mode!: Mode;
  #highlighted?: number;
  #plot?: uPlot;
  /** What a uPlot cannot change once it is made. */
  #structure = '';

  constructor(parent: HTMLElement) {
    this.#parent = parent;
  }

  /** `highlighted` is the index of the one stroke that is not to be faint. */
  draw(picture: Picture, mode: Mode, highlighted?: number): void {
    this.#picture = picture;
    this.#mode = mode;
    this.#highlighted = highlighted;
    const { size, margins, x, axes } = picture;
    const looks = [x, ...axes].map(({ logarithmic, grid, range }) => [logarithmic, grid, range[0] < range[1]]);
    const structure = JSON.stringify([margins, mode, looks, axes.map(({ width }) => width)]);
    if (!this.#plot || structure !== this.#structure) {
      this.destroy();
      this.#structure = structure;
      // uPlot would not know an element of a popped-out window for one.
      this.#plot = new uPlot(this.#options(), NO_DATA, (plot, start) => {
        this.#parent.append(plot.root);
        start();
      });
    }
    const plot = this.#plot;
    plot.batch(() => {
      if (plot.width !== size.width || plot.height !== size.height) plot.setSize(size);
      plot.setData(NO_DATA);
      plot.setScale('x', this.#limits(x));
      for (const [index, axis] of axes.entries()) plot.setScale(`y${index}`, this.#limits(axis));
    });
  }

  destroy(): void {
    this.#plot?.destroy();
    this.#plot = undefined;
  }

  #limits({ range }: Axis): { min: number; max: number } {
    const [min, max] = ascending(range);
    return { min, max };
  }

  #drawStrokes(plot: uPlot): void {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    Object.assign(ctx, { lineCap: 'round', lineJoin: 'round' });
    for (const [index, stroke] of this.#picture.strokes.entries()) {
      ctx.globalAlpha = (this.#highlighted ?? index) === index ? 1 : FAINT;
      drawStroke(plot, this.#picture, stroke);
    }
    ctx.restore();
  }

  #scale(axis: () => Axis): uPlot.Scale {
    const { logarithmic, range } = axis();
    return {
      time: false,
      distr: logarithmic ? 3 : 1,
      dir: range[0] < range[1] ? 1 : -1,
      range: () => [...ascending(axis().range)],
    };
  }

  #axis(scale: string, side: number, size: number, axis: () => Axis): uPlot.Axis {
    const { muted, grid } = colors[this.#mode];
    return {
      scale,
      side,
      size,
      gap: TICK_GAP,
      font: `${TICK_TEXT_SIZE}px ${TEXT_FONT}`,
      stroke: muted,
      incrs: ANY_STEP,
      splits: () => axis().ticks.map(({ value }) => value),
      filter: (_, splits) => splits,
      values: () => axis().ticks.map(({ label }) => label),
      ticks: { show: false },
      grid: { show: side !== 1 && axis().grid, stroke: grid, width: 1 },
    };
  }

  #options(): uPlot.Options {
    const { size, margins, axes } = this.#picture;
    const rightAxesWidth = axes.slice(1).reduce((sum, { width }) => sum + width, 0);
    const x = (): Axis => this.#picture.x;
    const y = (index: number) => (): Axis => this.#picture.axes[index];
    return {
      ...size,
      mode: 2,
      padding: [margins.top, margins.right - rightAxesWidth, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: this.#scale(x),
        ...Object.fromEntries(axes.map((_, index) => [`y${index}`, this.#scale(y(index))])),
      },
      axes: [
        this.#axis('x', 2, margins.bottom, x),
        ...axes.map(({ width }, index) =>
          index === 0 ? this.#axis('y0', 3, margins.left, y(0)) : this.#axis(`y${index}`, 1, width, y(index)),
        ),
      ],
      // uPlot needs one series to know its scales by.
      series: [{}, { facets: ['x', 'y0'].map((scale) => ({ scale, auto: false })), paths: () => null }],
      hooks: { draw: [(plot) => this.#drawStrokes(plot)] },
    };
  }
}
