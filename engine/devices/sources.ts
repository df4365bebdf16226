import type { Contributions, Readings } from '../compiler/device-form.ts';
import type { Source } from '../netlist/elements.ts';
import type { Binding } from './binding.ts';
import { defineDevice, type Instance, type SourceValues } from './device.ts';

function voltageSourceEquations(_: object, { across, flow, value }: Readings): Contributions {
  'use equations';
  return { across: { current: flow }, flow: { residual: across - value } };
}

function currentSourceEquations(_: object, { value }: Readings): Contributions {
  'use equations';
  return { across: { current: value } };
}

export const currentSource = defineDevice<object>({
  name: 'current source',
  pins: ['plus', 'minus'],
  branches: { across: ['plus', 'minus'] },
  inputs: ['value'],
  equations: currentSourceEquations,
});

export const voltageSource = defineDevice<object>({
  ...currentSource,
  name: 'voltage source',
  unknowns: { flow: { unit: 'A' } },
  equations: voltageSourceEquations,
});

const noValues = {};

export function bindSource(element: Source, { evaluate, temperature }: Binding): Instance[] {
  const { dc, ac, waveform } = element;
  const source: SourceValues = {
    dc: dc === undefined ? undefined : evaluate(dc),
    ac: ac && { magnitude: evaluate(ac.magnitude), degrees: evaluate(ac.phase) },
    waveform,
    evaluate,
  };
  const device = element.letter === 'V' ? voltageSource : currentSource;
  return [{ device, element, nodes: element.nodes, values: noValues, kelvin: temperature.kelvin, source }];
}
