import type { Contributions, Readings } from '../../compiler/device-form.ts';
import { channelVoltages, squareLaw } from '../physics/field-effect.ts';
import { depletionCharge, limitJunction } from '../physics/junction.ts';
import { baseAt } from './base.ts';
import type { IgbtValues } from './values.ts';

/** The unknown `slew` is the change of the PNP's voltage in this time. */
const SLEW_TIME = 1e-9;
/** Multiplication follows its tangent beyond this, where Miller's formula is about to pass through infinity. */
const LARGEST_MULTIPLICATION = 100;
/** Hefner's holes take their share of the current as soon as there are carriers. This much flooding rounds that step. */
const FIRST_FLOODING = 1e-6;

function multiplication({ avalancheVoltage, BVN }: IgbtValues, vds: number): number {
  'use equations';
  const ionised = Math.max(vds / avalancheVoltage, 1e-6) ** BVN;
  const below = Math.min(ionised, 1 - 1 / LARGEST_MULTIPLICATION);
  return 1 / (1 - below) + (ionised - below) * LARGEST_MULTIPLICATION ** 2;
}

/** The charge of the oxide in series with the depletion layer under it. */
function overlapCharge({ oxideCapacitance, overlapCapacitance, VTD }: IgbtValues, drainGate: number): number {
  'use equations';
  const voltage = drainGate + VTD;
  if (oxideCapacitance === 0 || voltage < 1e-12) return oxideCapacitance * voltage;
  const ratio = (oxideCapacitance / overlapCapacitance) * Math.sqrt(voltage);
  return ((2 * overlapCapacitance ** 2) / oxideCapacitance) * (ratio - Math.log(1 + ratio));
}

export function igbtEquations(values: IgbtValues, at: Readings): Contributions {
  'use equations';
  const { gmin, mobilityRatio } = values;
  const channel = channelVoltages(at.channel, at.gateSource, values.VT);
  const drive = Math.max(channel.vgs - values.VT, 0);
  const forward = squareLaw(drive, values.KF * channel.vds, values.KP, 0) / (1 + values.THETA * drive);
  const electrons = channel.isReversed ? -forward : forward;
  const vds = channel.isReversed ? -channel.vds : channel.vds;

  const emitterVoltage = limitJunction(at.injection, 0, values.injection);
  const base = baseAt(values, emitterVoltage, vds);
  const total = base.conductance * at.drift;
  const drifting = (total * base.flooding) / (base.flooding + FIRST_FLOODING);
  const diffusing = (4 * values.holeDiffusivity * base.carriers) / base.width ** 2;
  const holes = (drifting + mobilityRatio * diffusing) / (1 + mobilityRatio);
  const recombined = base.carriers / values.TAU + values.backInjection * base.flooding ** 2;
  const multiplied = multiplication(values, vds);
  // With no voltage across the layer, recombination in it balances generation.
  const generated = values.generation * base.depleted * (vds / (Math.abs(vds) + values.injection.slope));

  return {
    drift: { current: total },
    injection: { current: recombined + gmin * emitterVoltage, charge: values.TAU * at.stored },
    collection: { current: holes + (base.sweepCapacitance * at.slew) / SLEW_TIME },
    channel: {
      current: multiplied * (electrons + generated) + (multiplied - 1) * holes + gmin * at.channel,
      charge: -depletionCharge(-at.channel, values.bodyJunction),
    },
    gateSource: { charge: values.gateSourceCapacitance * at.gateSource },
    drainGate: { charge: overlapCharge(values, at.drainGate) },
    stored: { residual: at.stored - base.charge / values.TAU },
    slew: { residual: at.slew, stored: -SLEW_TIME * at.collection },
    notes: { electrons, conductance: base.conductance, carriers: base.carriers },
  };
}
