import type { Contributions, Flow, Readings } from '../../compiler/device-form.ts';
import type { ModelValues } from '../binding.ts';
import { type ParameterTable, reciprocal, temperatureParameters } from '../parameters.ts';
import { type ChannelVoltages, channelVoltages } from '../physics/field-effect.ts';
import {
  type Depletion,
  depletion,
  depletionCharge,
  type Exponential,
  exponential,
  junctionCurrent,
  limitJunction,
} from '../physics/junction.ts';
import { bandGap } from '../physics/temperature.ts';
import type { Geometry } from './geometry.ts';

/** What surrounds a MOSFET's channel at every level: resistances, bulk junctions and overlap capacitances. */

export const extrinsicParameters = {
  LEVEL: { default: 1, unit: '', about: 'which model of the channel' },
  L: { default: 0, derived: 'DEFL', unit: 'm', about: 'length, unless the line gives one' },
  W: { default: 0, derived: 'DEFW', unit: 'm', about: 'width, unless the line gives one' },
  RD: { default: 0, derived: 'RSH·NRD', unit: 'Ω', about: 'drain resistance' },
  RS: { default: 0, derived: 'RSH·NRS', unit: 'Ω', about: 'source resistance' },
  RG: { default: 0, derived: 'RSH·NRG', unit: 'Ω', about: 'gate resistance' },
  RB: { default: 0, derived: 'RSH·NRB', unit: 'Ω', about: 'bulk resistance' },
  RDS: { default: Infinity, unit: 'Ω', about: 'resistance across the channel' },
  RSH: { default: 0, unit: 'Ω/□', about: 'sheet resistance of the diffusions' },
  IS: { default: 1e-14, unit: 'A', about: 'bulk saturation current' },
  JS: { default: 0, unit: 'A/m²', about: 'bulk saturation current by area' },
  JSSW: { default: 0, unit: 'A/m', about: 'bulk saturation current by perimeter', aliases: ['JSW'] },
  N: { default: 1, unit: '', about: 'bulk emission coefficient' },
  PB: { default: 0.8, unit: 'V', about: 'bulk junction potential' },
  PBSW: { default: 0.8, derived: 'PB', unit: 'V', about: 'sidewall potential' },
  CBD: { default: 0, derived: 'CJ·AD', unit: 'F', about: 'bulk-drain zero-bias capacitance' },
  CBS: { default: 0, derived: 'CJ·AS', unit: 'F', about: 'bulk-source zero-bias capacitance' },
  CJ: { default: 0, unit: 'F/m²', about: 'bulk zero-bias capacitance by area' },
  CJSW: { default: 0, unit: 'F/m', about: 'bulk zero-bias capacitance by perimeter' },
  MJ: { default: 0.5, unit: '', about: 'bulk grading coefficient' },
  MJSW: { default: 0.33, unit: '', about: 'sidewall grading coefficient' },
  FC: { default: 0.5, unit: '', about: 'fraction of PB above which a capacitance is linear' },
  TT: { default: 0, unit: 's', about: 'transit time of the bulk junctions' },
  CGSO: { default: 0, unit: 'F/m', about: 'gate-source overlap capacitance by width', aliases: ['CGS0'] },
  CGDO: { default: 0, unit: 'F/m', about: 'gate-drain overlap capacitance by width', aliases: ['CGD0'] },
  CGBO: { default: 0, unit: 'F/m', about: 'gate-bulk overlap capacitance by length', aliases: ['CGB0'] },
  ...temperatureParameters,
} satisfies ParameterTable;

export interface BulkJunction {
  law: Exponential;
  bottom: Depletion;
  sidewall: Depletion;
}

export interface Extrinsic {
  polarity: number;
  RD: number;
  RS: number;
  RG: number;
  RB: number;
  shunt: number;
  drainJunction: BulkJunction;
  sourceJunction: BulkJunction;
  TT: number;
  sourceOverlap: number;
  drainOverlap: number;
  bulkOverlap: number;
  gmin: number;
}

type ExtrinsicModel = Omit<ModelValues<typeof extrinsicParameters>, 'made'>;

function bulkJunction(model: ExtrinsicModel, geometry: Geometry, side: 'D' | 'S'): BulkJunction {
  const { parameters: p, isGiven, temperature } = model;
  const { kelvin, nominal, ratio, thermalVoltage } = temperature;
  const area = geometry[`A${side}`];
  const perimeter = geometry[`P${side}`];
  const isByArea = p.JS !== 0 && geometry.AD !== 0 && geometry.AS !== 0;
  const saturation = isByArea ? p.JS * area + p.JSSW * perimeter : p.IS;
  const drift = Math.exp((ratio * bandGap(nominal) - bandGap(kelvin)) / thermalVoltage);
  const bottom = geometry.M * (isGiven(`CB${side}`) ? p[`CB${side}`] : p.CJ * area);
  const sidewall = geometry.M * p.CJSW * perimeter;
  const sidewallPotential = isGiven('PBSW') ? p.PBSW : p.PB;
  // With one law for both, one term does.
  const merged = p.MJ === p.MJSW && p.PB === sidewallPotential ? sidewall : 0;
  return {
    law: exponential(geometry.M * saturation * drift, p.N * thermalVoltage),
    bottom: depletion(bottom + merged, p.PB, p.MJ, p.FC, temperature),
    sidewall: depletion(sidewall - merged, sidewallPotential, p.MJSW, p.FC, temperature),
  };
}

/** `width` and `length` are the effective ones. */
export function extrinsicValues(model: ExtrinsicModel, geometry: Geometry, width: number, length: number): Extrinsic {
  const { parameters: p } = model;
  const { M } = geometry;
  const resistance = (pin: 'D' | 'S' | 'G' | 'B'): number => (p[`R${pin}`] || p.RSH * geometry[`NR${pin}`]) / M;
  return {
    polarity: geometry.polarity,
    RD: resistance('D'),
    RS: resistance('S'),
    RG: resistance('G'),
    RB: resistance('B'),
    shunt: M * reciprocal(p.RDS),
    drainJunction: bulkJunction(model, geometry, 'D'),
    sourceJunction: bulkJunction(model, geometry, 'S'),
    TT: p.TT,
    sourceOverlap: M * p.CGSO * width,
    drainOverlap: M * p.CGDO * width,
    bulkOverlap: M * p.CGBO * length,
    gmin: geometry.gmin,
  };
}

/** The limited voltages. `vds`, `vgs` and `vbs` are from whichever end is acting as the source. */
export interface MosfetVoltages extends ChannelVoltages {
  vbs: number;
  bulkSource: number;
  bulkDrain: number;
}

export function mosfetVoltages(values: Extrinsic, at: Readings, threshold: number): MosfetVoltages {
  'use equations';
  const channel = channelVoltages(at.channel, at.gateSource, threshold);
  const bulkSource = limitJunction(at.bulkSource, -1, values.sourceJunction.law);
  const bulkDrain = limitJunction(at.bulkDrain, -1, values.drainJunction.law);
  return { ...channel, vbs: channel.isReversed ? bulkDrain : bulkSource, bulkSource, bulkDrain };
}

export interface ChannelCharges {
  gate: number;
  drain: number;
  bulk: number;
}

/** What a level's own equations give, for the end that is acting as the drain. The source has the rest of the charge. */
export interface Channel {
  current: number;
  charges: ChannelCharges;
  threshold: number;
  saturation: number;
}

function bulkFlow({ TT, gmin }: Extrinsic, voltage: number, { law, bottom, sidewall }: BulkJunction): Required<Flow> {
  'use equations';
  const current = junctionCurrent(voltage, law);
  const depleted = depletionCharge(voltage, bottom) + depletionCharge(voltage, sidewall);
  return { current: current + gmin * voltage, charge: TT * current + depleted };
}

/** What flows outside the channel: from the bulk to each end, and the charges of the gate's overlaps. */
export interface Periphery {
  source: Required<Flow>;
  drain: Required<Flow>;
  sourceOverlap: number;
  drainOverlap: number;
}

export function peripheryOf(values: Extrinsic, at: Readings, voltages: MosfetVoltages): Periphery {
  'use equations';
  return {
    source: bulkFlow(values, voltages.bulkSource, values.sourceJunction),
    drain: bulkFlow(values, voltages.bulkDrain, values.drainJunction),
    sourceOverlap: values.sourceOverlap * at.gateSource,
    drainOverlap: values.drainOverlap * at.gateDrain,
  };
}

/** Adds the current of impact ionisation, which goes to the bulk from the end that is acting as the drain. */
export function withIonisation(periphery: Periphery, isReversed: boolean, current: number): Periphery {
  'use equations';
  const { source, drain } = periphery;
  return {
    ...periphery,
    source: { ...source, current: source.current - (isReversed ? current : 0) },
    drain: { ...drain, current: drain.current - (isReversed ? 0 : current) },
  };
}

export function joinFlows(
  values: Extrinsic,
  at: Readings,
  voltages: MosfetVoltages,
  channel: Channel,
  periphery: Periphery,
): Contributions {
  'use equations';
  const { gate, drain, bulk } = channel.charges;
  const { isReversed } = voltages;
  const { source } = periphery;
  const current = isReversed ? -channel.current : channel.current;
  const drainCharge = isReversed ? -(gate + drain + bulk) : drain;
  return {
    channel: { current: current + values.shunt * at.channel, charge: drainCharge },
    gateSource: { charge: gate + periphery.sourceOverlap },
    gateDrain: { charge: periphery.drainOverlap },
    gateBulk: { charge: values.bulkOverlap * at.gateBulk },
    bulkSource: { current: source.current, charge: source.charge + bulk },
    bulkDrain: periphery.drain,
    notes: {
      current,
      threshold: channel.threshold,
      saturation: channel.saturation,
      overdrive: voltages.vgs - channel.threshold,
      gateCharge: gate,
      sourceJunctionCharge: source.charge,
    },
  };
}

export function mosfetFlows(
  values: Extrinsic,
  at: Readings,
  voltages: MosfetVoltages,
  channel: Channel,
): Contributions {
  'use equations';
  return joinFlows(values, at, voltages, channel, peripheryOf(values, at, voltages));
}
