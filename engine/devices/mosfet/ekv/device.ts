import type { Semiconductor } from '../../../netlist/elements.ts';
import { type Binding, semiconductor } from '../../binding.ts';
import { type Bias, defineDevice, type Instance, type NoiseSource } from '../../device.ts';
import { thermalNoise } from '../../physics/noise.ts';
import { mosfetForm } from '../device.ts';
import { geometryOf } from '../geometry.ts';
import { ekvEquations } from './equations.ts';
import { ekvModel } from './model.ts';
import { type EkvValues, ekvValues } from './values.ts';

function ekvNoise(bias: Bias<EkvValues>): NoiseSource[] {
  const { KF, AF, oxide } = bias.values;
  const gm = bias.slope('current', 'gateSource');
  return [
    thermalNoise('SID', 'channel', bias.kelvin, bias.note('noiseConductance')),
    { name: 'FID', branch: 'channel', density: (KF * gm * gm) / oxide, flicker: AF },
  ];
}

const ekv = defineDevice<EkvValues>({ ...mosfetForm, name: 'mosfet EKV', equations: ekvEquations, noise: ekvNoise });

export function bindEkv(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(ekvModel, element.model, element);
  const geometry = geometryOf(element, model.parameters, binding);
  return semiconductor(ekv, element, model, Object.values(geometry).join(), () => ekvValues(element, model, geometry));
}
