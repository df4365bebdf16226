import type { Contributions, Readings } from '../../../compiler/device-form.ts';
import { fadingExp } from '../../../compiler/intrinsics.ts';
import { type ChannelCharges, joinFlows, mosfetVoltages, peripheryOf, withIonisation } from '../extrinsic.ts';
import { flooredExp, smoothRamp } from '../smooth.ts';
import { withStray } from '../stray.ts';
import type { EkvValues } from './values.ts';

/** EKV 2.6, by Bucher, Lallement, Enz, Théodoloz and Krummenacher of EPFL. Its voltages are taken from the bulk. */

/**
 * The channel's normalised charge q where the pinch-off voltage is `v` times kT/q above the channel's: the root of
 * 2q + ln q = v. The normalised current is q² + q. This is Lambert's function, by one of Fritsch's steps from
 * Winitzki's estimate.
 */
function inversionCharge(v: number): number {
  'use equations';
  const x = v + Math.LN2;
  const growth = flooredExp(Math.min(x, 30));
  if (x < -12) return 0.5 * growth * (1 - growth);
  const ramp = x > 30 ? x : Math.log(1 + growth);
  const estimate = ramp * (1 - Math.log(1 + ramp) / (2 + ramp));
  const error = x - estimate - Math.log(estimate);
  const weight = 2 * (1 + estimate) * (1 + estimate + (2 / 3) * error);
  return 0.5 * estimate * (1 + (error * (weight - error)) / ((1 + estimate) * (weight - 2 * error)));
}

/** √(VP + φ), for a gate that is `gate` above flat band. */
function pinchOffRoot(gate: number, gamma: number): number {
  'use equations';
  return gate > 0 ? Math.sqrt(gate + 0.25 * gamma * gamma) - 0.5 * gamma : 0;
}

/** The body effect, less the charge that the drain and source take over, and more for a narrow channel. */
function sharedGamma(values: EkvValues, gate: number, source: number, drain: number): number {
  'use equations';
  const { gamma, phi, thermalVoltage } = values;
  const rounding = 16 * thermalVoltage ** 2;
  const ends = Math.sqrt(smoothRamp(source + phi, rounding)) + Math.sqrt(smoothRamp(drain + phi, rounding));
  const shared = gamma - values.shortness * ends + values.narrowness * pinchOffRoot(gate, gamma);
  return smoothRamp(shared, 0.1 * thermalVoltage);
}

/** Half the drain voltage at which carriers reach their greatest speed, for a drive in units of kT/q. */
function velocityKnee({ criticalField, length, thermalVoltage }: EkvValues, drive: number): number {
  'use equations';
  const voltage = thermalVoltage * drive;
  return voltage / (0.5 + Math.sqrt(0.25 + voltage / (criticalField * length)));
}

/** The drain voltage, levelling off at twice `knee`. */
function levelled(vds: number, knee: number, rounding: number): number {
  'use equations';
  return 0.5 * vds + Math.sqrt(knee * knee + rounding) - Math.sqrt((0.5 * vds - knee) ** 2 + rounding);
}

/** The length with channel-length modulation and velocity saturation, kept from reaching 0. */
function equivalentLength(values: EkvValues, vds: number, drop: number): number {
  'use equations';
  const { length, fieldLength, criticalField } = values;
  const pinched = values.lambda * fieldLength * Math.log(1 + (vds - drop) / (fieldLength * criticalField));
  return smoothRamp(length - pinched + drop / criticalField, (0.1 * length) ** 2);
}

/** The charges over the oxide's capacitance, from the normalised charges at the channel's two ends. */
function chargesOf(values: EkvValues, gate: number, root: number, near: number, far: number): ChannelCharges {
  'use equations';
  const { gamma, thermalVoltage } = values;
  // The published factor grows without bound at flat band, where a forward-biased source would show it.
  const slopeFactor = 1 + (0.5 * gamma) / Math.max(root, 2 * Math.sqrt(thermalVoltage));
  const difference = near - far;
  const bow = difference / (1 + near + far);
  const channel = thermalVoltage * (near + far + (difference * bow) / 3);
  const drain = 0.5 * channel - thermalVoltage * difference * (1 / 6 - (bow * bow) / 30);
  const mirrored = gamma * root + Math.min(gate, 0);
  return { gate: channel + mirrored, drain: -slopeFactor * drain, bulk: (slopeFactor - 1) * channel - mirrored };
}

/** The low-field mobility over the effective one. */
function scatteringAt(values: EkvValues, pinchOff: number, charges: ChannelCharges): number {
  'use equations';
  const field = Math.abs(values.inversionWeight * (charges.gate + charges.bulk) - charges.bulk);
  return 1 + values.byField * field + values.theta * smoothRamp(pinchOff, 2 * values.thermalVoltage ** 2);
}

export function ekvEquations(values: EkvValues, at: Readings): Contributions {
  'use equations';
  const { phi, thermalVoltage, oxide, ionisation } = values;
  const voltages = mosfetVoltages(values, at, values.threshold);
  const { vds } = voltages;
  const source = -voltages.vbs;
  const flatBand = values.threshold - phi - values.gamma * Math.sqrt(phi);
  const gate = voltages.vgs + source - flatBand;
  const gamma = sharedGamma(values, gate, source, source + vds);
  const root = pinchOffRoot(gate, gamma);
  const pinchOff = root * root - phi;
  const drive = (pinchOff - source) / thermalVoltage;
  const near = inversionCharge(drive);
  const forward = near * (near + 1);

  const strength = Math.sqrt(forward);
  const knee = velocityKnee(values, strength);
  const rounding = 16 * thermalVoltage ** 2 * (values.lambda * (strength - knee / thermalVoltage) + 1 / 64);
  const weakKnee = thermalVoltage * (Math.log((values.criticalField * values.length) / (2 * thermalVoltage)) - 0.6);
  const reverseKnee = velocityKnee(values, strength - 0.75 * Math.log(forward)) + weakKnee;
  const atKnee = inversionCharge(drive - levelled(vds, reverseKnee, rounding) / thermalVoltage);

  const charges = chargesOf(values, gate, root, near, inversionCharge(drive - vds / thermalVoltage));
  const length = equivalentLength(values, vds, levelled(vds, knee, rounding));
  const gain = values.gain / (length * scatteringAt(values, pinchOff, charges));
  const slopeFactor = 1 + (0.5 * values.gamma) / Math.sqrt(root * root + 4 * thermalVoltage);
  const current = 2 * thermalVoltage ** 2 * slopeFactor * gain * (forward - atKnee * (atKnee + 1));

  const beyond = Math.max(vds - ionisation.onset * knee, 0);
  const ionised = ionisation.size * current * beyond * fadingExp(-ionisation.voltage / (beyond + 1e-12));
  const stored = { gate: oxide * charges.gate, drain: oxide * charges.drain, bulk: oxide * charges.bulk };
  const channel = {
    current,
    charges: withStray(stored, voltages, values.stray),
    threshold: flatBand + phi + gamma * Math.sqrt(Math.max(source + phi, 0)),
    saturation: 2 * knee + 4 * thermalVoltage,
  };
  const periphery = withIonisation(peripheryOf(values, at, voltages), voltages.isReversed, ionised);
  const flows = joinFlows(values, at, voltages, channel, periphery);
  return { ...flows, notes: { ...flows.notes, noiseConductance: gain * (charges.gate + charges.bulk) } };
}
