/** BSIM3 keeps its fitted factors from reaching 0 by bending each, below `start`, toward half of that. */
export function softFloor(x: number, start: number): number {
  'use equations';
  return x < start ? (start * (2 * start - x)) / (3 * start - 2 * x) : x;
}

/** 1 + x, bent below one half toward three eighths. */
export function onePlus(x: number): number {
  'use equations';
  return x < -0.5 ? (1 + 3 * x) / (3 + 8 * x) : 1 + x;
}
