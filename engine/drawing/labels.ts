import {
  type Definitions,
  definitionOf,
  type PlacedPin,
  pinsOf,
  propertiesOf,
  propertyKey,
  propertyValue,
  referenceOf,
} from '../schematic/components.ts';
import type { Component } from '../schematic/design.ts';
import { ORIGIN, orient, plus } from '../schematic/geometry.ts';
import { type Display, isConnector, type Side } from '../schematic/part-definition.ts';
import { LINE_SPACING } from './bounds.ts';
import { type Box, type Ink, type Point, TEXT_SIZE, type TextAlign, type TextShape } from './shapes.ts';
import { componentBox, type SymbolStyle } from './symbol.ts';

// References and values stand on a side of the symbol that has no pins, where no wire has to pass.

/** The text of a reference or a property, on the page. */
export interface PlacedLabel {
  /** The property's key, as in a component's `labels`. */
  key: string;
  shape: TextShape;
}

interface Caption {
  key: string;
  text: string;
  ink: Ink;
  /** Shows the property's name as well as its value. */
  isNamed: boolean;
}

/** A column of captions beside the body. */
interface Stack {
  captions: Caption[];
  at: Point;
  align: TextAlign;
  /** The share of the column that lies above `at`. */
  rise: 0 | 0.5 | 1;
}

const GAP = 4;
const ROW = TEXT_SIZE * LINE_SPACING;
const LONGEST_VALUE = 60;
const OPPOSITE: Record<Side, Side> = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' };

function captionText(name: string, value: string, display: Display, required: boolean): string {
  const oneLine = value.replace(/\s+/g, ' ').trim();
  const shown = oneLine.length > LONGEST_VALUE ? `${oneLine.slice(0, LONGEST_VALUE - 1)}…` : oneLine;
  if (display === 'hidden' || (display === 'both-if-value' && !shown)) return '';
  if (display === 'name') return name;
  if (display === 'value' && (shown || !required)) return shown;
  return `${name} = ${shown}`.trim();
}

function captionsOf(design: Definitions, component: Component): Caption[] {
  const definition = component.kind === 'part' ? definitionOf(design, component) : undefined;
  const namesNet = definition !== undefined && isConnector(definition);
  const declaresParameters = !definition || definition.role === 'parameters' || definition.role === 'subparameters';
  const captions = new Map<string, Caption>();

  function add(name: string, value: string, usual: Display, ink: Ink, required = false): void {
    const key = propertyKey(name);
    const display = component.labels[key]?.display ?? usual;
    const text = captionText(name, value, display, required);
    const isMissing = required && value.trim() === '';
    captions.set(key, { key, text, ink: isMissing ? 'warning' : ink, isNamed: display !== 'value' });
  }

  // A pseudo-part's reference means nothing to the reader.
  const isPseudoPart = namesNet || (definition?.simulationOnly && !definition.template.includes('@REFDES'));
  add('Reference', referenceOf(component), isPseudoPart ? 'hidden' : 'value', 'reference');
  for (const { name, value, display, required, added } of propertiesOf(design, component)) {
    const usual = display ?? (added && declaresParameters ? 'name-and-value' : 'hidden');
    const isGround = namesNet && value === '0';
    add(name, value, isGround ? 'hidden' : usual, namesNet ? 'net' : 'value', required);
  }
  for (const key in component.labels) {
    if (!captions.has(key)) add(key, propertyValue(design, component, key), 'hidden', 'value');
  }
  return [...captions.values()].filter(({ text }) => text !== '');
}

function stackBeside(side: Side, { minX, minY, maxX, maxY }: Box, captions: Caption[]): Stack {
  const [x, y] = [(minX + maxX) / 2, (minY + maxY) / 2];
  switch (side) {
    case 'left':
      return { captions, at: { x: minX - GAP, y }, align: 'end', rise: 0.5 };
    case 'right':
      return { captions, at: { x: maxX + GAP, y }, align: 'start', rise: 0.5 };
    case 'top':
      return { captions, at: { x, y: minY - GAP + 1 }, align: 'middle', rise: 1 };
    case 'bottom':
      return { captions, at: { x, y: maxY + GAP - 1 }, align: 'middle', rise: 0 };
  }
}

/** With pins on every side, the text goes past the last pin of the top or bottom row, toward the symbol's output. */
function stackAtCorner(
  side: 'top' | 'bottom',
  box: Box,
  pins: PlacedPin[],
  captions: Caption[],
  facing: number,
): Stack {
  const x = facing * (Math.max(...pins.filter((pin) => pin.side === side).map(({ at }) => facing * at.x)) + GAP + 2);
  const y = side === 'top' ? box.minY + GAP / 2 : box.maxY - GAP / 2;
  return { captions, at: { x, y }, align: facing > 0 ? 'start' : 'end', rise: side === 'top' ? 1 : 0 };
}

function stacksOf(captions: Caption[], box: Box, pins: PlacedPin[], facing: number): Stack[] {
  if (pins.length === 0) return [{ captions, at: { x: box.minX, y: box.maxY + GAP }, align: 'start', rise: 0 }];
  if (pins.length === 1) return [stackBeside(OPPOSITE[pins[0].side], box, captions)];
  const isFree = (side: Side): boolean => pins.every((pin) => pin.side !== side);
  const reference = captions.filter(({ ink }) => ink === 'reference');
  const values = captions.filter(({ ink }) => ink !== 'reference');
  if (isFree('top') && isFree('bottom')) {
    return [stackBeside('top', box, reference), stackBeside('bottom', box, values)];
  }
  if (isFree('left') && isFree('right') && values.length > 0 && values.every(({ isNamed }) => isNamed)) {
    // A source's long list of settings goes to the left, since its circuit mostly lies to the right.
    const [settings, rest] = [true, false].map((wanted) => captions.filter(({ isNamed }) => isNamed === wanted));
    return [stackBeside('left', box, settings), stackBeside('right', box, rest)];
  }
  const side = (['right', 'left', 'top', 'bottom'] as const).find(isFree);
  if (side) return [stackBeside(side, box, captions)];
  return [stackAtCorner('top', box, pins, reference, facing), stackAtCorner('bottom', box, pins, values, facing)];
}

/** The reference and the properties that a component shows. */
export function labelsOf(design: Definitions, component: Component, style: SymbolStyle): PlacedLabel[] {
  const pins = pinsOf(design, component).filter(({ hidden }) => !hidden);
  const facing = orient({ x: 1, y: 0 }, component).x || 1;
  const stacks = stacksOf(captionsOf(design, component), componentBox(design, component, style), pins, facing);
  return stacks.flatMap(({ captions, at, align, rise }) =>
    captions.map(({ key, text, ink }, row): PlacedLabel => {
      const { offset = ORIGIN, vertical } = component.labels[key] ?? {};
      const usual = { x: at.x, y: at.y + (row + 0.5 - rise * captions.length) * ROW };
      return { key, shape: { kind: 'text', at: plus(usual, offset), text, align, vertical, ink } };
    }),
  );
}
