import { BOLTZMANN, ELECTRON_CHARGE, ZERO_CELSIUS } from './constants.ts';

export interface Temperature {
  kelvin: number;
  /** Where the parameters were measured, in kelvin. */
  nominal: number;
  ratio: number;
  rise: number;
  thermalVoltage: number;
}

export function thermalVoltageAt(kelvin: number): number {
  return (BOLTZMANN * kelvin) / ELECTRON_CHARGE;
}

export function temperatureOf(celsius: number, nominalCelsius: number): Temperature {
  const kelvin = celsius + ZERO_CELSIUS;
  const nominal = nominalCelsius + ZERO_CELSIUS;
  return { kelvin, nominal, ratio: kelvin / nominal, rise: kelvin - nominal, thermalVoltage: thermalVoltageAt(kelvin) };
}

export function quadraticDrift({ rise }: Temperature, linear: number, quadratic: number): number {
  return 1 + rise * (linear + rise * quadratic);
}

/** For a coefficient in percent per degree. */
export function exponentialDrift({ rise }: Temperature, percent: number): number {
  return 1.01 ** (percent * rise);
}

/** The factor on a saturation current. */
export function saturationDrift(temperature: Temperature, gap: number, exponent: number, emission: number): number {
  const { ratio, thermalVoltage } = temperature;
  return Math.exp(((ratio - 1) * gap) / (emission * thermalVoltage)) * ratio ** (exponent / emission);
}

/** Silicon's band gap in eV. */
export function bandGap(kelvin: number): number {
  return 1.16 - (7.02e-4 * kelvin * kelvin) / (kelvin + 1108);
}

/** A low potential would reach 0 when hot, where the depletion law has no meaning. */
const SMALLEST_POTENTIAL = 0.01;

export function potentialAt({ kelvin, nominal, ratio, thermalVoltage }: Temperature, potential: number): number {
  const shift = bandGap(kelvin) - ratio * bandGap(nominal) - 3 * thermalVoltage * Math.log(ratio);
  return Math.max(potential * ratio + shift, SMALLEST_POTENTIAL);
}
