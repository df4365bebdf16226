import type { Moment } from './moment.ts';
import type { Term } from './terms.ts';
import type { Traced, Tracer } from './trace.ts';

/** What passes through a branch, from its first node to its second: `current` + d(`charge`)/dt. */
export interface Flow {
  current?: number;
  charge?: number;
}

/** The equation of an unknown: `residual` + d(`stored`)/dt = 0. */
export interface Balance {
  residual?: number;
  stored?: number;
}

/**
 * What equations return, by the name of a branch or an unknown. `notes` are by-products for the small-signal table and
 * for noise. `hold` gives the values to keep if this point is accepted.
 */
export interface Contributions {
  [name: string]: Flow | Balance | Record<string, number> | undefined;
  notes?: Record<string, number>;
  hold?: Record<string, number>;
}

/** Branch voltages, unknowns, inputs and held values, by name. */
export type Readings = Record<string, number>;

export interface InnerNode {
  /** The pin, or an earlier inner node, that this one becomes when the resistance is 0. */
  behind: string;
  /** The name of the value that holds the resistance. It is also the name of its thermal noise. */
  resistance: string;
  /** Set when the equations give the current themselves. Otherwise it is Ohm's law. */
  isNonlinear?: boolean;
}

export interface Unknown {
  unit: 'A' | 'V';
  /** For a current: the amperes that 1 stands for, if not 1. */
  scale?: number;
  /** The name of a value. The unknown exists only if that is not 0 or false. */
  when?: string;
  /** Set for one that is integrated, such as an inductor's current: the time step then follows its error. */
  isState?: boolean;
}

/**
 * A device as the compiler sees it. Its values are a record, nested if need be, made once for each instance and
 * temperature by ordinary code. Booleans, strings and zeros in it are structure, which is folded into the code; the other
 * numbers are data. A value named `polarity` (1 or −1) mirrors every voltage and current.
 */
export interface DeviceForm<Values = never> {
  /** Unique: compiled code is cached by it. */
  name: string;
  pins: string[];
  /** Currents of other devices, which the equations may read and whose equations they may add to. */
  senses?: string[];
  innerNodes?: Record<string, InnerNode>;
  /** Further unknowns, each with an equation of its own. */
  unknowns?: Record<string, Unknown>;
  /** Pairs of pins, inner nodes or `ground`. */
  branches: Record<string, [string, string]>;
  /** Numbers that a driver writes before each solve. */
  inputs?: string[];
  /** Numbers carried from one accepted point to the next. They start at 0. */
  held?: string[];
  /** A function that opens with `'use equations'`. */
  equations?: (values: Values, at: never, now: Moment) => unknown;
  /** In place of `equations`, for a device whose formula comes from the netlist. */
  build?: (tracer: Tracer, values: Traced, at: Record<string, Term>, now: Record<keyof Moment, Term>) => Traced;
  /** Set when zeros among the values are data like any other number. */
  keepsZeros?: boolean;
}

export const GROUND = -1;

/** A device's nodes and unknowns in their order, which numbers them for the compiler and the solver alike. */
export function localNames(form: DeviceForm): string[] {
  return [
    ...form.pins,
    ...(form.senses ?? []),
    ...Object.keys(form.innerNodes ?? {}),
    ...Object.keys(form.unknowns ?? {}),
  ];
}
