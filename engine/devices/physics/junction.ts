import { fadingExp, limited, roughLog } from '../../compiler/intrinsics.ts';
import { potentialAt, type Temperature } from './temperature.ts';

/** The exponential law of a junction, or of one of its terms. */
export interface Exponential {
  saturation: number;
  /** The emission coefficient times kT/q. */
  slope: number;
  /** Where the curve bends most sharply. A bias point's search starts here. */
  critical: number;
}

export function exponential(saturation: number, slope: number): Exponential {
  if (saturation === 0) return { saturation, slope, critical: 1 };
  return { saturation, slope, critical: slope * Math.log(slope / (Math.SQRT2 * Math.abs(saturation))) };
}

/** Goes on in a straight line far above any real current, and stays clear of denormal numbers far below. */
export function boundedExp(x: number): number {
  'use equations';
  const capped = Math.min(x, 150);
  return Math.exp(Math.max(capped, -150)) * (1 + (x - capped));
}

/** The same for a term that counts only where it is near 1 or more. */
export function junctionExp(x: number): number {
  'use equations';
  const capped = Math.min(x, 150);
  return fadingExp(capped) * (1 + (x - capped));
}

export function junctionCurrent(voltage: number, law: Exponential): number {
  'use equations';
  return law.saturation * (junctionExp(voltage / law.slope) - 1);
}

/** Lets the current, rather than the voltage, take the step that the tangent asked for. */
export function junctionStep(voltage: number, previous: number, slope: number, critical: number): number {
  'use equations';
  // Below a few microamperes there is nothing to restrain.
  const base = Math.max(previous, critical - 8 * slope);
  const rise = (voltage - base) / slope;
  return rise > 2 ? base + slope * roughLog(1 + rise) : voltage;
}

export function limitJunction(voltage: number, start: number, law: Exponential): number {
  'use equations';
  return limited(voltage, start, junctionStep, law.slope, law.critical);
}

export interface Depletion {
  capacitance: number;
  potential: number;
  grading: number;
  /** A grading of one half needs only a square root. */
  isAbrupt: boolean;
  /** Above this voltage the capacitance follows its tangent. */
  knee: number;
  kneeCapacitance: number;
  kneeSlope: number;
}

const noDepletion: Depletion = {
  capacitance: 0,
  potential: 0,
  grading: 0,
  isAbrupt: false,
  knee: 0,
  kneeCapacitance: 0,
  kneeSlope: 0,
};

/** From the zero-bias capacitance, the potential, the grading and FC, all as measured. */
export function depletion(
  zeroBias: number,
  measuredPotential: number,
  givenGrading: number,
  fraction: number,
  temperature?: Temperature,
): Depletion {
  if (zeroBias === 0) return noDepletion;
  const potential = temperature ? potentialAt(temperature, measuredPotential) : measuredPotential;
  // The charge's formula divides by 1 − grading.
  const grading = Math.abs(givenGrading - 1) < 1e-6 ? 1 - 1e-6 : givenGrading;
  const drift = temperature?.rise ? 4e-4 * temperature.rise + 1 - potential / measuredPotential : 0;
  const capacitance = zeroBias * (1 + grading * drift);
  const knee = Math.min(fraction, 0.9999) * potential;
  const kneeCapacitance = capacitance * (1 - knee / potential) ** -grading;
  const kneeSlope = (kneeCapacitance * grading) / (potential - knee);
  return { capacitance, potential, grading, isAbrupt: grading === 0.5, knee, kneeCapacitance, kneeSlope };
}

export function depletionCharge(voltage: number, junction: Depletion): number {
  'use equations';
  const { capacitance, potential, grading } = junction;
  if (capacitance === 0 || grading === 0) return capacitance * voltage;
  const below = Math.min(voltage, junction.knee);
  const beyond = voltage - below;
  const remaining = 1 - below / potential;
  const power = junction.isAbrupt ? Math.sqrt(remaining) : remaining ** (1 - grading);
  const curved = ((capacitance * potential) / (1 - grading)) * (1 - power);
  return curved + beyond * (junction.kneeCapacitance + 0.5 * junction.kneeSlope * beyond);
}

/** The current of generation and recombination, which grows with the width of the depletion layer. */
export function recombinationCurrent(voltage: number, law: Exponential, potential: number, grading: number): number {
  'use equations';
  if (law.saturation === 0) return 0;
  return junctionCurrent(voltage, law) * ((1 - voltage / potential) ** 2 + 0.005) ** (grading / 2);
}
