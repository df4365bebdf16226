import type { Contributions, Readings } from '../compiler/device-form.ts';
import type { Coupling, Passive } from '../netlist/elements.ts';
import { Fault } from '../text/diagnostics.ts';
import type { Binding } from './binding.ts';
import { defineDevice, type Instance } from './device.ts';
import { defineModel, temperatureParameters } from './parameters.ts';
import { driftParameters, lineDrift, passiveInstance, passiveValue, type Storage, storedAt } from './passive.ts';

export const inductorModel = defineModel({
  family: 'Inductor',
  title: 'Inductor',
  types: ['IND'],
  alwaysListed: ['L'],
  parameters: {
    L: { default: 1, unit: '', about: 'multiplier of the value' },
    IL1: { default: 0, unit: '1/A', about: 'linear current coefficient' },
    IL2: { default: 0, unit: '1/A²', about: 'quadratic current coefficient' },
    ...driftParameters,
    ...temperatureParameters,
  },
});

function inductorEquations(inductance: Storage, { across, flow }: Readings): Contributions {
  'use equations';
  return { across: { current: flow }, flow: { residual: across, stored: -storedAt(flow, inductance) } };
}

export const inductor = defineDevice<Storage>({
  name: 'inductor',
  pins: ['plus', 'minus'],
  unknowns: { flow: { unit: 'A', isState: true } },
  branches: { across: ['plus', 'minus'] },
  equations: inductorEquations,
});

function mutualEquations({ inductance }: { inductance: number }, { first, second }: Readings): Contributions {
  'use equations';
  return { first: { stored: -inductance * second }, second: { stored: -inductance * first } };
}

export const mutualInductance = defineDevice<{ inductance: number }>({
  name: 'mutual inductance',
  pins: [],
  senses: ['first', 'second'],
  branches: {},
  equations: mutualEquations,
});

export function inductanceOf(element: Passive, binding: Binding): Storage {
  const model = element.model && binding.model(inductorModel, element.model, element);
  const { L = 1, IL1 = 0, IL2 = 0 } = model?.parameters ?? {};
  return { value: passiveValue(element, binding, L * lineDrift(element, binding, model)), linear: IL1, quadratic: IL2 };
}

export function bindInductor(element: Passive, binding: Binding): Instance[] {
  const instance = passiveInstance(inductor, element, inductanceOf(element, binding), binding.temperature);
  if (element.initial !== undefined) instance.initial = { reading: 'flow', value: binding.evaluate(element.initial) };
  return [instance];
}

export function couplingCoefficient(element: Coupling, coefficient: number): number {
  if (Math.abs(coefficient) <= 1) return coefficient;
  throw new Fault(`The coupling of ${element.name} is ${coefficient}.`, element.place, 'It must lie between -1 and 1.');
}

/** Couples every pair of the inductors. */
export function coupleInductors(element: Coupling, names: string[], coefficient: number, binding: Binding): Instance[] {
  const inductances = names.map((name) => inductanceOf(binding.element(name) as Passive, binding).value);
  const instances: Instance[] = [];
  for (let first = 0; first < names.length; first++) {
    for (let second = first + 1; second < names.length; second++) {
      const mean = Math.sqrt(Math.abs(inductances[first] * inductances[second]));
      instances.push({
        device: mutualInductance,
        element,
        nodes: [],
        senses: [first, second].map((index) => ({ element: names[index], unknown: 'flow' })),
        values: { inductance: couplingCoefficient(element, coefficient) * mean },
        kelvin: binding.temperature.kelvin,
      });
    }
  }
  return instances;
}
