import { depletionCharge } from '../physics/junction.ts';
import { BUILT_IN_POTENTIAL, type IgbtValues } from './values.ts';

/** The wide base of the IGBT's PNP, in Hefner's model. */
export interface Base {
  /** The widths of the collector's depletion layer and of the neutral base that it leaves. */
  depleted: number;
  width: number;
  /** The emitter junction's charge, which is negative in reverse bias, and the part of it that is free carriers. */
  charge: number;
  carriers: number;
  /** The carriers over the doping charge of the neutral base. */
  flooding: number;
  conductance: number;
  /** Carriers are swept out as the depletion layer grows, which acts as this capacitance. */
  sweepCapacitance: number;
}

/** Past punch-through the gain is very large, and this keeps it finite. */
const THINNEST_BASE = 0.01;
const LEAST_JUNCTION_VOLTAGE = 0.1;

/** One step of Newton's method for z in z + `bend`·ln(1 + p) = x, where p = `equilibrium`·(exp z − 1). */
function refine(z: number, x: number, bend: number, equilibrium: number): number {
  'use equations';
  const grown = equilibrium * Math.exp(z);
  const total = 1 + grown - equilibrium;
  return z - (z + bend * Math.log(total) - x) / (1 + (bend * grown) / total);
}

/** The density of holes at the emitter, over the doping. Hefner gives the voltage for a density; this inverts that. */
function injectedDensity({ injection, mobilityRatio }: IgbtValues, voltage: number): number {
  'use equations';
  const equilibrium = injection.saturation;
  const x = Math.min(Math.max(voltage / injection.slope, 0), 100);
  const bend = (mobilityRatio - 1) / (mobilityRatio + 1);
  const corner = -Math.log(equilibrium);
  // From the nearer asymptote, three steps leave only rounding.
  const first = refine(x < corner ? x : corner + (x - corner) / (1 + bend), x, bend, equilibrium);
  const second = refine(first, x, bend, equilibrium);
  return equilibrium * (Math.exp(refine(second, x, bend, equilibrium)) - 1);
}

/** The harmonic mean of the electrons' density over the doping, across a base that is `lengths` diffusion lengths wide. */
function meanElectrons(density: number, lengths: number, halfTanh: number): number {
  'use equations';
  const slope = (density * (1 - halfTanh * halfTanh)) / (2 * halfTanh);
  const root = Math.sqrt(1 + slope * slope);
  return (lengths * root) / Math.log((1 + halfTanh * (root + slope)) / (1 - halfTanh / (root + slope)));
}

export function baseAt(values: IgbtValues, emitterVoltage: number, vds: number): Base {
  'use equations';
  const { WB, diffusionLength } = values;
  const junctionVoltage = Math.max(vds + BUILT_IN_POTENTIAL, LEAST_JUNCTION_VOLTAGE);
  const depleted = values.depletionWidth * Math.sqrt(junctionVoltage);
  const width = Math.max(WB - depleted, THINNEST_BASE * WB);
  const lengths = Math.min(width / diffusionLength, 20);
  const decay = Math.exp(-lengths);
  const halfTanh = (1 - decay) / (1 + decay);
  const chargePerDensity = (values.dopingCharge / WB) * diffusionLength * halfTanh;

  const junctionCharge = depletionCharge(emitterVoltage, values.emitterJunction);
  const diffused = chargePerDensity * injectedDensity(values, emitterVoltage);
  const carriers = emitterVoltage < 0 ? 0 : Math.max(junctionCharge, diffused);
  const flooding = (carriers * WB) / (values.dopingCharge * width);
  const mobility = 1 + flooding / ((1 + flooding) * values.mobilityRatio);
  const electrons = meanElectrons(carriers / chargePerDensity, lengths, halfTanh);
  return {
    depleted,
    width,
    charge: emitterVoltage < 0 ? junctionCharge : carriers,
    carriers,
    flooding,
    conductance: (mobility * electrons * WB) / (values.RB * width),
    sweepCapacitance: (carriers * depleted) / (6 * width * junctionVoltage),
  };
}
