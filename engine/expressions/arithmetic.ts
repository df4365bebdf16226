import type { BinaryOperator, FunctionName, UnaryOperator } from './expression.ts';

/** PSpice's MAXREAL: the largest result, and what a division by zero gives. */
export const LARGEST = 1e30;

/** Steps on the way to a result may pass LARGEST, as long as the product of two stays finite. */
const LARGEST_STEP = 1e150;

export function bounded(value: number, largest = LARGEST): number {
  if (value > largest) return largest;
  if (value < -largest) return -largest;
  return Number.isNaN(value) ? 0 : value;
}

export function applyUnary(operator: UnaryOperator, operand: number): number {
  return operator === '-' ? 0 - operand : Number(operand === 0);
}

function power(base: number, exponent: number): number {
  return base === 0 && exponent < 0 ? LARGEST : Math.abs(base) ** exponent;
}

const BINARY: Record<BinaryOperator, (left: number, right: number) => number | boolean> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right === 0 ? Math.sign(left) * LARGEST : left / right),
  '**': power,
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  and: (left, right) => left !== 0 && right !== 0,
  or: (left, right) => left !== 0 || right !== 0,
  xor: (left, right) => (left !== 0) !== (right !== 0),
};

export function applyBinary(operator: BinaryOperator, left: number, right: number): number {
  return bounded(Number(BINARY[operator](left, right)), LARGEST_STEP);
}

/** `operands` is the input, then the corners as x, y, x, y... */
function lookUp(operands: number[]): number {
  const input = operands[0];
  if (input <= operands[1]) return operands[2];
  for (let at = 3; at < operands.length; at += 2) {
    if (input > operands[at]) continue;
    const fraction = (input - operands[at - 2]) / (operands[at] - operands[at - 2]);
    return operands[at - 1] + fraction * (operands[at + 1] - operands[at - 1]);
  }
  return operands[operands.length - 1];
}

const SMALLEST_LOGARITHM_ARGUMENT = 1e-300;

/** An argument outside a function's range counts as the nearest one inside. */
const FUNCTIONS: Record<FunctionName, (operands: number[]) => number> = {
  abs: ([x]) => Math.abs(x),
  sqrt: ([x]) => Math.sqrt(Math.max(x, 0)),
  exp: ([x]) => Math.exp(x),
  log: ([x]) => Math.log(Math.max(x, SMALLEST_LOGARITHM_ARGUMENT)),
  log10: ([x]) => Math.log10(Math.max(x, SMALLEST_LOGARITHM_ARGUMENT)),
  pwr: ([x, y]) => power(x, y),
  pwrs: ([x, y]) => Math.sign(x) * power(x, y),
  sin: ([x]) => Math.sin(x),
  cos: ([x]) => Math.cos(x),
  tan: ([x]) => Math.tan(x),
  asin: ([x]) => Math.asin(bounded(x, 1)),
  acos: ([x]) => Math.acos(bounded(x, 1)),
  atan: ([x]) => Math.atan(x),
  atan2: ([y, x]) => Math.atan2(y, x),
  sinh: ([x]) => Math.sinh(x),
  cosh: ([x]) => Math.cosh(x),
  tanh: ([x]) => Math.tanh(x),
  min: ([x, y]) => Math.min(x, y),
  max: ([x, y]) => Math.max(x, y),
  limit: ([x, a, b]) => Math.min(Math.max(x, Math.min(a, b)), Math.max(a, b)),
  sgn: ([x]) => Math.sign(x),
  stp: ([x]) => Number(x > 0),
  floor: ([x]) => Math.floor(x),
  if: ([test, yes, no]) => (test !== 0 ? yes : no),
  table: lookUp,
  ddt: () => 0,
  sdt: () => 0,
  m: ([x]) => Math.abs(x),
  p: () => 0,
  r: ([x]) => x,
  img: () => 0,
};

/** A built-in function of real numbers, as at the bias point. */
export function applyFunction(name: FunctionName, operands: number[]): number {
  return bounded(FUNCTIONS[name](operands), LARGEST_STEP);
}
