import { type Definitions, pinsOf } from '../schematic/components.ts';
import type { Alias, Component, Design, Item, Marker, Part } from '../schematic/design.ts';
import { ORIGIN, type Placement, plus, upright } from '../schematic/geometry.ts';
import type { PartDefinition } from '../schematic/part-definition.ts';
import { labelsOf } from './labels.ts';
import { circle, line, polygon, text } from './pen.ts';
import { GRID, type Point, type Shape, type TextShape } from './shapes.ts';
import { bodyShapes, pinShapes, type SymbolStyle, transformOf } from './symbol.ts';
import { transformShape } from './transform.ts';

/** What it takes to draw an item. Without `schematics`, a block does not say which one it stands for. */
export type Drawable = Definitions & Partial<Pick<Design, 'schematics'>>;

const BUS_WIDTH = 2.6;
const MEASURES = { voltage: 'V', current: 'I', power: 'W' };
const FORMS = { db: 'dB', phase: 'phase', 'group-delay': 'delay', real: 're', imaginary: 'im' };

function placed(shapes: Shape[], placement: Placement): Shape[] {
  const transform = transformOf(placement);
  return shapes.map((shape) => transformShape(shape, transform));
}

/** A part or block with its pins, but without its labels. */
export function componentShapes(design: Drawable, component: Component, style: SymbolStyle): Shape[] {
  const shapes = [...bodyShapes(design, component, style), ...pinsOf(design, component).flatMap(pinShapes)];
  if (component.kind === 'part') return shapes;
  const name = design.schematics?.find(({ id }) => id === component.schematic)?.name ?? '';
  const title = text(component.width / 2, component.height - 7, name, { align: 'middle', size: 8, bold: true });
  return [...shapes, ...placed([title], component)];
}

/** Above the wire, or beside one that runs up and down. */
export function aliasShape({ at, name, offset = ORIGIN, vertical }: Alias): TextShape {
  const { x, y } = plus(plus(at, offset), vertical ? { x: -6.5, y: -3 } : { x: 3, y: -6.5 });
  return text(x, y, name, { ink: 'net', vertical });
}

export function junctionShape({ x, y }: Point, isBus = false): Shape {
  return circle(x, y, isBus ? 2.8 : 1.9, { ink: isBus ? 'bus' : 'wire', fill: 'solid' });
}

/** A probe with its tip at the origin. `color` is its trace's. */
export function markerShapes(marker: Marker, color = marker.color): Shape[] {
  const paint = { ink: 'note', color } as const;
  const letter = marker.minusOf === undefined ? MEASURES[marker.measure] : 'V−';
  const shapes = [
    polygon([0, 0, 7.5, -12.5, 12.5, -7.5], { ...paint, fill: 'solid' }),
    circle(14, -14, 7, { ...paint, fill: 'paper', width: 1.3 }),
    text(14, -14, letter, { ...paint, align: 'middle', size: 7.5, bold: true }),
  ];
  if (marker.form) shapes.push(text(14, -27, FORMS[marker.form], { ...paint, align: 'middle', size: 7 }));
  return placed(shapes, marker);
}

/** Everything that one item puts on the page. */
export function itemShapes(design: Drawable, item: Item, style: SymbolStyle): Shape[] {
  switch (item.kind) {
    case 'part':
    case 'block':
      return [...componentShapes(design, item, style), ...labelsOf(design, item, style).map(({ shape }) => shape)];
    case 'wire':
      return [
        {
          kind: 'line',
          points: [item.from, item.to],
          ...(item.bus ? { ink: 'bus', width: BUS_WIDTH } : { ink: 'wire' }),
        },
      ];
    case 'alias':
      return [aliasShape(item)];
    case 'no-connect':
      return placed([line([-3, -3, 3, 3], { ink: 'pin' }), line([-3, 3, 3, -3], { ink: 'pin' })], upright(item.at));
    case 'bus-entry':
      return placed([line([0, 0, GRID, GRID], { ink: 'wire' })], item);
    case 'marker':
      return item.hidden ? [] : markerShapes(item);
    case 'graphic':
      return placed([{ ...item.shape, ink: item.shape.ink ?? 'note' }], item);
  }
}

/** A part as it looks when newly placed at the origin. */
export function previewShapes(definition: PartDefinition, style: SymbolStyle): Shape[] {
  const part: Part = {
    kind: 'part',
    id: 1,
    ...upright(ORIGIN),
    definition: 'shown',
    reference: definition.prefix && `${definition.prefix}1`,
    section: definition.package?.sections && 0,
    properties: {},
    labels: {},
  };
  return itemShapes({ definitions: { shown: definition } }, part, style);
}
