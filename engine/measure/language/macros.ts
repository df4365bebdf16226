import { counted } from '../../text/spelling.ts';
import { type IsFunction, parseTrace } from './parse.ts';
import { faultAt, problemOf, type Stretch } from './problem.ts';
import { operandsOf, type Syntax, withOperands } from './syntax.ts';

export interface Macro {
  name: string;
  parameters: string[];
  body: string;
}

/** By upper-case name. */
export type Macros = ReadonlyMap<string, Macro>;

const MOST_PARTS = 4000;
const DEFINITION = /^\s*([\p{L}_][\p{L}\d_]*)\s*(?:\(([\p{L}\d_,\s]*)\))?\s*=(.+)$/u;

/** Reads `name[(arguments)] = expression`. */
export function parseMacro(line: string): Macro | undefined {
  const found = DEFINITION.exec(line);
  if (!found) return undefined;
  return { name: found[1], parameters: found[2]?.match(/[^\s,]+/g) ?? [], body: found[3].split(';')[0].trim() };
}

/** A macro being put in: what its parameters stand for, where the user called it, and the macros around it. */
interface Call {
  values: Map<string, Syntax>;
  place?: Stretch;
  within: Macro[];
}

/** Puts every macro's body in place of its calls. The parts of a body take the place of the call in the text. */
export function expandMacros(whole: Syntax, macros: Macros, isFunction: IsFunction): Syntax {
  const sizes = new WeakMap<Syntax, number>();

  function bodyOf(macro: Macro, place: Stretch): Syntax {
    try {
      return parseTrace(macro.body, isFunction);
    } catch (error) {
      const { message, cure } = problemOf(error);
      throw faultAt(place, `In the macro ${macro.name}: ${message}`, cure);
    }
  }

  function called(macro: Macro, operands: Syntax[], place: Stretch, within: Macro[]): Syntax {
    const { name, parameters } = macro;
    if (within.includes(macro)) throw faultAt(place, `The macro ${name} uses itself.`);
    if (operands.length !== parameters.length) {
      throw faultAt(place, `The macro ${name} takes ${counted(parameters.length, 'argument')}.`);
    }
    const values = new Map(parameters.map((parameter, index) => [parameter.toUpperCase(), operands[index]]));
    return expand(bodyOf(macro, place), { values, place, within: [...within, macro] });
  }

  let work = 0;
  function expand(syntax: Syntax, call: Call): Syntax {
    const place = call.place ?? { start: syntax.start, end: syntax.end };
    const value = syntax.kind === 'name' ? call.values.get(syntax.text.toUpperCase()) : undefined;
    if (value) return value;
    const operands = operandsOf(syntax).map((operand) => expand(operand, call));
    const size = operands.reduce((sum, operand) => sum + (sizes.get(operand) ?? 1), 1);
    if (Math.max(size, ++work) > MOST_PARTS) {
      throw faultAt(place, `With its macros put in, the expression has more than ${MOST_PARTS} parts.`);
    }
    const macro = (syntax.kind === 'name' || syntax.kind === 'call') && macros.get(syntax.text.toUpperCase());
    if (macro) return called(macro, operands, place, call.within);
    const expanded = { ...withOperands(syntax, operands), ...place };
    if (expanded.kind === 'variable') expanded.names = expanded.names.map((name) => nameFor(name, call));
    sizes.set(expanded, size);
    return expanded;
  }

  return expand(whole, { values: new Map(), within: [] });
}

/** In `gain(a) = V(a)/V(in)`, the argument names a net. */
function nameFor(name: string, { values }: Call): string {
  const value = values.get(name.toUpperCase());
  return value?.kind === 'name' || value?.kind === 'number' ? value.text : name;
}
