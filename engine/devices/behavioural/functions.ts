import { limited, roughLog } from '../../compiler/intrinsics.ts';

/**
 * The expression language's functions as the solver needs them: finite in value and slope for any argument, since
 * Newton's method passes through values that the solution never takes.
 */

const LARGEST = 1e30;
const SMALLEST = 1e-30;

export function bounded(x: number): number {
  'use equations';
  return Math.min(Math.max(x, -LARGEST), LARGEST);
}

export function sign(x: number): number {
  'use equations';
  if (x > 0) return 1;
  return x < 0 ? -1 : 0;
}

export function quotient(a: number, b: number): number {
  'use equations';
  return Math.abs(b) < SMALLEST ? sign(a) * LARGEST : a / b;
}

/** For a divisor that no voltage changes, which leaves a linear source linear. */
export function quotientByValue(a: number, b: number): number {
  'use equations';
  return a * (Math.abs(b) < SMALLEST ? LARGEST : 1 / b);
}

/** Straight below a picovolt, where the true slope would stall Newton's method. */
export function squareRoot(x: number): number {
  'use equations';
  const size = Math.max(x, 0);
  return size < 1e-12 ? 1e6 * size : Math.sqrt(size);
}

export function logarithm(x: number): number {
  'use equations';
  return Math.log(Math.max(x, SMALLEST));
}

export function power(x: number, y: number): number {
  'use equations';
  return Math.abs(x) ** y;
}

export function signedPower(x: number, y: number): number {
  'use equations';
  return x < 0 ? -((-x) ** y) : x ** y;
}

function exponentStep(x: number, previous: number): number {
  'use equations';
  const free = Math.max(previous, 0) + 3;
  return x > free + 1 ? free + 1 + roughLog(x - free) : x;
}

export function exponential(x: number): number {
  'use equations';
  return Math.exp(Math.min(Math.max(limited(x, Math.min(x, 0), exponentStep), -200), 200));
}

/** With feedback, Newton's method leaps from one flat end of a curve to the other for ever. This stops it in between. */
function crossingStep(x: number, previous: number, low: number, high: number, isOn: number): number {
  'use equations';
  const crosses = (previous <= low && x >= high) || (previous >= high && x <= low);
  return crosses && isOn > 0 && low < high ? 0.5 * (low + high) : x;
}

export function acrossSlope(x: number, low: number, high: number, isStruggling: boolean): number {
  'use equations';
  return limited(x, x, crossingStep, low, high, isStruggling ? 1 : 0);
}

export function clampBetween(x: number, a: number, b: number, isStruggling: boolean): number {
  'use equations';
  const low = Math.min(a, b);
  const high = Math.max(a, b);
  return Math.min(Math.max(acrossSlope(x, low, high, isStruggling), low), high);
}

export function within(x: number, bound: number): number {
  'use equations';
  return Math.min(Math.max(x, -bound), bound);
}
