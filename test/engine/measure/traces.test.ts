import { describe, expect, test } from 'vitest';
import { completionsOf } from '../../../engine/measure/completions.ts';
import { splitTraces } from '../../../engine/measure/language/lists.ts';
import { problemOf } from '../../../engine/measure/language/problem.ts';
import { pathOf } from '../../../engine/measure/plotting/path.ts';
import { tableOf } from '../../../engine/measure/plotting/table.ts';
import { valueAt } from '../../../engine/measure/traces/grids.ts';
import { Workspace } from '../../../engine/measure/workspace.ts';
import { WaveReader } from '../../../engine/results/wave/reader.ts';
import { WaveWriter } from '../../../engine/results/wave/writer.ts';
import { MemoryFile, section, waveOf } from '../results/memory-file.ts';
import { addResponse, addTransient, lowPass, traceIn, unevenTimes, workspaceOf } from './results.ts';

const TURN = 2 * Math.PI;
const definitions = '[MACROS]\ntwice(x) = 2*x\nratio(a,b) = V(a)/V(b)\nfour = twice(twice(1))\nloop = 1+loop';

const transient = workspaceOf(
  (writer) =>
    addTransient(writer, unevenTimes(2, 40_000), {
      'V(a)': (t) => 3 * t,
      'V(X1.n+)': (t) => t * t,
      'V(1)': (t) => Math.sin(TURN * t),
      'V(am)': (t) => (1 + t) * Math.sin(TURN * 200 * t),
      'I(R1)': () => 0.002,
      'IB(Q1)': () => 1e-6,
      'IA(T1)': () => 0.5,
    }),
  { definitions },
);
transient.sections.files[0].reader.wiring = {
  parts: { R1: ['A', 'X1.N+'], Q1: ['A', 'X1.N+', '0', '0'], T1: ['A', '0', 'A', 'X1.N+'] },
  aliases: { RLOAD: { part: 'R1', pins: { '1': 'A' } }, U1: { part: 'X1', pins: { OUT: 'A' } } },
  nets: { OUT: 'A' },
};

function problem(expression: string, workspace = transient) {
  try {
    return workspace.family(expression);
  } catch (error) {
    return problemOf(error);
  }
}

test.each([
  ['v(A)', 4.5, 'V'],
  ['V(a,X1.n+)', 2.25, 'V'],
  ['V(0,a)', -4.5, 'V'],
  ['V([a])', 4.5, 'V'],
  ['V(R1:2)', 2.25, 'V'],
  ['V1(R1)', 4.5, 'V'],
  ['V(R1)', 2.25, 'V'],
  ['VB(Q1)', 2.25, 'V'],
  ['VCB(Q1)', 2.25, 'V'],
  ['VB(T1)', 2.25, 'V'],
  ['V(U1:OUT)+V(out)+V(U1.n+)', 11.25, 'V'],
  ['I(Rload:2)', -0.002, 'A'],
  ['I(Q1:B)', 1e-6, 'A'],
  ['I(T1:A-)', -0.5, 'A'],
  ['V(a)*I(R1)', 0.009, 'W'],
  ['W(Rload)', 0.0045, 'W'],
  ['V(a)/I(R1)', 2250, 'Ω'],
  ['(5V-V(a))/50K', 1e-5, 'V'],
  ['1M*1m+1meg/1MEG', 1001, ''],
  ['-2^2+Time', -2.5, 's'],
  ['ABS(-V(a))*SGN(-3)+SGN(0)', -4.5, 'V'],
  ['SQRT(V(a)*V(a))', 4.5, 'V'],
  ['LOG(EXP(Time))+PWR(-2,3)', 9.5, ''],
  ['20*LOG10(V(a)/0.45)', 20, 'dB'],
  ['SIN(pi/6)+COS(0)+TAN(ATAN(2))+ARCTAN(1)', 3.5 + Math.PI / 4, ''],
  ['D(V(X1.n+))', 3, 'V/s'],
  ['S(I(R1))', 0.003, 'C'],
  ['S(V(X1.n+))', 1.125, 'Wb'],
  ['AVG(V(a))', 2.25, 'V'],
  ['RMS(V(1))', Math.SQRT1_2, 'V'],
  ['AVGX(V(a),1)', 3, 'V'],
  ['MAX(V(a))-MIN(V(1))', 7, 'V'],
  ['ENVMAX(V(am),5)', 2.5, 'V'],
  ['ENVMIN(V(am),5)', -2.5, 'V'],
  ['four*ratio(a,a)+twice(V(a));sum', 13, 'V'],
])('%s at 1.5 s is %d %s', (expression, value, unit) => {
  expect(valueAt(traceIn(transient, expression), 1.5) / value).toBeCloseTo(1, /ENV/.test(expression) ? 2 : 6);
  expect(transient.family(expression).unit).toBe(unit);
});

test.each([
  ['V(a)+V(amm)', 6, /no V\(amm\)/],
  ['2*(V(a)', 3, /has no "\)"/],
  ['V(a) 2', 6, /not expected/],
  ['1+SQR(V(a))', 3, /no function SQR/],
  ['PWR(2)', 1, /takes 2 arguments/],
  ['I(Q1)', 1, /needs a terminal/],
  ['3*loop', 3, /uses itself/],
  ['V(a)@2', 1, /no section 2/],
  ['4k7', 1, /not a number/],
  [`${'('.repeat(500)}1`, 61, /nests deeper/],
])('%s is refused at column %d', (expression, column, message) => {
  expect(problem(expression)).toMatchObject({ column, message: expect.stringMatching(message) });
});

const response = workspaceOf((writer) =>
  addResponse(writer, { 'V(out)': lowPass(1e3), 'V(in)': () => [1, 0], 'V(three)': lowPass(10, 3) }),
);

test.each([
  ['V(out)', Math.SQRT1_2],
  ['V(in)-V(out)', Math.SQRT1_2],
  ['VDB(out)', -10 * Math.log10(2)],
  ['DB(V(out)/V(in))', -10 * Math.log10(2)],
  ['VP(in,out)', 45],
  ['VR(out)-VI(out)+VM(in)', 2],
  ['R(1/V(out))+IMG(1/V(out))', 2],
  ['P(V(three)*2)', (-3 * Math.atan(100) * 180) / Math.PI],
  ['VG(out)', 1 / (2 * TURN * 1e3)],
  ['G(V(three)/V(in))', 3 / (TURN * 10 * (1 + 1e4))],
])('%s at the corner is %d', (expression, value) => {
  expect(valueAt(traceIn(response, expression), 1e3) / value).toBeCloseTo(1, 3);
});

describe('sections', () => {
  const fileOf = (name: string, gains: number[]) => ({
    name,
    reader: waveOf((writer) => {
      for (const gain of gains) addTransient(writer, unevenTimes(1, 10 + gain), { 'V(out)': (t) => gain * t });
    }).wave,
  });
  const family = new Workspace([fileOf('new.wave', [1, 2, 3]), fileOf('old.dat', [10])], { kind: 'tran' });

  test.each([
    ['V(out)', [1, 2, 3, 10]],
    ['V(out)@2', [2]],
    ['V(out)@f1', [1, 2, 3]],
    ['V(out)@"OLD.DAT"', [10]],
    ['V(out)@3@f1-V(out)@1', [2]],
    ['(V(out)*2)@f2-V(out)@f1', [19, 18, 17]],
  ])('%s has the slopes %j', (expression, slopes) => {
    const values = family.family(expression).curves.map((curve) => valueAt(family.curve(curve).trace, 0.37) / 0.37);
    expect(values).toEqual(slopes.map((slope) => expect.closeTo(slope, 9)));
  });

  test('a table has every point of every curve', () => {
    const { x, columns } = tableOf([traceIn(family, 'V(out)@1'), traceIn(family, 'V(out)@2')]);
    expect(x.length).toBe(12 + 13 - 2);
    expect([...columns[1]]).toEqual([...x].map((t) => expect.closeTo(2 * t, 9)));
  });
});

test('a descending sweep is read at any x, by its own name or by Capture’s', () => {
  const sweep = { name: 'VD', unit: 'V', start: 5, end: 0, logarithmic: false };
  const swept = workspaceOf((writer) =>
    addTransient(writer, [5, 4, 2, 0], { 'V(a)': (v) => 2 * v }, { kind: 'dc', sweep }),
  );
  expect(valueAt(traceIn(swept, 'V(a)+V_VD+vd'), 3)).toBe(12);
});

test('Use Data limits what the range functions see', () => {
  const limited = new Workspace(transient.sections.files, { kind: 'tran', interval: [1, 1.75] });
  expect(valueAt(traceIn(limited, 'AVG(V(a))'), 1.5)).toBeCloseTo(3.75, 9);
  expect(valueAt(traceIn(limited, 'MAX(V(a))'), 0.5)).toBeCloseTo(5.25, 9);
});

test('an expression keeps one-point spikes at any zoom while its file grows, and is summarised once', () => {
  const file = new MemoryFile();
  const writer = new WaveWriter(file, '');
  writer.begin(section(['V(a)']));
  const reader = new WaveReader(file, 'growing');
  const workspace = new Workspace([{ name: 'growing', reader }], { kind: 'tran' });
  const spanOf = (expression: string, low: number, high: number) =>
    workspace.curve({ expression, file: 0, section: 0 }).summary.span({ low, high, width: 100, logarithmic: false });
  for (let batch = 0; batch < 3; batch++) {
    const points = Array.from({ length: 100_000 }, (_, k) => [batch * 100_000 + k, k === 54_321 ? batch + 2 : 1]);
    writer.append(Float64Array.from(points.flat()));
    writer.flush();
    reader.refresh();
    const { x, y } = spanOf('-2*V(a)', -Infinity, Infinity);
    expect([Math.min(...y), x.at(-1)]).toEqual([-2 * (batch + 2), batch * 100_000 + 99_999]);
    expect(x.length).toBeLessThan(420);
    expect(spanOf('S(V(a))', -Infinity, Infinity).y.at(-1)).toBe(batch * 100_000 + 99_999 + [1, 3, 6][batch]);
    expect(spanOf('MAX(V(a))', 0, 10).y[0]).toBe(batch + 2);
  }
  file.bytesRead = 0;
  for (const reach of [3, 900, 40_000])
    expect(Math.min(...spanOf('-2*V(a)', 154_321 - reach, 154_321 + reach).y)).toBe(-6);
  expect(file.bytesRead).toBeLessThan(100_000);
});

test('a loop that is gone round many times is drawn about once, in sweep order', () => {
  const axis = { pixels: 100 };
  const { x, y, sweep } = pathOf(traceIn(transient, 'COS(200*Time)'), traceIn(transient, 'SIN(200*Time)'), axis, axis);
  const drawn = [...x.keys()].filter((k) => !Number.isNaN(x[k]));
  expect(drawn.length).toBeGreaterThan(300);
  expect(drawn.length).toBeLessThan(4000);
  expect([...sweep]).toEqual([...sweep].sort((a, b) => a - b));
  for (const k of drawn) expect(Math.hypot(x[k] - x[k + 1], y[k] - y[k + 1]) > 0.1).toBe(false);
});

test('blanks and commas separate traces, but not beside an operator', () => {
  expect(splitTraces('V(a, b) -I(R1), V(a) - V(b) DB (V(a));gain')).toEqual([
    'V(a, b)',
    '-I(R1)',
    'V(a) - V(b)',
    'DB (V(a));gain',
  ]);
});

test('completion lists variables, aliases, functions and macros', () => {
  expect(completionsOf(transient)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ kind: 'sweep', text: 'Time' }),
      expect.objectContaining({ kind: 'voltage', text: 'V(X1.n+)', isInSubcircuit: true }),
      expect.objectContaining({ kind: 'current', text: 'I(RLOAD)', isAlias: true }),
      expect.objectContaining({ kind: 'function', text: 'AVGX' }),
      expect.objectContaining({ kind: 'macro', text: 'ratio', parameters: ['a', 'b'] }),
    ]),
  );
});
