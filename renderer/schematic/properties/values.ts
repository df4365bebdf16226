// Properties as the fields show them, and what becomes of what is typed there.
import {
  definitionOf,
  FOOTPRINT,
  propertiesOf,
  propertyKey,
  propertyValue,
  TEMPLATE,
} from '../../../engine/schematic/components.ts';
import type { Component, Design } from '../../../engine/schematic/design.ts';
import { refusalOfProperty } from '../../../engine/schematic/edits/properties.ts';
import type { Display, PropertyDefinition } from '../../../engine/schematic/part-definition.ts';
import { readTyped, understood } from '../../../engine/schematic/profiles/typed-values.ts';
import { parseNumber } from '../../../engine/text/numbers.ts';

export interface Property extends PropertyDefinition {
  key: string;
  display: Display;
  /** By the user, who may delete it again. */
  added?: boolean;
  isLocked?: boolean;
  /** A parameter of the user's own, which has no unit. */
  isNumber?: boolean;
}

export const DISPLAYS: Record<Display, string> = {
  hidden: 'Do Not Display',
  value: 'Value Only',
  'name-and-value': 'Name and Value',
  name: 'Name Only',
  'both-if-value': 'Both if Value Exists',
};

export function declaresParameters(design: Design, component: Component): boolean {
  const role = component.kind === 'part' ? definitionOf(design, component).role : 'parameters';
  return role === 'parameters' || role === 'subparameters';
}

/** The reference, the component's own properties, and those that every part has. */
export function propertiesToEdit(design: Design, component: Component): Property[] {
  const definition = component.kind === 'part' ? definitionOf(design, component) : undefined;
  const declares = declaresParameters(design, component);
  const standard = (name: string, display: Display): PropertyDefinition => ({
    name,
    value: propertyValue(design, component, name),
    display,
  });
  const isDevice = definition !== undefined && definition.role === undefined;
  const last = [...(isDevice && !definition.simulationOnly ? [FOOTPRINT] : []), ...(isDevice ? [TEMPLATE] : [])];
  const own = propertiesOf(design, component).filter(({ name }) => !last.map(propertyKey).includes(propertyKey(name)));
  const all: (PropertyDefinition & { added?: boolean })[] = [
    ...(definition && !isDevice ? [] : [standard('Reference', 'value')]),
    ...own,
    ...last.map((name) => standard(name, 'hidden')),
  ];
  return all.map((property) => {
    const key = propertyKey(property.name);
    const isNumber = property.added && declares;
    const display = component.labels[key]?.display ?? property.display ?? (isNumber ? 'name-and-value' : 'hidden');
    return { ...property, key, display, isNumber, isLocked: Boolean(refusalOfProperty(design, component, key)) };
  });
}

type Typing = Pick<Property, 'unit' | 'isNumber' | 'required'>;

/** `4k7` and `1 MHz` become what the simulator reads rightly. All else stays as it was typed. */
export function accepted({ unit, isNumber }: Typing, typed: string): string {
  const text = typed.trim();
  const read = unit || isNumber ? readTyped(text) : undefined;
  const isMisread = read && 'spice' in read && read.value !== undefined && read.value !== parseNumber(text);
  return isMisread ? read.spice : text;
}

export interface Remark {
  words: string;
  severity?: 'error' | 'warning';
}

/** What was understood, or what is wrong. A mistake is pointed out but never refused. */
export function remarkOn({ unit, isNumber, required }: Typing, typed: string): Remark | undefined {
  const text = typed.trim();
  if (text === '') return required ? { words: 'It needs a value.', severity: 'error' } : undefined;
  if ((!unit && !isNumber) || /^[@{]|%$/.test(text)) return undefined;
  const read = readTyped(text);
  if ('mistake' in read) return unit ? { words: read.mistake, severity: 'error' } : undefined;
  const words = understood(text, unit);
  if (/^[\d.]+M$/.test(text) && unit !== 'A' && unit !== 'V' && unit !== 's' && unit !== 'H') {
    return { words: `${words}: M is milli. Write ${text}EG for mega.`, severity: 'warning' };
  }
  return words === text ? undefined : { words };
}

export function mistakeInPropertyName(name: string, taken: readonly Pick<Property, 'key'>[]): string | undefined {
  if (/[{}]/.test(name)) return 'Type the name without braces.';
  if (!/^\p{L}/u.test(name)) return 'A name starts with a letter.';
  return taken.some(({ key }) => key === propertyKey(name)) ? `There is a property ${name} already.` : undefined;
}
