import type { ChannelCharges } from './extrinsic.ts';

/** √(φ − vbs), which SPICE continues along its tangent, down to 0, when the bulk is forward biased. */
export function depletionRoot(vbs: number, phi: number): number {
  'use equations';
  const root = Math.sqrt(phi);
  return vbs <= 0 ? Math.sqrt(phi - vbs) : Math.max(root - vbs / (2 * root), 0);
}

/**
 * Charges that are conserved and have Meyer's capacitances as their limits, after Yang and Chatterjee: in saturation
 * all the channel's charge belongs to the source. `root` is the depletion root, and `oxide` the gate's capacitance.
 */
export function channelCharges(
  overdrive: number,
  vds: number,
  gamma: number,
  root: number,
  oxide: number,
): ChannelCharges {
  'use equations';
  if (oxide === 0) return { gate: 0, drain: 0, bulk: 0 };
  // The overdrive at each end of the channel.
  const near = Math.max(overdrive, 0);
  const far = Math.max(overdrive - vds, 0);
  const inverseSum = 1 / (near + far + 1e-30);
  const inversion = (2 / 3) * (near + far * far * inverseSum);
  // Below the threshold the gate's charge is mirrored in the depletion layer, and below flat band in accumulation.
  const aboveFlatBand = overdrive - near + root * (root + gamma);
  const depleted = Math.max(aboveFlatBand, 0);
  const mirrored = aboveFlatBand - depleted + gamma * (Math.sqrt(0.25 * gamma * gamma + depleted) - 0.5 * gamma);
  return { gate: oxide * (inversion + mirrored), drain: -oxide * far * far * inverseSum, bulk: -oxide * mirrored };
}
