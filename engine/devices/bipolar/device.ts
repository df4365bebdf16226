import type { Semiconductor } from '../../netlist/elements.ts';
import type { NamedValue } from '../../results/reports.ts';
import { areaOf, type Binding, semiconductor } from '../binding.ts';
import { type Bias, defineDevice, type Instance, type NoiseSource } from '../device.ts';
import { flickerNoise, shotNoise, thermalNoise } from '../physics/noise.ts';
import { bipolarEquations } from './equations.ts';
import { bipolarModel } from './model.ts';
import { type BipolarValues, bipolarValues } from './values.ts';

function column(bias: Bias<BipolarValues>): NamedValue[] {
  const outputConductance = -bias.slope('collected', 'baseCollector');
  const gm = bias.slope('collected', 'baseEmitter') - outputConductance;
  const rpi = 1 / bias.slope('baseEmitter', 'baseEmitter');
  const substrate = bias.values.isLateral ? 'baseSubstrate' : 'substrateCollector';
  const [cbe, cbc, cbx, cjs] = ['baseEmitter', 'baseCollector', 'outerBaseCollector', substrate].map((branch) =>
    bias.capacitance(branch, branch),
  );
  return [
    ['IB', bias.pinCurrent(1)],
    ['IC', bias.pinCurrent(0)],
    ['VBE', bias.pinVoltage(1, 2)],
    ['VBC', bias.pinVoltage(1, 0)],
    ['VCE', bias.pinVoltage(0, 2)],
    ['BETADC', bias.pinCurrent(0) / bias.pinCurrent(1) || 0],
    ['GM', gm],
    ['RPI', rpi],
    ['RX', bias.note('rb')],
    ['RO', 1 / outputConductance],
    ['CBE', cbe],
    ['CBC', cbc],
    ['CJS', cjs],
    ['BETAAC', gm * rpi],
    ['CBX/CBX2', cbx],
    ['FT/FT2', gm / (2 * Math.PI * Math.max(cbe + cbc + cbx, 1e-20))],
  ];
}

function noise(bias: Bias<BipolarValues>): NoiseSource[] {
  const baseCurrent = bias.current('baseEmitter') + bias.current('baseCollector');
  const rb = bias.note('rb');
  return [
    thermalNoise('RB', 'base', bias.kelvin, rb ? 1 / rb : 0),
    shotNoise('SIB', 'baseEmitter', baseCurrent),
    shotNoise('SIC', 'transport', bias.note('collected') - bias.current('baseCollector')),
    flickerNoise('FIB', 'baseEmitter', baseCurrent, bias.values.flicker),
  ];
}

export const bipolar = defineDevice<BipolarValues>({
  name: 'bipolar',
  pins: ['collector', 'base', 'emitter', 'substrate'],
  terminals: ['C', 'B', 'E', 'S'],
  innerNodes: {
    buriedLayer: { behind: 'collector', resistance: 'RC' },
    innerCollector: { behind: 'buriedLayer', resistance: 'RCO', isNonlinear: true },
    innerBase: { behind: 'base', resistance: 'RB', isNonlinear: true },
    innerEmitter: { behind: 'emitter', resistance: 'RE' },
  },
  unknowns: { leading: { unit: 'A', when: 'delay' }, delayed: { unit: 'A', when: 'delay' } },
  branches: {
    baseEmitter: ['innerBase', 'innerEmitter'],
    baseCollector: ['innerBase', 'innerCollector'],
    transport: ['innerCollector', 'innerEmitter'],
    base: ['base', 'innerBase'],
    outerBaseCollector: ['base', 'innerCollector'],
    substrateCollector: ['substrate', 'innerCollector'],
    baseSubstrate: ['innerBase', 'substrate'],
    epitaxy: ['buriedLayer', 'innerCollector'],
    baseEpitaxy: ['innerBase', 'buriedLayer'],
  },
  equations: bipolarEquations,
  table: { heading: 'BIPOLAR JUNCTION TRANSISTORS', column },
  noise,
});

export function bindBipolar(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(bipolarModel, element.model, element);
  const area = areaOf(element, binding);
  const makeValues = (): BipolarValues => bipolarValues(model, element.model.type, area, binding.option('GMIN'));
  return semiconductor(bipolar, element, model, area, makeValues);
}
