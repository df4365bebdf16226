import type { ModelType } from '../netlist/elements.ts';

export interface Parameter {
  default: number;
  unit: string;
  about: string;
  /** Other spellings, in upper case. */
  aliases?: string[];
  /** What the default is in words, when it follows from other parameters. */
  derived?: string;
}

export type ParameterTable = Record<string, Parameter>;
export type ParameterValues<Table extends ParameterTable> = Record<keyof Table, number>;

/** The parameters of one kind of `.MODEL`. */
export interface ModelKind<Table extends ParameterTable = ParameterTable> {
  /** Heads the kind's models in the output file: `Diode MODEL PARAMETERS`. */
  family: string;
  /** Heads the kind in the manual. */
  title: string;
  types: ModelType[];
  /** For a type that has several kinds: the values of LEVEL that mean this one. The kind with 1 is the default. */
  levels?: number[];
  parameters: Table;
  /** Listed in the output file even when not given. */
  alwaysListed?: string[];
}

export function defineModel<Table extends ParameterTable>(kind: ModelKind<Table>): ModelKind<Table> {
  return kind;
}

export const temperatureParameters = {
  T_MEASURED: { default: 0, derived: 'TNOM', unit: '°C', about: 'temperature of measurement', aliases: ['TNOM'] },
  T_ABS: { default: 0, derived: "the circuit's", unit: '°C', about: "the device's own temperature" },
  T_REL_GLOBAL: { default: 0, unit: '°C', about: "temperature above the circuit's" },
  T_REL_LOCAL: { default: 0, unit: '°C', about: "temperature above the AKO parent's T_ABS" },
} satisfies ParameterTable;

export const flickerParameters = {
  KF: { default: 0, unit: '', about: 'flicker noise coefficient' },
  AF: { default: 1, unit: '', about: 'flicker noise exponent' },
} satisfies ParameterTable;

/** SPICE writes 0 for a knee current or an Early voltage that is infinite. */
export function reciprocal(value: number): number {
  return value === 0 ? 0 : 1 / value;
}
