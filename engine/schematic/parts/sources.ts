import type { Shape } from '../../drawing/shapes.ts';
import { IMPLEMENTATION } from '../components.ts';
import type { PropertyDefinition } from '../part-definition.ts';
import { battery, type Quantity, source, waves } from './figures/sources.ts';
import {
  bare,
  type Entry,
  inLibrary,
  needed,
  optional,
  part,
  SIMULATION_ONLY,
  shown,
  shownIfSet,
  upTo,
} from './kit.ts';

/** What sets one kind of waveform source apart. */
interface Waveform {
  /** The part's name after its V or I. */
  name: string;
  about: string;
  picture: Shape[];
  template: string;
  properties: PropertyDefinition[];
}

const UNITS = { V: 'V', I: 'A' };
const NOUNS = { V: 'voltage source', I: 'current source' };
/** A pulse's width of 0 is 0, so a blank one is written as a time that no run reaches. */
const ENDLESS = '1e30';

function positional(keyword: string, properties: PropertyDefinition[]): Pick<Waveform, 'template' | 'properties'> {
  const field = ({ name, required }: PropertyDefinition): string =>
    required ? `@${name}` : `?${name}|@${name}||${name === 'PW' ? ENDLESS : 0}|`;
  return { template: `${keyword}(${properties.map(field).join(' ')})`, properties };
}

function time(name: string, about: string): PropertyDefinition {
  return shown(optional(name, about, 's'));
}

function formulaWaveforms(quantity: Quantity): Waveform[] {
  const level = (suffix: string, about: string): PropertyDefinition =>
    shown(needed(quantity + suffix, about, UNITS[quantity]));
  const swing = [level('OFF', 'Offset'), level('AMPL', 'Peak amplitude')];
  const sine = positional('SIN', [
    ...swing,
    shown(needed('FREQ', 'Frequency', 'Hz')),
    optional('TD', 'Delay', 's', '0'),
    optional('DF', 'Damping factor', '1/s', '0'),
    optional('PHASE', 'Phase', '°', '0'),
  ]);
  const pulse = positional('PULSE', [
    level('1', 'Level at rest'),
    level('2', 'Level of the pulse'),
    time('TD', 'Delay'),
    time('TR', 'Rise time; the print step if blank'),
    time('TF', 'Fall time; the print step if blank'),
    time('PW', 'Pulse width; the rest of the run if blank'),
    time('PER', 'Period; a single pulse if blank'),
  ]);
  const exponential = positional('EXP', [
    level('1', 'Initial level'),
    level('2', 'Peak level'),
    time('TD1', 'Start of the rise'),
    time('TC1', 'Time constant of the rise'),
    time('TD2', 'Start of the fall'),
    time('TC2', 'Time constant of the fall'),
  ]);
  const modulated = positional('SFFM', [
    ...swing,
    shown(needed('FC', 'Carrier frequency', 'Hz')),
    shown(needed('MOD', 'Modulation index')),
    shown(needed('FM', 'Modulation frequency', 'Hz')),
  ]);
  return [
    { name: 'SIN', about: 'Sine', picture: waves.sine, ...sine },
    { name: 'PULSE', about: 'Pulse', picture: waves.pulse, ...pulse },
    { name: 'EXP', about: 'Exponential', picture: waves.exponential, ...exponential },
    { name: 'SFFM', about: 'Frequency-modulated', picture: waves.modulated, ...modulated },
  ];
}

function cornerWaveform(quantity: Quantity): Waveform {
  const properties = upTo(10).flatMap((index) => {
    const pair = [
      optional(`T${index}`, `Time of corner ${index}`, 's'),
      optional(`${quantity}${index}`, `Level at corner ${index}`, UNITS[quantity]),
    ];
    return index === 1 ? pair.map((each) => shown({ ...each, required: true })) : pair.map(shownIfSet);
  });
  const corner = (index: number): string => `(@T${index},@${quantity}${index})`;
  const corners = upTo(10).map((index) => (index === 1 ? corner(index) : `#T${index}| ${corner(index)}|`));
  return {
    name: 'PWL',
    about: 'Piecewise linear',
    picture: waves.piecewise,
    template: `PWL ${corners.join('')}`,
    properties,
  };
}

function repeatingWaveforms(): Waveform[] {
  const scales = [
    shownIfSet(optional('TSF', 'Factor on every time')),
    shownIfSet(optional('VSF', 'Factor on every level')),
  ];
  const count = shown(needed('REPEAT_VALUE', 'How many times it runs; -1 is forever', '', '1'));
  const lists = {
    items: '@FIRST_NPAIRS &SECOND_NPAIRS &THIRD_NPAIRS',
    about: 'Piecewise linear',
    properties: [
      shown(needed('FIRST_NPAIRS', 'Corners, as (0,0) (1m,5)')),
      shownIfSet(optional('SECOND_NPAIRS', 'More corners')),
      shownIfSet(optional('THIRD_NPAIRS', 'Yet more corners')),
    ],
  };
  const file = {
    items: 'FILE "@FILE"',
    about: 'File-driven',
    properties: [shown(needed('FILE', 'A file of times and levels'))],
  };
  const make = (name: string, { items, about, properties }: typeof file, isEndless = false): Waveform => ({
    name,
    about: `${about}, ${isEndless ? 'endless' : 'repeating'}`,
    picture: waves.piecewise,
    template: `PWL ?TSF|TIME_SCALE_FACTOR=@TSF |?VSF|VALUE_SCALE_FACTOR=@VSF |REPEAT ${isEndless ? 'FOREVER' : 'FOR @REPEAT_VALUE'} ${items} ENDREPEAT`,
    properties: [...properties, ...scales, ...(isEndless ? [] : [count])],
  });
  return [
    ...['PWL_ENH', 'PWL_RE_N_TIMES', 'PWL_N_TIMES'].map((name) => make(name, lists)),
    make('PWL_RE_FOREVER', lists, true),
    ...['PWL_FILE', 'PWL_F_RE_N_TIMES', 'PWL_F_N_TIMES'].map((name) => make(name, file)),
    make('PWL_F_RE_FOREVER', file, true),
  ];
}

function levels(quantity: Quantity): PropertyDefinition[] {
  return [
    optional('DC', 'Level for the bias point and DC sweeps', UNITS[quantity]),
    optional('AC', 'Magnitude in an AC sweep, and perhaps a phase after it', UNITS[quantity]),
  ];
}

function waveformSource(quantity: Quantity, { name, about, picture, template, properties }: Waveform): Entry {
  const line = `${quantity}^@REFDES %+ %- ?DC|DC @DC |?AC|AC @AC |${template}`;
  const all = [...properties, ...levels(quantity).map(shownIfSet)];
  return part(quantity + name, `${about} ${NOUNS[quantity]}`, quantity, source(quantity, picture), line, all);
}

function sourcesOf(quantity: Quantity): Entry[] {
  const [unit, noun] = [UNITS[quantity], NOUNS[quantity]];
  const start = `${quantity}^@REFDES %+ %-`;
  const waveforms = [...formulaWaveforms(quantity), cornerWaveform(quantity), ...repeatingWaveforms()];
  return [
    part(`${quantity}DC`, `DC ${noun}`, quantity, quantity === 'V' ? battery : source(quantity), `${start} DC @DC`, [
      bare(needed('DC', 'Level', unit, `0${unit}dc`)),
    ]),
    part(
      `${quantity}AC`,
      `AC-sweep ${noun}`,
      quantity,
      source(quantity, waves.ac),
      `${start} ?DC|DC @DC |AC @ACMAG?ACPHASE| @ACPHASE|`,
      [
        bare(needed('ACMAG', 'Magnitude in an AC sweep', unit, `1${unit}ac`)),
        shownIfSet(optional('ACPHASE', 'Phase in an AC sweep', '°')),
        bare(optional('DC', 'Level for the bias point and DC sweeps', unit, `0${unit}dc`)),
      ],
    ),
    part(`${quantity}SRC`, `General ${noun}`, quantity, source(quantity), `${start} ?DC|DC=@DC| ?AC|AC=@AC| &TRAN`, [
      ...levels(quantity).map(shown),
      shown(optional('TRAN', 'A whole waveform, as SIN(0 1 1k)')),
    ]),
    ...waveforms.map((waveform) => waveformSource(quantity, waveform)),
  ];
}

const stimulus: Waveform = {
  name: 'STIM',
  about: 'Stimulus-file',
  picture: waves.stimulus,
  template: 'STIMULUS=@MODEL',
  properties: [bare(needed(IMPLEMENTATION, 'The name of a .STIMULUS'))],
};

export const sourceParts = [
  ...inLibrary('SOURCE', [...sourcesOf('V'), ...sourcesOf('I')], SIMULATION_ONLY),
  ...inLibrary('SOURCSTM', [waveformSource('V', stimulus), waveformSource('I', stimulus)], SIMULATION_ONLY),
];
