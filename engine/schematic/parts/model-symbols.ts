import { parseNumber } from '../../text/numbers.ts';
import { propertyKey } from '../components.ts';
import type { PartDefinition, PropertyDefinition } from '../part-definition.ts';
import { boxFigure, type Figure } from './figures/figure.ts';
import { type Entry, modelName, optional, part, subcircuitCall } from './kit.ts';
import { DIODE, EITHER_WAY, LOOKS, type Look } from './looks.ts';
import type { ModelOutline } from './model-file.ts';
import { isPrimitiveType, primitives } from './primitives.ts';

// Symbols for the models of a user's library.

/** How a subcircuit is drawn. */
export interface SymbolChoice {
  /** A key of `LOOKS`, or `BOX`. */
  look: string;
  /** For each terminal in order, the name of the symbol's pin. */
  pins: string[];
}

export const BOX = 'BOX';

/** The keys of the looks with as many pins as the model has terminals. */
export function looksFor({ type, terminals }: ModelOutline): string[] {
  if (type === 'D') return Object.keys(LOOKS).filter((key) => LOOKS[key].pins === DIODE);
  if (type !== 'SUBCKT') return [];
  return [BOX, ...Object.keys(LOOKS).filter((key) => LOOKS[key].pins.length === terminals.length)];
}

/** Nothing unless every terminal's name tells which pin it is. */
function pinsByName({ pins }: Look, terminals: string[]): string[] | undefined {
  const found = terminals.flatMap(
    (terminal) => pins.find(([, names]) => names.test(terminal.toUpperCase()))?.[0] ?? [],
  );
  return new Set(found).size === pins.length && pins !== EITHER_WAY ? found : undefined;
}

/** Pins go by the terminals' names if those tell, or else in the usual order. */
export function choiceOf(model: ModelOutline, key: string): SymbolChoice {
  if (!Object.hasOwn(LOOKS, key)) return { look: BOX, pins: model.terminals };
  return { look: key, pins: pinsByName(LOOKS[key], model.terminals) ?? LOOKS[key].pins.map(([name]) => name) };
}

/** A box, unless the terminals' names or the maker's comments say what the part is. */
export function guessChoice(model: ModelOutline): SymbolChoice {
  const { name, file, type, terminals, notes, contents } = model;
  const keys = looksFor(model).filter((key) => key !== BOX);
  const isNamed = (key: string): boolean => pinsByName(LOOKS[key], terminals) !== undefined;
  const isMentioned = (key: string): boolean => LOOKS[key].clue?.test(`${name}\n${file}\n${notes}`) ?? false;
  const isHeld = (key: string): boolean => (contents.find((held) => held !== 'D') ?? '') === LOOKS[key].holds;
  const named = keys.filter(isNamed);
  const areNumbers = terminals.every((terminal) => /^\d+$/.test(terminal));
  // With numbers for terminals, only an order that makers keep to can be trusted.
  const usual = areNumbers
    ? keys.filter((key) => /^(VCOMP|OPAMP5|[NP]MOS)$/.test(key) || LOOKS[key].pins.length === 2)
    : [];
  const key =
    named.find(isMentioned) ??
    named.find(isHeld) ??
    named.find((each) => !/^(VCOMP|TRIAC|VREF|SCHOTTKY|LED)$/.test(each)) ??
    usual.find(isMentioned) ??
    usual.find(isHeld);
  return choiceOf(model, key ?? (type === 'D' ? 'DIODE' : BOX));
}

/** What is wrong with a choice of pins, if anything. */
export function mistakeInChoice(model: ModelOutline, { look: key, pins }: SymbolChoice): string | undefined {
  if (key === BOX || model.type !== 'SUBCKT') return undefined;
  if (!Object.hasOwn(LOOKS, key)) return `There is no symbol called ${key}.`;
  const wanted = LOOKS[key].pins.map(([name]) => name);
  if (wanted.length !== model.terminals.length || pins.length !== wanted.length) {
    return `${model.name} has ${model.terminals.length} terminals, but the symbol has ${wanted.length} pins.`;
  }
  const unused = wanted.find((name) => !pins.includes(name));
  return unused && `No terminal of ${model.name} goes to the symbol's pin ${unused}.`;
}

const RESERVED = new Set(['REFERENCE', 'PART', 'IMPLEMENTATION', 'PSPICETEMPLATE']);

/** A default that is an expression means something only inside the subcircuit, so it is left there. */
function parameterProperties({ parameters }: ModelOutline): PropertyDefinition[] {
  return parameters
    .filter(({ name }) => /^[a-z]\w*$/i.test(name) && !RESERVED.has(propertyKey(name)))
    .map(({ name, value }) => optional(name, `${value} if blank`, '', parseNumber(value) === undefined ? '' : value));
}

/** Names that a template can call and that cannot be taken for a bus, each once. */
function boxPinNames(terminals: string[]): string[] {
  const seen = new Set<string>();
  return terminals.map((terminal, index) => {
    const plain = terminal.replace(/[^\p{L}\d_+-]/gu, '_');
    const name = seen.has(plain.toUpperCase()) ? `${plain}_${index + 1}` : plain;
    seen.add(name.toUpperCase());
    return name;
  });
}

function subcircuitPart(model: ModelOutline, choice: SymbolChoice): Entry {
  const parameters = parameterProperties(model);
  const make = (about: string, prefix: string, figure: Figure, order: string[]): Entry => {
    const pins = figure.pins.map((pin) => ({ ...pin, number: `${order.indexOf(pin.name) + 1}` }));
    return part(model.name, about, prefix, { ...figure, pins }, subcircuitCall(order, parameters), [
      modelName(model.name),
      ...parameters,
    ]);
  };
  if (choice.look !== BOX && !mistakeInChoice(model, choice)) {
    const { title, prefix, figure } = LOOKS[choice.look];
    return make(title, prefix, figure, choice.pins);
  }
  const names = boxPinNames(model.terminals);
  const half = Math.ceil(names.length / 2);
  return make(`Subcircuit with ${names.length} pins`, 'U', boxFigure(names.slice(0, half), names.slice(half)), names);
}

/** A choice that no longer fits the model, since its file has changed, gives a box. */
export function partForModel(model: ModelOutline, library: string, choice = guessChoice(model)): PartDefinition {
  if (!isPrimitiveType(model.type)) return { ...subcircuitPart(model, choice), library };
  const chosen = looksFor(model).includes(choice.look) ? LOOKS[choice.look] : undefined;
  return {
    ...primitives[model.type](model.name),
    ...(chosen && { ...chosen.figure, description: chosen.title }),
    library,
  };
}
