import type { Expression, Value } from '../expressions/expression.ts';
import type { Place } from '../text/diagnostics.ts';
import type { Waveform } from './waveform.ts';

export type ModelType =
  | 'RES'
  | 'CAP'
  | 'IND'
  | 'D'
  | 'NPN'
  | 'PNP'
  | 'LPNP'
  | 'NJF'
  | 'PJF'
  | 'NMOS'
  | 'PMOS'
  | 'GASFET'
  | 'NIGBT'
  | 'VSWITCH'
  | 'ISWITCH'
  | 'CORE'
  | 'TRN';

export interface Tolerance {
  /** A fraction of the nominal value when `relative`, and otherwise in the parameter's unit. */
  amount: Value;
  relative: boolean;
  /** The shared random generator, 0 to 9. */
  generator?: number;
  /** `UNIFORM`, `GAUSS` or the upper-case name of a `.DISTRIBUTION`. */
  distribution?: string;
}

export interface ModelParameter {
  /** In a TRN model, R and G may hold `s`. */
  value: Value;
  place: Place;
  dev?: Tolerance;
  lot?: Tolerance;
}

export interface Model {
  name: string;
  type: ModelType;
  place: Place;
  /** By upper-case name as written, last written last, an AKO parent's first. The devices know which names exist. */
  parameters: Map<string, ModelParameter>;
  /** The AKO parent's T_ABS, which T_REL_LOCAL counts from. It is not inherited into `parameters` beside one. */
  parentTemperature?: Value;
}

interface Part {
  /** The full name (`X1.R3`), as spelled. Other elements and expressions refer to it in upper case. */
  name: string;
  place: Place;
  /** Indices into the circuit's nodes, in the order of the line. */
  nodes: number[];
}

export interface Passive extends Part {
  letter: 'R' | 'C' | 'L';
  /** A resistance or capacitance may also read voltages, currents and the time. */
  value: Expression;
  model?: Model;
  /** TC1 and TC2 from the line. */
  temperatureCoefficients?: [Value, Value];
  initial?: Value;
}

export interface Source extends Part {
  letter: 'V' | 'I';
  dc?: Value;
  ac?: { magnitude: Value; phase: Value };
  waveform?: Waveform;
}

/** What a controlled source does to its input. */
export type Transfer =
  | { kind: 'laplace'; transform: Expression }
  | {
      kind: 'frequency';
      form: 'decibels' | 'magnitude' | 'complex';
      radians: boolean;
      rows: [frequency: Value, first: Value, second: Value][];
      delay: Value;
    }
  | { kind: 'chebyshev'; band: 'LP' | 'HP' | 'BP' | 'BR'; edges: Value[]; ripple: Value; stop: Value };

export interface ControlledSource extends Part {
  letter: 'E' | 'F' | 'G' | 'H';
  /** The gain, POLY, VALUE and TABLE forms are all stated as an expression. `nodes` holds the two outputs alone. */
  expression: Expression;
  transfer?: Transfer;
}

export interface Semiconductor extends Part {
  /** Q always has four nodes: a substrate that is left out is ground. */
  letter: 'D' | 'Q' | 'J' | 'B' | 'M' | 'Z';
  model: Model;
  /** By upper-case name. The area of D, Q, J and B is `AREA`. */
  parameters: Map<string, Value>;
}

export interface Switch extends Part {
  /** S has four nodes. W has two, and senses the current of `source`. */
  letter: 'S' | 'W';
  model: Model;
  source?: string;
}

export interface Coupling extends Part {
  letter: 'K';
  coupled:
    | { kind: 'inductors'; inductors: string[]; coefficient: Value }
    | { kind: 'core'; inductors: string[]; coefficient: Value; model: Model; size: Value }
    | { kind: 'lines'; lines: [string, string]; inductance: Value; capacitance: Value };
}

export interface Line extends Part {
  letter: 'T';
  model?: Model;
  /** Z0, TD, F, NL, LEN, R, L, G and C, from the line alone. R and G may hold `s`. */
  parameters: Map<string, Expression>;
  initial?: [Value, Value, Value, Value];
}

export type Element = Passive | Source | ControlledSource | Semiconductor | Switch | Coupling | Line;
