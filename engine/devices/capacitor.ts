import type { Contributions, Readings } from '../compiler/device-form.ts';
import { isValue } from '../expressions/evaluate.ts';
import type { Expression } from '../expressions/expression.ts';
import type { Passive } from '../netlist/elements.ts';
import { behaviouralInstance } from './behavioural/instance.ts';
import type { Binding } from './binding.ts';
import { defineDevice, type Instance } from './device.ts';
import { defineModel, temperatureParameters } from './parameters.ts';
import {
  driftParameters,
  lineDrift,
  passiveInstance,
  passiveValue,
  type Storage,
  storedAt,
  voltageAcross,
} from './passive.ts';

export const capacitorModel = defineModel({
  family: 'Capacitor',
  title: 'Capacitor',
  types: ['CAP'],
  alwaysListed: ['C'],
  parameters: {
    C: { default: 1, unit: '', about: 'multiplier of the value' },
    VC1: { default: 0, unit: '1/V', about: 'linear voltage coefficient' },
    VC2: { default: 0, unit: '1/V²', about: 'quadratic voltage coefficient' },
    ...driftParameters,
    ...temperatureParameters,
  },
});

function capacitorEquations(capacitance: Storage, { across }: Readings): Contributions {
  'use equations';
  return { across: { charge: storedAt(across, capacitance) } };
}

export const capacitor = defineDevice<Storage>({
  name: 'capacitor',
  pins: ['plus', 'minus'],
  branches: { across: ['plus', 'minus'] },
  equations: capacitorEquations,
});

/** A capacitance that follows other signals passes C·dV/dt. */
function varyingCapacitor(element: Passive, factor: number, binding: Binding): Instance {
  const left: Expression = { kind: 'binary', operator: '*', left: factor, right: element.value };
  const right: Expression = { kind: 'call', name: 'ddt', operands: [voltageAcross(element)] };
  return behaviouralInstance(element, 'current', { kind: 'binary', operator: '*', left, right }, binding);
}

function capacitorInstance(element: Passive, binding: Binding): Instance {
  const model = element.model && binding.model(capacitorModel, element.model, element);
  const { C = 1, VC1 = 0, VC2 = 0 } = model?.parameters ?? {};
  const factor = C * lineDrift(element, binding, model);
  if (!isValue(element.value)) return varyingCapacitor(element, factor, binding);
  const values = { value: passiveValue(element, binding, factor), linear: VC1, quadratic: VC2 };
  return passiveInstance(capacitor, element, values, binding.temperature);
}

export function bindCapacitor(element: Passive, binding: Binding): Instance[] {
  const instance = capacitorInstance(element, binding);
  if (element.initial !== undefined) instance.initial = { reading: 'across', value: binding.evaluate(element.initial) };
  return [instance];
}
