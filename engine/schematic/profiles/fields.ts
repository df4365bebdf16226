// The fields of a profile's forms, in PSpice's words. The dialog draws them, and the checks read them.
import type { Profile, SectionName, Sweep } from './profile.ts';

export type Bound = 'positive' | 'notNegative' | 'count';
export type Suggestions = 'voltageSources' | 'currentSources' | 'sources' | 'parameters' | 'outputs';

export type Field = { key: string; label: string } & (
  | { kind: 'tick' }
  | { kind: 'choice'; choices: Record<string, string> }
  /** A field with `blank`, which says what leaving it empty means, is optional. */
  | { kind: 'number' | 'numbers'; unit?: string; bound?: Bound; blank?: string }
  | { kind: 'name' | 'text'; suggestions?: Suggestions; example?: string; blank?: string }
);

export const ANALYSIS_TYPES: Record<Profile['analysis'], string> = {
  tran: 'Time Domain (Transient)',
  dc: 'DC Sweep',
  ac: 'AC Sweep/Noise',
  bias: 'Bias Point',
};

const VARIABLES = {
  voltage: 'Voltage source',
  current: 'Current source',
  parameter: 'Global parameter',
  model: 'Model parameter',
  temperature: 'Temperature',
};
const SWEEP_TYPES = { linear: 'Linear', decade: 'Decade', octave: 'Octave', list: 'Value list' };
const UNITS: Partial<Record<Sweep['variable'], string>> = { voltage: 'V', current: 'A', temperature: '°C' };
const MODEL_TYPES = 'RES CAP IND D NPN PNP LPNP NJF PJF NMOS PMOS GASFET NIGBT VSWITCH ISWITCH CORE TRN'.split(' ');
const POINTS = { decade: 'Points/Decade', octave: 'Points/Octave' };

export const tick = (key: string, label: string): Field => ({ kind: 'tick', key, label });

export function choice(key: string, label: string, choices: Record<string, string>): Field {
  return { kind: 'choice', key, label, choices };
}

export function output(key: string, label: string): Field {
  return { kind: 'text', key, label, suggestions: 'outputs', example: 'V(out)' };
}

export function source(label: string): Field {
  return { kind: 'name', key: 'source', label, suggestions: 'sources' };
}

function variableFields({ variable }: Sweep): Field[] {
  if (variable === 'temperature') return [];
  if (variable === 'parameter') {
    return [{ kind: 'name', key: 'parameter', label: 'Parameter name', suggestions: 'parameters' }];
  }
  if (variable !== 'model') return [{ kind: 'name', key: 'source', label: 'Name', suggestions: `${variable}Sources` }];
  return [
    choice('modelType', 'Model type', Object.fromEntries(MODEL_TYPES.map((type) => [type, type]))),
    { kind: 'name', key: 'model', label: 'Model name' },
    { kind: 'name', key: 'parameter', label: 'Parameter name' },
  ];
}

function rangeFields({ variable, spacing }: Sweep): Field[] {
  const unit = UNITS[variable];
  if (spacing === 'list') return [{ kind: 'numbers', key: 'values', label: 'Values', unit }];
  const bound = spacing === 'linear' ? undefined : 'positive';
  return [
    { kind: 'number', key: 'start', label: 'Start value', unit, bound },
    { kind: 'number', key: 'end', label: 'End value', unit, bound },
    spacing === 'linear'
      ? { kind: 'number', key: 'increment', label: 'Increment', unit, bound: 'positive' }
      : { kind: 'number', key: 'increment', label: POINTS[spacing], bound: 'count' },
  ];
}

export function sweepFields(sweep: Sweep): Field[] {
  return [
    choice('variable', 'Sweep variable', VARIABLES),
    ...variableFields(sweep),
    choice('spacing', 'Sweep type', SWEEP_TYPES),
    ...rangeFields(sweep),
  ];
}

export function acFields({ spacing }: Profile['ac']): Field[] {
  return [
    choice('spacing', 'AC sweep type', { linear: 'Linear', decade: 'Decade', octave: 'Octave' }),
    { kind: 'number', key: 'start', label: 'Start frequency', unit: 'Hz', bound: 'positive' },
    { kind: 'number', key: 'end', label: 'End frequency', unit: 'Hz', bound: 'positive' },
    { kind: 'number', key: 'points', label: spacing === 'linear' ? 'Total points' : POINTS[spacing], bound: 'count' },
  ];
}

function monteCarloFields({ distribution, keep }: Profile['statistics']): Field[] {
  const kept = { ALL: 'All runs', none: 'The nominal run', FIRST: 'The first…', EVERY: 'Every…', RUNS: 'Runs (list)' };
  const fields: (Field | false)[] = [
    { kind: 'number', key: 'runs', label: 'Number of runs', bound: 'count' },
    choice('distribution', 'Use distribution', { UNIFORM: 'Uniform', GAUSS: 'Gaussian', own: 'Your own' }),
    distribution === 'own' && { kind: 'numbers', key: 'corners', label: 'Deviations and weights' },
    { kind: 'number', key: 'seed', label: 'Random number seed', bound: 'count', blank: '17533' },
    choice('keep', 'Save data from', kept),
    keep === 'RUNS' && { kind: 'numbers', key: 'keptRuns', label: 'Run numbers', bound: 'count' },
    (keep === 'FIRST' || keep === 'EVERY') && { kind: 'number', key: 'keptRuns', label: 'Runs', bound: 'count' },
  ];
  return fields.filter((field) => field !== false);
}

const WORST_CASE: Field[] = [
  choice('vary', 'Vary tolerances', { BOTH: 'Both DEV and LOT', DEV: 'Only DEV', LOT: 'Only LOT' }),
  { kind: 'name', key: 'devices', label: 'Limit devices to types', blank: 'All; or such as RQ' },
  choice('direction', 'Worst-case direction', { HI: 'High', LOW: 'Low' }),
  tick('keepSensitivities', 'Save data from each sensitivity run'),
];

const COLLATIONS = {
  YMAX: 'Greatest difference from nominal (YMAX)',
  MAX: 'Maximum value (MAX)',
  MIN: 'Minimum value (MIN)',
  RISE_EDGE: 'First rising crossing (RISE_EDGE)',
  FALL_EDGE: 'First falling crossing (FALL_EDGE)',
};

export function statisticsFields(statistics: Profile['statistics']): Field[] {
  const level: Field = { kind: 'number', key: 'level', label: 'Threshold value' };
  return [
    choice('kind', 'Kind', { monteCarlo: 'Monte Carlo', worstCase: 'Worst-case/Sensitivity' }),
    output('output', 'Output variable'),
    ...(statistics.kind === 'monteCarlo' ? monteCarloFields(statistics) : WORST_CASE),
    choice('function', 'Find', COLLATIONS),
    ...(statistics.function.endsWith('EDGE') ? [level] : []),
    { kind: 'number', key: 'from', label: 'Evaluate from', blank: "The sweep's start" },
    { kind: 'number', key: 'to', label: 'Evaluate to', blank: "The sweep's end" },
    tick('list', 'List model parameter values in the output file'),
  ];
}

/** Asks only about the loops that this profile has. */
export function saveBiasFields({ analysis, secondary, parametric, statistics, temperature }: Profile): Field[] {
  const when = (key: string, label: string, unit?: string): Field => {
    return { kind: 'number', key, label: `When ${label} is`, unit, blank: 'Any' };
  };
  const fields: (Field | false)[] = [
    { kind: 'text', key: 'file', label: 'File name' },
    analysis === 'tran' && when('time', 'the time', 's'),
    analysis === 'tran' && tick('repeat', 'Save again at each multiple of that time'),
    analysis === 'dc' && when('primary', 'the primary value'),
    analysis === 'dc' && secondary.on && when('secondary', 'the secondary value'),
    parametric.on && when('step', 'the parametric value'),
    analysis !== 'bias' && statistics.on && when('run', 'the run number'),
    temperature.on && when('temperature', 'the temperature', '°C'),
    tick('skipSubcircuits', 'Do not save voltages inside subcircuits'),
  ];
  return fields.filter((field) => field !== false);
}

/** A section's values, by the keys of its fields. */
export function valuesOf(profile: Profile, section: SectionName | 'options'): Record<string, string | boolean> {
  return profile[section];
}
