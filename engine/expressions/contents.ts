import type { Expression } from './expression.ts';

/** What an expression may hold besides values, as bits. */
export const HOLDS_CIRCUIT = 1;
export const HOLDS_TIME = 2;
export const HOLDS_S = 4;

export function operandsOf(expression: Expression): Expression[] {
  if (typeof expression === 'number') return [];
  if (expression.kind === 'unary') return [expression.operand];
  if (expression.kind === 'binary') return [expression.left, expression.right];
  return expression.kind === 'call' ? expression.operands : [];
}

const known = new WeakMap<object, number>();

export function contentsOf(expression: Expression): number {
  if (typeof expression === 'number') return 0;
  if (expression.kind === 'voltage' || expression.kind === 'current') return HOLDS_CIRCUIT;
  if (expression.kind === 'time') return HOLDS_TIME;
  if (expression.kind === 's') return HOLDS_S;
  let contents = known.get(expression);
  if (contents === undefined) {
    const hasHistory = expression.kind === 'call' && (expression.name === 'ddt' || expression.name === 'sdt');
    contents = hasHistory ? HOLDS_TIME : 0;
    for (const operand of operandsOf(expression)) contents |= contentsOf(operand);
    known.set(expression, contents);
  }
  return contents;
}

/** Whether it holds no voltage, current, time, `s`, DDT or SDT. */
export function isValue(expression: Expression): boolean {
  return contentsOf(expression) === 0;
}

/** The node pairs whose voltages it reads. */
export function voltagesIn(expression: Expression): { plus: number; minus: number }[] {
  const voltages: { plus: number; minus: number }[] = [];
  const parts = new Set([expression]);
  for (const part of parts) {
    if (typeof part === 'number') continue;
    if (part.kind === 'voltage') voltages.push(part);
    for (const operand of operandsOf(part)) parts.add(operand);
  }
  return voltages;
}
