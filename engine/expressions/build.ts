import { applyBinary, applyFunction, applyUnary } from './arithmetic.ts';
import type { BinaryOperator, Expression, FunctionName, UnaryOperator } from './expression.ts';

// These make the parts of an expression, and give a plain number where nothing can change the result.

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  return typeof operand === 'number' ? applyUnary(operator, operand) : { kind: 'unary', operator, operand };
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  if (typeof left === 'number' && typeof right === 'number') return applyBinary(operator, left, right);
  return { kind: 'binary', operator, left, right };
}

export function call(name: FunctionName, operands: Expression[]): Expression {
  if (name === 'if' && typeof operands[0] === 'number') return operands[operands[0] !== 0 ? 1 : 2];
  // The integral of a constant still grows.
  if (name !== 'sdt' && operands.every((operand) => typeof operand === 'number')) return applyFunction(name, operands);
  return { kind: 'call', name, operands };
}

/** Joins one or more terms pairwise, so that a long sum or product stays shallow. */
export function balanced<Term>(terms: Term[], join: (left: Term, right: Term) => Term): Term {
  if (terms.length === 1) return terms[0];
  const half = Math.ceil(terms.length / 2);
  return join(balanced(terms.slice(0, half), join), balanced(terms.slice(half), join));
}
