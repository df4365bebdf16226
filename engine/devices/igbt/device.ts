import type { Semiconductor } from '../../netlist/elements.ts';
import { Fault } from '../../text/diagnostics.ts';
import { type Binding, lineParameters, semiconductor } from '../binding.ts';
import { defineDevice, type Instance } from '../device.ts';
import { thermalVoltageAt } from '../physics/temperature.ts';
import { igbtEquations } from './equations.ts';
import { igbtModel } from './model.ts';
import { type IgbtValues, igbtValues } from './values.ts';

/** A MOSFET drives the base of a wide PNP, whose emitter is the IGBT's collector. */
export const igbt = defineDevice<IgbtValues>({
  name: 'igbt',
  pins: ['collector', 'gate', 'emitter'],
  terminals: ['C', 'G', 'E'],
  // RB is never 0, so both always exist.
  innerNodes: {
    anode: { behind: 'collector', resistance: 'RB', isNonlinear: true },
    drain: { behind: 'anode', resistance: 'RB', isNonlinear: true },
  },
  unknowns: {
    // The base's charge over TAU. Error control would not see it in node voltages that swing by hundreds of volts.
    stored: { unit: 'A', isState: true },
    slew: { unit: 'V' },
  },
  branches: {
    drift: ['collector', 'anode'],
    injection: ['anode', 'drain'],
    collection: ['anode', 'emitter'],
    channel: ['drain', 'emitter'],
    gateSource: ['gate', 'emitter'],
    drainGate: ['drain', 'gate'],
  },
  equations: igbtEquations,
  table: {
    heading: 'IGBTS',
    column: (bias) => [
      ['IC', bias.pinCurrent(0)],
      ['VGE', bias.pinVoltage(1, 2)],
      ['VCE', bias.pinVoltage(0, 2)],
      ['IMOS', bias.note('electrons')],
      ['GMOS', bias.slope('electrons', 'gateSource')],
      ['RB', 1 / bias.note('conductance')],
      ['QB', bias.note('carriers')],
      ['CGS', bias.capacitance('gateSource', 'gateSource')],
      ['CGD', bias.capacitance('drainGate', 'drainGate')],
      ['CDS', bias.capacitance('channel', 'channel')],
    ],
  },
});

export function bindIgbt(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(igbtModel, element.model, element);
  const { AREA, AGD, WB, KP, TAU } = model.parameters;
  const own = lineParameters(element, binding, { AREA, AGD, WB, KP, TAU });
  const parameters = { ...model.parameters, ...own };
  for (const name of ['AREA', 'WB', 'TAU', 'NB', 'MUN', 'MUP', 'KF', 'BVF', 'BVN'] as const) {
    if (!(parameters[name] > 0)) throw new Fault(`${name} of ${element.name} must be above 0.`, element.place);
  }
  if (!(own.AGD >= 0 && own.AGD <= own.AREA)) {
    const message = `AGD of ${element.name} is ${own.AGD} m², and its AREA is ${own.AREA} m².`;
    throw new Fault(message, element.place, 'AGD is a part of AREA, so it must lie between 0 and that.');
  }
  // The model has no laws for the lifetime, mobilities or intrinsic density, and kT/q alone would drift the wrong way.
  const thermalVoltage = thermalVoltageAt(model.temperature.nominal);
  const makeValues = (): IgbtValues => igbtValues(parameters, thermalVoltage, binding.option('GMIN'));
  return semiconductor(igbt, element, model, Object.values(own).join(), makeValues);
}
