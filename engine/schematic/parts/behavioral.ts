import type { PropertyDefinition } from '../part-definition.ts';
import { block, difference, gain, graphs, product, sum } from './figures/blocks.ts';
import { boxFigure, type Figure } from './figures/figure.ts';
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

const OUTPUT = 'E^@REFDES %OUT 0';

/** A block whose output is a voltage from ground. */
function voltage(
  name: string,
  about: string,
  figure: Figure,
  form: string,
  properties: PropertyDefinition[] = [],
): Entry {
  return part(name, about, name.replace(/\d+$/, ''), figure, `${OUTPUT} ${form}`, properties);
}

function gainOf(value: string): PropertyDefinition {
  return shown(needed('GAIN', 'Factor on the input', '', value));
}

const BOUNDS = [shown(needed('LO', 'Lowest output', 'V', '0')), shown(needed('HI', 'Highest output', 'V', '10'))];
const HALF_SPAN = '(((@HI)-(@LO))/2)';

const arithmetic = [
  voltage('CONST', 'Constant', block('const', []), 'VALUE {@VALUE}', [bare(needed('VALUE', 'Output', 'V', '1'))]),
  voltage('GAIN', 'Gain block', gain, 'VALUE {(@GAIN)*V(%IN)}', [bare(gainOf('1000'))]),
  voltage('SUM', 'Sum of two signals', sum, 'VALUE {V(%IN1)+V(%IN2)}'),
  voltage('DIFF', 'Difference of two signals', difference, 'VALUE {V(%IN1)-V(%IN2)}'),
  voltage('MULT', 'Product of two signals', product, 'VALUE {V(%IN1)*V(%IN2)}'),
  voltage('LIMIT', 'Hard limiter', block(graphs.limit), 'VALUE {LIMIT(V(%IN),@LO,@HI)}', BOUNDS),
  ...['GLIMIT', 'HILO'].map((name) =>
    voltage(name, 'Hard limiter with gain', block(graphs.limit), 'VALUE {LIMIT((@GAIN)*V(%IN),@LO,@HI)}', [
      gainOf('1k'),
      ...BOUNDS,
    ]),
  ),
  ...['SOFTLIM', 'SOFTLIMIT'].map((name) =>
    voltage(
      name,
      'Soft limiter with gain',
      block(graphs.softLimit),
      `VALUE {((@HI)+(@LO))/2+${HALF_SPAN}*TANH((@GAIN)*V(%IN)/${HALF_SPAN})}`,
      [gainOf('1k'), ...BOUNDS],
    ),
  ),
  voltage('INTEG', 'Integrator', block('∫dt'), 'VALUE {(@IC)+(@GAIN)*SDT(V(%IN))}', [
    gainOf('1'),
    shown(needed('IC', 'Output at the start', 'V', '0')),
  ]),
  voltage('DIFFER', 'Differentiator', block('d/dt'), 'VALUE {(@GAIN)*DDT(V(%IN))}', [gainOf('1')]),
];

const FUNCTIONS = [
  ['ABS', 'Absolute value', '|x|'],
  ['SQRT', 'Square root', '√x'],
  ['LOG', 'Natural logarithm', 'ln'],
  ['LOG10', 'Logarithm to base 10', 'log10'],
  ['EXP', 'Exponential', 'exp'],
  ['SIN', 'Sine, in radians', 'sin'],
  ['COS', 'Cosine, in radians', 'cos'],
  ['TAN', 'Tangent, in radians', 'tan'],
  ['ATAN', 'Arctangent, in radians', 'atan'],
  ['ARCTAN', 'Arctangent, in radians', 'atan'],
];
const EXPONENT = [shown(needed('EXP', 'Exponent', '', '1'))];

const functions = [
  ...FUNCTIONS.map(([name, about, sign]) => voltage(name, about, block(sign), `VALUE {${name}(V(%IN))}`)),
  voltage('PWR', 'Power of the absolute value', block('|x|ⁿ'), 'VALUE {PWR(V(%IN),@EXP)}', EXPONENT),
  voltage('PWRS', 'Power that keeps the sign', block('±|x|ⁿ'), 'VALUE {PWRS(V(%IN),@EXP)}', EXPONENT),
];

function filter(name: string, about: string, picture: keyof typeof graphs, band: string, edges: string[][]): Entry {
  const properties = [
    ...edges.map(([edge, meaning, value]) => needed(edge, meaning, 'Hz', value)),
    needed('RIPPLE', 'Ripple in the pass band', 'dB', '1dB'),
    needed('STOP', 'Attenuation in the stop band', 'dB', '50dB'),
  ];
  const form = `CHEBYSHEV {V(%IN)} = ${band} ${properties.map((property) => `@${property.name}`).join(' ')}`;
  return voltage(name, `Chebyshev ${about} filter`, block(graphs[picture]), form, properties.map(shown));
}

const [PASS, STOP] = ['Edge of the pass band', 'Edge of the stop band'];

function fourEdges(outer: string, inner: string): string[][] {
  return ['10', '100', '300', '1000'].map((value, index) => [`F${index}`, index % 3 === 0 ? outer : inner, value]);
}

/** More rows than the five of the original may be added as properties. */
const MOST_ROWS = 32;
const ROW_LIST = upTo(MOST_ROWS)
  .map((row) => (row === 1 ? '@ROW1' : `?ROW${row}| @ROW${row}|`))
  .join('');

function rows(about: string, values: string[]): PropertyDefinition[] {
  return upTo(5).map((row) => bare((row === 1 ? needed : optional)(`ROW${row}`, about, '', values[row - 1])));
}

const RESPONSE_FORMAT = [
  optional('DELAY', 'Delay added to the phase', 's'),
  { ...optional('R_I', 'The table holds real and imaginary parts'), flag: true },
  { ...optional('MAGUNITS', 'DB if blank'), choices: ['DB', 'MAG'] },
  { ...optional('PHASEUNITS', 'DEG if blank'), choices: ['DEG', 'RAD'] },
].map(shownIfSet);

function response(input: string, table: string): string {
  return `FREQ {${input}} = ?R_I|R_I||&MAGUNITS &PHASEUNITS| ${table} ?DELAY|DELAY=@DELAY|`;
}

const transfers = [
  filter('LOPASS', 'low-pass', 'lowPass', 'LP', [
    ['FP', PASS, '10'],
    ['FS', STOP, '100'],
  ]),
  filter('HIPASS', 'high-pass', 'highPass', 'HP', [
    ['FP', PASS, '100'],
    ['FS', STOP, '10'],
  ]),
  filter('BANDPASS', 'band-pass', 'bandPass', 'BP', fourEdges(STOP, PASS)),
  filter('BANDREJ', 'band-reject', 'bandReject', 'BR', fourEdges(PASS, STOP)),
  voltage(
    'TABLE',
    'Look-up table',
    block(graphs.table),
    `TABLE {V(%IN)} = ${ROW_LIST}`,
    rows('Input and output', ['0, 0', '1, 1', '2, 4', '3, 9', '4, 16']),
  ),
  voltage('FTABLE', 'Frequency-response table', block('H(f)'), response('V(%IN)', ROW_LIST), [
    ...rows('Frequency, magnitude and phase', [
      '0, 0, 0',
      '10, -3, -30',
      '20, -6, -90',
      '30, -10, -120',
      '40, -15, -150',
    ]),
    ...RESPONSE_FORMAT,
  ]),
  voltage('LAPLACE', 'Transfer function in s', block('H(s)'), 'LAPLACE {V(%IN)} = {(@NUM)/(@DENOM)}', [
    shown(needed('NUM', 'Numerator', '', '1')),
    shown(needed('DENOM', 'Denominator', '', '1+s')),
  ]),
];

function expressionBlocks(count: number): Entry[] {
  const inputs = count === 1 ? ['IN'] : upTo(count).map((index) => `IN${index}`);
  const about = count === 0 ? 'A piece of the expression' : `A piece of the expression, such as V(%${inputs[0]})*2`;
  const pieces = upTo(4).map((index) =>
    bare(index === 1 ? needed('EXP1', about, '', '1') : optional(`EXP${index}`, about)),
  );
  const form = 'VALUE {@EXP1 &EXP2 &EXP3 &EXP4}';
  const name = `ABM${count || ''}`;
  const subject = `from an expression, with ${['no inputs', 'one input', 'two inputs', 'three inputs'][count]}`;
  return [
    voltage(name, `Voltage ${subject}`, block('f', inputs), form, pieces),
    part(
      `${name}/I`,
      `Current ${subject}`,
      'ABM',
      block('f', inputs, ['OUT+', 'OUT-']),
      `G^@REFDES %OUT+ %OUT- ${form}`,
      pieces,
    ),
  ];
}

/** The parts with pairs of pins: E drives a voltage and G a current. */
function pairedParts(letter: 'E' | 'G'): Entry[] {
  const make = (
    kind: string,
    about: string,
    inputs: string[],
    form: string,
    properties: PropertyDefinition[] = [],
  ): Entry => {
    const figure = boxFigure(
      inputs.flatMap((input) => [`${input}+`, `${input}-`]),
      ['OUT+', 'OUT-'],
      letter + kind,
    );
    const description = `${letter === 'E' ? 'Voltage' : 'Current'} from ${about}`;
    return part(letter + kind, description, letter, figure, `${letter}^@REFDES %OUT+ %OUT- ${form}`, properties, {
      templateEditable: true,
    });
  };
  const [sensed, flat] = ['V(%IN+,%IN-)', '(0,0,0) (1Meg,-10,90)'];
  const input = bare(needed('EXPR', 'The input, as an expression', '', sensed));
  const pairs = (operator: string): string => `VALUE {V(%IN1+,%IN1-)${operator}V(%IN2+,%IN2-)}`;
  return [
    make('VALUE', 'an expression', ['IN'], 'VALUE {@EXPR}', [input]),
    make('SUM', 'the sum of two voltages', ['IN1', 'IN2'], pairs('+')),
    make('MULT', 'the product of two voltages', ['IN1', 'IN2'], pairs('*')),
    make('TABLE', 'a look-up table', ['IN'], 'TABLE {@EXPR} = @TABLE', [
      input,
      bare(needed('TABLE', 'Pairs of input and output', '', '(-15,-15) (15,15)')),
    ]),
    make('LAPLACE', 'a transfer function in s', ['IN'], 'LAPLACE {@EXPR} = {@XFORM}', [
      input,
      shown(needed('XFORM', 'The transfer function', '', '1/s')),
    ]),
    make('FREQ', 'a frequency-response table', ['IN'], response(`?EXPR|@EXPR||${sensed}|`, `?TABLE|@TABLE||${flat}|`), [
      { ...input, required: false },
      bare(optional('TABLE', 'Frequency, magnitude and phase, again and again', '', flat)),
      ...RESPONSE_FORMAT,
    ]),
  ];
}

export const behavioralParts = inLibrary(
  'ABM',
  [
    ...arithmetic,
    ...functions,
    ...transfers,
    ...[0, 1, 2, 3].flatMap(expressionBlocks),
    ...pairedParts('E'),
    ...pairedParts('G'),
  ],
  SIMULATION_ONLY,
);
