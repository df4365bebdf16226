import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Span } from '../../electron/bridge/bridge.ts';
import { colors, type Mode, TEXT_FONT } from '../workbench/colors.ts';
import type { Range, Scale } from './ranges.ts';
import type { Tick } from './ticks.ts';
import type { Pen } from './trace-colors.ts';
import type { Size } from './use-size.ts';

export interface Margins {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Everything that one pane shows. */
export interface Picture {
  size: Size;
  margins: Margins;
  mode: Mode;
  x: Scale & { ticks: Tick[] };
  /** The first stands at the left and has the grid; the others stand at the right. */
  axes: { key: string; range: Range; ticks: Tick[]; width: number }[];
  strokes: { axis: string; pen: Pen; span: Span; faint: boolean }[];
}

const NO_POINTS: [number[], number[]] = [[], []];
/** The ticks are ours, but uPlot leaves an axis out unless one of its own steps fits. */
const ANY_STEP = [1e300];
const MANY_STROKES = 20;

/** In sweep order, which uPlot's own paths do not keep; with a gap wherever a value is not finite. */
function pathThrough(plot: uPlot, axis: string, { x, y }: Span): Path2D {
  const path = new Path2D();
  let isDrawing = false;
  for (let at = 0; at < x.length; at++) {
    const left = plot.valToPos(x[at], 'x', true);
    const top = plot.valToPos(y[at], `y ${axis}`, true);
    const isPoint = Number.isFinite(left + top);
    if (isPoint && !isDrawing) path.moveTo(left - 0.01, top);
    if (isPoint) path.lineTo(left, top);
    isDrawing = isPoint;
  }
  return path;
}

/** Draws pictures into an element, with uPlot. */
export class Chart {
  readonly #parent: HTMLElement;
  #picture!: Picture;
  #plot?: uPlot;
  /** What a uPlot cannot change once it is made. */
  #structure = '';

  constructor(parent: HTMLElement) {
    this.#parent = parent;
  }

  draw(picture: Picture): void {
    this.#picture = picture;
    const { size, margins, mode, x, axes, strokes } = picture;
    const structure = JSON.stringify([
      [margins, mode, x.logarithmic],
      axes.map(({ key, width }) => [key, width]),
      strokes.map(({ axis, pen, faint }) => [axis, pen, faint]),
    ]);
    const points = strokes.length > 0 ? strokes.map(({ span }) => [span.x, span.y]) : [NO_POINTS];
    const data = [null, ...points] as unknown as uPlot.AlignedData;
    if (!this.#plot || structure !== this.#structure) {
      this.destroy();
      this.#structure = structure;
      this.#plot = new uPlot(this.#options(), data, this.#parent);
    }
    const plot = this.#plot;
    plot.batch(() => {
      if (plot.width !== size.width || plot.height !== size.height) plot.setSize(size);
      plot.setData(data);
    });
  }

  destroy(): void {
    this.#plot?.destroy();
    this.#plot = undefined;
  }

  #axis(scale: string, side: number, size: number, ticks: () => Tick[], hasGrid: boolean): uPlot.Axis {
    const { muted, grid } = colors[this.#picture.mode];
    return {
      scale,
      side,
      size,
      gap: 6,
      font: `11px ${TEXT_FONT}`,
      stroke: muted,
      incrs: ANY_STEP,
      splits: () => ticks().map(({ value }) => value),
      filter: (_, splits) => splits,
      values: () => ticks().map(({ label }) => label),
      ticks: { show: false },
      grid: { show: hasGrid, stroke: grid, width: 1 },
    };
  }

  #series(): uPlot.Series[] {
    const { axes, strokes } = this.#picture;
    const facets = (axis: string): uPlot.Series.Facet[] => [
      { scale: 'x', auto: false },
      { scale: `y ${axis}`, auto: false },
    ];
    // uPlot needs one series to know its scales by.
    if (strokes.length === 0) return [{ facets: facets(axes[0].key), paths: () => null }];
    return strokes.map(({ axis, pen, faint }, index) => ({
      facets: facets(axis),
      stroke: pen.color,
      dash: pen.dash.map((length) => length * devicePixelRatio),
      cap: 'round',
      alpha: faint ? 0.15 : 1,
      width: strokes.length > MANY_STROKES ? 1 : 1.75,
      paths: (plot) => ({ stroke: pathThrough(plot, axis, this.#picture.strokes[index].span) }),
    }));
  }

  #options(): uPlot.Options {
    const { size, margins, x, axes } = this.#picture;
    const rightAxesWidth = axes.slice(1).reduce((sum, { width }) => sum + width, 0);
    const yScales = axes.map(({ key }, index): [string, uPlot.Scale] => [
      `y ${key}`,
      { range: () => [...this.#picture.axes[index].range] },
    ]);
    return {
      ...size,
      mode: 2,
      padding: [margins.top, margins.right - rightAxesWidth, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, distr: x.logarithmic ? 3 : 1, range: () => [...this.#picture.x.range] },
        ...Object.fromEntries(yScales),
      },
      axes: [
        this.#axis('x', 2, margins.bottom, () => this.#picture.x.ticks, true),
        ...axes.map(({ key, width }, index) => {
          const ticks = (): Tick[] => this.#picture.axes[index].ticks;
          return index === 0
            ? this.#axis(`y ${key}`, 3, margins.left, ticks, true)
            : this.#axis(`y ${key}`, 1, width, ticks, false);
        }),
      ],
      series: [{}, ...this.#series()],
    };
  }
}
