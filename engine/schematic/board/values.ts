import { createEvaluator } from '../../expressions/evaluate.ts';
import { readNetlist } from '../../netlist/read.ts';
import { Fault } from '../../text/diagnostics.ts';
import { formatSpice } from '../../text/numbers.ts';
import { type Definitions, definitionOf } from '../components.ts';
import type { Hierarchy, Occurrence } from '../connectivity/hierarchy.ts';
import { itemsOf } from '../design.ts';
import { declaredBy, oneLine, ParameterScope } from '../netlister/parameters.ts';
import { Scopes } from '../netlister/scopes.ts';

const NO_FILES = { read: () => undefined, list: () => [] };
const ROOM_TEMPERATURE = 27;

/** The number that an expression without parameters comes to, or else the text as it is. */
function workedOut(text: string): string {
  if (!text.startsWith('{')) return text;
  const { circuits } = readNetlist('/value', NO_FILES, { text: `Value\n.PARAM VALUE=${oneLine(text)}\n.END` });
  const { parameters } = circuits[0];
  const value = parameters.get('VALUE');
  return value === undefined
    ? text
    : formatSpice(createEvaluator(parameters, { temperature: ROOM_TEMPERATURE })(value));
}

/** Nobody sells a resistor of `{2*R}`: gives parts' values with their parameters put in. */
export class FittedValues {
  private readonly scopes: Scopes;
  private readonly globals: ParameterScope;

  constructor(design: Definitions, hierarchy: Hierarchy) {
    this.scopes = new Scopes(design, hierarchy, () => false);
    const pages = new Set(hierarchy.occurrences.flatMap(({ schematic }) => schematic.pages));
    const declared = [...pages]
      .flatMap((page) => itemsOf(page, 'part'))
      .filter((part) => definitionOf(design, part).role === 'parameters')
      .flatMap((part) => declaredBy(design, part));
    this.globals = new ParameterScope(new Map(declared.map((each) => [each.name.toUpperCase(), each])), () => '');
  }

  /** A value that cannot be worked out stays as it was typed. */
  of(occurrence: Occurrence, typed: string): string {
    try {
      return workedOut(this.globals.substitute(this.scopes.valuesOf(occurrence).substitute(typed)));
    } catch (thrown) {
      if (thrown instanceof Fault) return typed;
      throw thrown;
    }
  }
}
