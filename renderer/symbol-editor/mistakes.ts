import { propertyKey } from '../../engine/schematic/components.ts';
import { pointKey } from '../../engine/schematic/geometry.ts';
import { pinKey } from '../../engine/schematic/netlister/template.ts';
import { isConnector, type PartDefinition } from '../../engine/schematic/part-definition.ts';

function firstRepeat<Value>(values: Value[]): Value | undefined {
  return values.find((value, index) => values.indexOf(value) < index);
}

/** Each `%pin` of the template that the symbol does not have. */
export function missingPins({ template, pins }: PartDefinition): string[] {
  const names = pins.map(({ name }) => pinKey(name));
  const calls = [...template.matchAll(/%%|%[*#]?([^\s%]*)/g)].filter(([call]) => call !== '%%');
  const isKnown = (text: string): boolean =>
    names.some((name) => name && text.startsWith(name) && !/^\w/.test(text.slice(name.length)));
  const unknown = calls.filter(([, text]) => !isKnown(pinKey(text)));
  return [...new Set(unknown.map(([, text]) => `%${text.replace(/[,.;/|)}\]\\].*/, '')}`))];
}

/** What keeps a symbol from being saved. */
export function mistakesIn(symbol: PartDefinition): string[] {
  const { name, library, prefix, pins, properties } = symbol;
  const twinPin = firstRepeat(pins.map((pin) => pinKey(pin.name)));
  const twinProperty = firstRepeat(properties.map((property) => propertyKey(property.name)));
  const isStacked = firstRepeat(pins.filter(({ hidden }) => !hidden).map(({ at }) => pointKey(at))) !== undefined;
  const missing = missingPins(symbol);
  const mistakes = [
    name.trim() === '' && 'The part needs a name.',
    library.trim() === '' && 'Name the library to save it in.',
    !isConnector(symbol) &&
      !/^[a-z_]\w*(?<!\d)$/i.test(prefix) &&
      'The reference prefix must be a word that does not end in a digit, such as U.',
    isConnector(symbol) && pins.length !== 1 && 'A connector has exactly one pin.',
    pins.some((pin) => pin.name.trim() === '') && 'Every pin needs a name.',
    twinPin && `Two pins are called ${twinPin}.`,
    isStacked && 'Two pins end on the same point, which would join them.',
    properties.some((property) => property.name.trim() === '') && 'Every property needs a name.',
    twinProperty && `Two properties are called ${twinProperty}.`,
    missing.length > 0 && `The template uses ${missing.join(', ')}, but the symbol has no such pin.`,
  ];
  return mistakes.filter((mistake) => typeof mistake === 'string' && mistake !== '') as string[];
}
