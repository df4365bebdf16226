import type { Contributions, Readings } from '../compiler/device-form.ts';
import type { Semiconductor } from '../netlist/elements.ts';
import { areaOf, type Binding, type ModelValues, semiconductor } from './binding.ts';
import { defineDevice, type Instance } from './device.ts';
import { defineModel, flickerParameters, reciprocal, temperatureParameters } from './parameters.ts';
import {
  type Depletion,
  depletion,
  depletionCharge,
  type Exponential,
  exponential,
  junctionCurrent,
  junctionExp,
  limitJunction,
  recombinationCurrent,
} from './physics/junction.ts';
import { type Flicker, flickerLaw, flickerNoise, shotNoise } from './physics/noise.ts';
import { potentialAt, quadraticDrift, saturationDrift } from './physics/temperature.ts';

export const diodeModel = defineModel({
  family: 'Diode',
  title: 'Diode',
  types: ['D'],
  alwaysListed: ['IS'],
  parameters: {
    IS: { default: 1e-14, unit: 'A', about: 'saturation current' },
    N: { default: 1, unit: '', about: 'emission coefficient' },
    ISR: { default: 0, unit: 'A', about: 'recombination current' },
    NR: { default: 2, unit: '', about: 'emission coefficient of ISR' },
    IKF: { default: Infinity, unit: 'A', about: 'high-injection knee current', aliases: ['IK'] },
    BV: { default: Infinity, unit: 'V', about: 'breakdown voltage' },
    IBV: { default: 1e-10, unit: 'A', about: 'current at BV' },
    NBV: { default: 1, unit: '', about: 'ideality of the breakdown' },
    IBVL: { default: 0, unit: 'A', about: 'low-level breakdown current at BV' },
    NBVL: { default: 1, unit: '', about: 'ideality of the low-level breakdown' },
    RS: { default: 0, unit: 'Ω', about: 'series resistance' },
    TT: { default: 0, unit: 's', about: 'transit time' },
    CJO: { default: 0, unit: 'F', about: 'zero-bias capacitance', aliases: ['CJ0', 'CJ'] },
    VJ: { default: 1, unit: 'V', about: 'junction potential', aliases: ['PB'] },
    M: { default: 0.5, unit: '', about: 'grading coefficient', aliases: ['MJ'] },
    FC: { default: 0.5, unit: '', about: 'fraction of VJ above which the capacitance is linear' },
    EG: { default: 1.11, unit: 'eV', about: 'band gap' },
    XTI: { default: 3, unit: '', about: 'temperature exponent of IS' },
    TIKF: { default: 0, unit: '1/°C', about: 'temperature coefficient of IKF' },
    TBV1: { default: 0, unit: '1/°C', about: 'linear temperature coefficient of BV' },
    TBV2: { default: 0, unit: '1/°C²', about: 'quadratic temperature coefficient of BV' },
    TRS1: { default: 0, unit: '1/°C', about: 'linear temperature coefficient of RS', aliases: ['TRS'] },
    TRS2: { default: 0, unit: '1/°C²', about: 'quadratic temperature coefficient of RS' },
    ...flickerParameters,
    ...temperatureParameters,
  },
});

interface DiodeValues {
  forward: Exponential;
  recombination: Exponential;
  potential: number;
  grading: number;
  inverseKnee: number;
  /** 0 for a diode that never breaks down. */
  BV: number;
  breakdown: Exponential;
  softBreakdown: Exponential;
  RS: number;
  TT: number;
  junction: Depletion;
  gmin: number;
  flicker: Flicker;
}

type DiodeModel = ModelValues<typeof diodeModel.parameters>;

export function diodeValues({ parameters: p, temperature }: DiodeModel, area: number, gmin: number): DiodeValues {
  const { thermalVoltage } = temperature;
  const law = (current: number, emission: number): Exponential =>
    exponential(area * current * saturationDrift(temperature, p.EG, p.XTI, emission), emission * thermalVoltage);
  return {
    forward: law(p.IS, p.N),
    recombination: law(p.ISR, p.NR),
    potential: potentialAt(temperature, p.VJ),
    grading: p.M,
    inverseKnee: reciprocal(area * p.IKF * quadraticDrift(temperature, p.TIKF, 0)),
    BV: Number.isFinite(p.BV) ? Math.abs(p.BV) * quadraticDrift(temperature, p.TBV1, p.TBV2) : 0,
    breakdown: exponential(area * Math.abs(p.IBV), p.NBV * thermalVoltage),
    softBreakdown: exponential(area * Math.abs(p.IBVL), p.NBVL * thermalVoltage),
    RS: (p.RS * quadraticDrift(temperature, p.TRS1, p.TRS2)) / area,
    TT: p.TT,
    junction: depletion(area * p.CJO, p.VJ, p.M, p.FC, temperature),
    gmin,
    flicker: flickerLaw(p, area),
  };
}

function breakdownCurrent(voltage: number, { BV, breakdown, softBreakdown }: DiodeValues): number {
  'use equations';
  if (BV === 0) return 0;
  const beyond = limitJunction(-voltage - BV, -BV, breakdown);
  const soft = softBreakdown.saturation * junctionExp(beyond / softBreakdown.slope);
  return breakdown.saturation * junctionExp(beyond / breakdown.slope) + soft;
}

function diodeEquations(values: DiodeValues, at: Readings): Contributions {
  'use equations';
  const vd = limitJunction(at.junction, values.forward.critical, values.forward);
  const ideal = junctionCurrent(vd, values.forward);
  const injected = ideal / Math.sqrt(1 + Math.max(ideal, 0) * values.inverseKnee);
  const forward = injected + recombinationCurrent(vd, values.recombination, values.potential, values.grading);
  return {
    junction: {
      current: forward + values.gmin * vd - breakdownCurrent(at.junction, values),
      charge: values.TT * forward + depletionCharge(vd, values.junction),
    },
  };
}

export const diode = defineDevice<DiodeValues>({
  name: 'diode',
  pins: ['anode', 'cathode'],
  innerNodes: { inner: { behind: 'anode', resistance: 'RS' } },
  branches: { junction: ['inner', 'cathode'] },
  equations: diodeEquations,
  convergence: ({ forward, BV }) => ({ scale: Math.min(20 * forward.slope, 0.5), knee: BV }),
  table: {
    heading: 'DIODES',
    column: (bias) => [
      ['ID', bias.current('junction')],
      ['VD', bias.pinVoltage(0, 1)],
      ['REQ', 1 / bias.slope('junction', 'junction')],
      ['CAP', bias.capacitance('junction', 'junction')],
    ],
  },
  noise: (bias) => [
    shotNoise('SID', 'junction', bias.current('junction')),
    flickerNoise('FID', 'junction', bias.current('junction'), bias.values.flicker),
  ],
});

export function bindDiode(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(diodeModel, element.model, element);
  const area = areaOf(element, binding);
  return semiconductor(diode, element, model, area, () => diodeValues(model, area, binding.option('GMIN')));
}
