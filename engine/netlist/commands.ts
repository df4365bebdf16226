import type { Value } from '../expressions/expression.ts';
import type { Place } from '../text/diagnostics.ts';

/** Something to observe. Elements are named in upper case, and a pin is an index into the element's nodes. */
export type Quantity =
  | { kind: 'voltage'; plus: number; minus: number }
  /** Into the pin. */
  | { kind: 'current'; element: string; pin: number }
  | { kind: 'power' | 'fluxDensity' | 'fieldStrength'; element: string }
  | { kind: 'outputNoise' | 'inputNoise' };

export type ComplexPart = 'magnitude' | 'decibels' | 'phase' | 'real' | 'imaginary' | 'groupDelay';

export interface Output {
  /** As written, such as `VDB(out)`. */
  text: string;
  place: Place;
  quantity: Quantity;
  part?: ComplexPart;
}

export type SweptVariable =
  | { kind: 'source'; element: string }
  | { kind: 'parameter'; name: string }
  | { kind: 'temperature' }
  | { kind: 'model'; model: string; parameter: string };

export type SweepRange =
  /** `increment` is the step of a linear range, and the points per decade or octave of the others. */
  | { kind: 'linear' | 'decade' | 'octave'; start: Value; end: Value; increment: Value }
  | { kind: 'list'; values: Value[] };

export interface Sweep {
  /** The variable as written, for labels: `V1`, `Rload`, `TEMP`, `RMOD(R)`. Names in `variable` are in upper case. */
  name: string;
  place: Place;
  variable: SweptVariable;
  range: SweepRange;
}

/** Each value holds from its time on. A plain value is one entry, at time 0. */
export type Schedule = { time: Value; value: Value }[];

export interface TransientCommand {
  place: Place;
  printStep: Value;
  stop: Value;
  start: Value;
  maximumStep?: Schedule;
  skipBias: boolean;
  /** `.TRAN/OP` */
  detailedBias: boolean;
}

export interface AcCommand {
  place: Place;
  spacing: 'linear' | 'decade' | 'octave';
  points: Value;
  start: Value;
  end: Value;
}

export interface InitialValue {
  place: Place;
  /** A voltage, or an inductor's current. */
  quantity: Quantity;
  value: Value;
}

export type SweptAnalysis = 'dc' | 'ac' | 'noise' | 'tran';

export interface TableRequest {
  place: Place;
  form: 'print' | 'plot' | 'watch';
  analysis: SweptAnalysis;
  outputs: (Output & { limits?: [Value, Value] })[];
}

export interface ProbeRequest {
  outputs: Output[];
  /** `V(*)` and its like. `topLevel` is Capture's `V(alias(*))`, which leaves out the insides of subcircuits. */
  wildcards: { kind: 'voltage' | 'current' | 'power' | 'noise'; topLevel: boolean }[];
}

export interface Collation {
  analysis: 'dc' | 'ac' | 'tran';
  output: Output;
  function: 'YMAX' | 'MAX' | 'MIN' | 'RISE_EDGE' | 'FALL_EDGE';
  level?: Value;
  range: { low?: Value; high?: Value };
  list: boolean;
}

export interface MonteCarloCommand extends Collation {
  place: Place;
  runs: Value;
  seed?: Value;
  keep?: { kind: 'all' } | { kind: 'first' | 'every'; count: number } | { kind: 'runs'; runs: number[] };
}

export interface WorstCaseCommand extends Collation {
  place: Place;
  keepAll: boolean;
  direction?: 'high' | 'low';
  vary: 'dev' | 'lot' | 'both';
  /** Left out for RELTOL. */
  by?: Value;
  /** Device letters, in upper case. */
  devices?: string;
}

export interface SaveBiasCommand {
  place: Place;
  file: string;
  analysis: 'op' | 'dc' | 'tran';
  skipSubcircuits: boolean;
  repeat: boolean;
  /** TIME, TEMP, STEP, MCRUN, DC, DC1 and DC2. */
  moment: Map<string, Value>;
}

export interface Options {
  /** Upper-case names, such as NOPAGE. */
  flags: Set<string>;
  /** Upper-case names, such as RELTOL. `.WIDTH OUT=` is WIDTH. */
  numbers: Map<string, Schedule>;
  /** DISTRIBUTION and METHOD (TRAP or GEAR), in upper case. */
  words: Map<string, string>;
}

export interface Commands {
  op?: { place: Place };
  dc?: { place: Place; inner: Sweep; outer?: Sweep };
  ac?: AcCommand;
  noise?: { place: Place; output: Output; source: string; interval?: Value };
  sensitivity?: { place: Place; outputs: Output[] };
  transferFunction?: { place: Place; output: Output; source: string };
  transient?: TransientCommand;
  fourier: { place: Place; frequency: Value; harmonics?: Value; outputs: Output[] }[];
  /** Nested loops, outermost first. The sweeps of one entry advance together. */
  steps: Sweep[][];
  temperatures?: { place: Place; values: Value[] };
  monteCarlo?: MonteCarloCommand;
  worstCase?: WorstCaseCommand;
  /** By upper-case name. */
  distributions: Map<string, { deviation: number; weight: number }[]>;
  initialConditions: InitialValue[];
  /** From `.NODESET`, and from the files of `.LOADBIAS`. */
  nodeSets: InitialValue[];
  saveBias: SaveBiasCommand[];
  tables: TableRequest[];
  /** Left out when there is no `.PROBE` or a bare one: every voltage and current is then kept. */
  probe?: ProbeRequest;
  /** `.PROBE/CSDF`: the results are also wanted as CSDF text. */
  probeAsText?: boolean;
  options: Options;
}
