import {
  add,
  type Complex,
  divide,
  magnitude,
  multiply,
  real,
  scale,
  sqrt,
  subtract,
} from '../../expressions/complex.ts';

/** Real coefficients, the constant first. */
export type Polynomial = number[];

const MOST_ATTEMPTS = 1000;
/** Shortens a step that leads uphill, and turns it, which finds the way off a saddle. */
const RETREAT = { re: 0.6, im: 0.4 };

export function degreeOf(polynomial: Polynomial): number {
  return polynomial.length - 1;
}

export function productOf(factors: Polynomial[]): Polynomial {
  let product = [1];
  for (const factor of factors) {
    const next = new Array<number>(product.length + degreeOf(factor)).fill(0);
    for (const [first, a] of product.entries())
      for (const [second, b] of factor.entries()) next[first + second] += a * b;
    product = next;
  }
  return product;
}

/** Coefficients that cancel but for rounding are 0. The sum of opposites is empty. */
export function sumOf(first: Polynomial, second: Polynomial): Polynomial {
  const sum = Array.from({ length: Math.max(first.length, second.length) }, (_, power) => {
    const [a, b] = [first[power] ?? 0, second[power] ?? 0];
    return Math.abs(a + b) <= 8 * Number.EPSILON * Math.abs(a) ? 0 : a + b;
  });
  while (sum.at(-1) === 0) sum.pop();
  return sum;
}

interface Evaluation {
  value: Complex;
  slope: Complex;
  halfCurvature: Complex;
  /** Set when the value is lost in its own rounding error. */
  isRoot: boolean;
}

function evaluateAt(polynomial: Polynomial, z: Complex): Evaluation {
  let [value, slope, halfCurvature] = [real(0), real(0), real(0)];
  let bound = 0;
  for (const coefficient of polynomial.toReversed()) {
    halfCurvature = add(multiply(halfCurvature, z), slope);
    slope = add(multiply(slope, z), value);
    value = add(multiply(value, z), real(coefficient));
    bound = bound * magnitude(z) + magnitude(value);
  }
  return { value, slope, halfCurvature, isRoot: magnitude(value) <= 2 * Number.EPSILON * bound };
}

function laguerreStep({ value, slope, halfCurvature }: Evaluation, polynomial: Polynomial): Complex {
  const degree = degreeOf(polynomial);
  const first = divide(slope, value);
  const squared = multiply(first, first);
  const second = subtract(squared, scale(divide(halfCurvature, value), 2));
  const spread = sqrt(scale(subtract(scale(second, degree), squared), degree - 1));
  const [plus, minus] = [add(first, spread), subtract(first, spread)];
  const larger = magnitude(plus) >= magnitude(minus) ? plus : minus;
  // Where the polynomial is flat, as 1 + s⁸ is at 0, the step would pass the mean distance to the roots by far.
  const meanDistance = magnitude(value) ** (1 / degree) / Math.abs(polynomial[degree]) ** (1 / degree);
  return magnitude(larger) * 2 * meanDistance < degree ? real(meanDistance) : divide(real(degree), larger);
}

/** Laguerre's method, always downhill. From 0 it finds one of the smallest roots, which are the safe ones to divide out. */
function smallRoot(polynomial: Polynomial): Complex {
  let z = real(0);
  let here = evaluateAt(polynomial, z);
  let step = laguerreStep(here, polynomial);
  for (let attempt = 0; attempt < MOST_ATTEMPTS && !here.isRoot; attempt++) {
    const there = evaluateAt(polynomial, subtract(z, step));
    if (magnitude(there.value) < magnitude(here.value)) {
      z = subtract(z, step);
      here = there;
      step = laguerreStep(here, polynomial);
    } else {
      step = multiply(step, RETREAT);
    }
  }
  return z;
}

function quotientOf(polynomial: Polynomial, factor: Polynomial): Polynomial {
  const rest = [...polynomial];
  const order = degreeOf(factor);
  const quotient: Polynomial = [];
  for (let power = degreeOf(polynomial) - order; power >= 0; power--) {
    const coefficient = rest[power + order] / factor[order];
    for (let below = 0; below < order; below++) rest[power + below] -= coefficient * factor[below];
    quotient.unshift(coefficient);
  }
  return quotient;
}

/** The factor with the constant 1 that has this root and its conjugate. */
export function conjugateFactor(root: Complex): Polynomial {
  const squared = magnitude(root) ** 2;
  return [1, (-2 * root.re) / squared, 1 / squared];
}

/**
 * Splits a polynomial whose constant is 1 into such factors of the first and second degree. Each is divided out before
 * the next is sought, so their product is right even where repeated roots make the roots themselves uncertain.
 */
export function factorsOf(polynomial: Polynomial): Polynomial[] {
  const factors: Polynomial[] = [];
  let rest = polynomial;
  while (degreeOf(rest) > 0) {
    const root = smallRoot(rest);
    const isReal =
      degreeOf(rest) === 1 || Math.abs(root.im) <= 1e-12 * Math.abs(root.re) || evaluateAt(rest, real(root.re)).isRoot;
    const factor = isReal ? [1, -1 / root.re] : conjugateFactor(root);
    factors.push(factor);
    rest = quotientOf(rest, factor);
  }
  return factors;
}
