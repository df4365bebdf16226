// The edits of a symbol, as functions from one definition to the next.
import { boundsOf, pointOnArc } from '../../engine/drawing/bounds.ts';
import { rectangle, rounded } from '../../engine/drawing/pen.ts';
import { GRID, type Point, type Shape } from '../../engine/drawing/shapes.ts';
import { artworkOf, type SymbolStyle } from '../../engine/drawing/symbol.ts';
import { shifted } from '../../engine/drawing/transform.ts';
import { IMPLEMENTATION } from '../../engine/schematic/components.ts';
import { plus, snap } from '../../engine/schematic/geometry.ts';
import type { PartDefinition, PinDefinition, Side } from '../../engine/schematic/part-definition.ts';

export interface Selected {
  kind: 'shape' | 'pin';
  index: number;
}

export const BLANK_SYMBOL: PartDefinition = {
  name: 'NEW_PART',
  library: '',
  description: '',
  prefix: 'U',
  pins: [],
  properties: [{ name: IMPLEMENTATION, value: '', display: 'value', about: 'The name of its .MODEL or .SUBCKT' }],
  template: '',
  shapes: { ansi: [rectangle(-30, -20, 30, 20, { fill: 'tint' })] },
};

/** A symbol has one drawing for both styles until it is given an IEC one. */
export function withArtwork(symbol: PartDefinition, style: SymbolStyle, shapes: Shape[]): PartDefinition {
  return { ...symbol, shapes: { ...symbol.shapes, [style]: shapes } };
}

export function withShape(symbol: PartDefinition, style: SymbolStyle, index: number, shape: Shape): PartDefinition {
  return withArtwork(symbol, style, artworkOf(symbol, style).toSpliced(index, 1, shape));
}

/** A package's pad numbers follow a pin that is renamed. */
export function withPin(symbol: PartDefinition, index: number, changes: Partial<PinDefinition>): PartDefinition {
  const [before, after] = [symbol.pins[index], { ...symbol.pins[index], ...changes }];
  const pins = symbol.pins.with(index, after);
  const sections = symbol.package?.sections?.map(({ [before.name]: pad, ...others }, section) => {
    const number = section === 0 ? after.number : pad;
    return number ? { ...others, [after.name]: number } : others;
  });
  return sections ? { ...symbol, pins, package: { ...symbol.package, sections } } : { ...symbol, pins };
}

/** The new pin points away from the body, and its lead reaches to it. */
export function withNewPin(symbol: PartDefinition, style: SymbolStyle, point: Point): PartDefinition {
  const at = snap(point);
  const { minX, minY, maxX, maxY } = boundsOf(artworkOf(symbol, style));
  const gaps: [Side, number][] = [
    ['left', minX - at.x],
    ['right', at.x - maxX],
    ['top', minY - at.y],
    ['bottom', at.y - maxY],
  ];
  const [[side, gap]] = gaps.sort((a, b) => b[1] - a[1]);
  let number = 1;
  while (symbol.pins.some((pin) => pin.name === `${number}` || pin.number === `${number}`)) number++;
  const pin = {
    name: `${number}`,
    number: `${number}`,
    at,
    side,
    length: gap > 0 ? rounded(gap) : GRID,
    showName: true,
  };
  return { ...symbol, pins: [...symbol.pins, pin] };
}

export function without(symbol: PartDefinition, style: SymbolStyle, { kind, index }: Selected): PartDefinition {
  if (kind === 'pin') return { ...symbol, pins: symbol.pins.toSpliced(index, 1) };
  return withArtwork(symbol, style, artworkOf(symbol, style).toSpliced(index, 1));
}

/** A pin lands on the grid. */
export function moved(
  symbol: PartDefinition,
  style: SymbolStyle,
  { kind, index }: Selected,
  by: Point,
): PartDefinition {
  if (kind === 'pin') return withPin(symbol, index, { at: snap(plus(symbol.pins[index].at, by)) });
  return withShape(symbol, style, index, shifted([artworkOf(symbol, style)[index]], by.x, by.y)[0]);
}

/** The points by which a shape is resized. */
export function handlesOf(shape: Shape): Point[] {
  switch (shape.kind) {
    case 'line':
    case 'curve':
      return shape.points;
    case 'rectangle':
      return [shape.from, shape.to];
    case 'ellipse':
      return [plus(shape.center, { x: shape.radiusX, y: shape.radiusY })];
    case 'arc':
      return [0, 1, 0.5].map((share) => pointOnArc(shape, shape.start + share * shape.sweep));
    case 'text':
      return [];
  }
}

function degreesToward(center: Point, { x, y }: Point): number {
  return rounded((Math.atan2(y - center.y, x - center.x) * 180) / Math.PI);
}

function reshapedArc(arc: Extract<Shape, { kind: 'arc' }>, handle: number, to: Point): Shape {
  const { center, start, sweep } = arc;
  if (handle === 2) return { ...arc, radius: rounded(Math.hypot(to.x - center.x, to.y - center.y)) };
  const [first, last] = handle === 0 ? [degreesToward(center, to), start + sweep] : [start, degreesToward(center, to)];
  const clockwise = (((last - first) % 360) + 360) % 360;
  return { ...arc, start: first, sweep: sweep < 0 ? clockwise - 360 : clockwise };
}

export function reshaped(shape: Shape, handle: number, to: Point): Shape {
  switch (shape.kind) {
    case 'line':
    case 'curve':
      return { ...shape, points: shape.points.with(handle, to) };
    case 'rectangle':
      return handle === 0 ? { ...shape, from: to } : { ...shape, to };
    case 'ellipse':
      return { ...shape, radiusX: Math.abs(to.x - shape.center.x), radiusY: Math.abs(to.y - shape.center.y) };
    case 'arc':
      return reshapedArc(shape, handle, to);
    case 'text':
      return shape;
  }
}

/** The shape that a tool makes of the points clicked so far, and the pointer's. An arc starts as half a circle. */
export function sketched(tool: 'line' | 'rectangle' | 'ellipse' | 'arc', points: Point[]): Shape {
  const [from, to] = points;
  const center = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const [radiusX, radiusY] = [Math.abs(to.x - center.x), Math.abs(to.y - center.y)];
  switch (tool) {
    case 'line':
      return { kind: 'line', points };
    case 'rectangle':
      return { kind: 'rectangle', from, to };
    case 'ellipse':
      return { kind: 'ellipse', center, radiusX, radiusY };
    case 'arc':
      return {
        kind: 'arc',
        center,
        radius: rounded(Math.hypot(radiusX, radiusY)),
        start: degreesToward(center, from),
        sweep: 180,
      };
  }
}
