/** Results that are not waveforms. The output file prints all of them; the waveform file keeps those with `isStored`. */
export type Report =
  | ModelsReport
  | BiasReport
  | OperatingPointReport
  | TableReport
  | TransferFunctionReport
  | SensitivityReport
  | NoiseReport
  | FourierReport
  | SavedBiasReport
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

export interface BiasReport {
  kind: 'bias';
  purpose: 'small-signal' | 'transient';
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

/** The text of a `.SAVEBIAS` file, for the caller to write. */
export interface SavedBiasReport {
  kind: 'savedBias';
  file: string;
  text: string;
}

/** The solver's work in one run. */
export interface EffortReport {
  kind: 'effort';
  unknowns: number;
  iterations: number;
  timePoints: number;
  rejectedTimePoints: number;
}
