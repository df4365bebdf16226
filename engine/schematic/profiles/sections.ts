import {
  acFields,
  choice,
  type Field,
  output,
  saveBiasFields,
  source,
  statisticsFields,
  sweepFields,
  tick,
  valuesOf,
} from './fields.ts';
import type { Profile, SectionName } from './profile.ts';

export interface Section {
  title: string;
  about: string;
  fields(profile: Profile): Field[];
}

const DETAILED = 'Include detailed bias point information (.OP)';
const COLLECTED = { topLevel: 'All but inside subcircuits', all: 'All', marked: 'At markers only' };

export const SECTIONS: Record<SectionName, Section> = {
  transient: {
    title: 'General Settings',
    about: 'Follows the circuit through time, from its bias point on.',
    fields: () => [
      { kind: 'number', key: 'stop', label: 'Run to time', unit: 's', bound: 'positive' },
      { kind: 'number', key: 'start', label: 'Start saving data after', unit: 's', bound: 'notNegative', blank: '0' },
      {
        kind: 'number',
        key: 'maximumStep',
        label: 'Maximum step size',
        unit: 's',
        bound: 'notNegative',
        blank: 'Automatic',
      },
      {
        kind: 'number',
        key: 'printStep',
        label: 'Print values every',
        unit: 's',
        bound: 'notNegative',
        blank: 'Automatic',
      },
      tick('skipBias', 'Skip the initial transient bias point calculation (SKIPBP)'),
      tick('detailedBias', 'Include details of the initial bias point in the output file (/OP)'),
    ],
  },
  fourier: {
    title: 'Fourier Analysis',
    about: 'Lists the harmonics and distortion of the last period in the output file.',
    fields: () => [
      { kind: 'number', key: 'frequency', label: 'Center frequency', unit: 'Hz', bound: 'positive' },
      { kind: 'number', key: 'harmonics', label: 'Number of harmonics', bound: 'count', blank: '9' },
      output('outputs', 'Output variables'),
    ],
  },
  dc: {
    title: 'Primary Sweep',
    about: 'Finds the bias point at each value. This variable is the x axis.',
    fields: ({ dc }) => sweepFields(dc),
  },
  secondary: {
    title: 'Secondary Sweep',
    about: 'Repeats the primary sweep at each value, for a family of curves.',
    fields: ({ secondary }) => sweepFields(secondary),
  },
  ac: {
    title: 'General Settings',
    about: 'The small-signal response to every source that has an AC value.',
    fields: ({ ac }) => acFields(ac),
  },
  noise: {
    title: 'Noise Analysis',
    about: 'The noise at an output, and what it amounts to at an input source.',
    fields: () => [
      output('output', 'Output voltage'),
      source('I/V source'),
      { kind: 'number', key: 'interval', label: 'Interval', bound: 'count', blank: 'No tables' },
    ],
  },
  bias: {
    title: 'General Settings',
    about: 'The voltages and currents of the circuit at rest.',
    fields: () => [tick('detailed', DETAILED)],
  },
  sensitivity: {
    title: 'Sensitivity (.SENS)',
    about: 'Lists how much each part moves the outputs, in the output file.',
    fields: () => [output('outputs', 'Output variables')],
  },
  transfer: {
    title: 'Small-Signal DC Gain (.TF)',
    about: 'Lists the gain and the input and output resistances in the output file.',
    fields: () => [source('From input source'), output('output', 'To output variable')],
  },
  statistics: {
    title: 'Monte Carlo/Worst Case',
    about: 'Repeats the analysis with the parts varied within their tolerances.',
    fields: ({ statistics }) => statisticsFields(statistics),
  },
  parametric: {
    title: 'Parametric Sweep',
    about: 'Repeats the whole analysis at each value.',
    fields: ({ parametric }) => sweepFields(parametric),
  },
  temperature: {
    title: 'Temperature (Sweep)',
    about: 'One value sets the temperature. Several give a run each.',
    fields: () => [{ kind: 'numbers', key: 'values', label: 'Temperatures', unit: '°C' }],
  },
  saveBias: {
    title: 'Save Bias Point',
    about: 'Writes the node voltages to a file beside the results.',
    fields: saveBiasFields,
  },
  loadBias: {
    title: 'Load Bias Point',
    about: 'Starts the search for the bias point from saved voltages.',
    fields: () => [{ kind: 'text', key: 'file', label: 'File name' }],
  },
  collection: {
    title: 'Data Collection',
    about: 'What the waveform file keeps. Anything with a marker on it is always kept.',
    fields: () => [
      choice('voltages', 'Voltages', COLLECTED),
      choice('currents', 'Currents', COLLECTED),
      choice('power', 'Power', COLLECTED),
      choice('noise', 'Noise', { all: "Totals and each part's share", marked: 'Totals only' }),
    ],
  },
  general: { title: 'General', about: '', fields: () => [] },
};

const EVERYWHERE: SectionName[] = ['parametric', 'temperature', 'saveBias', 'loadBias'];

/** The sections that each type of analysis offers. The first is always on. */
export const ANALYSIS_SECTIONS: Record<Profile['analysis'], SectionName[]> = {
  tran: ['transient', 'fourier', 'statistics', ...EVERYWHERE],
  dc: ['dc', 'secondary', 'statistics', ...EVERYWHERE],
  ac: ['ac', 'noise', 'statistics', ...EVERYWHERE],
  bias: ['bias', 'sensitivity', 'transfer', ...EVERYWHERE],
};

export function sectionsInUse(profile: Profile): SectionName[] {
  return ANALYSIS_SECTIONS[profile.analysis].filter((section) => valuesOf(profile, section).on !== false);
}
