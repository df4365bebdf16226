import type { Contributions, Flow, Readings } from '../compiler/device-form.ts';
import type { Semiconductor } from '../netlist/elements.ts';
import { areaOf, type Binding, type ModelValues, semiconductor } from './binding.ts';
import { defineDevice, type Instance } from './device.ts';
import { defineModel, flickerParameters, temperatureParameters } from './parameters.ts';
import { channelVoltages, squareLaw } from './physics/field-effect.ts';
import {
  type Depletion,
  depletion,
  depletionCharge,
  type Exponential,
  exponential,
  junctionCurrent,
  limitJunction,
  recombinationCurrent,
} from './physics/junction.ts';
import { type Flicker, flickerLaw, flickerNoise, thermalNoise } from './physics/noise.ts';
import { exponentialDrift, potentialAt, saturationDrift } from './physics/temperature.ts';

export const jfetModel = defineModel({
  family: 'Junction FET',
  title: 'JFET',
  types: ['NJF', 'PJF'],
  alwaysListed: ['VTO', 'BETA'],
  parameters: {
    VTO: { default: -2, unit: 'V', about: 'threshold; negative for depletion, in a PJF too', aliases: ['VT0'] },
    BETA: { default: 1e-4, unit: 'A/V²', about: 'transconductance coefficient' },
    LAMBDA: { default: 0, unit: '1/V', about: 'channel-length modulation' },
    IS: { default: 1e-14, unit: 'A', about: 'gate saturation current' },
    N: { default: 1, unit: '', about: 'gate emission coefficient' },
    ISR: { default: 0, unit: 'A', about: 'gate recombination current' },
    NR: { default: 2, unit: '', about: 'emission coefficient of ISR' },
    ALPHA: { default: 0, unit: '1/V', about: 'ionisation coefficient' },
    VK: { default: 0, unit: 'V', about: 'ionisation knee' },
    RD: { default: 0, unit: 'Ω', about: 'drain resistance' },
    RS: { default: 0, unit: 'Ω', about: 'source resistance' },
    CGD: { default: 0, unit: 'F', about: 'gate-drain zero-bias capacitance' },
    CGS: { default: 0, unit: 'F', about: 'gate-source zero-bias capacitance' },
    M: { default: 0.5, unit: '', about: 'gate grading coefficient' },
    PB: { default: 1, unit: 'V', about: 'gate potential' },
    FC: { default: 0.5, unit: '', about: 'fraction of PB above which a capacitance is linear' },
    VTOTC: { default: 0, unit: 'V/°C', about: 'temperature coefficient of VTO' },
    BETATCE: { default: 0, unit: '%/°C', about: 'exponential temperature coefficient of BETA' },
    XTI: { default: 3, unit: '', about: 'temperature exponent of IS' },
    EG: { default: 1.11, unit: 'eV', about: 'band gap' },
    ...flickerParameters,
    ...temperatureParameters,
  },
});

interface JfetValues {
  polarity: number;
  VTO: number;
  BETA: number;
  LAMBDA: number;
  ALPHA: number;
  VK: number;
  RD: number;
  RS: number;
  gate: Exponential;
  recombination: Exponential;
  potential: number;
  grading: number;
  sourceJunction: Depletion;
  drainJunction: Depletion;
  gmin: number;
  flicker: Flicker;
}

type JfetModel = ModelValues<typeof jfetModel.parameters>;

function jfetValues(model: JfetModel, polarity: number, area: number, gmin: number): JfetValues {
  const { parameters: p, temperature } = model;
  const law = (current: number, emission: number): Exponential =>
    exponential(
      area * current * saturationDrift(temperature, p.EG, p.XTI, emission),
      emission * temperature.thermalVoltage,
    );
  return {
    polarity,
    VTO: p.VTO + p.VTOTC * temperature.rise,
    BETA: area * p.BETA * exponentialDrift(temperature, p.BETATCE),
    LAMBDA: p.LAMBDA,
    ALPHA: p.ALPHA,
    VK: p.VK,
    RD: p.RD / area,
    RS: p.RS / area,
    gate: law(p.IS, p.N),
    recombination: law(p.ISR, p.NR),
    potential: potentialAt(temperature, p.PB),
    grading: p.M,
    sourceJunction: depletion(area * p.CGS, p.PB, p.M, p.FC, temperature),
    drainJunction: depletion(area * p.CGD, p.PB, p.M, p.FC, temperature),
    gmin,
    flicker: flickerLaw(p, area),
  };
}

function gateFlow(values: JfetValues, actual: number, junction: Depletion, ionisation: number): Flow {
  'use equations';
  const voltage = limitJunction(actual, 0, values.gate);
  const recombination = recombinationCurrent(voltage, values.recombination, values.potential, values.grading);
  return {
    current: junctionCurrent(voltage, values.gate) + recombination + values.gmin * voltage - ionisation,
    charge: depletionCharge(voltage, junction),
  };
}

function jfetEquations(values: JfetValues, at: Readings): Contributions {
  'use equations';
  const { isReversed, vds, vgs } = channelVoltages(at.channel, at.gateSource, values.VTO);
  const overdrive = vgs - values.VTO;
  const current = squareLaw(overdrive, vds, 2 * values.BETA, values.LAMBDA);
  const excess = vds - overdrive;
  const ionisation = excess > 1e-6 ? current * values.ALPHA * excess * Math.exp(-Math.min(values.VK / excess, 150)) : 0;
  return {
    channel: { current: isReversed ? -current : current },
    gateSource: gateFlow(values, at.gateSource, values.sourceJunction, isReversed ? ionisation : 0),
    gateDrain: gateFlow(values, at.gateDrain, values.drainJunction, isReversed ? 0 : ionisation),
  };
}

export const jfet = defineDevice<JfetValues>({
  name: 'jfet',
  pins: ['drain', 'gate', 'source'],
  terminals: ['D', 'G', 'S'],
  innerNodes: {
    innerDrain: { behind: 'drain', resistance: 'RD' },
    innerSource: { behind: 'source', resistance: 'RS' },
  },
  branches: {
    channel: ['innerDrain', 'innerSource'],
    gateSource: ['gate', 'innerSource'],
    gateDrain: ['gate', 'innerDrain'],
  },
  equations: jfetEquations,
  table: {
    heading: 'JFETS',
    column: (bias) => [
      ['ID', bias.pinCurrent(0)],
      ['VGS', bias.pinVoltage(1, 2)],
      ['VDS', bias.pinVoltage(0, 2)],
      ['GM', bias.slope('channel', 'gateSource')],
      ['GDS', bias.slope('channel', 'channel')],
      ['CGS', bias.capacitance('gateSource', 'gateSource')],
      ['CGD', bias.capacitance('gateDrain', 'gateDrain')],
    ],
  },
  noise: (bias) => [
    thermalNoise('SID', 'channel', bias.kelvin, (2 / 3) * bias.slope('channel', 'gateSource')),
    flickerNoise('FID', 'channel', bias.current('channel'), bias.values.flicker),
  ],
});

export function bindJfet(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(jfetModel, element.model, element);
  const area = areaOf(element, binding);
  const polarity = element.model.type === 'NJF' ? 1 : -1;
  return semiconductor(jfet, element, model, area, () => jfetValues(model, polarity, area, binding.option('GMIN')));
}
