import type { NoiseSource } from '../device.ts';
import { BOLTZMANN, ELECTRON_CHARGE } from './constants.ts';

export function thermalNoise(name: string, branch: string, kelvin: number, conductance: number): NoiseSource {
  return { name, branch, density: 4 * BOLTZMANN * kelvin * Math.abs(conductance) };
}

export function shotNoise(name: string, branch: string, current: number): NoiseSource {
  return { name, branch, density: 2 * ELECTRON_CHARGE * Math.abs(current) };
}

export function flickerNoise(name: string, branch: string, current: number, law: Flicker): NoiseSource {
  return { name, branch, density: law.coefficient * Math.abs(current) ** law.exponent, flicker: 1 };
}

export interface Flicker {
  coefficient: number;
  exponent: number;
}

/** KF and AF for `area` devices in parallel, whose noise powers add. */
export function flickerLaw({ KF, AF }: { KF: number; AF: number }, area: number): Flicker {
  return { coefficient: KF * area ** (1 - AF), exponent: AF };
}
