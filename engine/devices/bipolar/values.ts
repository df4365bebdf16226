import type { ModelType } from '../../netlist/elements.ts';
import type { ModelValues } from '../binding.ts';
import { reciprocal } from '../parameters.ts';
import { type Depletion, depletion, type Exponential, exponential } from '../physics/junction.ts';
import { type Flicker, flickerLaw } from '../physics/noise.ts';
import { quadraticDrift, saturationDrift } from '../physics/temperature.ts';
import type { bipolarModel } from './model.ts';

type BipolarModel = ModelValues<typeof bipolarModel.parameters>;

export interface Epitaxy {
  RCO: number;
  VO: number;
  QCO: number;
  /** GAMMA·exp(v/Vt), as a junction's law. */
  injection: Exponential;
}

export interface BipolarValues extends Epitaxy {
  polarity: number;
  isLateral: boolean;
  forward: Exponential;
  reverse: Exponential;
  emitterLeakage: Exponential;
  collectorLeakage: Exponential;
  substrate: Exponential;
  BF: number;
  BR: number;
  inverseVAF: number;
  inverseVAR: number;
  inverseIKF: number;
  inverseIKR: number;
  NK: number;
  hasUsualKnee: boolean;
  RB: number;
  /** RB − RBM. */
  modulatedRB: number;
  inverseIRB: number;
  RE: number;
  RC: number;
  emitterJunction: Depletion;
  collectorJunction: Depletion;
  outerCollectorJunction: Depletion;
  substrateJunction: Depletion;
  TF: number;
  XTF: number;
  inverseVTF: number;
  ITF: number;
  TR: number;
  /** The excess phase, as a time. */
  delay: number;
  gmin: number;
  flicker: Flicker;
}

function epitaxy({ parameters: p, isGiven, temperature }: BipolarModel, isNpn: boolean, area: number): Epitaxy {
  const { thermalVoltage } = temperature;
  const ratio = p.QUASIMOD === 1 ? temperature.ratio : 1;
  const mobility = isGiven('CN') || isNpn ? p.CN : 2.2;
  const velocity = isGiven('D') || isNpn ? p.D : 0.52;
  const gamma = p.GAMMA * ratio ** 3 * Math.exp(((ratio - 1) * p.VG) / thermalVoltage);
  return {
    RCO: (p.RCO * ratio ** mobility) / area,
    VO: p.VO * ratio ** (mobility - velocity),
    QCO: p.QCO * area,
    // Its square root carries the current, so it needs restraint only at a much higher voltage than a junction.
    injection: { saturation: gamma, slope: thermalVoltage, critical: thermalVoltage * Math.log(1e4 / gamma) },
  };
}

export function bipolarValues(model: BipolarModel, type: ModelType, area: number, gmin: number): BipolarValues {
  const { parameters: p, isGiven, temperature } = model;
  const { thermalVoltage } = temperature;
  const betaDrift = temperature.ratio ** p.XTB;
  const transport = area * p.IS * saturationDrift(temperature, p.EG, p.XTI, 1);

  function leakage(given: number, emission: number): Exponential {
    const current = given > 1 ? given * p.IS : given;
    const drift = saturationDrift(temperature, p.EG, p.XTI, emission) / betaDrift;
    return exponential(area * current * drift, emission * thermalVoltage);
  }

  const resistance = (value: number, linear: number, quadratic: number): number =>
    (value * quadraticDrift(temperature, linear, quadratic)) / area;
  const RB = resistance(p.RB, p.TRB1, p.TRB2);

  return {
    polarity: type === 'NPN' ? 1 : -1,
    isLateral: type === 'LPNP',
    forward: exponential(transport, p.NF * thermalVoltage),
    reverse: exponential(transport, p.NR * thermalVoltage),
    emitterLeakage: leakage(p.ISE, p.NE),
    collectorLeakage: leakage(p.ISC, p.NC),
    substrate: leakage(p.ISS, p.NS),
    BF: p.BF * betaDrift,
    BR: p.BR * betaDrift,
    inverseVAF: reciprocal(p.VAF),
    inverseVAR: reciprocal(p.VAR),
    inverseIKF: reciprocal(area * p.IKF),
    inverseIKR: reciprocal(area * p.IKR),
    NK: p.NK,
    hasUsualKnee: p.NK === 0.5,
    RB,
    modulatedRB: isGiven('RBM') ? RB - resistance(p.RBM, p.TRM1, p.TRM2) : 0,
    inverseIRB: reciprocal(area * p.IRB),
    RE: resistance(p.RE, p.TRE1, p.TRE2),
    RC: resistance(p.RC, p.TRC1, p.TRC2),
    emitterJunction: depletion(area * p.CJE, p.VJE, p.MJE, p.FC, temperature),
    collectorJunction: depletion(area * p.CJC * p.XCJC, p.VJC, p.MJC, p.FC, temperature),
    outerCollectorJunction: depletion(area * p.CJC * (1 - p.XCJC), p.VJC, p.MJC, p.FC, temperature),
    substrateJunction: depletion(area * p.CJS, p.VJS, p.MJS, 0, temperature),
    TF: p.TF,
    XTF: p.XTF,
    inverseVTF: reciprocal(1.44 * p.VTF),
    ITF: area * p.ITF,
    TR: p.TR,
    delay: (p.PTF * Math.PI * p.TF) / 180,
    ...epitaxy(model, type === 'NPN', area),
    gmin,
    flicker: flickerLaw(p, area),
  };
}
