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

/** A logarithm that compiled code may take too low by up to 0.06, in a few instructions. It is for limiting rules. */
export function roughLog(value: number): number {
  return Math.log(value);
}
