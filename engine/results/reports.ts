/** Results that are not waveforms. The output file prints all of them; the waveform file keeps those with `isStored`. */
export type Report =
  | ModelsReport
  | AdjustedPartsReport
  | BiasReport
  | OperatingPointReport
  | TableReport
  | TransferFunctionReport
  | SensitivityReport
  | NoiseReport
  | FourierReport
  | VariedReport
  | CollationReport
  | SavedBiasReport
  | SettingsReport
  | EffortReport;

export type NamedValue = [name: string, value: number];

/** One kind's models, as given or (`adjusted`) at the run's temperature. */
export interface ModelsReport {
  kind: 'models';
  /** Such as `Diode`, `BJT`, `Resistor`. */
  family: string;
  adjusted: boolean;
  models: { name: string; type: string; parameters: NamedValue[] }[];
}

/** The resistors, capacitors and inductors that follow the temperature, at the run's. */
export interface AdjustedPartsReport {
  kind: 'adjustedParts';
  parts: { name: string; letter: 'R' | 'C' | 'L'; value: number }[];
}

export interface BiasReport {
  kind: 'bias';
  /** After a `failure` the numbers are the last that were tried. */
  purpose: 'small-signal' | 'transient' | 'failure';
  /** Set for `.OP` and `.TRAN/OP`, even if no device has a table. */
  isDetailed?: boolean;
  /** By bare node name. */
  nodes: NamedValue[];
  sourceCurrents: NamedValue[];
  totalPower: number;
  /** The small-signal tables of `.OP` and `.TRAN/OP`, headed like `BIPOLAR JUNCTION TRANSISTORS`. */
  tables: { heading: string; devices: { name: string; model?: string; values: NamedValue[] }[] }[];
}

/** Every voltage and current at the bias point, by signal name. */
export interface OperatingPointReport {
  kind: 'op';
  signals: NamedValue[];
}

/** What a `.PRINT` or `.PLOT` asked for. A transient's rows are at the print steps. */
export interface TableReport {
  kind: 'table';
  form: 'print' | 'plot';
  analysis: 'dc' | 'ac' | 'noise' | 'tran';
  sweep: { name: string; values: number[] };
  columns: { name: string; values: number[]; logarithmic: boolean; limits?: [number, number] }[];
}

export interface TransferFunctionReport {
  kind: 'tf';
  output: string;
  source: string;
  gain: number;
  rin: number;
  rout: number;
}

export interface SensitivityReport {
  kind: 'sens';
  output: string;
  /** `parameter` is set for a model parameter of a diode or transistor. */
  elements: { name: string; parameter?: string; value: number; derivative: number }[];
}

/** The noise at one frequency, for the table that `.NOISE` asks for at intervals. */
export interface NoiseReport {
  kind: 'noise';
  frequency: number;
  output: string;
  source: string;
  /** Per √Hz. */
  outputNoise: number;
  inputNoise: number;
  inputUnit: string;
  gain: number;
  /** In V²/Hz at the output, by kind: RB, SIC and so on, then TOT. */
  devices: { name: string; letter: string; shares: NamedValue[] }[];
}

export interface FourierReport {
  kind: 'four';
  output: string;
  frequency: number;
  dc: number;
  /** In percent. */
  thd: number;
  /** From the fundamental up; phase in degrees. */
  harmonics: { magnitude: number; phase: number }[];
}

/** The values that a Monte Carlo pass, or the worst case, gives the parameters with tolerances. */
export interface VariedReport {
  kind: 'varied';
  isWorst: boolean;
  values: { device: string; model: string; parameter: string; nominal: number; value: number }[];
}

/** What a collating function found in a run. */
export interface Finding {
  /** The function's value. For YMAX, the output where it differs most from the nominal run's. */
  value: number;
  /** Where in the sweep. */
  at: number;
  /** The same of the nominal run, if that has one. */
  nominal?: number;
}

/** One run's part in a summary of `.MC` or `.WCASE`. */
export interface CollationReport {
  kind: 'collation';
  summary: 'MONTE CARLO' | 'SENSITIVITY' | 'WORST CASE';
  subject: {
    output: string;
    function: 'YMAX' | 'MAX' | 'MIN' | 'RISE_EDGE' | 'FALL_EDGE';
    /** `T`, `F` or the variable of the DC sweep. */
    sweep: string;
    level: number;
    /** The range; an open end is infinite. */
    low: number;
    high: number;
    /** The share by which a sensitivity run changes its parameter. */
    nudge?: number;
  };
  /** Each combination of steps and temperature has its own summaries. This counts them, and `steps` names this one. */
  batch: number;
  steps: string;
  /** From 1. The runs of an outer DC sweep share a pass. */
  pass: number;
  name: string;
  role: 'nominal' | 'random' | 'sensitivity' | 'worst';
  outcome: Finding | 'not found' | 'failed';
  /** Set on the record that completes its summary. */
  isLast: boolean;
}

/** The text of a `.SAVEBIAS` file, for the caller to write. */
export interface SavedBiasReport {
  kind: 'savedBias';
  file: string;
  text: string;
}

/** Settings that the caller changed during a run. One without a value is the netlist's again. */
export interface SettingsReport {
  kind: 'settings';
  analysis: 'bias' | 'dc' | 'ac' | 'noise' | 'tran';
  at: number;
  changes: { name: string; value?: number }[];
}

/** The solver's work in one run. */
export interface EffortReport {
  kind: 'effort';
  unknowns: number;
  iterations: number;
  timePoints: number;
  rejectedTimePoints: number;
}
