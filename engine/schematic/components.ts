import type { Point } from '../drawing/shapes.ts';
import type { Block, BlockPin, Component, Design, Part } from './design.ts';
import { orient, toPage } from './geometry.ts';
import type { PartDefinition, PinDefinition, PropertyDefinition, Side } from './part-definition.ts';

// Reading parts and blocks: their properties, references and pins.

export type Definitions = Pick<Design, 'definitions'>;

export const TEMPLATE = 'PSPICETEMPLATE';
export const IMPLEMENTATION = 'Implementation';
export const FOOTPRINT = 'PCB Footprint';

const OTHER_NAMES = new Map([
  ['MODEL', 'IMPLEMENTATION'],
  ['TEMPLATE', TEMPLATE],
  ['REFDES', 'REFERENCE'],
]);

/** The one spelling of a property's name that all its others share. */
export function propertyKey(name: string): string {
  const upper = name.trim().toUpperCase();
  return OTHER_NAMES.get(upper) ?? upper;
}

export function definitionOf(design: Definitions, part: Part): PartDefinition {
  return design.definitions[part.definition];
}

/** The definition's properties with this component's values, then those that the user added. */
export function propertiesOf(design: Definitions, component: Component): (PropertyDefinition & { added: boolean })[] {
  const given = component.kind === 'part' ? definitionOf(design, component).properties : [];
  const properties = new Map(given.map((property) => [propertyKey(property.name), { ...property, added: false }]));
  for (const [name, value] of Object.entries(component.properties)) {
    const key = propertyKey(name);
    properties.set(key, { ...(properties.get(key) ?? { name, added: true }), value });
  }
  return [...properties.values()];
}

/** Also answers for Reference, PART, PSPICETEMPLATE and PCB Footprint. Empty when there is no such property. */
export function propertyValue(design: Definitions, component: Component, name: string): string {
  const key = propertyKey(name);
  if (key === 'REFERENCE') return referenceOf(component);
  for (const own in component.properties) if (propertyKey(own) === key) return component.properties[own];
  if (component.kind === 'block') return '';
  const definition = definitionOf(design, component);
  const given = definition.properties.find((property) => propertyKey(property.name) === key);
  if (given) return given.value;
  if (key === TEMPLATE) return definition.template;
  if (key === propertyKey(FOOTPRINT)) return definition.package?.footprint ?? '';
  return key === 'PART' ? definition.name : '';
}

/** A, B, ... Z, AA, AB. */
export function sectionLetter(section: number): string {
  const last = String.fromCharCode(65 + (section % 26));
  return section < 26 ? last : sectionLetter(Math.floor(section / 26) - 1) + last;
}

/** The reference as it is shown and netlisted, with the section's letter: `U1A`. */
export function referenceOf(component: Component): string {
  const section = component.kind === 'part' ? component.section : undefined;
  return section === undefined ? component.reference : component.reference + sectionLetter(section);
}

/** A pin on the page. `at` and `side` are the page's; the rest has the part's own settings applied. */
export interface PlacedPin extends PinDefinition {
  number: string;
}

export const OUTWARD: Record<Side, Point> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  top: { x: 0, y: -1 },
  bottom: { x: 0, y: 1 },
};

function sideToward({ x, y }: Point): Side {
  if (x !== 0) return x < 0 ? 'left' : 'right';
  return y < 0 ? 'top' : 'bottom';
}

function blockPin({ width, height }: Block, { name, side, offset, type }: BlockPin): PinDefinition {
  const across = { left: 0, right: width, top: 0, bottom: height }[side];
  const at = side === 'left' || side === 'right' ? { x: across, y: offset } : { x: offset, y: across };
  return { name, at, side, type, length: 0, showName: true };
}

/** The pins in the symbol's own coordinates, hidden ones included. */
export function symbolPins(design: Definitions, component: Component): PlacedPin[] {
  if (component.kind === 'block') return component.pins.map((pin) => ({ ...blockPin(component, pin), number: '' }));
  const definition = definitionOf(design, component);
  const numbers = definition.package?.sections?.[component.section ?? 0];
  return definition.pins.map((pin) => ({
    ...pin,
    ...component.pins?.[pin.name],
    number: numbers?.[pin.name] ?? pin.number ?? pin.name,
  }));
}

/** The pins where they lie on the page, hidden ones included. */
export function pinsOf(design: Definitions, component: Component): PlacedPin[] {
  const pins = symbolPins(design, component);
  for (const pin of pins) {
    pin.at = toPage(pin.at, component);
    pin.side = sideToward(orient(OUTWARD[pin.side], component));
  }
  return pins;
}
