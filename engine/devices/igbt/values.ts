import type { ParameterValues } from '../parameters.ts';
import { ELECTRON_CHARGE } from '../physics/constants.ts';
import { type Depletion, depletion, type Exponential } from '../physics/junction.ts';
import type { igbtModel } from './model.ts';

/** Hefner works in centimetres, and with these figures for silicon. */
const PERMITTIVITY = 1.05e-12;
const INTRINSIC_DENSITY = 1.45e10;
export const BUILT_IN_POTENTIAL = 0.6;
const CENTIMETRES = 100;

export interface IgbtValues {
  VT: number;
  KP: number;
  KF: number;
  THETA: number;
  TAU: number;
  WB: number;
  /** The resistance and the doping charge of the whole base, with no carriers injected. */
  RB: number;
  dopingCharge: number;
  /** The width of the depletion layer at 1 V. */
  depletionWidth: number;
  diffusionLength: number;
  holeDiffusivity: number;
  /** MUN/MUP. */
  mobilityRatio: number;
  /** The injected density over the doping, as a junction's law at low injection. */
  injection: Exponential;
  /** The current of electrons into the emitter when the stored charge equals the doping charge. */
  backInjection: number;
  /** Thermal generation for each centimetre that is depleted. */
  generation: number;
  avalancheVoltage: number;
  BVN: number;
  emitterJunction: Depletion;
  bodyJunction: Depletion;
  gateSourceCapacitance: number;
  oxideCapacitance: number;
  /** That of the layer under the gate at 1 V. */
  overlapCapacitance: number;
  VTD: number;
  gmin: number;
}

type IgbtParameters = ParameterValues<typeof igbtModel.parameters>;

export function igbtValues(p: IgbtParameters, thermalVoltage: number, gmin: number): IgbtValues {
  const area = p.AREA * CENTIMETRES ** 2;
  const overlap = p.AGD * CENTIMETRES ** 2;
  const WB = p.WB * CENTIMETRES;
  const chargeDensity = ELECTRON_CHARGE * p.NB;
  const depletionWidth = Math.sqrt((2 * PERMITTIVITY) / chargeDensity);
  const zeroBias = PERMITTIVITY / (depletionWidth * Math.sqrt(BUILT_IN_POTENTIAL));
  const ambipolarDiffusivity = (2 * thermalVoltage * p.MUN * p.MUP) / (p.MUN + p.MUP);
  const equilibrium = (INTRINSIC_DENSITY / p.NB) ** 2;
  return {
    VT: p.VT,
    KP: p.KP,
    KF: p.KF,
    THETA: p.THETA,
    TAU: p.TAU,
    WB,
    RB: WB / (chargeDensity * p.MUN * area),
    dopingCharge: chargeDensity * WB * area,
    depletionWidth,
    diffusionLength: Math.sqrt(ambipolarDiffusivity * p.TAU),
    holeDiffusivity: thermalVoltage * p.MUP,
    mobilityRatio: p.MUN / p.MUP,
    // The curve bends where the injected density passes the doping.
    injection: {
      saturation: equilibrium,
      slope: thermalVoltage,
      critical: thermalVoltage * Math.log(100 / equilibrium),
    },
    backInjection: (4 * p.JSNE * area) / equilibrium,
    generation: (ELECTRON_CHARGE * INTRINSIC_DENSITY * area) / p.TAU,
    avalancheVoltage: p.BVF * 5.34e13 * p.NB ** -0.75,
    BVN: p.BVN,
    emitterJunction: depletion(zeroBias * area, BUILT_IN_POTENTIAL, 0.5, 0.9),
    bodyJunction: depletion(zeroBias * (area - overlap), BUILT_IN_POTENTIAL, 0.5, 0.5),
    gateSourceCapacitance: p.CGS * (area - overlap),
    oxideCapacitance: p.COXD * overlap,
    overlapCapacitance: (PERMITTIVITY * overlap) / depletionWidth,
    VTD: p.VTD,
    gmin,
  };
}
