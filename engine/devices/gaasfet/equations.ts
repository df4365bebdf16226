import type { Contributions, Readings } from '../../compiler/device-form.ts';
import { channelVoltages } from '../physics/field-effect.ts';
import { depletionCharge, junctionCurrent, limitJunction } from '../physics/junction.ts';
import { type Channel, coldCurrent } from './channel.ts';
import { type GateCharge, statzCharge } from './gate-charge.ts';
import type { GaasfetValues } from './values.ts';

/** The unknown `drainSlew` is the change of the gate-drain voltage in this time. */
const SLEW_TIME = 1e-12;

function gateCurrent({ gate, breakdown, gmin }: GaasfetValues, voltage: number, actual: number): number {
  'use equations';
  const forward = junctionCurrent(voltage, gate) + gmin * voltage;
  if (breakdown.saturation === 0) return forward;
  return forward - junctionCurrent(limitJunction(-actual, 0, breakdown), breakdown);
}

/** The current once every delay has run out, for the operating-point table and for noise. */
function settledCurrent(channel: Channel, drainSource: number, gateSource: number): number {
  'use equations';
  const vds = Math.abs(drainSource);
  const vgs = drainSource < 0 ? gateSource - drainSource : gateSource;
  const cold = coldCurrent(channel, vgs, vds, { vgs, vgd: vgs - vds });
  return (drainSource < 0 ? -cold : cold) / (1 + channel.DELTA * vds * cold);
}

/** TAU delays the gate by the Padé approximant (1 − sτ/3)/(1 + 2sτ/3 + s²τ²/6), which is flat to the fourth order. */
function delayBalances(TAU: number, control: number, at: Readings): Contributions {
  'use equations';
  return {
    lagging: { residual: at.lagging + (2 / 3) * at.lagChange - control, stored: (TAU / 6) * at.lagChange },
    lagChange: { residual: at.lagChange, stored: -TAU * at.lagging },
  };
}

export function gaasfetEquations(values: GaasfetValues, at: Readings): Contributions {
  'use equations';
  const { channel, TAU, TAUG, TAUD } = values;
  const lowerEnd = Math.min(at.channel, 0);
  const delayedGate = TAU === 0 ? at.gateSource : at.lagging - at.lagChange / 3 + lowerEnd;
  const { isReversed, vds, vgs } = channelVoltages(at.channel, delayedGate, channel.VTO);
  const trapped = isReversed ? { vgs: at.slowDrain, vgd: at.slowSource } : { vgs: at.slowSource, vgd: at.slowDrain };
  const cold = coldCurrent(channel, vgs, vds, TAUG === 0 ? { vgs, vgd: vgs - vds } : trapped);
  const heating = channel.DELTA * vds * cold;
  const current = cold / (1 + (TAUD === 0 ? heating : Math.max(at.heating, 0)));

  const gateSource = limitJunction(at.gateSource, 0, values.gate);
  const gateDrain = limitJunction(at.gateDrain, 0, values.gate);
  const statz: GateCharge = values.hasStatzCharge
    ? statzCharge(values.statz, gateSource, gateDrain)
    : { charge: 0, drainCapacitance: 0 };
  // Statz gives the gate's whole charge. No pair of charges splits it as his capacitances do, so all of it goes to the
  // source, and this current moves the drain's share across.
  const drainShare = (statz.drainCapacitance * at.drainSlew) / SLEW_TIME;

  return {
    channel: { current: (isReversed ? -current : current) - drainShare, charge: values.CDS * at.channel },
    gateSource: {
      current: gateCurrent(values, gateSource, at.gateSource),
      charge: statz.charge + depletionCharge(gateSource, values.sourceJunction),
    },
    gateDrain: {
      current: gateCurrent(values, gateDrain, at.gateDrain),
      charge: depletionCharge(gateDrain, values.drainJunction),
    },
    drainSlew: { residual: at.drainSlew, stored: -SLEW_TIME * at.gateDrain },
    slowSource: { residual: at.slowSource - at.gateSource, stored: TAUG * at.slowSource },
    slowDrain: { residual: at.slowDrain - at.gateDrain, stored: TAUG * at.slowDrain },
    heating: { residual: at.heating - heating, stored: TAUD * at.heating },
    ...delayBalances(TAU, at.gateSource - lowerEnd, at),
    notes: { settled: settledCurrent(channel, at.channel, at.gateSource) },
  };
}
