import { expect } from 'vitest';

/** SPICE2's constants. */
export const BOLTZMANN = 1.3806226e-23;
export const CHARGE = 1.6021918e-19;

/** kT/q at a temperature in °C. */
export function thermalVoltage(celsius = 27) {
  return (BOLTZMANN * (celsius + 273.15)) / CHARGE;
}

/** The factor on a saturation current that was measured at 27 °C. */
export function saturationFactor(celsius, { EG = 1.11, XTI = 3, N = 1 } = {}) {
  const ratio = (celsius + 273.15) / 300.15;
  return Math.exp(((ratio - 1) * EG) / (N * thermalVoltage(celsius))) * ratio ** (XTI / N);
}

/** A junction's capacitance below its knee, for values measured at 27 °C. */
export function junctionCapacitance(zeroBias, potential, grading, voltage, celsius = 27) {
  const gap = (kelvin) => 1.16 - (7.02e-4 * kelvin ** 2) / (kelvin + 1108);
  const ratio = (celsius + 273.15) / 300.15;
  const shift = gap(celsius + 273.15) - ratio * gap(300.15) - 3 * thermalVoltage(celsius) * Math.log(ratio);
  const hot = potential * ratio + shift;
  return zeroBias * (1 + grading * (4e-4 * (celsius - 27) + 1 - hot / potential)) * (1 - voltage / hot) ** -grading;
}

export function expectNear(actual, expected, relative = 1e-4) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(relative);
}

export function expectPhasorNear({ re, im }, [real, imaginary], relative = 1e-4) {
  const miss = Math.hypot(re - real, im - imaginary) / Math.hypot(real, imaginary);
  expect(miss, `${re}, ${im} against ${real}, ${imaginary}`).toBeLessThan(relative);
}

/** The integral of `y` over `x`, by trapezoids. */
export function integral(x, y) {
  return x.reduce((sum, _, at) => (at === 0 ? 0 : sum + ((x[at] - x[at - 1]) * (y[at] + y[at - 1])) / 2), 0);
}
