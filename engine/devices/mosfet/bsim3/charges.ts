import { fadingExp } from '../../../compiler/intrinsics.ts';
import { ELECTRON_CHARGE, SILICON_PERMITTIVITY } from '../../physics/constants.ts';
import { thermalVoltageAt } from '../../physics/temperature.ts';
import type { ChannelCharges } from '../extrinsic.ts';
import { smoothMin, smoothRamp, softPlus } from '../smooth.ts';
import type { Sized } from './sizing.ts';
import type { Surface, ThresholdValues } from './threshold.ts';

/** The charges under the gate. CAPMOD 0 to 3 are one calculation, which each refines further than the last. */

export interface ChargeValues {
  /** The whole gate's oxide capacitance, for all the devices in parallel. */
  oxide: number;
  /** CAPMOD=0: the threshold is a long channel's, and there is no charge in weak inversion. */
  isLongChannel: boolean;
  /** CAPMOD 2 and 3: flat band and saturation have no corners. */
  isSmooth: boolean;
  /** CAPMOD=3: the charges lie a little way below the oxide. */
  hasThickness: boolean;
  drainShare: 'physical' | 'half' | 'none';
  flatBand: number;
  /** The factor on Abulk for a short channel. */
  shortening: number;
  /** NOFF − 1. */
  extraSwing: number;
  offset: number;
  thickness: Thickness;
}

/** Depths are given as the oxide's capacitance over that of so much silicon. */
interface Thickness {
  debyeDepth: number;
  rounding: number;
  accumulationRate: number;
  inversionDepth: number;
  /** The voltage that gives the oxide a field of 2 MV/cm. */
  inversionVoltage: number;
  /** For the surface potential's rise above φ in strong inversion. */
  bodyVoltage: number;
  riseScale: number;
}

/** In volts. */
const ROUNDING = 0.02;

function thicknessOf({ parameters: p, temperature, cox }: Sized, body: ThresholdValues): Thickness {
  const { gamma, phi, thermalVoltage } = body;
  const byDepth = cox / SILICON_PERMITTIVITY;
  const doping = 1e6 * ELECTRON_CHARGE * p.NCH;
  const gammaOrHalf = gamma > 0 ? gamma : 0.5;
  return {
    debyeDepth: (byDepth * Math.sqrt((SILICON_PERMITTIVITY * thermalVoltageAt(temperature.nominal)) / doping)) / 3,
    rounding: byDepth * 1e-3 * p.TOX,
    accumulationRate: (p.ACDE * (p.NCH / 2e16) ** -0.25) / (1e8 * p.TOX),
    inversionDepth: byDepth * 1.9e-9,
    inversionVoltage: 2e8 * p.TOX,
    bodyVoltage: 2 * gammaOrHalf * Math.sqrt(phi),
    riseScale: 1 / (p.MOIN * thermalVoltage * gammaOrHalf ** 2),
  };
}

function drainShareOf(xpart: number): ChargeValues['drainShare'] {
  if (xpart === 0.5) return 'half';
  return xpart < 0.5 ? 'physical' : 'none';
}

export function chargeValues(sized: Sized, body: ThresholdValues): ChargeValues {
  const { parameters: p, chargeLength } = sized;
  return {
    // A negative XPART turns these charges off.
    oxide: p.XPART < 0 ? 0 : sized.geometry.M * sized.cox * sized.chargeWidth * chargeLength,
    isLongChannel: p.CAPMOD === 0,
    isSmooth: p.CAPMOD >= 2,
    hasThickness: p.CAPMOD === 3,
    drainShare: drainShareOf(p.XPART),
    flatBand: p.CAPMOD === 0 ? p.VFBCV : body.flatBand,
    shortening: 1 + (p.CLC / chargeLength) ** p.CLE,
    extraSwing: p.NOFF - 1,
    offset: p.VOFFCV,
    thickness: thicknessOf(sized, body),
  };
}

/** Vgsteff,cv. */
function driveAt(values: ChargeValues, body: ThresholdValues, surface: Surface): number {
  'use equations';
  if (values.isLongChannel) return Math.max(surface.gate - values.flatBand - body.phi - body.gamma * surface.root, 0);
  const slope = surface.slope * (1 + values.extraSwing);
  return slope * softPlus((surface.gate - surface.threshold - values.offset) / slope);
}

/** The gate's charge that accumulation and depletion mirror at vds = 0, over the oxide's capacitance. */
function mirroredCharge(values: ChargeValues, gamma: number, aboveFlatBand: number, drive: number): number {
  'use equations';
  const accumulated = values.isSmooth
    ? smoothRamp(-aboveFlatBand - ROUNDING, 4 * ROUNDING * Math.abs(values.flatBand))
    : 0;
  const across = aboveFlatBand + accumulated - drive;
  const depleted = across < 0 ? across : gamma * (Math.sqrt(0.25 * gamma * gamma + across) - 0.5 * gamma);
  return depleted - accumulated;
}

/** The share of the oxide's capacitance that is left, in series with the depth of the bulk's charge. */
function bulkLayerShare({ debyeDepth, rounding, accumulationRate }: Thickness, aboveFlatBand: number): number {
  'use equations';
  const depth = debyeDepth * fadingExp(Math.min(accumulationRate * aboveFlatBand, 10));
  return 1 / (1 + debyeDepth - smoothRamp(debyeDepth - depth - rounding, 4 * rounding * debyeDepth));
}

/** The same for the inversion layer, which a stronger field pulls closer. */
function inversionLayerShare(values: ChargeValues, phi: number, threshold: number, drive: number): number {
  'use equations';
  const { inversionDepth, inversionVoltage } = values.thickness;
  const field = (drive + 4 * Math.max(threshold - values.flatBand - phi, 0)) / inversionVoltage;
  return 1 / (1 + inversionDepth / (1 + field ** 0.7));
}

/** The drain's part of the channel's charge. `mean` and `fall` are the mean and the difference of its two ends. */
function drainPart({ drainShare }: ChargeValues, mean: number, fall: number, bow: number): number {
  'use equations';
  if (drainShare === 'half') return 0.5 * (mean + fall * bow);
  if (drainShare === 'none') return 0.5 * mean + fall * (1.5 * bow - 0.5);
  return 0.5 * mean + fall * (bow * (0.5 + 0.6 * bow) - 1 / 12);
}

/** The charges of an inverted channel, with the bulk's further depletion toward the drain. */
function invertedCharges(
  values: ChargeValues,
  oxide: number,
  drive: number,
  bulkFactor: number,
  vds: number,
): ChannelCharges {
  'use equations';
  const saturation = drive / bulkFactor;
  const drop = values.isSmooth ? smoothMin(vds, saturation, ROUNDING) : Math.min(vds, saturation);
  const fall = bulkFactor * drop;
  const mean = drive - 0.5 * fall;
  const bow = fall / (12 * mean + 1e-20);
  const meanVoltage = drop * (0.5 - bow);
  return {
    gate: oxide * (drive - meanVoltage),
    drain: -oxide * drainPart(values, mean, fall, bow),
    bulk: oxide * (1 - bulkFactor) * meanVoltage,
  };
}

export function chargesAt(
  values: ChargeValues,
  body: ThresholdValues,
  surface: Surface,
  plainBulkFactor: number,
  vds: number,
): ChannelCharges {
  'use equations';
  const { oxide, thickness } = values;
  const bulk = surface.bulk < 0 ? surface.bulk : body.phi - body.phi ** 2 / (body.phi + surface.bulk);
  const aboveFlatBand = surface.gate - bulk - values.flatBand;
  let drive = driveAt(values, body, surface);
  let mirrored = oxide * mirroredCharge(values, body.gamma, aboveFlatBand, drive);
  let inversionOxide = oxide;
  if (values.hasThickness) {
    mirrored *= bulkLayerShare(thickness, aboveFlatBand);
    inversionOxide *= inversionLayerShare(values, body.phi, surface.threshold, drive);
    const rise = body.thermalVoltage * Math.log(1 + thickness.riseScale * drive * (drive + thickness.bodyVoltage));
    drive = Math.max(drive - rise, 0);
  }
  const inverted = invertedCharges(values, inversionOxide, drive, values.shortening * plainBulkFactor, vds);
  return { gate: inverted.gate + mirrored, drain: inverted.drain, bulk: inverted.bulk - mirrored };
}
