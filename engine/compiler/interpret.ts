import { compute, type Term } from './terms.ts';

/**
 * Evaluates terms one at a time, without limiting, for what is needed too seldom to compile: the small-signal
 * tables, noise and initial charges. `read` gives the leaves and controls.
 */
export function createInterpreter(read: (term: Term) => number): (term: Term) => number {
  const known = new Map<Term, number>();

  function evaluate(term: Term): number {
    const { operation, operands } = term;
    if (operation === 'constant') return term.value;
    if (operation === 'limit') return valueOfTerm(operands[0]);
    if (operation === 'control') return valueOfTerm(operands[0]) * read(term);
    if (operands.length === 0) return read(term);
    const [a, b, c] = operands.map(valueOfTerm);
    return compute(operation, a, b, c);
  }

  function valueOfTerm(term: Term): number {
    let value = known.get(term);
    if (value === undefined) {
      value = evaluate(term);
      known.set(term, value);
    }
    return value;
  }

  return valueOfTerm;
}
