import { STANDARD_DEFINITIONS } from './goals/standard.ts';
import { type GoalDefinition, readDefinitions } from './language/definitions.ts';
import { splitName } from './language/lists.ts';
import { expandMacros, type Macro } from './language/macros.ts';
import { parseTrace } from './language/parse.ts';
import type { Syntax } from './language/syntax.ts';
import { TRACE_FUNCTIONS } from './traces/functions.ts';

/** The one measurement that no search can make. */
export const DISTORTION = 'THD';

function byName<Named extends { name: string }>(items: Named[]): Map<string, Named> {
  return new Map(items.map((item) => [item.name.toUpperCase(), item]));
}

/** The words that expressions may use. A later definition replaces its namesake. */
export class Vocabulary {
  readonly macros: ReadonlyMap<string, Macro>;
  readonly goals: ReadonlyMap<string, GoalDefinition>;

  /** Takes the text of a `.prb` file. */
  constructor(definitions = '') {
    const { macros, goals } = readDefinitions(definitions);
    this.macros = byName(macros);
    this.goals = byName([...readDefinitions(STANDARD_DEFINITIONS).goals, ...goals]);
  }

  /** An expression without its `;name`, with its macros put in. Throws a `Fault` that has the column. */
  parse(text: string): Syntax {
    const isFunction = (name: string): boolean =>
      TRACE_FUNCTIONS.has(name) || this.macros.has(name) || this.goals.has(name) || name === DISTORTION;
    return expandMacros(parseTrace(splitName(text).formula, isFunction), this.macros, isFunction);
  }
}
