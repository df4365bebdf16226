import type { ChannelCharges, Extrinsic, MosfetVoltages } from './extrinsic.ts';

/**
 * A model without junction or overlap capacitances leaves an end of the channel with no capacitance while it is off or
 * saturated. Between two such transistors, the charge that the gate then moves has nowhere to go, and a transient stops.
 * Each end therefore has this share of the oxide's capacitance to the bulk.
 */
const STRAY_SHARE = 1e-4;

export function strayCapacitance(values: Extrinsic, oxide: number): number {
  const { drainJunction: drain, sourceJunction: source } = values;
  const atDrain = values.drainOverlap + drain.bottom.capacitance + drain.sidewall.capacitance;
  const atSource = values.sourceOverlap + source.bottom.capacitance + source.sidewall.capacitance;
  return atDrain > 0 && atSource > 0 ? 0 : STRAY_SHARE * oxide;
}

export function withStray(charges: ChannelCharges, { vds, vbs }: MosfetVoltages, capacitance: number): ChannelCharges {
  'use equations';
  const drain = capacitance * (vds - vbs);
  return { gate: charges.gate, drain: charges.drain + drain, bulk: charges.bulk - drain + capacitance * vbs };
}
