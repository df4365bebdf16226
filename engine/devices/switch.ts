import type { Contributions, Readings } from '../compiler/device-form.ts';
import { limited } from '../compiler/intrinsics.ts';
import type { Moment } from '../compiler/moment.ts';
import type { Switch } from '../netlist/elements.ts';
import type { NamedValue } from '../results/reports.ts';
import { Fault } from '../text/diagnostics.ts';
import type { Binding } from './binding.ts';
import { type Bias, defineDevice, type Instance } from './device.ts';
import { defineModel, type ParameterTable } from './parameters.ts';
import { thermalNoise } from './physics/noise.ts';

const resistances = {
  RON: { default: 1, unit: 'Ω', about: 'resistance when on' },
  ROFF: { default: 1e6, unit: 'Ω', about: 'resistance when off' },
} satisfies ParameterTable;

export const voltageSwitchModel = defineModel({
  family: 'Voltage Controlled Switch',
  title: 'Voltage-controlled switch',
  types: ['VSWITCH'],
  alwaysListed: ['RON', 'ROFF', 'VON', 'VOFF'],
  parameters: {
    ...resistances,
    VON: { default: 1, unit: 'V', about: 'control at which it is fully on' },
    VOFF: { default: 0, unit: 'V', about: 'control at which it is fully off' },
    VT: { default: 0, unit: 'V', about: 'threshold; given, it makes the switch abrupt' },
    VH: { default: 0, unit: 'V', about: 'hysteresis to each side of VT' },
  },
});

export const currentSwitchModel = defineModel({
  family: 'Current Controlled Switch',
  title: 'Current-controlled switch',
  types: ['ISWITCH'],
  alwaysListed: ['RON', 'ROFF', 'ION', 'IOFF'],
  parameters: {
    ...resistances,
    ION: { default: 1e-3, unit: 'A', about: 'control at which it is fully on' },
    IOFF: { default: 0, unit: 'A', about: 'control at which it is fully off' },
    IT: { default: 0, unit: 'A', about: 'threshold; given, it makes the switch abrupt' },
    IH: { default: 0, unit: 'A', about: 'hysteresis to each side of IT' },
  },
});

interface SwitchValues {
  onResistance: number;
  offResistance: number;
  /** The controls at which a smooth switch is fully on and off, or at which an abrupt one closes and opens. */
  on: number;
  off: number;
  isSmooth: boolean;
  gmin: number;
}

/** Crosses the transition, which is 0 to 1, in several steps. */
function transitionStep(position: number, previous: number, isStruggling: number): number {
  'use equations';
  const from = Math.min(Math.max(previous, 0), 1);
  const to = Math.min(Math.max(position, 0), 1);
  if (isStruggling === 0 || Math.abs(to - from) <= 0.15) return position;
  return to > from ? from + 0.15 : from - 0.15;
}

function switchEquations(values: SwitchValues, { across, control, closed }: Readings, now: Moment): Contributions {
  'use equations';
  const { onResistance, offResistance, on, off } = values;
  if (!values.isSmooth) {
    const isClosed = control > on || (control >= off && closed > 0);
    const abrupt = isClosed ? 1 / onResistance : 1 / offResistance;
    return { across: { current: abrupt * across }, notes: { conductance: abrupt }, hold: { closed: isClosed ? 1 : 0 } };
  }
  const position = limited((control - off) / (on - off), 0, transitionStep, now.isStruggling ? 1 : 0);
  const x = Math.min(Math.max(position, 0), 1);
  const conductance = (offResistance / onResistance) ** (x * x * (3 - 2 * x)) / offResistance;
  return { across: { current: conductance * across }, notes: { conductance } };
}

function voltageSwitchEquations(values: SwitchValues, at: Readings, now: Moment): Contributions {
  'use equations';
  return { ...switchEquations(values, at, now), control: { current: values.gmin * at.control } };
}

function column(bias: Bias<SwitchValues>, control: string): NamedValue[] {
  return [
    ['I LOAD', bias.current('across')],
    ['V LOAD', bias.reading('across')],
    ['R LOAD', 1 / bias.note('conductance')],
    [control, bias.reading('control')],
  ];
}

export const voltageSwitch = defineDevice<SwitchValues>({
  name: 'voltage switch',
  pins: ['plus', 'minus', 'controlPlus', 'controlMinus'],
  branches: { across: ['plus', 'minus'], control: ['controlPlus', 'controlMinus'] },
  held: ['closed'],
  keepsZeros: true,
  equations: voltageSwitchEquations,
  isAbrupt: true,
  convergence: () => ({ scale: 0 }),
  table: { heading: 'VOLTAGE CONTROLLED SWITCHES', column: (bias) => column(bias, 'V CTRL') },
  noise: (bias) => [thermalNoise('TOT', 'across', bias.kelvin, bias.note('conductance'))],
});

export const currentSwitch = defineDevice<SwitchValues>({
  ...voltageSwitch,
  name: 'current switch',
  pins: ['plus', 'minus'],
  senses: ['control'],
  branches: { across: ['plus', 'minus'] },
  equations: switchEquations,
  table: { heading: 'CURRENT CONTROLLED SWITCHES', column: (bias) => column(bias, 'I CTRL') },
});

export function bindSwitch(element: Switch, binding: Binding): Instance[] {
  const { model, source, nodes } = element;
  const letter = source ? 'I' : 'V';
  const kind = source ? currentSwitchModel : voltageSwitchModel;
  const { parameters, isGiven } = binding.model<ParameterTable>(kind, model, element);
  const [on, off, threshold, hysteresis] = ['ON', 'OFF', 'T', 'H'].map((name) => parameters[letter + name]);
  const isSmooth = !isGiven(`${letter}T`) && !isGiven(`${letter}H`);
  if (!(parameters.RON > 0 && parameters.ROFF > 0)) {
    throw new Fault(`RON and ROFF of the model ${model.name} must be above 0.`, model.place);
  }
  if (isSmooth && on === off) {
    const cure = `Set them apart, or give ${letter}T for a switch with no transition.`;
    throw new Fault(`${letter}ON and ${letter}OFF of the model ${model.name} are equal.`, model.place, cure);
  }
  const values: SwitchValues = {
    onResistance: parameters.RON,
    offResistance: parameters.ROFF,
    on: isSmooth ? on : threshold + Math.abs(hysteresis),
    off: isSmooth ? off : threshold - Math.abs(hysteresis),
    isSmooth,
    gmin: binding.option('GMIN'),
  };
  const device = source ? currentSwitch : voltageSwitch;
  const senses = source ? [{ element: source, unknown: 'flow' }] : [];
  return [{ device, element, nodes, senses, values, kelvin: binding.temperature.kelvin, modelName: model.name }];
}
