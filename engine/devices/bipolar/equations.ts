import type { Contributions, Flow, Readings } from '../../compiler/device-form.ts';
import { frozen } from '../../compiler/intrinsics.ts';
import type { Moment } from '../../compiler/moment.ts';
import { boundedExp, depletionCharge, junctionCurrent, limitJunction } from '../physics/junction.ts';
import type { BipolarValues } from './values.ts';

/** The Gummel-Poon model, with Kull's epitaxial collector. */

/** The base charge over its zero-bias value: the Early effect and high injection. */
function relativeBaseCharge(values: BipolarValues, vbe: number, vbc: number, ibe: number, ibc: number): number {
  'use equations';
  const early = 1 / Math.max(1 - vbc * values.inverseVAF - vbe * values.inverseVAR, 1e-4);
  if (values.inverseIKF === 0 && values.inverseIKR === 0) return early;
  const injection = Math.max(1 + 4 * (ibe * values.inverseIKF + ibc * values.inverseIKR), 1e-4);
  return 0.5 * early * (1 + (values.hasUsualKnee ? Math.sqrt(injection) : injection ** values.NK));
}

/** 3(tan z − z)/(z·tan² z), from the series of the sine and cosine, for z from 0 to π/2. */
function crowding(zz: number): number {
  'use equations';
  const cosine = 1 - (zz / 2) * (1 - (zz / 12) * (1 - (zz / 30) * (1 - (zz / 56) * (1 - (zz / 90) * (1 - zz / 132)))));
  const sine = 1 - (zz / 6) * (1 - (zz / 20) * (1 - (zz / 42) * (1 - (zz / 72) * (1 - zz / 110))));
  const difference = 1 - (zz / 10) * (1 - (zz / 28) * (1 - (zz / 54) * (1 - zz / 88)));
  return (Math.max(cosine, 0) * difference) / (sine * sine);
}

function baseResistance(values: BipolarValues, baseCurrent: number, qb: number, now: Moment): number {
  'use equations';
  const { RB, modulatedRB, inverseIRB } = values;
  if (modulatedRB === 0) return RB;
  const drive = Math.max(baseCurrent * inverseIRB, 0);
  const zz = (36 * drive) / (1 + Math.sqrt(1 + (144 / Math.PI ** 2) * drive)) ** 2;
  const remaining = inverseIRB === 0 ? 1 / qb : crowding(zz);
  const resistance = Math.max(RB - modulatedRB * (1 - remaining), 1e-9 * RB);
  // In the frequency domain SPICE keeps it at its value at the bias point, and models are fitted to that.
  return now.isDynamic && now.time === 0 ? frozen(resistance) : resistance;
}

function forwardTransitTime({ TF, XTF, ITF, inverseVTF }: BipolarValues, ibe: number, vbc: number): number {
  'use equations';
  const current = Math.max(ibe, 0);
  const share = ITF === 0 ? 1 : current / (current + ITF);
  return TF * (1 + XTF * share * share * boundedExp(vbc * inverseVTF));
}

function substrateFlow(values: BipolarValues, actual: number): Flow {
  'use equations';
  if (values.substrate.saturation === 0) return { charge: depletionCharge(actual, values.substrateJunction) };
  const voltage = limitJunction(actual, 0, values.substrate);
  const current = junctionCurrent(voltage, values.substrate) + values.gmin * voltage;
  return { current, charge: depletionCharge(voltage, values.substrateJunction) };
}

interface EpitaxialFlows {
  current: number;
  innerCharge: number;
  outerCharge: number;
}

function epitaxialFlows({ RCO, VO, QCO, injection }: BipolarValues, vbc: number, outer: number): EpitaxialFlows {
  'use equations';
  if (RCO === 0) return { current: 0, innerCharge: 0, outerCharge: 0 };
  const { saturation: gamma, slope: thermalVoltage } = injection;
  const vbn = limitJunction(outer, 0, injection);
  const kc = Math.sqrt(1 + gamma * boundedExp(vbc / thermalVoltage));
  const kn = Math.sqrt(1 + gamma * boundedExp(vbn / thermalVoltage));
  const drop = vbc - vbn;
  const modulation = thermalVoltage * (kc - kn - Math.log((1 + kc) / (1 + kn)));
  return {
    current: (drop + modulation) / (RCO * (1 + Math.abs(drop) / VO)),
    innerCharge: QCO * (kc - 1 - gamma / 2),
    outerCharge: QCO * (kn - 1 - gamma / 2),
  };
}

export function bipolarEquations(values: BipolarValues, at: Readings, now: Moment): Contributions {
  'use equations';
  const { gmin, delay } = values;
  const vbe = limitJunction(at.baseEmitter, values.forward.critical, values.forward);
  const vbc = limitJunction(at.baseCollector, 0, values.reverse);
  const ibe = junctionCurrent(vbe, values.forward) + gmin * vbe;
  const ibc = junctionCurrent(vbc, values.reverse) + gmin * vbc;
  const qb = relativeBaseCharge(values, vbe, vbc, ibe, ibc);
  const forward = ibe / qb;
  const reverse = ibc / qb;
  const emitterSide = ibe / values.BF + junctionCurrent(vbe, values.emitterLeakage);
  const collectorSide = ibc / values.BR + junctionCurrent(vbc, values.collectorLeakage);
  const rb = baseResistance(values, emitterSide + collectorSide, qb, now);
  const epitaxy = epitaxialFlows(values, vbc, at.baseEpitaxy);
  const emitterCharge = forwardTransitTime(values, ibe, vbc) * forward + depletionCharge(vbe, values.emitterJunction);
  const collectorCharge = values.TR * ibc + depletionCharge(vbc, values.collectorJunction) + epitaxy.innerCharge;
  return {
    baseEmitter: { current: emitterSide, charge: emitterCharge },
    baseCollector: { current: collectorSide, charge: collectorCharge },
    transport: { current: (delay === 0 ? forward : at.delayed) - reverse },
    base: { current: at.base / rb },
    outerBaseCollector: { charge: depletionCharge(at.outerBaseCollector, values.outerCollectorJunction) },
    substrateCollector: values.isLateral ? {} : substrateFlow(values, at.substrateCollector),
    baseSubstrate: values.isLateral ? substrateFlow(values, at.baseSubstrate) : {},
    epitaxy: { current: epitaxy.current },
    baseEpitaxy: { charge: epitaxy.outerCharge },
    // Excess phase is a second-order Bessel filter on the forward current.
    leading: { residual: at.delayed - forward, stored: delay * at.leading },
    delayed: { residual: at.delayed - at.leading, stored: (delay / 3) * at.delayed },
    notes: { collected: forward - reverse, rb },
  };
}
