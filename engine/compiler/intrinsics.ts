import { FADED_EXPONENT } from './terms.ts';

/**
 * Marks a value whose steps between Newton iterations must be restrained. Compiled code goes on with
 * `rule(value, previous, ...settings)`, or with `start` in a bias point's first iteration. As plain arithmetic, and at
 * any solution, it changes nothing.
 */
export function limited<Settings extends number[]>(
  value: number,
  _start: number,
  _rule: (value: number, previous: number, ...settings: Settings) => number,
  ..._settings: Settings
): number {
  return value;
}

/**
 * An exponential that is 0 where it would be lost beside 1. Compiled code then skips it, which it does for every junction
 * in reverse bias. The argument must stay below 700.
 */
export function fadingExp(x: number): number {
  return x > FADED_EXPONENT ? Math.exp(x) : 0;
}

/** A value that counts as a constant when the equations are differentiated. */
export function frozen(value: number): number {
  return value;
}

/** A logarithm that compiled code may take too low by up to 0.06, in a few instructions. It is for limiting rules. */
export function roughLog(value: number): number {
  return Math.log(value);
}
