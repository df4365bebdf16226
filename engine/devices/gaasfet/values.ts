import type { ModelValues } from '../binding.ts';
import { type Depletion, depletion, type Exponential, exponential } from '../physics/junction.ts';
import { type Flicker, flickerLaw } from '../physics/noise.ts';
import { exponentialDrift, potentialAt, quadraticDrift, saturationDrift } from '../physics/temperature.ts';
import type { Channel } from './channel.ts';
import type { StatzGate } from './gate-charge.ts';
import type { gaasfetModel } from './model.ts';

type GaasfetModel = ModelValues<typeof gaasfetModel.parameters>;

export interface GaasfetValues {
  channel: Channel;
  RG: number;
  RD: number;
  RS: number;
  gate: Exponential;
  breakdown: Exponential;
  /** Level 1 has the two junctions, and the others have Statz's charge. */
  sourceJunction: Depletion;
  drainJunction: Depletion;
  hasStatzCharge: boolean;
  statz: StatzGate;
  CDS: number;
  TAU: number;
  TAUG: number;
  TAUD: number;
  gmin: number;
  flicker: Flicker;
}

const laws = ['Curtice', 'Statz', 'TOM', 'Parker-Skellern', 'TOM-2'] as const;
const PARKER_SKELLERN_PINCH_WIDTH = 0.2;
const LEAST_WIDTH = 1e-3;

function channelOf({ parameters: p, temperature }: GaasfetModel, area: number): Channel {
  const law = laws[p.LEVEL - 1];
  const VTO = p.VTO + p.VTOTC * temperature.rise;
  const subthreshold = p.Q * temperature.thermalVoltage;
  const { P, Z, MXI, XI, LFGAM, LFG1, LFG2, HFGAM, HFG1, HFG2, HFETA, HFE1, HFE2 } = p;
  const channel: Channel = {
    law,
    VTO,
    BETA: area * p.BETA * exponentialDrift(temperature, p.BETATCE),
    ALPHA: p.ALPHA,
    LAMBDA: p.LAMBDA,
    B: law === 'Statz' ? p.B : 0,
    GAMMA: p.GAMMA,
    DELTA: p.LEVEL >= 3 ? p.DELTA / area : 0,
    Q: p.Q,
    softness: 0,
    softnessSlope: 0,
    knee: { P, Z, MXI, XI, depth: Math.max(potentialAt(temperature, p.VBI) - VTO, LEAST_WIDTH) },
    traps: { LFGAM, LFG1, LFG2, HFGAM, HFG1, HFG2, HFETA, HFE1, HFE2 },
  };
  if (law === 'Parker-Skellern') return { ...channel, softness: p.VST, softnessSlope: p.VST * p.MVST };
  if (law !== 'TOM-2') return channel;
  return {
    ...channel,
    ALPHA: p.ALPHA * exponentialDrift(temperature, p.ALPHATCE),
    GAMMA: p.GAMMA + p.GAMMATC * temperature.rise,
    softness: subthreshold * p.NG,
    softnessSlope: subthreshold * p.ND,
  };
}

function statzGate({ parameters: p, temperature }: GaasfetModel, channel: Channel, area: number): StatzGate {
  const { law, VTO, ALPHA, knee } = channel;
  const abrupt = (capacitance: number, fraction: number): Depletion =>
    depletion(area * capacitance, p.VBI, 0.5, fraction, temperature);
  const CGD = abrupt(p.CGD, p.FC).capacitance;
  if (law === 'Parker-Skellern') {
    const swapWidth = (0.5 * knee.depth * p.XI) / (1 + p.XI);
    const pinchWidth = PARKER_SKELLERN_PINCH_WIDTH;
    return { junction: abrupt(p.CGS, p.FC), CGD, VTO, swapWidth, pinchWidth, XC: p.XC, ACGAM: p.ACGAM };
  }
  const shape = { VTO, swapWidth: 1 / ALPHA, pinchWidth: Math.max(p.VDELTA, LEAST_WIDTH), XC: 0, ACGAM: 0 };
  if (law !== 'TOM-2') {
    return { junction: { ...abrupt(p.CGS, p.VMAX / potentialAt(temperature, p.VBI)), kneeSlope: 0 }, CGD, ...shape };
  }
  const shift = p.VBITC * temperature.rise;
  const CGS = area * p.CGS * quadraticDrift(temperature, p.CGSTCE, 0);
  const junction = { ...depletion(CGS, p.VBI + shift, 0.5, (p.VMAX + shift) / (p.VBI + shift)), kneeSlope: 0 };
  return { junction, CGD: area * p.CGD * quadraticDrift(temperature, p.CGDTCE, 0), ...shape };
}

export function gaasfetValues(model: GaasfetModel, area: number, gmin: number): GaasfetValues {
  const { parameters: p, temperature } = model;
  const channel = channelOf(model, area);
  const isCurtice = channel.law === 'Curtice';
  const isParkerSkellern = channel.law === 'Parker-Skellern';
  const saturation = area * p.IS * saturationDrift(temperature, p.EG, p.XTI, p.N);
  return {
    channel,
    RG: p.RG * quadraticDrift(temperature, p.TRG1, 0),
    RD: (p.RD * quadraticDrift(temperature, p.TRD1, 0)) / area,
    RS: (p.RS * quadraticDrift(temperature, p.TRS1, 0)) / area,
    gate: exponential(saturation, p.N * temperature.thermalVoltage),
    breakdown: exponential(isParkerSkellern ? area * p.IBD : 0, p.VBD),
    sourceJunction: depletion(isCurtice ? area * p.CGS : 0, p.VBI, p.M, p.FC, temperature),
    drainJunction: depletion(isCurtice ? area * p.CGD : 0, p.VBI, p.M, p.FC, temperature),
    hasStatzCharge: !isCurtice && (p.CGS !== 0 || p.CGD !== 0),
    statz: statzGate(model, channel, area),
    CDS: area * p.CDS,
    TAU: p.TAU,
    TAUG: isParkerSkellern ? p.TAUG : 0,
    TAUD: isParkerSkellern && p.DELTA !== 0 ? p.TAUD : 0,
    gmin,
    flicker: flickerLaw(p, area),
  };
}
