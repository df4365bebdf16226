import { boundsOf, boxAround, grown } from '../../engine/drawing/bounds.ts';
import { frameShapes } from '../../engine/drawing/frame.ts';
import { markerShapes } from '../../engine/drawing/items.ts';
import { palettes } from '../../engine/drawing/palette.ts';
import { arrow, circle, line, text } from '../../engine/drawing/pen.ts';
import type { Box, Point, Shape } from '../../engine/drawing/shapes.ts';
import type { Id } from '../../engine/schematic/design.ts';
import { colors, type Mode } from '../workbench/colors.ts';
import { ARROW_WIDTH, BIAS_TEXT_SIZE } from './bias-labels.ts';
import { batchOf, Painter } from './canvas/painter.ts';
import { type Drawing, Tiles } from './canvas/tiles.ts';
import { centerOf, overlaps, type Size, type View } from './canvas/viewport.ts';
import type { Flag } from './flags.ts';
import { memo } from './memo.ts';
import type { Scene } from './scene.ts';
import type { BiasLabel, Preview, Selection } from './tools/tool.ts';

/** All that one frame shows. */
export interface Frame {
  scene: Scene;
  view: View;
  size: Size;
  mode: Mode;
  showsGrid: boolean;
  selection: Selection;
  /** What the pointer is on: a net's wires, or an item. */
  hovered: readonly Id[];
  handles: Point[];
  preview: Preview;
  markerColors: ReadonlyMap<Id, string>;
  biasLabels: readonly BiasLabel[];
  isOutdated: boolean;
  flags: readonly Flag[];
}

const LOOKS = {
  light: {
    grid: '#c3c9d4',
    hover: '#e2ebfb',
    selected: '#b3ccf8',
    voltage: { fill: '#efe7fb', ink: '#5b2da3' },
    current: { fill: '#dff4e8', ink: '#12663f' },
    power: { fill: '#fdeed8', ink: '#875200' },
  },
  dark: {
    grid: '#3d4351',
    hover: '#27324a',
    selected: '#33508a',
    voltage: { fill: '#382c55', ink: '#d9c6ff' },
    current: { fill: '#1c3d2f', ink: '#9fe8c1' },
    power: { fill: '#453519', ink: '#f5cf8c' },
  },
};

function biasColors({ measure }: BiasLabel, { mode, isOutdated }: Frame): { fill: string; ink: string } {
  return isOutdated ? { fill: colors[mode].chrome, ink: colors[mode].muted } : LOOKS[mode][measure];
}

function leaderOf(label: BiasLabel, frame: Frame): Shape {
  const { x, y } = label.anchor;
  const edge = [Math.min(label.maxX, Math.max(label.minX, x)), Math.min(label.maxY, Math.max(label.minY, y))];
  return line([x, y, ...edge], { color: biasColors(label, frame).ink, width: 0.5 });
}

function paintBiasLabel(painter: Painter, label: BiasLabel, frame: Frame): void {
  const { fill, ink: color } = biasColors(label, frame);
  const { flow } = label;
  const { x, y } = centerOf(label);
  painter.box(label, fill, undefined, 2.5);
  const lettering = { color, size: BIAS_TEXT_SIZE, align: 'middle', italic: frame.isOutdated } as const;
  const shapes: Shape[] = [text(x + (flow ? ARROW_WIDTH / 2 : 0), y, label.text, lettering)];
  if (flow) {
    const [middle, across, down] = [label.minX + 6, 3.5 * flow.x, 3.5 * flow.y];
    const strokes = arrow(middle - across, y - down, middle + across, y + down, 3);
    shapes.push(...strokes.map((stroke) => ({ ...stroke, color, width: 0.6 })));
  }
  painter.shapes(shapes);
}

function flagShapes({ at: { x, y }, problems }: Flag, mode: Mode): Shape[] {
  const color = colors[mode][problems[0].severity === 'error' ? 'error' : 'warning'];
  const paper = palettes[mode].paper;
  return [
    circle(x, y, 4, { color, fill: 'solid' }),
    text(x, y, '!', { color: paper, size: 7, bold: true, align: 'middle' }),
  ];
}

/** Most moves of the pointer change nothing. What is made anew for each frame is small, and is compared by value. */
function isAlike(one: Frame, other: Frame): boolean {
  const byValue = ({ hovered, handles, preview }: Frame): string =>
    JSON.stringify([hovered, handles, { ...preview, carried: preview.carried?.by }]);
  const { hovered: _hovered, handles: _handles, preview, ...kept } = one;
  return (
    Object.entries(kept).every(([key, value]) => value === other[key as keyof Frame]) &&
    preview.carried?.drawings === other.preview.carried?.drawings &&
    byValue(one) === byValue(other)
  );
}

/** Paints a page's frames, and keeps what it can from one to the next. */
export class PagePainter {
  private readonly canvas: HTMLCanvasElement;
  private readonly tiles = new Tiles();
  private last?: Frame;

  private readonly still = memo((scene: Scene, hidden?: ReadonlySet<Id>) => {
    const items = [...scene.drawn.values()].filter(({ item }) => item.kind !== 'marker' && !hidden?.has(item.id));
    const marks = [...scene.marks.values()].filter(({ owners }) => !hidden || owners.some((id) => !hidden.has(id)));
    this.tiles.set([...items, ...marks]);
    return this.tiles;
  });

  private readonly markers = memo((scene: Scene) =>
    [...scene.drawn.values()].flatMap(({ item }) => (item.kind === 'marker' ? [item] : [])),
  );

  private readonly border = memo(({ design, page }: Scene) => batchOf([frameShapes(design, page)]));
  private readonly carried = memo((drawings: readonly Drawing[]) => new Tiles(drawings));

  private readonly selected = memo((scene: Scene, { items, label }: Selection) => {
    const drawn = [...items].flatMap((id) => scene.drawn.get(id) ?? []);
    const texts = drawn.flatMap(({ labels, shapes }) => {
      if (label) return labels.filter(({ key }) => key === label).map(({ shape }) => shape);
      return shapes.every(({ kind }) => kind === 'text') ? shapes : [];
    });
    return { outlines: new Tiles(label ? [] : drawn), texts: texts.map((shape) => grown(boundsOf([shape]), 1.5)) };
  });

  private readonly flagged = memo((flags: readonly Flag[], mode: Mode) => {
    const drawings = flags.filter(({ isQuiet }) => !isQuiet).map((flag) => flagShapes(flag, mode));
    return new Tiles(drawings.map((shapes) => ({ ...boundsOf(shapes), shapes })));
  });

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  paint(frame: Frame): void {
    const isSame = this.last && isAlike(this.last, frame);
    this.last = frame;
    if (isSame) return;
    const { scene, mode, preview } = frame;
    const painter = new Painter(this.canvas, frame.size, frame.view, palettes[mode]);
    const sheet: Box = { minX: 0, minY: 0, maxX: scene.page.width, maxY: scene.page.height };
    painter.box(sheet, palettes[mode].paper, colors[mode].border);
    if (frame.showsGrid) painter.grid(grown(sheet, -30), LOOKS[mode].grid);
    painter.batch(this.border(scene));
    const isLifted = (preview.hidden?.size ?? 0) > 0;
    if (!isLifted) this.paintGlows(painter, frame);
    for (const batch of this.still(scene, preview.hidden).within(painter.shown)) painter.batch(batch);
    if (!isLifted) this.paintFindings(painter, frame);
    for (const marker of this.markers(scene).filter(({ id }) => !preview.hidden?.has(id))) {
      painter.shapes(markerShapes(marker, frame.markerColors.get(marker.minusOf ?? marker.id)));
    }
    this.paintPreview(painter, frame);
  }

  private paintGlows(painter: Painter, { scene, mode, selection, hovered }: Frame): void {
    const { hover, selected } = LOOKS[mode];
    painter.glow(batchOf(hovered.map((id) => scene.drawn.get(id)?.shapes ?? [])), { color: hover, pixels: 7 });
    const { outlines, texts } = this.selected(scene, selection);
    for (const batch of outlines.within(painter.shown)) painter.glow(batch, { color: selected, pixels: 6 });
    for (const box of texts) painter.box(box, selected, undefined, 2);
  }

  private paintFindings(painter: Painter, frame: Frame): void {
    const held = frame.preview.bias;
    const labels = (painter.textIsLegible ? frame.biasLabels : [])
      .map((label) => (label.signal === held?.signal ? held : label))
      .filter((label) => overlaps(label, painter.shown));
    const leaders = labels.map((label) => leaderOf(label, frame));
    painter.shapes(leaders, 0.5);
    for (const label of labels) paintBiasLabel(painter, label, frame);
    for (const batch of this.flagged(frame.flags, frame.mode).within(painter.shown)) painter.batch(batch);
  }

  private paintPreview(painter: Painter, { preview, handles, mode, view }: Frame): void {
    const { carried, shapes, band, targets = [] } = preview;
    const { accent, selection, success, surface } = colors[mode];
    if (shapes) painter.shapes(shapes);
    if (carried) {
      painter.shifted(carried.by, (shown) => {
        for (const batch of this.carried(carried.drawings).within(shown)) painter.batch(batch);
      });
    }
    if (band) painter.box(band, selection, accent);
    painter.shapes(targets.map(({ x, y }) => circle(x, y, 6 / view.scale, { color: success, fill: 'tint' })));
    for (const at of handles) painter.box(grown(boxAround([at]), 3.5 / view.scale), surface, accent, 1 / view.scale);
  }
}
