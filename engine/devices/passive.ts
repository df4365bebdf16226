import type { Expression } from '../expressions/expression.ts';
import type { Passive } from '../netlist/elements.ts';
import { Fault } from '../text/diagnostics.ts';
import type { Binding } from './binding.ts';
import type { Device, Instance } from './device.ts';
import type { ParameterTable } from './parameters.ts';
import { quadraticDrift, type Temperature } from './physics/temperature.ts';

/** What resistors, capacitors and inductors have in common. */

export const driftParameters = {
  TC1: { default: 0, unit: '1/°C', about: 'linear temperature coefficient' },
  TC2: { default: 0, unit: '1/°C²', about: 'quadratic temperature coefficient' },
} satisfies ParameterTable;

interface DriftingModel {
  parameters: { TC1: number; TC2: number };
  temperature: Temperature;
}

/** The factor that temperature puts on the value. Capture writes `TC=0,0` on every line, which leaves the model's. */
export function lineDrift(element: Passive, binding: Binding, model?: DriftingModel): number {
  const temperature = model?.temperature ?? binding.temperature;
  const [linear, quadratic] = element.temperatureCoefficients?.map(binding.evaluate) ?? [0, 0];
  if (linear || quadratic || !model) return quadraticDrift(temperature, linear, quadratic);
  return quadraticDrift(temperature, model.parameters.TC1, model.parameters.TC2);
}

/** A capacitance or an inductance of 0 is harmless, and makers' models compute them; a resistance of 0 is not. */
export function passiveValue(element: Passive, binding: Binding, factor: number): number {
  const value = binding.evaluate(element.value) * factor;
  if (value !== 0 || (element.letter !== 'R' && element.value !== 0)) return value;
  const cure = {
    R: 'Use a small value such as 1u, or a 0 V source, for a short circuit.',
    C: 'Give it a value, or remove it.',
    L: 'Give it a value, or use a 0 V source for a short circuit.',
  };
  throw new Fault(`The value of ${element.name} is zero.`, element.place, cure[element.letter]);
}

export function passiveInstance<Values extends object>(
  device: Device<Values>,
  element: Passive,
  values: Values,
  { kelvin }: Temperature,
): Instance {
  return { device, element, nodes: element.nodes, values, kelvin };
}

export function voltageAcross({ nodes: [plus, minus] }: Passive): Expression {
  return { kind: 'voltage', plus, minus };
}

/** A capacitance in the voltage, or an inductance in the current: `value`·(1 + `linear`·x + `quadratic`·x²). */
export interface Storage {
  value: number;
  linear: number;
  quadratic: number;
}

/** The charge or the flux. */
export function storedAt(x: number, { value, linear, quadratic }: Storage): number {
  'use equations';
  return value * x * (1 + x * (linear / 2 + (quadratic / 3) * x));
}
