// Arithmetic on single numbers, with the operators and single-point functions of traces.
import { Fault } from '../text/diagnostics.ts';
import { quote } from '../text/spelling.ts';
import { parseTrace } from './language/parse.ts';
import { faultAt, problemOf } from './language/problem.ts';
import type { Syntax } from './language/syntax.ts';
import { functionOf } from './traces/compile.ts';
import { combined, negated } from './traces/pointwise.ts';
import { constantTrace, type Trace } from './traces/trace.ts';

export interface Quantity {
  value: number;
  unit: string;
}

/** `leaf` is asked first about every part, and gives nothing for those that it leaves to arithmetic. */
export function evaluateScalar(
  whole: Syntax,
  leaf: (syntax: Syntax) => Quantity | undefined,
  goals: string[] = [],
): Quantity {
  function visit(syntax: Syntax): Trace {
    const known = leaf(syntax);
    if (known) return constantTrace(known.value, known.unit);
    if (syntax.kind === 'number') return constantTrace(syntax.value, syntax.unit);
    if (syntax.kind === 'negation') return negated(visit(syntax.operand));
    if (syntax.kind === 'binary') return combined(syntax.operator, visit(syntax.left), visit(syntax.right));
    if (syntax.kind === 'name' && syntax.text.toUpperCase() === 'PI') return constantTrace(Math.PI);
    if (syntax.kind !== 'call') {
      throw faultAt(syntax, `${syntax.kind === 'name' ? syntax.text : 'This'} has no value here.`);
    }
    const { sees, apply } = functionOf(syntax, goals);
    if (sees !== 'point') {
      const cure = `Put it in a goal function, as in YatLastX(${syntax.text}(...)).`;
      throw faultAt(syntax, `${syntax.text} gives a curve, not one number.`, cure);
    }
    return apply(...syntax.operands.map(visit));
  }
  const { constant = Number.NaN, unit } = visit(whole);
  return { value: constant, unit };
}

/** An expression in a search or a definition. Its faults quote it, as their columns are not the user's. */
export function numberOf(text: string, named: (upperCaseName: string) => Quantity | undefined): Quantity {
  try {
    const syntax = parseTrace(text, () => true);
    return evaluateScalar(syntax, (part) => (part.kind === 'name' ? named(part.text.toUpperCase()) : undefined));
  } catch (error) {
    const { message, cure } = problemOf(error);
    throw new Fault(`In ${quote(text.trim())}: ${message}`, undefined, cure);
  }
}
