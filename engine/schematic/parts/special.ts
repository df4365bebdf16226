import { textWidth } from '../../drawing/bounds.ts';
import { arrow, circle, line, rectangle, text } from '../../drawing/pen.ts';
import type { PropertyDefinition } from '../part-definition.ts';
import { type Figure, figure, legend, minusSign, pin, plusSign, TINT } from './figures/figure.ts';
import { twoPins } from './figures/passives.ts';
import { bare, type Entry, inLibrary, needed, optional, part, SIMULATION_ONLY, shown, shownIfSet } from './kit.ts';

// Pseudo-parts, which put commands in the netlist.

function heading(words: string): Figure {
  return figure([], [text(0, 0, words, { bold: true }), line([0, 6, Math.round(textWidth(words) * 0.94), 6])]);
}

/** A tag that stands on one net, or bridges two. */
function tag(words: string, [first, second]: string[]): Figure {
  const half = Math.max(second ? 16 : 10, Math.ceil(textWidth(words, 7) / 2) + 4);
  const body = [rectangle(-half, -26, half, -12, TINT), legend(0, -19, words, 7)];
  if (!second) return figure([pin(first, 0, 0, 'bottom', 12)], body);
  const pins = [pin(first, -10, 0, 'bottom', 12), pin(second, 10, 0, 'bottom', 12)];
  return figure(pins, [...body, ...plusSign(-15, -7, 2), minusSign(15, -7, 8)]);
}

function meter(words: string): Figure {
  return figure(twoPins(10), [
    circle(0, 0, 10, TINT),
    legend(0, -2, words, words.length > 1 ? 5.5 : 9),
    ...arrow(-4.5, 5, 5, 5, 3),
  ]);
}

function startingValue(command: 'IC' | 'NODESET', pins: string[], about: string): Entry {
  const template = `.${command} V(${pins.map((name) => `%${name}`).join(',')})=@VALUE`;
  const description = `${about} ${pins.length === 1 ? "a net's voltage" : 'the voltage between two nets'}`;
  return part(`${command}${pins.length}`, description, command, tag(command, pins), template, [
    bare(needed('VALUE', 'Voltage', 'V', '0')),
  ]);
}

function choice(name: string, about: string): PropertyDefinition {
  return shownIfSet({ ...optional(name, about), flag: true, choices: ['Y', 'N'] });
}

const OUTPUT_CHOICES = [
  choice('DC', 'In a DC sweep'),
  choice('AC', 'In an AC sweep'),
  choice('TRAN', 'In a transient, which is also what no choice means'),
  choice('MAG', 'Magnitude, which is also what no choice means'),
  choice('PHASE', 'Phase'),
  choice('REAL', 'Real part'),
  choice('IMAG', 'Imaginary part'),
  choice('DB', 'Magnitude in decibels'),
];

/** One line for each chosen analysis. Each of the five separators takes one level of "none of them is chosen". */
function outputLines(command: string, letter: 'V' | 'I', of: string): string {
  const signal = (suffix = ''): string => ` ${letter}${suffix}(${of})`;
  const lineFor = (analysis: string): string => `\\n.${command} ${analysis}${signal()}`;
  const forms = Object.entries({ MAG: 'M', PHASE: 'P', REAL: 'R', IMAG: 'I', DB: 'DB' });
  return [
    `?DC|${lineFor('DC')}|`,
    `?TRAN|${lineFor('TRAN')}||~DC/~AC;${lineFor('TRAN')};/|`,
    `#AC|\\n.${command} AC|`,
    ...forms.map(([name, suffix]) => `?${name}|${signal(suffix)}|`),
    `~MAG,~PHASE.~REAL;~IMAG/~DB|${signal('M')}|/;.,`,
  ].join('');
}

function outputParts(command: 'PRINT' | 'PLOT'): Entry[] {
  const verb = command === 'PRINT' ? 'Tabulates' : 'Plots';
  const voltage = (pins: string[], what: string): Entry => {
    const template = outputLines(command, 'V', pins.map((name) => `%${name}`).join(' '));
    return part(
      `V${command}${pins.length}`,
      `${verb} ${what} in the output file`,
      command,
      tag(command, pins),
      template,
      OUTPUT_CHOICES,
    );
  };
  const current = `V^@REFDES %1 %2 0${outputLines(command, 'I', 'V^@REFDES')}`;
  return [
    voltage(['1'], "a net's voltage"),
    voltage(['1', '2'], 'the voltage between two nets'),
    part(
      `I${command}`,
      `${verb} the current through it in the output file`,
      command,
      meter(command),
      current,
      OUTPUT_CHOICES,
    ),
  ];
}

const ANALYSIS = shown({
  ...needed('ANALYSIS', 'The analysis that it applies to', '', 'TRAN'),
  choices: ['TRAN', 'AC', 'DC'],
});
const FILE = [bare(needed('FILENAME', "The file, sought in the project's folder"))];

export const specialParts = inLibrary(
  'SPECIAL',
  [
    part('PARAM', 'Global parameters: add a property for each', 'PARAM', heading('PARAMETERS:'), '', [], {
      role: 'parameters',
    }),
    part(
      'SUBPARAM',
      "A child schematic's parameters and their defaults",
      'SUBPARAM',
      heading('SUBPARAMETERS:'),
      '',
      [],
      { role: 'subparameters' },
    ),
    ...[['+'], ['+', '-']].flatMap((pins) => [
      startingValue('IC', pins, 'Initial condition: sets'),
      startingValue('NODESET', pins, 'First guess at'),
    ]),
    ...outputParts('PRINT'),
    ...outputParts('PLOT'),
    part(
      'PRINT1',
      "Tabulates a net's voltage in one analysis",
      'PRINT',
      tag('PRINT', ['1']),
      '.PRINT @ANALYSIS V(%1)',
      [ANALYSIS],
    ),
    part(
      'WATCH1',
      "Watches a net's voltage for leaving a range",
      'WATCH',
      tag('WATCH', ['1']),
      '.WATCH @ANALYSIS V(%1) @LO,@HI',
      [ANALYSIS, shown(needed('LO', 'Lower limit', 'V')), shown(needed('HI', 'Upper limit', 'V'))],
    ),
    part('IPROBE', 'Ammeter: a source of 0 V, in series', 'V', meter('A'), 'V^@REFDES %1 %2 0'),
    part('LIB', 'Names a model library', 'LIB', heading('LIBRARY:'), '.LIB "@FILENAME"', FILE),
    part('INCLUDE', 'Includes a file in the netlist', 'INC', heading('INCLUDE:'), '.INC "@FILENAME"', FILE),
  ],
  SIMULATION_ONLY,
);
