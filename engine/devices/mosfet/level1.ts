import type { Contributions, Readings } from '../../compiler/device-form.ts';
import type { Semiconductor } from '../../netlist/elements.ts';
import { type Binding, semiconductor } from '../binding.ts';
import { defineDevice, type Instance } from '../device.ts';
import { defineModel } from '../parameters.ts';
import { squareLaw } from '../physics/field-effect.ts';
import { channelCharges, depletionRoot } from './channel-charge.ts';
import { mosfetForm } from './device.ts';
import { mosfetFlows, mosfetVoltages } from './extrinsic.ts';
import { geometryOf } from './geometry.ts';
import { type Process, processNoise, processParameters, processValues } from './process.ts';
import { strayCapacitance, withStray } from './stray.ts';

export const level1Model = defineModel({
  family: 'MOSFET',
  title: 'MOSFET, level 1 (Shichman-Hodges)',
  types: ['NMOS', 'PMOS'],
  levels: [1],
  alwaysListed: ['LEVEL', 'VTO', 'KP', 'GAMMA', 'PHI', 'LAMBDA'],
  parameters: processParameters,
});

interface Level1Values extends Process {
  lambda: number;
  stray: number;
}

function level1Equations(values: Level1Values, at: Readings): Contributions {
  'use equations';
  const { gamma, phi } = values;
  const voltages = mosfetVoltages(values, at, values.threshold);
  const root = depletionRoot(voltages.vbs, phi);
  const threshold = values.threshold + gamma * (root - Math.sqrt(phi));
  const overdrive = voltages.vgs - threshold;
  return mosfetFlows(values, at, voltages, {
    current: squareLaw(overdrive, voltages.vds, values.gain, values.lambda),
    charges: withStray(channelCharges(overdrive, voltages.vds, gamma, root, values.oxide), voltages, values.stray),
    threshold,
    saturation: Math.max(overdrive, 0),
  });
}

export const level1 = defineDevice<Level1Values>({
  ...mosfetForm,
  name: 'mosfet level 1',
  equations: level1Equations,
  noise: processNoise,
});

export function bindLevel1(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(level1Model, element.model, element);
  const geometry = geometryOf(element, model.parameters, binding);
  return semiconductor(level1, element, model, Object.values(geometry).join(), () => {
    const process = processValues(element, model, geometry);
    return { ...process, lambda: model.parameters.LAMBDA, stray: strayCapacitance(process, process.oxide) };
  });
}
