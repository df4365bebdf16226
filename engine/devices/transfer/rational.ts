import { isValue } from '../../expressions/contents.ts';
import type { Expression, Value } from '../../expressions/expression.ts';
import { degreeOf, type Polynomial, productOf, sumOf } from './polynomial.ts';

/** gain · s^power · Π numerator / Π denominator · exp(−s·delay). Every factor has the constant 1. */
export interface Rational {
  gain: number;
  power: number;
  numerator: Polynomial[];
  denominator: Polynomial[];
  delay: number;
}

export const HIGHEST_ORDER = 100;
const MOST_TERMS = 256;
const UNITY: Rational = { gain: 1, power: 0, numerator: [], denominator: [], delay: 0 };

/** A sum of terms, where the empty one is 0. Nothing stands for a transform that has no such form. */
type Sum = Rational[] | undefined;

function without(factors: Polynomial[], others: Polynomial[]): Polynomial[] {
  const left = [...factors];
  for (const other of others) {
    const index = left.findIndex((factor) => factor.join() === other.join());
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}

function times(a: Rational, b: Rational): Rational {
  const numerator = [...a.numerator, ...b.numerator];
  const denominator = [...a.denominator, ...b.denominator];
  return {
    gain: a.gain * b.gain,
    power: a.power + b.power,
    numerator: without(numerator, denominator),
    denominator: without(denominator, numerator),
    delay: a.delay + b.delay,
  };
}

/** Brings terms with one delay over a common denominator. */
function overOneDenominator(terms: Rational[]): Rational[] {
  if (terms.length === 1) return terms;
  const lowest = Math.min(...terms.map(({ power }) => power));
  const denominator: Polynomial[] = [];
  for (const term of terms) denominator.push(...without(term.denominator, denominator));
  let sum: Polynomial = [];
  for (const term of terms) {
    const leading = [...new Array<number>(term.power - lowest).fill(0), term.gain];
    sum = sumOf(sum, productOf([leading, ...term.numerator, ...without(denominator, term.denominator)]));
  }
  const first = sum.findIndex((coefficient) => coefficient !== 0);
  if (first < 0) return [];
  const factor = sum.slice(first).map((coefficient) => coefficient / sum[first]);
  const numerator = degreeOf(factor) > 0 ? [factor] : [];
  return [{ gain: sum[first], power: lowest + first, numerator, denominator, delay: terms[0].delay }];
}

/** One term for each delay. */
function gathered(terms: Rational[]): Rational[] {
  return [...Map.groupBy(terms, ({ delay }) => delay.toPrecision(12)).values()].flatMap(overOneDenominator);
}

function orderOf({ power, numerator, denominator }: Rational): number {
  const total = (factors: Polynomial[]): number => factors.reduce((sum, factor) => sum + degreeOf(factor), 0);
  return Math.max(total(numerator) + Math.max(power, 0), total(denominator) + Math.max(-power, 0));
}

function isUsable(term: Rational): boolean {
  const numbers = [term.gain, ...term.numerator.flat(), ...term.denominator.flat()];
  return numbers.every(Number.isFinite) && orderOf(term) <= HIGHEST_ORDER;
}

function limited(terms: Rational[]): Sum {
  return terms.length <= MOST_TERMS && terms.every(isUsable) ? terms : undefined;
}

/** Partial fractions stay apart under a plain factor: multiplied out, many of them would lose their precision. */
function product(a: Sum, b: Sum): Sum {
  if (!a || !b) return undefined;
  const isPlain = (terms: Rational[]): boolean => terms.length === 1 && orderOf(terms[0]) === 0;
  const [left, right] = isPlain(a) || isPlain(b) ? [a, b] : [gathered(a), gathered(b)];
  return limited(left.flatMap((first) => right.map((second) => times(first, second))));
}

function reciprocal(sum: Sum): Sum {
  const terms = sum && gathered(sum);
  if (terms?.length !== 1) return undefined;
  const [{ gain, power, numerator, denominator, delay }] = terms;
  return limited([{ gain: 1 / gain, power: -power, numerator: denominator, denominator: numerator, delay: -delay }]);
}

function raised(base: Sum, exponent: number): Sum {
  if (!Number.isInteger(exponent) || Math.abs(exponent) > HIGHEST_ORDER) return undefined;
  const factor = exponent < 0 ? reciprocal(base) : base;
  let result: Sum = [UNITY];
  for (let count = 0; count < Math.abs(exponent); count++) result = product(result, factor);
  return result;
}

/** exp(a + b·s) is a gain and a delay. */
function exponential(argument: Sum): Sum {
  const terms = argument && gathered(argument);
  if (!terms || terms.length > 1) return undefined;
  if (terms.length === 0) return [UNITY];
  const [term] = terms;
  if (term.delay !== 0 || term.denominator.length > 0 || term.power < 0 || orderOf(term) > 1) return undefined;
  const [constant, slope = 0] = productOf([term.power === 1 ? [0, term.gain] : [term.gain], ...term.numerator]);
  return limited([{ ...UNITY, gain: Math.exp(constant), delay: -slope }]);
}

/** The transform as a sum of delayed rational functions, if it is one. Factors stay as the user wrote them. */
export function rationalTerms(transform: Expression, evaluate: (value: Value) => number): Rational[] | undefined {
  const known = new Map<Expression, Sum>();
  const constant = (gain: number): Rational[] => (gain === 0 ? [] : [{ ...UNITY, gain }]);
  const negated = (part: Expression): Sum => product(constant(-1), visit(part));
  const plus = (a: Sum, b: Sum): Sum => a && b && limited([...a, ...b]);
  const power = (base: Expression, exponent: Expression): Sum =>
    isValue(exponent) ? raised(visit(base), evaluate(exponent)) : undefined;

  function convert(part: Expression): Sum {
    if (typeof part === 'number' || isValue(part)) return constant(evaluate(part));
    if (part.kind === 's') return [{ ...UNITY, power: 1 }];
    if (part.kind === 'unary') return part.operator === '-' ? negated(part.operand) : undefined;
    if (part.kind === 'call') {
      const [first, second, third] = part.operands;
      if (part.name === 'if' && isValue(first)) return visit(evaluate(first) ? second : third);
      if (part.name === 'pwr' || part.name === 'pwrs') return power(first, second);
      return part.name === 'exp' ? exponential(visit(first)) : undefined;
    }
    if (part.kind !== 'binary') return undefined;
    const { operator, left, right } = part;
    if (operator === '+') return plus(visit(left), visit(right));
    if (operator === '-') return plus(visit(left), negated(right));
    if (operator === '*') return product(visit(left), visit(right));
    if (operator === '/') return product(visit(left), reciprocal(visit(right)));
    return operator === '**' ? power(left, right) : undefined;
  }

  function visit(part: Expression): Sum {
    if (!known.has(part)) known.set(part, convert(part));
    return known.get(part);
  }

  return visit(transform);
}
