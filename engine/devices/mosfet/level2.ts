import type { Contributions, Readings } from '../../compiler/device-form.ts';
import type { Semiconductor } from '../../netlist/elements.ts';
import { defineDevice } from '../device.ts';
import { SILICON_PERMITTIVITY } from '../physics/constants.ts';
import { potentialAt } from '../physics/temperature.ts';
import { channelCharges } from './channel-charge.ts';
import { mosfetForm } from './device.ts';
import { mosfetFlows, mosfetVoltages } from './extrinsic.ts';
import type { Geometry } from './geometry.ts';
import { processNoise } from './process.ts';
import { inversionAt, type ShortChannel, type ShortChannelModel, shortChannelValues } from './short-channel.ts';
import { bulkRoot } from './smooth.ts';
import { withStray } from './stray.ts';

/** The analytic model, from Vladimirescu and Liu, "The Simulation of MOS Integrated Circuits Using SPICE2". */

interface Level2Values extends ShortChannel {
  lambda: number;
  /** Set when the channel's shortening follows from the doping, for want of LAMBDA. */
  isPinchedByDoping: boolean;
  /** The overdrive above which mobility falls. */
  criticalDrive: number;
  mobilityExponent: number;
  /** As `depth`, with the carriers' own charge added to the doping. */
  pinchDepth: number;
  /** The length at which punch-through begins. */
  shortest: number;
}

/** For a model without NSUB. */
const PUNCH_THROUGH_LENGTH = 0.25e-6;

export function level2Values(element: Semiconductor, model: ShortChannelModel, geometry: Geometry): Level2Values {
  const { parameters: p, temperature } = model;
  const shared = shortChannelValues(element, model, geometry, Math.PI / 4);
  const { depth, cox } = shared;
  return {
    ...shared,
    lambda: p.LAMBDA,
    isPinchedByDoping: depth > 0 && p.LAMBDA <= 0,
    criticalDrive: (100 * p.UCRIT * SILICON_PERMITTIVITY) / cox,
    mobilityExponent: p.UCRIT > 0 ? p.UEXP : 0,
    pinchDepth: p.NEFF > 0 ? depth / Math.sqrt(p.NEFF) : depth,
    shortest: depth ? depth * Math.sqrt(potentialAt(temperature, p.PB)) : PUNCH_THROUGH_LENGTH,
  };
}

/** The depletion layer at one end of the channel. Each slope is by the voltage across it. */
interface End {
  root: number;
  rootSlope: number;
  /** The share of the charge under the gate that this end's junction takes over, after Yau. */
  share: number;
  shareSlope: number;
}

function endAt({ phi, junctionDepth, depth, length }: Level2Values, bulk: number): End {
  'use equations';
  const root = bulkRoot(bulk, phi);
  const rootSlope = bulk <= 0 ? 0.5 / root : (0.5 * root * root) / (phi * Math.sqrt(phi));
  if (junctionDepth === 0) return { root, rootSlope, share: 0, shareSlope: 0 };
  const reach = Math.sqrt(1 + (2 * depth * root) / junctionDepth);
  const share = (0.5 * junctionDepth * (reach - 1)) / length;
  return { root, rootSlope, share, shareSlope: (0.5 * depth * rootSlope) / (length * reach) };
}

/** At v above the source, the channel's charge is in proportion to drive − v − gamma·√(potential + v). */
interface Profile {
  drive: number;
  gamma: number;
  potential: number;
  sourceRoot: number;
}

/** The integral of the channel's charge up to `drop`, where the depletion root is `root`. */
function chargeIntegral({ drive, gamma, sourceRoot }: Profile, drop: number, root: number): number {
  'use equations';
  return (drive - 0.5 * drop) * drop - (2 / 3) * gamma * (root ** 3 - sourceRoot ** 3);
}

function pinchOffVoltage({ drive, gamma, potential }: Profile): number {
  'use equations';
  const half = 0.5 * Math.max(gamma, 0);
  return Math.max(drive - 2 * half * (Math.sqrt(half * half + Math.max(drive + potential, 0)) - half), 0);
}

/**
 * Baum and Beneking's saturation voltage is where the current equals the charge at the drain moving at VMAX. This
 * improves a guess at it by taking the charge as linear there; each step triples the number of right digits.
 */
function towardVelocityLimit(profile: Profile, limit: number, guess: number): number {
  'use equations';
  const root = Math.sqrt(Math.max(profile.potential + guess, 1e-4));
  const charge = profile.drive - guess - profile.gamma * root;
  const fall = 1 + (0.5 * Math.max(profile.gamma, 0)) / root;
  const shortfall = limit * charge - chargeIntegral(profile, guess, root);
  const rate = Math.max(charge, 0) + fall * limit;
  const step = (2 * shortfall) / (rate + Math.sqrt(Math.max(rate * rate - 2 * fall * shortfall, 0)));
  return Math.max(guess + step, 0);
}

function saturationVoltage(values: Level2Values, profile: Profile, limit: number): number {
  'use equations';
  const pinchOff = pinchOffVoltage(profile);
  if (values.velocityVoltage === 0) return pinchOff;
  const rough = towardVelocityLimit(profile, limit, pinchOff);
  const close = towardVelocityLimit(profile, limit, rough);
  return Math.min(towardVelocityLimit(profile, limit, close), pinchOff);
}

/** How far the pinch-off point has moved from the drain. */
function pinchedLength(values: Level2Values, vds: number, saturation: number, limit: number): number {
  'use equations';
  const { length, pinchDepth } = values;
  if (!values.isPinchedByDoping) return values.lambda * vds * length;
  if (values.velocityVoltage === 0) {
    const quarter = 0.25 * (vds - saturation);
    return values.depth * Math.sqrt(quarter + Math.sqrt(1 + quarter * quarter));
  }
  const offset = (0.5 * limit * pinchDepth) / length;
  return pinchDepth * (Math.sqrt(offset * offset + Math.max(vds - saturation, 0)) - offset);
}

/** The factor on the current from the channel's shortening, which near punch-through slows so as never to close it. */
function lengthModulation({ length, shortest }: Level2Values, lost: number): number {
  'use equations';
  const left = length - lost;
  return left < shortest ? (length * (2 * shortest - left)) / (shortest * shortest) : length / left;
}

function level2Equations(values: Level2Values, at: Readings): Contributions {
  'use equations';
  const { narrowness, phi, criticalDrive } = values;
  const voltages = mosfetVoltages(values, at, values.threshold);
  const { vgs, vds, vbs } = voltages;
  const source = endAt(values, vbs);
  const drain = endAt(values, vbs - vds);
  const gamma = values.gamma * (1 - source.share - drain.share);
  const builtIn = values.builtIn + narrowness * (phi - vbs);
  const threshold = builtIn + gamma * source.root;
  const sharing = values.gamma * (source.shareSlope + drain.shareSlope) * source.root;
  const inversion = inversionAt(values, vgs, threshold, gamma * source.rootSlope - sharing + narrowness);

  const mobility = (criticalDrive / Math.max(vgs - inversion.onset, criticalDrive)) ** values.mobilityExponent;
  const limit = values.velocityVoltage / mobility;
  const widening = 1 + narrowness;
  const profile = {
    drive: (inversion.gate - builtIn) / widening,
    gamma: gamma / widening,
    potential: phi - vbs,
    sourceRoot: source.root,
  };
  const saturation = saturationVoltage(values, profile, limit);
  const drop = Math.min(vds, saturation);
  const integral = saturation > 0 ? chargeIntegral(profile, drop, bulkRoot(vbs - drop, phi)) : 0;
  const modulation = lengthModulation(values, pinchedLength(values, vds, saturation, limit));
  // As at level 3, the charges take the threshold without the drain's pull on it.
  const restingThreshold = builtIn + values.gamma * (1 - 2 * source.share) * source.root;
  const charges = channelCharges(vgs - restingThreshold, vds, values.gamma, source.root, values.oxide);
  return mosfetFlows(values, at, voltages, {
    current: values.gain * widening * mobility * modulation * integral * inversion.fraction,
    charges: withStray(charges, voltages, values.stray),
    threshold: inversion.onset,
    saturation,
  });
}

export const level2 = defineDevice<Level2Values>({
  ...mosfetForm,
  name: 'mosfet level 2',
  equations: level2Equations,
  noise: processNoise,
});
