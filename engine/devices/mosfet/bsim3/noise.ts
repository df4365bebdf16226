import type { Bias, NoiseSource } from '../../device.ts';
import { ELECTRON_CHARGE } from '../../physics/constants.ts';
import { thermalNoise } from '../../physics/noise.ts';
import type { CurrentValues } from './current.ts';
import type { Sized } from './sizing.ts';

export interface NoiseValues {
  /** Set for the thermal noise that follows the channel's charge, rather than SPICE2's. */
  followsCharge: boolean;
  /** Set for the flicker noise of oxide traps, rather than SPICE2's. */
  hasTraps: boolean;
  KF: number;
  AF: number;
  EF: number;
  NOIA: number;
  NOIB: number;
  NOIC: number;
  EM: number;
  cox: number;
}

interface Noisy {
  count: number;
  current: CurrentValues;
  noise: NoiseValues;
  threshold: { thermalVoltage: number };
}

export function noiseValues({ parameters, cox }: Sized): NoiseValues {
  const { NOIMOD, KF, AF, EF, NOIA, NOIB, NOIC, EM } = parameters;
  const followsCharge = NOIMOD === 2 || NOIMOD === 4;
  return { followsCharge, hasTraps: NOIMOD === 2 || NOIMOD === 3, KF, AF, EF, NOIA, NOIB, NOIC, EM, cox };
}

/** The density of carriers, in 1/m², at which they screen a trap as well as the oxide and the bulk do. */
const SCREENING_DENSITY = 2e14;

/** The manual's factor from the units of NOIA, NOIB and NOIC, with the depth to which carriers tunnel. */
const TUNNELLING = 1e8;

function noiseConductance(bias: Bias<Noisy>): number {
  const { current, noise, count } = bias.values;
  if (noise.followsCharge) {
    const mobileCharge = (current.mobility.lowField / bias.note('scattering')) * Math.abs(bias.note('channelCharge'));
    return mobileCharge / (current.length ** 2 + (mobileCharge * bias.note('resistance')) / count);
  }
  // gm + gds + gmb is the slope by the voltage of the end that is acting as the source.
  const slope = (by: string): number => bias.slope('current', by);
  const isReversed = bias.reading('channel') < 0;
  return (2 / 3) * (slope('channel') + (isReversed ? -slope('bulkDrain') : slope('gateSource') + slope('bulkSource')));
}

/** The length of the channel's end in which carriers move at their saturation velocity. */
function saturatedLength(bias: Bias<Noisy>): number {
  const { current, noise } = bias.values;
  if (noise.EM <= 0) return 0;
  const beyond = Math.abs(bias.reading('channel')) - bias.note('drop');
  const saturationField = (current.velocityVoltage * bias.note('scattering')) / current.length;
  return current.fieldLength * Math.max(Math.log((beyond / current.fieldLength + noise.EM) / saturationField), 0);
}

/** Hung, Ko, Hu and Cheng's unified flicker noise of one device at 1 Hz, joined between weak and strong inversion. */
function trapNoise(bias: Bias<Noisy>, drainCurrent: number): number {
  const { length, width, mobility } = bias.values.current;
  const { NOIA, NOIB, NOIC, cox } = bias.values.noise;
  const { thermalVoltage } = bias.values.threshold;
  const [drive, bulkFactor] = [bias.note('drive'), bias.note('bulkFactor')];
  const atSource = (cox * drive) / ELECTRON_CHARGE;
  const atDrain = atSource * (1 - (bulkFactor * bias.note('drop')) / (drive + 2 * thermalVoltage));
  const traps =
    NOIA * Math.log((atSource + SCREENING_DENSITY) / (atDrain + SCREENING_DENSITY)) +
    (atSource - atDrain) * (NOIB + 0.5 * NOIC * (atSource + atDrain));
  const drainTraps = (NOIA + atDrain * (NOIB + NOIC * atDrain)) / (atDrain + SCREENING_DENSITY) ** 2;
  const along = (ELECTRON_CHARGE ** 2 * mobility.lowField * traps) / (bias.note('scattering') * bulkFactor * cox);
  const pinched = (drainCurrent * saturatedLength(bias) * drainTraps) / width;
  const scale = (thermalVoltage * drainCurrent) / (TUNNELLING * length);
  const strong = (scale * (along + pinched)) / length;
  const weak = (scale * NOIA * drainCurrent) / (width * SCREENING_DENSITY ** 2);
  return strong > 0 && weak > 0 ? (strong * weak) / (strong + weak) : 0;
}

export function bsim3Noise(bias: Bias<Noisy>): NoiseSource[] {
  const { current, noise, count } = bias.values;
  const drainCurrent = Math.abs(bias.note('current')) / count;
  const flicker = noise.hasTraps
    ? trapNoise(bias, drainCurrent)
    : (noise.KF * drainCurrent ** noise.AF) / (noise.cox * current.length ** 2);
  return [
    thermalNoise('SID', 'channel', bias.kelvin, noiseConductance(bias)),
    { name: 'FID', branch: 'channel', density: count * flicker, flicker: noise.EF },
  ];
}
