/** Smooth stand-ins for corners, which several levels use. */

/** max(x, 0) with its corner rounded: at 0 it is half the root of `rounding`. */
export function smoothRamp(x: number, rounding: number): number {
  'use equations';
  return 0.5 * (x + Math.sqrt(x * x + rounding));
}

/** min(x, ceiling) for two numbers that are not negative, rounded over about `delta`. It is exactly 0 when x is. */
export function smoothMin(x: number, ceiling: number, delta: number): number {
  'use equations';
  const gap = ceiling - x - delta;
  return (2 * ceiling * x) / (ceiling + x + delta + Math.sqrt(gap * gap + 4 * delta * ceiling));
}

/** ln(1 + eˣ), which stays above 0. */
export function softPlus(x: number): number {
  'use equations';
  return x > 30 ? x : Math.log(1 + Math.exp(Math.max(x, -30)));
}

/** eˣ, which stays above 0 and clear of denormal numbers. */
export function flooredExp(x: number): number {
  'use equations';
  return Math.exp(Math.max(x, -80));
}

/** √(φ − vbs), continued by a hyperbola that stays above 0 when the bulk is forward biased. */
export function bulkRoot(vbs: number, phi: number): number {
  'use equations';
  return vbs <= 0 ? Math.sqrt(phi - vbs) : (phi * Math.sqrt(phi)) / (phi + 0.5 * vbs);
}
