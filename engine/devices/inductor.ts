import type { Contributions, Readings } from '../compiler/device-form.ts';
import type { Passive } from '../netlist/elements.ts';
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

export function inductanceOf(element: Passive, binding: Binding): Storage {
  const model = element.model && binding.model(inductorModel, element.model, element);
  const { L = 1, IL1 = 0, IL2 = 0 } = model?.parameters ?? {};
  return { value: passiveValue(element, binding, L * lineDrift(element, binding, model)), linear: IL1, quadratic: IL2 };
}

/** `share` is less than 1 for a winding whose coupling accounts for the rest of its inductance. */
export function bindInductor(element: Passive, binding: Binding, share: number): Instance[] {
  const law = inductanceOf(element, binding);
  const instance = passiveInstance(inductor, element, { ...law, value: share * law.value }, binding.temperature);
  if (element.initial !== undefined) instance.initial = { reading: 'flow', value: binding.evaluate(element.initial) };
  return [instance];
}
