import { applyBinary, applyFunction, applyUnary, bounded, LARGEST } from './arithmetic.ts';
import { isValue } from './contents.ts';
import type { BinaryOperator, Expression, FunctionName, Value } from './expression.ts';

export interface Complex {
  re: number;
  im: number;
}

/** Steps on the way may be large: a tenth-order filter at 1 GHz holds s¹⁰ = 1e98. */
const LARGEST_STEP = 1e300;
const LARGEST_EXPONENT = 690;
const ONE = real(1);
const J = { re: 0, im: 1 };

export function real(re: number): Complex {
  return { re, im: 0 };
}

export function magnitude(z: Complex): number {
  return Math.hypot(z.re, z.im);
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtract(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function scale(z: Complex, factor: number): Complex {
  return { re: z.re * factor, im: z.im * factor };
}

export function divide(a: Complex, b: Complex): Complex {
  const size = magnitude(b);
  if (size === 0) return { re: Math.sign(a.re) * LARGEST, im: Math.sign(a.im) * LARGEST };
  const turned = multiply(a, { re: b.re / size, im: -b.im / size });
  return { re: turned.re / size, im: turned.im / size };
}

export function exp(z: Complex): Complex {
  return scale({ re: Math.cos(z.im), im: Math.sin(z.im) }, Math.exp(Math.min(z.re, LARGEST_EXPONENT)));
}

function log(z: Complex): Complex {
  return { re: applyFunction('log', [magnitude(z)]), im: Math.atan2(z.im, z.re) };
}

export function sqrt(z: Complex): Complex {
  const larger = Math.sqrt((magnitude(z) + Math.abs(z.re)) / 2);
  if (larger === 0) return real(0);
  if (z.re >= 0) return { re: larger, im: z.im / (2 * larger) };
  return { re: Math.abs(z.im) / (2 * larger), im: z.im < 0 ? -larger : larger };
}

function power(base: Complex, exponent: Complex): Complex {
  if (magnitude(base) === 0) return real(applyBinary('**', 0, exponent.re));
  const count = Math.abs(exponent.re);
  if (exponent.im !== 0 || !Number.isInteger(count) || count > 64) return exp(multiply(exponent, log(base)));
  // Products keep (jω)² exactly real.
  let product = ONE;
  for (let factor = 0; factor < count; factor++) product = multiply(product, base);
  return exponent.re < 0 ? divide(ONE, product) : product;
}

function sinh(z: Complex): Complex {
  const re = bounded(z.re, LARGEST_EXPONENT);
  return { re: Math.sinh(re) * Math.cos(z.im), im: Math.cosh(re) * Math.sin(z.im) };
}

function cosh(z: Complex): Complex {
  const re = bounded(z.re, LARGEST_EXPONENT);
  return { re: Math.cosh(re) * Math.cos(z.im), im: Math.sinh(re) * Math.sin(z.im) };
}

function tanh(z: Complex): Complex {
  return divide(sinh(z), cosh(z));
}

function asin(z: Complex): Complex {
  return divide(log(add(multiply(J, z), sqrt(subtract(ONE, multiply(z, z))))), J);
}

function atan(z: Complex): Complex {
  const turned = multiply(J, z);
  return divide(subtract(log(add(ONE, turned)), log(subtract(ONE, turned))), scale(J, 2));
}

/** The other operators and functions compare or choose, and see real parts alone. */
const OPERATORS: Partial<Record<BinaryOperator, (a: Complex, b: Complex) => Complex>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '**': power,
};

const FUNCTIONS: Partial<Record<FunctionName, (...operands: Complex[]) => Complex>> = {
  abs: (z) => real(magnitude(z)),
  m: (z) => real(magnitude(z)),
  p: (z) => real((Math.atan2(z.im, z.re) * 180) / Math.PI),
  img: (z) => real(z.im),
  sqrt,
  exp,
  log,
  log10: (z) => scale(log(z), Math.LOG10E),
  pwr: power,
  pwrs: power,
  sin: (z) => divide(sinh(multiply(J, z)), J),
  cos: (z) => cosh(multiply(J, z)),
  tan: (z) => divide(tanh(multiply(J, z)), J),
  asin,
  acos: (z) => subtract(real(Math.PI / 2), asin(z)),
  atan,
  sinh,
  cosh,
  tanh,
  if: (test, yes, no) => (magnitude(test) !== 0 ? yes : no),
};

export function applyComplex(name: FunctionName, operands: Complex[]): Complex {
  const complexForm = FUNCTIONS[name];
  if (complexForm) return complexForm(...operands);
  const realParts = operands.map((operand) => operand.re);
  return real(applyFunction(name, realParts));
}

/** A Laplace transform at `s`. `evaluate` gives the parts that do not hold `s`. */
export function evaluateComplex(expression: Expression, s: Complex, evaluate: (value: Value) => number): Complex {
  const results = new Map<object, Complex>();

  function compute(part: Exclude<Expression, number>): Complex {
    if (part.kind === 'unary') {
      const operand = visit(part.operand);
      return part.operator === '-' ? subtract(real(0), operand) : real(applyUnary(part.operator, operand.re));
    }
    if (part.kind === 'binary') {
      const [left, right] = [visit(part.left), visit(part.right)];
      return OPERATORS[part.operator]?.(left, right) ?? real(applyBinary(part.operator, left.re, right.re));
    }
    if (part.kind !== 'call') return part.kind === 's' ? s : real(0);
    return applyComplex(part.name, part.operands.map(visit));
  }

  function visit(part: Expression): Complex {
    if (typeof part === 'number') return real(part);
    if (isValue(part)) return real(evaluate(part));
    let result = results.get(part);
    if (!result) {
      const { re, im } = compute(part);
      result = { re: bounded(re, LARGEST_STEP), im: bounded(im, LARGEST_STEP) };
      results.set(part, result);
    }
    return result;
  }

  const { re, im } = visit(expression);
  return { re: bounded(re), im: bounded(im) };
}
