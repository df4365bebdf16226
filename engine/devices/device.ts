import type { DeviceForm } from '../compiler/device-form.ts';
import type { Value } from '../expressions/expression.ts';
import type { Element } from '../netlist/elements.ts';
import type { Waveform } from '../netlist/waveform.ts';
import type { NamedValue } from '../results/reports.ts';
import type { FrequencyResponse, History, HistoryAccess } from './history.ts';

/** One instance at a solution. Everything is stated for polarity 1, as in the equations. */
export interface Bias<Values> {
  values: Values;
  /** The device's own temperature. */
  kelvin: number;
  /** A branch's voltage, an unknown or an input. */
  reading(name: string): number;
  note(name: string): number;
  current(branch: string): number;
  /** The current into a pin, with its true sign. */
  pinCurrent(pin: number): number;
  /** The voltage between two pins, with its true sign. */
  pinVoltage(plus: number, minus: number): number;
  /** The derivative of a branch's current, or of a note, by a reading. */
  slope(of: string, by: string): number;
  /** The derivative of a branch's charge by a reading. */
  capacitance(of: string, by: string): number;
}

/** A noise current across a branch, in A²/Hz. With `flicker` it is `density` / f^flicker. */
export interface NoiseSource {
  /** As in `NSID(D1)`: SID, FID, SIB and so on. */
  name: string;
  branch: string;
  density: number;
  flicker?: number;
}

export interface Device<Values = never> extends DeviceForm<Values> {
  /** The letters of the pins in signal names, as in `IC(Q1)`. Without them there is one current, `I(name)`. */
  terminals?: string[];
  /**
   * How closely Newton's method must settle the voltages that the device is not linear in: to RELTOL times the sum of
   * `scale` and the distance from 0 or from `knee`, whichever is nearer. The default scale suits a silicon junction.
   */
  convergence?(values: Values): { scale: number; knee?: number };
  /** Set when the outputs may jump, so that they are checked too and their edges are located in time. */
  isAbrupt?: boolean;
  /** The device's column in the operating-point table. */
  table?: { heading: string; column(bias: Bias<Values>): NamedValue[] };
  /** Besides the thermal noise of the inner nodes' ohmic resistances, which is added for it. */
  noise?(bias: Bias<Values>): NoiseSource[];
  /** Signals besides voltages and currents, such as `B(K1)`: an unknown times a factor. */
  signals?(values: Values): { prefix: string; unit: string; unknown: string; factor: number }[];
}

/** Checks a device against the type of its values, which the rest of the engine need not know. */
export function defineDevice<Values>(device: Device<Values>): Device<Values> {
  return device;
}

export interface SourceValues {
  dc?: number;
  ac?: { magnitude: number; degrees: number };
  waveform?: Waveform;
  evaluate(value: Value): number;
}

/** A device in a circuit. An element makes one or more; the first has the element's pins and currents. */
export interface Instance {
  device: Device;
  element: Element;
  /** A circuit node for each pin. */
  nodes: number[];
  /** For each of the device's senses, an unknown of the first instance of an element, named in upper case. */
  senses?: { element: string; unknown: string }[];
  /** Instances that share this object share the work of reading it. */
  values: object;
  kelvin: number;
  modelName?: string;
  /** Drives the device's one input. */
  source?: SourceValues;
  /** `IC=`: the value of a branch's voltage or of an unknown. */
  initial?: { reading: string; value: number };
  /** Called at the start of each transient, with the bias point solved. */
  history?(access: HistoryAccess): History;
  response?: FrequencyResponse;
}
