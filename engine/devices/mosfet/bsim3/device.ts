import type { Contributions, Readings } from '../../../compiler/device-form.ts';
import type { Semiconductor } from '../../../netlist/elements.ts';
import { formatEngineering } from '../../../text/numbers.ts';
import { type Binding, semiconductor } from '../../binding.ts';
import { defineDevice, type Instance } from '../../device.ts';
import { mosfetForm } from '../device.ts';
import { joinFlows, withIonisation } from '../extrinsic.ts';
import { type Geometry, geometryOf } from '../geometry.ts';
import { type ChargeValues, chargesAt, chargeValues } from './charges.ts';
import { type CurrentValues, conductionAt, currentValues } from './current.ts';
import { type Bsim3Model, bsim3Model } from './model.ts';
import { bsim3Noise, type NoiseValues, noiseValues } from './noise.ts';
import { type PeripheryValues, peripheryAt, peripheryValues, voltagesAt } from './periphery.ts';
import { type Sized, sizeModel } from './sizing.ts';
import { surfaceAt, type ThresholdValues, thresholdValues } from './threshold.ts';

/** BSIM3 version 3.3, the short-channel model of the University of California, Berkeley. */

interface Bsim3Values extends PeripheryValues {
  /** The number of devices in parallel. */
  count: number;
  threshold: ThresholdValues;
  current: CurrentValues;
  charges: ChargeValues;
  noise: NoiseValues;
}

function bsim3Values(sized: Sized): Bsim3Values {
  const threshold = thresholdValues(sized);
  return {
    ...peripheryValues(sized),
    count: sized.geometry.M,
    threshold,
    current: currentValues(sized, threshold),
    charges: chargeValues(sized, threshold),
    noise: noiseValues(sized),
  };
}

function bsim3Equations(values: Bsim3Values, at: Readings): Contributions {
  'use equations';
  const { count, threshold: body } = values;
  const voltages = voltagesAt(values, at, body.zeroBias);
  const surface = surfaceAt(body, voltages);
  const conduction = conductionAt(values.current, body, surface, voltages.vds);
  const { saturation, drop, bulkFactor, scattering, resistance } = conduction;
  const charges = chargesAt(values.charges, body, surface, conduction.plainBulkFactor, voltages.vds);
  const channel = { current: count * conduction.current, charges, threshold: surface.threshold, saturation };
  const periphery = peripheryAt(values, at, voltages);
  const ionised = withIonisation(periphery, voltages.isReversed, count * conduction.substrateCurrent);
  const flows = joinFlows(values, at, voltages, channel, ionised);
  const channelCharge = charges.gate + charges.bulk;
  return {
    ...flows,
    notes: { ...flows.notes, drive: surface.drive, drop, bulkFactor, scattering, resistance, channelCharge },
  };
}

const bsim3 = defineDevice<Bsim3Values>({
  ...mosfetForm,
  name: 'mosfet BSIM3',
  equations: bsim3Equations,
  noise: bsim3Noise,
});

function warnOfMisuse(
  element: Semiconductor,
  { parameters: p, isGiven }: Bsim3Model,
  geometry: Geometry,
  binding: Binding,
): void {
  const { name } = element.model;
  if (p.NQSMOD !== 0) binding.warn(element, `NQSMOD of the model ${name} is ignored: its charges are quasi-static.`);
  for (const side of ['L', 'W'] as const) {
    const size = geometry[side];
    const isTooLarge = isGiven(`${side}MAX`) && size > p[`${side}MAX`] * (1 + 1e-9);
    if (!isTooLarge && size >= p[`${side}MIN`] * (1 - 1e-9)) continue;
    const bound = isTooLarge ? `above ${side}MAX` : `below ${side}MIN`;
    binding.warn(
      element,
      `${side} of ${element.name} is ${formatEngineering(size, 'm')}, ${bound} of the model ${name}.`,
    );
  }
}

export function bindBsim3(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(bsim3Model, element.model, element);
  const geometry = geometryOf(element, model.parameters, binding);
  return semiconductor(bsim3, element, model, Object.values(geometry).join(), () => {
    warnOfMisuse(element, model, geometry, binding);
    return bsim3Values(sizeModel(element, model, geometry));
  });
}
