import { type Depletion, depletionCharge } from '../physics/junction.ts';

/** Statz's gate charge, with Parker and Skellern's XC and ACGAM. */
export interface StatzGate {
  /** Towards whichever end is acting as the source. Its grading is one half. */
  junction: Depletion;
  /** The fixed capacitance towards the other end. */
  CGD: number;
  VTO: number;
  /** The voltages over which the two ends trade places, and over which the junction is pinched off. */
  swapWidth: number;
  pinchWidth: number;
  XC: number;
  ACGAM: number;
}

export interface GateCharge {
  charge: number;
  /** The charge's slope by the gate-drain voltage. */
  drainCapacitance: number;
}

function abruptCapacitance(voltage: number, { capacitance, potential, knee, kneeSlope }: Depletion): number {
  'use equations';
  if (capacitance === 0) return 0;
  const below = Math.min(voltage, knee);
  return capacitance / Math.sqrt(1 - below / potential) + kneeSlope * (voltage - below);
}

export function statzCharge(gate: StatzGate, vgs: number, vgd: number): GateCharge {
  'use equations';
  const { junction, CGD, XC, ACGAM } = gate;
  const vds = vgs - vgd;
  const spread = Math.sqrt(vds * vds + gate.swapWidth ** 2);
  const higher = 0.5 * (vgs + vgd + spread) + ACGAM * vds;
  const opening = (1 - XC) * (higher - gate.VTO);
  const rounded = Math.sqrt(opening * opening + gate.pinchWidth ** 2);
  const depleting = higher + 0.5 * (rounded - opening);
  const nearCapacitance = abruptCapacitance(depleting, junction) * 0.5 * (1 + XC + ((1 - XC) * opening) / rounded);
  const forwardness = 0.5 * (1 + vds / spread);
  return {
    charge: depletionCharge(depleting, junction) + CGD * (higher - spread),
    drainCapacitance: nearCapacitance * (1 - forwardness - ACGAM) + CGD * (forwardness - ACGAM),
  };
}
