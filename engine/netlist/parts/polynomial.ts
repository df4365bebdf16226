import { balanced, binary } from '../../expressions/build.ts';
import type { Expression, Value } from '../../expressions/expression.ts';
import { Fault } from '../../text/diagnostics.ts';
import { LIMITS } from '../limits.ts';

/** Steps a term's factors to those of the next in SPICE's order: 1, x, y, xx, xy, yy, xxx... */
function nextTerm(factors: number[], inputCount: number): number[] {
  const at = factors.findLastIndex((factor) => factor < inputCount - 1);
  if (at < 0) return new Array(factors.length + 1).fill(0);
  return factors.map((factor, index) => (index < at ? factor : factors[at] + 1));
}

/** The sum of products that `POLY` states. */
export function polynomial(inputs: Expression[], coefficients: Value[]): Expression {
  if (inputs.length === 1 && coefficients.length === 1) return binary('*', coefficients[0], inputs[0]);
  const terms: Expression[] = [];
  let factors: number[] = [];
  for (const coefficient of coefficients) {
    if (factors.length > LIMITS.polynomialDegree) {
      throw new Fault(`the polynomial passes the limit of degree ${LIMITS.polynomialDegree}.`);
    }
    if (coefficient !== 0) {
      terms.push(factors.reduce((product: Expression, factor) => binary('*', product, inputs[factor]), coefficient));
    }
    factors = nextTerm(factors, inputs.length);
  }
  return terms.length === 0 ? 0 : balanced(terms, (left, right) => binary('+', left, right));
}
