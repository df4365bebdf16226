import { expect, test } from 'vitest';
import { readNetlist } from '../../../../engine/netlist/read.ts';
import { Listing } from '../../../../engine/results/listing/listing.ts';
import type { BiasReport, ModelsReport, Report, TableReport } from '../../../../engine/results/reports.ts';
import type { Diagnostic } from '../../../../engine/text/diagnostics.ts';
import { loneRun, MemoryFile } from '../memory-file.ts';

const DIVIDER = `V1 in 0 5
X1 in out HALF PARAMS: R={2*1k}
.SUBCKT HALF a b PARAMS: R=1
R1 a b {R}
R2 b 0 {R}
.ENDS`;

function listed(options: string, reports: Report[] = [], diagnostics: Diagnostic[] = [], run = loneRun) {
  const text = `Divider\n${options && `.OPTIONS ${options}`}\n${DIVIDER}\n.END\n`;
  const [circuit] = readNetlist('/a.cir', { read: () => undefined, list: () => [] }, { text }).circuits;
  const file = new MemoryFile();
  const listing = new Listing(file, 'Sumac 1.2.3', new Date(2026, 2, 4, 5, 6, 7));
  listing.describe(circuit, diagnostics);
  listing.summarise(circuit);
  for (const report of reports) listing.report(run, report);
  listing.conclude('complete', 0.02);
  return file.text;
}

const lines = (...texts: string[]) => `\n${texts.join('\n')}\n`;

const bias: BiasReport = {
  kind: 'bias',
  purpose: 'small-signal',
  nodes: [
    ['10', 1],
    ['2', -0.7016],
    ['N02454', 4.5926],
    ['out', 0],
    ['$N_0001', 15],
  ],
  sourceCurrents: [['vcc', -6.364e-4]],
  totalPower: 9.55e-3,
  tables: [
    {
      heading: 'DIODES',
      devices: [
        {
          name: 'D1',
          model: 'DX',
          values: [
            ['ID', -4.6e-12],
            ['REQ', 1e12],
          ],
        },
      ],
    },
  ],
};
const models: ModelsReport = {
  kind: 'models',
  family: 'BJT',
  adjusted: false,
  models: [
    {
      name: 'qa',
      type: 'PNP',
      parameters: [
        ['IS', 2e-16],
        ['VJE', 0.8],
      ],
    },
    {
      name: 'qb',
      type: 'NPN',
      parameters: [
        ['IS', 1e-15],
        ['BF', 100],
      ],
    },
  ],
};

function table(form: 'print' | 'plot', columns: number[][], extras = {}): TableReport {
  return {
    kind: 'table',
    form,
    analysis: 'tran',
    sweep: { name: 'Time', values: columns[0].map((_, row) => row * 1e-3) },
    columns: columns.map((values, index) => ({ name: `v(${index + 1})`, values, logarithmic: false, ...extras })),
  };
}

test('sections open with a banner, and the file ends with the time', () => {
  const text = listed('', [bias], [], { number: 2, label: 'R=1k', temperature: -5 });
  expect(text).toContain(lines('**** 03/04/26 05:06:07 *********** Sumac 1.2.3 '.padEnd(78, '*'), '', ' Divider'));
  expect(text).toContain(lines(' ****     SMALL SIGNAL BIAS SOLUTION       TEMPERATURE =   -5.000 DEG C'));
  expect(text).toMatch(/DEG C\n\n +R=1k\n/);
  expect(text.endsWith(lines('          JOB CONCLUDED', '', '          TOTAL JOB TIME             .02'))).toBe(true);
});

test('a fault stands under its line, or else names it', () => {
  const text = listed(
    'NOECHO',
    [],
    [
      { severity: 'error', message: 'Wrong.', cure: 'Mend it.', place: { file: '/a.cir', line: 3, column: 4 } },
      { severity: 'warning', message: 'Odd.', place: { file: '/parts.lib', line: 9 } },
    ],
  );
  expect(text).toContain(lines('V1 in 0 5', '---$', 'ERROR -- Wrong.', '         Mend it.'));
  expect(text).toContain(lines('WARNING -- Odd. (parts.lib, line 9)'));
});

test('the bias point has PSpice’s columns', () => {
  const text = listed('', [bias]);
  expect(text).toContain(lines('(    2)    -.7016  (   10)    1.0000  (  out)    0.0000  (N02454)    4.5926'));
  expect(text).toContain(lines('($N_0001)   15.0000'));
  expect(text).toContain(lines('    vcc         -6.364E-04', '', '    TOTAL POWER DISSIPATION   9.55E-03  WATTS'));
  expect(text).toContain(lines('NAME         D1', 'MODEL        DX', 'ID          -4.60E-12', 'REQ          1.00E+12'));
});

test('models stand side by side, on their decimal points', () => {
  expect(listed('', [models])).toContain(
    lines(
      '               qa              qb',
      '               PNP             NPN',
      '          IS  200.000000E-18    1.000000E-15',
      '          BF                  100',
      '         VJE     .8',
    ),
  );
});

test.each([
  { option: 'NOECHO', text: 'V1 in 0 5' },
  { option: 'NOMOD', text: 'BJT MODEL PARAMETERS' },
  { option: 'NOBIAS', text: '(  out)' },
  { option: 'NOPAGE', text: 'WATTS\n\n\f' },
])('$option leaves out $text', ({ option, text }) => {
  expect(listed('', [models, bias])).toContain(text);
  expect(listed(option, [models, bias])).not.toContain(text);
});

test.each([
  { option: 'ACCT', pattern: /ITERATIONS +42\n/ },
  { option: 'EXPAND', pattern: /SUBCIRCUIT X1 \*+\n X1\.R1 +in +out +2\.000E\+03\n/ },
  { option: 'LIST', pattern: /VOLTAGE SOURCES\n\n V1 +in +0 +DC=5\.000E\+00\n/ },
  { option: 'NODE', pattern: /\n out +X1\.R1 +X1\.R2\n/ },
  { option: 'OPTS RELTOL=1e-5', pattern: /RELTOL = 1\.000E-05\n +VNTOL = 1\.000E-06\n/ },
])('$option adds its section', ({ option, pattern }) => {
  const effort: Report = { kind: 'effort', unknowns: 3, iterations: 42, timePoints: 0, rejectedTimePoints: 0 };
  expect(listed('', [effort])).not.toMatch(pattern);
  expect(listed(option, [effort])).toMatch(pattern);
});

test('a table follows NUMDGT, and is split to fit WIDTH', () => {
  const wide = table('print', [[1], [2], [3], [4], [5], [-1 / 3]]);
  expect(listed('', [wide])).toContain(lines('  TIME        V(6)', '', '', '   0.000E+00  -3.333E-01'));
  expect(listed('WIDTH=132 NUMDGT=6', [wide])).toContain('   5.00000E+00  -3.33333E-01\n');
});

test('a plot gives each curve a round scale and a symbol, and marks where they meet', () => {
  const text = listed('', [
    table('plot', [
      [-12.16, -11.5, -10.64],
      [-0.01, 0, 0.01],
    ]),
  ]);
  expect(text).toContain(
    lines(
      '(*)----------   -1.2500E+01  -1.2000E+01  -1.1500E+01  -1.1000E+01  -1.0500E+01',
      '(+)----------   -1.0000E-02  -5.0000E-03   0.0000E+00   5.0000E-03   1.0000E-02',
      '                       _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _',
      '  0.000E+00 -1.216E+01 +        *   .            .            .            .',
      '  1.000E-03 -1.150E+01 .            .            X            .            .',
      '  2.000E-03 -1.064E+01 .            .            .            .        *   +',
    ),
  );
});

test.each([
  { values: [1.6e-4, 0.75], extras: { logarithmic: true }, ends: ['1.0000E-04', '1.0000E+00'] },
  { values: [1, 50], extras: { limits: [0, 8] }, ends: ['0.0000E+00', '8.0000E+00'] },
  { values: [0, 0], extras: { logarithmic: true }, ends: ['0.0000E+00', '2.0000E+00'] },
])('the scale of $values with $extras spans $ends', ({ values, extras, ends }) => {
  const labels = /\(\*\)-+(.*)/
    .exec(listed('', [table('plot', [values], extras)]))?.[1]
    .trim()
    .split(/ +/);
  expect([labels?.[0], labels?.[4]]).toEqual(ends);
});

test('transfer function, sensitivities and harmonics', () => {
  const text = listed('', [
    { kind: 'tf', output: 'V(3)', source: 'Vs', gain: -2.364, rin: 647.1, rout: 5 },
    { kind: 'sens', output: 'V(2)', elements: [{ name: 'R1', value: 3, derivative: -0.0625 }] },
    {
      kind: 'four',
      output: 'V(2)',
      frequency: 1e3,
      dc: 0.5,
      thd: 25,
      harmonics: [
        { magnitude: 2, phase: 10 },
        { magnitude: 0.5, phase: 40 },
      ],
    },
  ]).replace(/ +/g, ' ');
  expect(text).toContain(lines(' V(3)/Vs = -2.364E+00', '', ' INPUT RESISTANCE AT Vs = 6.471E+02'));
  expect(text).toContain(lines(' R1 3.000E+00 -6.250E-02 -1.875E-03'));
  expect(text).toContain(lines(' 2 2.000E+03 5.000E-01 2.500E-01 4.000E+01 3.000E+01'));
  expect(text).toContain(lines(' TOTAL HARMONIC DISTORTION = 2.500000E+01 PERCENT'));
});
