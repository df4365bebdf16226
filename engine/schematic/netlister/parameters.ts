import { Fault } from '../../text/diagnostics.ts';
import { parseNumber } from '../../text/numbers.ts';
import { type Definitions, definitionOf, propertiesOf, propertyValue } from '../components.ts';
import { type Block, itemsOf, type Part, type Schematic } from '../design.ts';
import { LONGEST_EXPANSION } from './template.ts';

export interface Parameter {
  name: string;
  value: string;
}

/** What must be passed over whole, then what may be a parameter's name. */
const WORDS = /"[^"]*"|[{}]|\b[VI]\s*\([^()]*\)|\.?\d[\w.]*|(@?)([A-Za-z_]\w*)\b(?!\s*\()/gi;

/** Users' text on one line, and free of the private characters that stand for nets. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Co}\p{Zl}\p{Zp}]/gu, ' ').trim();
}

/** What a PARAM or SUBPARAM part declares: the properties added to it, or the older pairs NAME1 and VALUE1. */
export function declaredBy(design: Definitions, part: Part): Parameter[] {
  return propertiesOf(design, part).flatMap(({ name, value, added }) => {
    const [, kind, number] = /^(NAME|VALUE)(\d+)$/i.exec(name) ?? [];
    const isPair =
      kind !== undefined && propertiesOf(design, part).some((each) => each.name.toUpperCase() === `NAME${number}`);
    if (!isPair) return added ? [{ name: oneLine(name), value: oneLine(value) }] : [];
    if (kind.toUpperCase() === 'VALUE' || value.trim() === '') return [];
    return [{ name: oneLine(value), value: oneLine(propertyValue(design, part, `VALUE${number}`)) }];
  });
}

/** The value as one field: an expression is put in braces. */
export function asField(value: string): string {
  const isWhole = parseNumber(value) !== undefined || /^\{[^{}]*\}$/.test(value);
  return isWhole ? value : `{${value}}`;
}

/**
 * A schematic's parameters with their defaults, by name in capitals: those that its SUBPARAM parts declare, and
 * those properties of the blocks in `users` that its parts write as `@name`.
 */
export function parametersOf(design: Definitions, { pages }: Schematic, users: Block[]): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  const parts = pages.flatMap((page) => itemsOf(page, 'part'));
  const components = [...parts, ...pages.flatMap((page) => itemsOf(page, 'block'))];
  const values = users.length > 0 ? components.flatMap(({ properties }) => Object.values(properties)) : [];
  for (const [, name] of values.join(' ').matchAll(/@([A-Za-z]\w*)/g)) {
    const isSupplied = users.some((block) => propertyValue(design, block, name).trim() !== '');
    if (isSupplied) parameters.set(name.toUpperCase(), { name, value: '' });
  }
  for (const part of parts.filter((each) => definitionOf(design, each).role === 'subparameters')) {
    for (const parameter of declaredBy(design, part)) parameters.set(parameter.name.toUpperCase(), parameter);
  }
  return parameters;
}

/** Puts the values of one use of a schematic in the place of its parameters' names. */
export class ParameterScope {
  private readonly declared: ReadonlyMap<string, Parameter>;
  private readonly given: (name: string) => string;
  private readonly values = new Map<string, string | undefined>();

  /** `given` has the values that override the defaults, as they are to be written, and is empty for the others. */
  constructor(declared: ReadonlyMap<string, Parameter>, given: (name: string) => string) {
    this.declared = declared;
    this.given = given;
  }

  has(name: string): boolean {
    return this.declared.has(name.toUpperCase());
  }

  /** A parameter is written `@name` anywhere, or `name` within braces. */
  substitute(text: string): string {
    if (this.declared.size === 0) return text;
    let depth = 0;
    let length = text.length;
    return text.replace(WORDS, (word, at?: string, name?: string) => {
      if (word === '{' || word === '}') depth += word === '{' ? 1 : -1;
      if (!name || !this.has(name) || (!at && depth === 0)) return word;
      const value = this.valueOf(name.toUpperCase());
      length += value.length;
      if (length > LONGEST_EXPANSION)
        throw new Fault(`its parameters grow past the limit of ${LONGEST_EXPANSION} characters.`);
      if (depth === 0) return /^[\w./+-]+$/.test(value) ? value : asField(value);
      const inner = value.replace(/^\{([^{}]*)\}$/, '$1');
      return /^[\w.]+$/.test(inner) ? inner : `(${inner})`;
    });
  }

  /** A parameter's value as the user typed it, for which braces may be left out, with its own parameters replaced. */
  resolve(value: string): string {
    const isExpression = /[*+(]/.test(value) || this.has(value);
    return this.substitute(isExpression ? asField(value) : value);
  }

  private valueOf(key: string): string {
    const { name, value } = this.declared.get(key) as Parameter;
    if (!this.values.has(key)) {
      this.values.set(key, undefined);
      try {
        this.values.set(key, this.given(name) || this.resolve(value));
      } catch (thrown) {
        this.values.delete(key);
        throw thrown;
      }
    }
    const found = this.values.get(key);
    if (found === undefined) throw new Fault(`the parameter ${name} is defined by itself.`);
    if (found !== '') return found;
    throw new Fault(`the parameter ${name} has no value.`, undefined, 'Give it a default, or set it on the block.');
  }
}
