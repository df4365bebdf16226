import { expect } from 'vitest';

/** kT/q with SPICE2's constants, at a temperature in °C. */
export function thermalVoltage(celsius = 27) {
  return (1.3806226e-23 * (celsius + 273.15)) / 1.6021918e-19;
}

export function expectNear(actual, expected, relative = 1e-4) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(relative);
}

/** The integral of `y` over `x`, by trapezoids. */
export function integral(x, y) {
  return x.reduce((sum, _, at) => (at === 0 ? 0 : sum + ((x[at] - x[at - 1]) * (y[at] + y[at - 1])) / 2), 0);
}
