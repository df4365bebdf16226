import { describe, expect, test } from 'vitest';
import { countRuns } from '../../../engine/analyses/simulate.ts';
import { attemptText, readText, simulateText } from '../simulation.ts';
import { expectNear, listingOf, THERMAL_VOLTAGE } from './support.ts';

const DIVIDER = 'V1 in 0 12\nR1 in out 3k\nR2 out 0 1k';
const LOW_PASS = 'R1 in out 1k\nC1 out 0 1u';

describe('.OP', () => {
  test('opens capacitors, shorts inductors, and gives a supply a negative current', () => {
    const results = simulateText('V1 in 0 12\nL1 in a 1m\nR1 a out 3k\nR2 out 0 1k\nC1 out 0 1u\n.OP');
    expectNear(results.op('V(out)'), 3);
    expectNear(results.op('I(V1)'), -3e-3);
    expectNear(results.reportsOf('bias')[0].totalPower, 36e-3);
  });

  test('is what a netlist without an analysis gets', () => {
    expectNear(simulateText(DIVIDER).op('V(out)'), 3);
  });

  test('.IC holds a node in the bias point, and not in a DC sweep', () => {
    const results = simulateText(`${DIVIDER}\n.IC V(out)=1\n.OP\n.DC V1 12 12 1`);
    expectNear(results.op('V(out)'), 1, 1e-5);
    expectNear(results.section('dc').at('V(out)', 12), 3);
  });
});

describe('.DC', () => {
  test.each([
    { sweep: 'V1 0 0.3 0.1', values: [0, 0.1, 0.2, 0.3] },
    { sweep: 'V1 1 -1 1', values: [1, 0, -1] },
    { sweep: 'DEC V1 1 100 1', values: [1, 10, 100] },
    { sweep: 'OCT V1 1 8 1', values: [1, 2, 4, 8] },
    { sweep: 'V1 LIST 4 -8 2', values: [4, -8, 2] },
  ])('$sweep', ({ sweep, values }) => {
    const section = simulateText(`${DIVIDER}\n.DC ${sweep}`).section('dc');
    expect(section.sweep).toEqual(values);
    for (const [index, output] of section.values('V(out)').entries()) expectNear(output, values[index] / 4);
  });

  test.each([
    { parts: 'R2 out 0 {R}\n.PARAM R=1', sweep: 'PARAM R LIST 1k 9k', at: 9e3 },
    { parts: 'R2 out 0 RM 1k\n.MODEL RM RES', sweep: 'RES RM(R) LIST 1 9', at: 9 },
    { parts: 'R2 out 0 1k TC=0.08', sweep: 'TEMP LIST 27 127', at: 127 },
  ])('$sweep binds the values again', ({ parts, sweep, at }) => {
    const results = simulateText(`V1 in 0 12\nR1 in out 3k\n${parts}\n.DC ${sweep}`);
    expectNear(results.section('dc').at('V(out)', at), 9);
  });

  test('later analyses see the source as written', () => {
    expectNear(simulateText(`${DIVIDER}\n.DC V1 0 4 1\n.OP`).op('V(out)'), 3);
  });

  test('an outer variable makes a run for each value', () => {
    const results = simulateText(`${DIVIDER}\nI1 0 out 0\n.DC V1 0 4 4 I1 LIST 0 4m`);
    expect(results.sections.map(({ header }) => header.run.label)).toEqual(['I1=0', 'I1=4m']);
    expectNear(results.section('dc', 2).at('V(out)', 4), 1 + 3);
  });
});

describe('.AC', () => {
  test('a low-pass follows 1/(1 + jωRC)', () => {
    const section = simulateText(`V1 in 0 AC 2 30\n${LOW_PASS}\n.AC DEC 3 1 1MEG`).section('ac');
    expect(section.sweep).toHaveLength(19);
    for (const frequency of section.sweep) {
      const x = 2 * Math.PI * frequency * 1e-3;
      expectNear(section.phasor('V(out)', frequency).magnitude, 2 / Math.hypot(1, x));
      expectNear(section.phasor('V(out)', frequency).degrees, 30 - (Math.atan(x) * 180) / Math.PI);
    }
  });

  test('a diode is its slope at the bias point', () => {
    const section = simulateText('I1 0 a 1m AC 1\nD1 a 0 DM\n.MODEL DM D\n.AC LIN 1 1k 1k').section('ac');
    expectNear(section.phasor('V(a)', 1e3).re, THERMAL_VOLTAGE / 1e-3, 1e-4);
  });

  test('.PRINT gives the part that each output names', () => {
    const corner = 1e3 / (2 * Math.PI);
    const body = `V1 in 0 AC 1\n${LOW_PASS}\n.AC LIN 3 ${corner - 0.01} ${corner + 0.01}`;
    const [{ columns }] = simulateText(`${body}\n.PRINT AC VDB(out) VP(out) VI(out) VG(out)`).reportsOf('table');
    const expected = [-10 * Math.log10(2), -45, -0.5, 0.5e-3];
    for (const [index, { values }] of columns.entries()) expectNear(values[1], expected[index], 1e-6);
  });
});

describe('.TRAN', () => {
  const charging = (time) => 5 * (1 - Math.exp(-time / 1e-3));

  test('SKIPBP starts from the initial conditions', () => {
    const section = simulateText(`V1 in 0 5\n${LOW_PASS}\n.TRAN 1m 5m SKIPBP`).section('tran');
    for (const time of [1e-3, 3e-3]) expectNear(section.at('V(out)', time), charging(time), 2e-3);
  });

  test('the no-print time withholds the start, and a table is at the print steps', () => {
    const results = simulateText(`V1 in 0 5\n${LOW_PASS}\n.IC V(out)=0\n.TRAN 1m 5m 2m\n.PRINT TRAN V(out)`);
    const [{ sweep, columns }] = results.reportsOf('table');
    expect(results.section('tran').sweep[0]).toBe(2e-3);
    expect(sweep.values).toHaveLength(4);
    for (const [row, value] of columns[0].values.entries()) expectNear(value, charging((2 + row) * 1e-3), 2e-3);
  });
});

describe('.STEP and .TEMP', () => {
  const NESTED = `V1 in 0 12\nR1 in out {R}\nR2 out 0 1k TC=0.01\n.PARAM R=1
.STEP PARAM R LIST 1k 2k\n.STEP V1 LIST 6 12\n.TEMP 27 127\n.OP`;

  test('nest, with the temperature innermost', () => {
    const results = simulateText(NESTED);
    expect(countRuns(readText(NESTED).circuit)).toBe(8);
    expect(results.reportsOf('op', 6)[0].run).toEqual({ number: 6, label: 'R=2k V1=6 TEMP=127', temperature: 127 });
    expectNear(results.op('V(out)', 6), 3);
    expectNear(results.op('V(out)', 3), 6);
  });

  test('a run that fails lets the others go on', () => {
    const results = attemptText('V1 in 0 1\nR1 in 0 {R}\n.PARAM R=1\n.STEP PARAM R LIST 1 0 2');
    expect(results.ending).toBe('failed');
    expect(results.errors).toEqual([expect.stringContaining('In the run with R=0')]);
    expectNear(results.op('I(R1)', 3), 0.5);
  });

  test('the output file has the values at each temperature but TNOM', () => {
    const body = `V1 a 0 0.1\nR1 a 0 1k TC=0.01\nR2 a 0 1k\nC1 a 0 CM 1n\nL1 a b LM 1m\nD1 b 0 DM 5\nQ1 a a 0 QM
J1 a 0 0 JM\nM1 a a 0 0 MM L=2u W=9u\n.MODEL CM CAP(TC1=-1m)\n.MODEL LM IND(TC2=1u)\n.MODEL DM D(IS=1p)
.MODEL QM NPN(BF=50 XTB=2)\n.MODEL JM NJF(VTO=-2 VTOTC=1m)\n.MODEL MM NMOS(KP=10u VTO=1)\n.TEMP 27 127`;
    const results = simulateText(body);
    const ratio = 400.15 / 300.15;
    const models = results.reportsOf('models', 2).flatMap((report) => report.models);
    const value = (model, parameter) => new Map(models.find(({ name }) => name === model).parameters).get(parameter);
    expectNear(
      value('DM', 'IS'),
      1e-12 * ratio ** 3 * Math.exp(((ratio - 1) * 1.11) / (THERMAL_VOLTAGE * ratio)),
      1e-3,
    );
    expectNear(value('QM', 'BF'), 50 * ratio ** 2);
    expectNear(value('JM', 'VTO'), -1.9);
    expectNear(value('MM', 'KP'), 1e-5 * ratio ** -1.5);
    expect(results.reportsOf('adjustedParts', 1)).toEqual([]);
    const listing = listingOf(body, results.reports);
    expect(listing.match(/TEMPERATURE-ADJUSTED VALUES.*/g)).toEqual([expect.stringContaining('127.000 DEG C')]);
    expect(listing).toMatch(/R1 +2.000E\+03\n \*{4} CAPACITORS\n.*\n C1 +9.000E-10\n.*\n.*\n L1 +1.010E-03\n/);
  });
});

test.each([
  { lines: '.DC V1 0 1 1\n.STEP V1 LIST 1 2', words: 'also set' },
  { lines: '.TEMP 0 50\n.STEP TEMP LIST 1 2', words: 'also set' },
  { lines: '.DC V1 0 1 0', words: 'step of the sweep is 0' },
  { lines: '.AC DEC 10 1k 1', words: 'below the first' },
  { lines: '.TRAN 1u 1m 2m', words: 'no-print time' },
  { lines: '.TRAN 1u 1m 0 {SCHEDULE(0,1u,0.5m,-1u)}', words: 'cannot be negative' },
  { lines: '.STEP V1 0 1 1n', words: 'limit' },
])('$lines is refused', ({ lines, words }) => {
  expect(attemptText(`${DIVIDER}\n${lines}`).errors[0]).toContain(words);
});
