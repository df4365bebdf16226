import { type Definitions, definitionOf, OUTWARD, pinsOf } from '../schematic/components.ts';
import type { Component } from '../schematic/design.ts';
import { orient, type Placement } from '../schematic/geometry.ts';
import type { PartDefinition, PinDefinition } from '../schematic/part-definition.ts';
import { boundsOf, boxAround } from './bounds.ts';
import { circle, line, rectangle, text } from './pen.ts';
import type { Box, Point, Shape } from './shapes.ts';
import { type Transform, transformShape } from './transform.ts';

export type SymbolStyle = 'ansi' | 'iec';

export const PIN_TEXT_SIZE = 6.5;
const BUBBLE_RADIUS = 2.5;

export function transformOf(placement: Placement): Transform {
  return { xAxis: orient({ x: 1, y: 0 }, placement), yAxis: orient({ x: 0, y: 1 }, placement), origin: placement.at };
}

export function artworkOf({ shapes }: PartDefinition, style: SymbolStyle): Shape[] {
  return shapes[style] ?? shapes.ansi;
}

/** A name with backslashes in it, as `C\L\R\`, has a bar over it. */
function nameShapes({ name, side }: PinDefinition, at: Point): Shape[] {
  const vertical = side === 'top' || side === 'bottom';
  const align = side === 'left' || side === 'bottom' ? 'start' : 'end';
  const label = text(at.x, at.y, name.replaceAll('\\', ''), { size: PIN_TEXT_SIZE, align, vertical, ink: 'pin' });
  if (!name.includes('\\')) return [label];
  const { minX, minY, maxX, maxY } = boundsOf([label]);
  const bar = vertical ? [minX - 0.5, minY, minX - 0.5, maxY] : [minX, minY - 0.5, maxX, minY - 0.5];
  return [label, line(bar, { ink: 'pin', width: 0.5 })];
}

/** A pin's lead, with its marks, name and number. */
export function pinShapes(pin: PinDefinition): Shape[] {
  if (pin.hidden) return [];
  const { at, length, shape = '' } = pin;
  const outward = OUTWARD[pin.side];
  const point = (inward: number, aside = 0): Point => ({
    x: at.x - outward.x * inward - Math.abs(outward.y) * aside,
    y: at.y - outward.y * inward - Math.abs(outward.x) * aside,
  });
  const shapes: Shape[] = [];
  const leadLength = shape.includes('dot') ? length - 2 * BUBBLE_RADIUS : length;
  if (leadLength > 0) shapes.push({ kind: 'line', points: [at, point(leadLength)] });
  if (shape.includes('dot')) {
    const { x, y } = point(length - BUBBLE_RADIUS);
    shapes.push(circle(x, y, BUBBLE_RADIUS));
  }
  const wedge = shape.includes('clock') ? 4 : 0;
  if (wedge) shapes.push({ kind: 'line', points: [point(length, 3), point(length + wedge), point(length, -3)] });
  if (pin.showName) shapes.push(...nameShapes(pin, point(length + wedge + 2.5)));
  if (pin.showNumber && pin.number) {
    const { x, y } = point(5, 4.5);
    const vertical = outward.x === 0 && pin.number.length > 1;
    shapes.push(text(x, y, pin.number, { size: PIN_TEXT_SIZE - 1, align: 'middle', vertical, ink: 'pin' }));
  }
  return shapes;
}

/** A symbol at the origin, without its labels. */
export function symbolShapes(definition: PartDefinition, style: SymbolStyle): Shape[] {
  return [...artworkOf(definition, style), ...definition.pins.flatMap(pinShapes)];
}

/** A part's artwork or a block's outline, on the page. */
export function bodyShapes(design: Definitions, component: Component, style: SymbolStyle): Shape[] {
  const artwork =
    component.kind === 'part'
      ? artworkOf(definitionOf(design, component), style)
      : [rectangle(0, 0, component.width, component.height, { fill: 'tint', width: 1.4 })];
  const transform = transformOf(component);
  return artwork.map((shape) => transformShape(shape, transform));
}

/** The box that a component's body and pins fill on the page. Its labels lie outside. */
export function componentBox(design: Definitions, component: Component, style: SymbolStyle): Box {
  const body = bodyShapes(design, component, style);
  const { minX, minY, maxX, maxY } = body.length > 0 ? boundsOf(body) : boxAround([component.at]);
  const ends = pinsOf(design, component).flatMap(({ at, hidden }) => (hidden ? [] : [at]));
  return boxAround([{ x: minX, y: minY }, { x: maxX, y: maxY }, ...ends]);
}
