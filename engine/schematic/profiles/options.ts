// The options that a profile offers: those that Sumac's simulator acts on.
import { type OptionName, optionDefaults } from '../../devices/options.ts';
import { formatSpice } from '../../text/numbers.ts';
import { type Bound, choice, type Field, tick } from './fields.ts';

export interface OptionGroup {
  title: string;
  about: string;
  fields: Field[];
}

function option(key: OptionName, about: string, bound?: Bound, unit?: string): Field {
  return { kind: 'number', key, label: `${about} (${key})`, unit, bound, blank: formatSpice(optionDefaults[key]) };
}

function flag(key: string, about: string): Field {
  return tick(key, `${about} (${key})`);
}

export const OPTION_GROUPS: OptionGroup[] = [
  {
    title: 'Analog Simulation',
    about: 'An empty field keeps the default, which it shows.',
    fields: [
      option('RELTOL', 'Relative accuracy', 'positive'),
      option('VNTOL', 'Best voltage accuracy', 'positive', 'V'),
      option('ABSTOL', 'Best current accuracy', 'positive', 'A'),
      option('TRTOL', 'Time step tolerance', 'positive'),
      option('GMIN', 'Least conductance', 'notNegative', 'S'),
      option('ITL1', 'Bias iteration limit', 'count'),
      option('ITL2', 'Sweep iteration limit', 'count'),
      option('ITL4', 'Time point iteration limit', 'count'),
      option('PIVREL', 'Least relative pivot', 'positive'),
      option('TNOM', 'Nominal temperature', undefined, '°C'),
      choice('METHOD', 'Integration (METHOD)', { TRAP: 'Trapezoidal', GEAR: 'Gear' }),
    ],
  },
  {
    title: 'MOSFET Defaults',
    about: 'For transistors that do not give their own.',
    fields: [
      option('DEFL', 'Length', 'positive', 'm'),
      option('DEFW', 'Width', 'positive', 'm'),
      option('DEFAD', 'Drain area', 'notNegative'),
      option('DEFAS', 'Source area', 'notNegative'),
    ],
  },
  {
    title: 'Output File',
    about: 'What the output file holds.',
    fields: [
      flag('ACCT', "Summarize the solver's work"),
      flag('EXPAND', 'List the devices that subcircuits expand to'),
      flag('LIBRARY', 'List the lines used from libraries'),
      flag('LIST', 'Summarize the devices'),
      flag('NODE', 'List the connections of each node'),
      flag('OPTS', 'List the values of the options'),
      flag('NOBIAS', "Leave out the bias point's voltages"),
      flag('NOECHO', 'Leave out the circuit file'),
      flag('NOMOD', 'Leave out model parameters'),
      flag('NOPAGE', 'Leave out page breaks and banners'),
      { kind: 'number', key: 'NUMDGT', label: 'Digits in tables (NUMDGT)', bound: 'count', blank: '4' },
      choice('WIDTH', 'Line length (WIDTH)', { 80: '80 characters', 132: '132 characters' }),
    ],
  },
];
