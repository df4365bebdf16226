import type { Contributions, Readings } from '../compiler/device-form.ts';
import { isValue } from '../expressions/evaluate.ts';
import type { Expression } from '../expressions/expression.ts';
import type { Passive } from '../netlist/elements.ts';
import { behaviouralInstance } from './behavioural/instance.ts';
import type { Binding } from './binding.ts';
import { defineDevice, type Instance } from './device.ts';
import { defineModel, temperatureParameters } from './parameters.ts';
import { driftParameters, lineDrift, passiveInstance, passiveValue, voltageAcross } from './passive.ts';
import { thermalNoise } from './physics/noise.ts';
import { exponentialDrift } from './physics/temperature.ts';

export const resistorModel = defineModel({
  family: 'Resistor',
  title: 'Resistor',
  types: ['RES'],
  alwaysListed: ['R'],
  parameters: {
    R: { default: 1, unit: '', about: 'multiplier of the value' },
    ...driftParameters,
    TCE: { default: 0, unit: '%/°C', about: 'exponential temperature coefficient, in place of TC1 and TC2' },
    ...temperatureParameters,
  },
});

interface Resistance {
  resistance: number;
}

function ohmsLaw({ resistance }: Resistance, { across }: Readings): Contributions {
  'use equations';
  return { across: { current: across / resistance } };
}

function ohmsLawByCurrent({ resistance }: Resistance, { across, flow }: Readings): Contributions {
  'use equations';
  return { across: { current: flow }, flow: { residual: across - resistance * flow } };
}

export const resistor = defineDevice<Resistance>({
  name: 'resistor',
  pins: ['plus', 'minus'],
  branches: { across: ['plus', 'minus'] },
  equations: ohmsLaw,
  noise: ({ values, kelvin }) => [thermalNoise('TOT', 'across', kelvin, 1 / values.resistance)],
});

/** A huge conductance would swamp its neighbours in the matrix, so a tiny resistor has its current as an unknown. */
export const tinyResistor = defineDevice<Resistance>({
  ...resistor,
  name: 'tiny resistor',
  unknowns: { flow: { unit: 'A' } },
  equations: ohmsLawByCurrent,
});

const TINY_RESISTANCE = 1e-4;

export function bindResistor(element: Passive, binding: Binding): Instance[] {
  const model = element.model && binding.model(resistorModel, element.model, element);
  const isExponential = model?.isGiven('TCE') && !element.temperatureCoefficients;
  const drift =
    model && isExponential
      ? exponentialDrift(model.temperature, model.parameters.TCE)
      : lineDrift(element, binding, model);
  const factor = (model?.parameters.R ?? 1) * drift;
  if (!isValue(element.value)) {
    const right: Expression = { kind: 'binary', operator: '*', left: factor, right: element.value };
    const current: Expression = { kind: 'binary', operator: '/', left: voltageAcross(element), right };
    return [behaviouralInstance(element, 'current', current, binding)];
  }
  const resistance = passiveValue(element, binding, factor);
  const device = Math.abs(resistance) < TINY_RESISTANCE ? tinyResistor : resistor;
  return [passiveInstance(device, element, { resistance }, model?.temperature ?? binding.temperature)];
}
