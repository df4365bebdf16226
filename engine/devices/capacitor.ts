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

const MICROAMPERE = 1e-6;

function isolatedCapacitorEquations(capacitance: Storage, { across, scaled }: Readings): Contributions {
  'use equations';
  const current = MICROAMPERE * scaled;
  return { across: { current }, scaled: { residual: current, stored: -storedAt(across, capacitance) } };
}

/**
 * In a short step a large capacitor is a conductance beside which its nodes' paths to ground are lost in rounding, and
 * a floating rectifier then drifts. With an equation of its own it is eliminated exactly, like a voltage source. Counting
 * its current in microamperes makes the choice of pivots do so.
 */
export const isolatedCapacitor = defineDevice<Storage>({
  ...capacitor,
  name: 'isolated capacitor',
  unknowns: { scaled: { unit: 'A', scale: MICROAMPERE } },
  equations: isolatedCapacitorEquations,
});

const LARGE_CAPACITANCE = 5e-7;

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
  const isIsolated = !element.nodes.includes(0) && values.value >= LARGE_CAPACITANCE;
  return passiveInstance(isIsolated ? isolatedCapacitor : capacitor, element, values, binding.temperature);
}

export function bindCapacitor(element: Passive, binding: Binding): Instance[] {
  const instance = capacitorInstance(element, binding);
  if (element.initial !== undefined) instance.initial = { reading: 'across', value: binding.evaluate(element.initial) };
  return [instance];
}
