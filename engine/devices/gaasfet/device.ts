import type { Semiconductor } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import { areaOf, type Binding, semiconductor } from '../binding.ts';
import { defineDevice, type Instance } from '../device.ts';
import { flickerNoise, thermalNoise } from '../physics/noise.ts';
import { gaasfetEquations } from './equations.ts';
import { gaasfetModel } from './model.ts';
import { type GaasfetValues, gaasfetValues } from './values.ts';

export const gaasfet = defineDevice<GaasfetValues>({
  name: 'gaasfet',
  pins: ['drain', 'gate', 'source'],
  terminals: ['D', 'G', 'S'],
  innerNodes: {
    innerDrain: { behind: 'drain', resistance: 'RD' },
    innerGate: { behind: 'gate', resistance: 'RG' },
    innerSource: { behind: 'source', resistance: 'RS' },
  },
  unknowns: {
    drainSlew: { unit: 'V', when: 'hasStatzCharge' },
    lagging: { unit: 'V', when: 'TAU' },
    lagChange: { unit: 'V', when: 'TAU' },
    slowSource: { unit: 'V', when: 'TAUG', isState: true },
    slowDrain: { unit: 'V', when: 'TAUG', isState: true },
    heating: { unit: 'V', when: 'TAUD', isState: true },
  },
  branches: {
    channel: ['innerDrain', 'innerSource'],
    gateSource: ['innerGate', 'innerSource'],
    gateDrain: ['innerGate', 'innerDrain'],
  },
  equations: gaasfetEquations,
  table: {
    heading: 'GAASFETS',
    column: (bias) => [
      ['ID', bias.pinCurrent(0)],
      ['VGS', bias.pinVoltage(1, 2)],
      ['VDS', bias.pinVoltage(0, 2)],
      ['GM', bias.slope('settled', 'gateSource')],
      ['GDS', bias.slope('settled', 'channel')],
      ['CGS', bias.capacitance('gateSource', 'gateSource')],
      ['CGD', bias.capacitance('gateSource', 'gateDrain') + bias.capacitance('gateDrain', 'gateDrain')],
      ['CDS', bias.values.CDS],
    ],
  },
  noise: (bias) => [
    thermalNoise('SID', 'channel', bias.kelvin, (2 / 3) * bias.slope('settled', 'gateSource')),
    flickerNoise('FID', 'channel', bias.note('settled'), bias.values.flicker),
  ],
});

export function bindGaasfet(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(gaasfetModel, element.model, element);
  const { name, place } = element.model;
  for (const parameter of ['ALPHA', 'VBI', 'N', 'Q', 'P', 'XI', 'VBD'] as const) {
    if (!(model.parameters[parameter] > 0))
      throw new Fault(`${parameter} of the model ${name} must be above 0.`, place);
  }
  const area = areaOf(element, binding);
  return semiconductor(gaasfet, element, model, area, () => gaasfetValues(model, area, binding.option('GMIN')));
}
