import type { Flow, Readings } from '../../../compiler/device-form.ts';
import { limited } from '../../../compiler/intrinsics.ts';
import { channelVoltages } from '../../physics/field-effect.ts';
import {
  type Depletion,
  depletion,
  depletionCharge,
  exponential,
  junctionCurrent,
  junctionStep,
} from '../../physics/junction.ts';
import { bandGap, thermalVoltageAt } from '../../physics/temperature.ts';
import {
  type BulkJunction,
  type Extrinsic,
  extrinsicValues,
  type MosfetVoltages,
  type Periphery,
} from '../extrinsic.ts';
import { smoothRamp } from '../smooth.ts';
import type { Sized } from './sizing.ts';

/** BSIM3's own bulk junctions and overlap capacitances. */

interface Junction extends BulkJunction {
  gateEdge: Depletion;
  /** Above this voltage the current goes on in a straight line. */
  ceiling: number;
  ceilingConductance: number;
}

export interface PeripheryValues extends Extrinsic {
  sourceJunction: Junction;
  drainJunction: Junction;
  /** The overlaps of lightly doped regions, which deplete when the gate is below them. */
  lightOverlap: { source: number; drain: number; kappa: number; rounding: number };
}

/** A current that no junction reaches, for IJTH=0. */
const NO_CEILING = 1e12;

function saturationCurrent({ parameters: p, temperature }: Sized, area: number, perimeter: number): number {
  if (area <= 0 && perimeter <= 0) return p.IS;
  const { nominal, kelvin, ratio, thermalVoltage } = temperature;
  const gapChange = bandGap(nominal) / thermalVoltageAt(nominal) - bandGap(kelvin) / thermalVoltage;
  return (p.JS * area + p.JSSW * perimeter) * Math.exp((gapChange + p.XTI * Math.log(ratio)) / p.N);
}

/** The bottom, the sidewall and the gate's edge. Those with the same law are added up, to be computed once. */
function depletionLayers(sized: Sized, side: 'D' | 'S'): Depletion[] {
  const { parameters: p, isGiven, temperature, geometry } = sized;
  const perimeter = geometry[`P${side}`];
  const alongGate = Math.min(perimeter, sized.width);
  const zeroBias = {
    '': isGiven(`CB${side}`) ? p[`CB${side}`] : p.CJ * geometry[`A${side}`],
    SW: p.CJSW * (perimeter - alongGate),
    SWG: p.CJSWG * alongGate,
  };
  const layers = (['', 'SW', 'SWG'] as const).map((part) => ({
    capacitance: geometry.M * zeroBias[part] * Math.max(1 + p[`TCJ${part}`] * temperature.rise, 0),
    potential: Math.max(Math.max(p[`PB${part}`], 0.1) - p[`TPB${part}`] * temperature.rise, 0.01),
    grading: p[`MJ${part}`],
  }));
  return layers.map((layer) => {
    const alike = layers.filter(({ potential, grading }) => potential === layer.potential && grading === layer.grading);
    const total = alike[0] === layer ? alike.reduce((sum, { capacitance }) => sum + capacitance, 0) : 0;
    return depletion(total, layer.potential, layer.grading, p.FC);
  });
}

function junctionOf(sized: Sized, side: 'D' | 'S'): Junction {
  const { parameters: p, temperature, geometry } = sized;
  const saturation = geometry.M * Math.max(saturationCurrent(sized, geometry[`A${side}`], geometry[`P${side}`]), 0);
  const slope = p.N * temperature.thermalVoltage;
  const highest = geometry.M * (p.IJTH || NO_CEILING);
  const [bottom, sidewall, gateEdge] = depletionLayers(sized, side);
  return {
    law: exponential(saturation, slope),
    bottom,
    sidewall,
    gateEdge,
    ceiling: saturation && slope * Math.log(1 + highest / saturation),
    ceilingConductance: saturation && (highest + saturation) / slope,
  };
}

export function peripheryValues(sized: Sized): PeripheryValues {
  const { parameters: p, geometry, chargeWidth } = sized;
  const edge = geometry.M * chargeWidth;
  const lightEdge = p.CAPMOD === 0 ? 0 : edge;
  return {
    ...extrinsicValues(sized, geometry, chargeWidth, sized.chargeLength),
    sourceJunction: junctionOf(sized, 'S'),
    drainJunction: junctionOf(sized, 'D'),
    sourceOverlap: edge * (p.CGSO + p.CF),
    drainOverlap: edge * (p.CGDO + p.CF),
    lightOverlap: {
      source: lightEdge * p.CGSL,
      drain: lightEdge * p.CGDL,
      kappa: p.CKAPPA,
      rounding: p.CAPMOD >= 2 ? 0.02 : 0,
    },
  };
}

/** Where the current is linear, a step needs no restraint. */
function stepToCeiling(voltage: number, previous: number, slope: number, critical: number, ceiling: number): number {
  'use equations';
  return previous >= ceiling ? voltage : junctionStep(voltage, previous, slope, critical);
}

function limitBulk(voltage: number, { law, ceiling }: Junction): number {
  'use equations';
  if (law.saturation === 0) return voltage;
  return limited(voltage, -1, stepToCeiling, law.slope, law.critical, ceiling);
}

function unrestrained(voltage: number): number {
  'use equations';
  return voltage;
}

export function voltagesAt(values: PeripheryValues, at: Readings, threshold: number): MosfetVoltages {
  'use equations';
  const channel = channelVoltages(at.channel, at.gateSource, threshold);
  const bulkSource = limitBulk(at.bulkSource, values.sourceJunction);
  const bulkDrain = limitBulk(at.bulkDrain, values.drainJunction);
  // As a limit it is one variable, so the channel's long equations are differentiated by three voltages, not four.
  const vbs = limited(channel.isReversed ? bulkDrain : bulkSource, -1, unrestrained);
  return { ...channel, vbs, bulkSource, bulkDrain };
}

function junctionFlow({ TT, gmin }: PeripheryValues, voltage: number, junction: Junction): Required<Flow> {
  'use equations';
  const below = Math.min(voltage, junction.ceiling);
  const current = junctionCurrent(below, junction.law) + junction.ceilingConductance * (voltage - below);
  const walls = depletionCharge(voltage, junction.sidewall) + depletionCharge(voltage, junction.gateEdge);
  return {
    current: current + gmin * voltage,
    charge: TT * current + depletionCharge(voltage, junction.bottom) + walls,
  };
}

/** A lightly doped overlap's charge over its greatest capacitance. */
function lightCharge({ lightOverlap }: PeripheryValues, voltage: number): number {
  'use equations';
  const { kappa, rounding } = lightOverlap;
  const reverse = rounding === 0 ? Math.max(-voltage, 0) : smoothRamp(-voltage - rounding, 4 * rounding);
  return voltage + reverse - 0.5 * kappa * (Math.sqrt(1 + (4 * reverse) / kappa) - 1);
}

export function peripheryAt(values: PeripheryValues, at: Readings, voltages: MosfetVoltages): Periphery {
  'use equations';
  const { source, drain } = values.lightOverlap;
  return {
    source: junctionFlow(values, voltages.bulkSource, values.sourceJunction),
    drain: junctionFlow(values, voltages.bulkDrain, values.drainJunction),
    sourceOverlap: values.sourceOverlap * at.gateSource + source * lightCharge(values, at.gateSource),
    drainOverlap: values.drainOverlap * at.gateDrain + drain * lightCharge(values, at.gateDrain),
  };
}
