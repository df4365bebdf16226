import { expect, test } from 'vitest';
import { createEvaluator } from '../../../engine/expressions/evaluate.ts';
import { read, readClean, readWhole, standardText } from './reading.ts';

const corner = (time, value, relative = false) => ({ kind: 'corner', time, value, relative });

test.each([
  ['R1 a ; note\n* note\n\n  +b 4.7kOhm TC=1m,2u', { value: 4700, temperatureCoefficients: [1e-3, 2e-6] }],
  ['R1 a b 1RM {2*3}\n.MODEL 1RM RES', { value: 6, model: { type: 'RES' } }],
  ['C1 (a,b) 1µF IC = −2', { value: 1e-6, initial: -2 }],
  ['I1 a b AC DC=2 SINE(0 1 50)', { dc: 2, ac: { magnitude: 1 }, waveform: { kind: 'sin', values: [0, 1, 50] } }],
  ['I1 a b STIMULUS=s\n.STIMULUS s PULSE 0 5', { waveform: { kind: 'pulse', values: [0, 5] } }],
  [
    'I1 a b PWL TIME_SCALE_FACTOR=2 REPEAT FOR 3 (0,0) (+1,5) ENDREPEAT',
    { waveform: { timeScale: 2, items: [{ count: 3, items: [corner(0, 0), corner(1, 5, true)] }] } },
  ],
  ['F1 a b V0 3', { expression: { operator: '*', left: 3, right: { kind: 'current', element: 'V0' } } }],
  ['G1 a b TABLE {TIME} = ((2,5) (1,7))', { expression: { name: 'table', operands: [{ kind: 'time' }, 1, 7, 2, 5] } }],
  ['G1 a b LAPLACE {1} (1/s)', { transfer: { transform: { left: 1, right: { kind: 's' } } } }],
  ['G1 a b FREQ {1} = MAG RAD (0,1,2) DELAY=1m', { transfer: { form: 'magnitude', rows: [[0, 1, 2]], delay: 1e-3 } }],
  ['G1 a b CHEBYSHEV {1} = LP 800 1.2K .1dB 50dB', { transfer: { edges: [800, 1200], ripple: 0.1, stop: 50 } }],
  ['Q1 a b c QN 2\n.MODEL QN NPN', { nodes: [1, 2, 3, 0], parameters: new Map([['AREA', 2]]) }],
  ['Q1 a b c [a] QN\n.MODEL QN NPN', { nodes: [1, 2, 3, 1] }],
  ['Q1 a b c b 2N1\n.MODEL 2N1 NPN', { nodes: [1, 2, 3, 2] }],
  ['W1 a b V0 WM\n.MODEL WM ISWITCH', { source: 'V0' }],
  ['T1 a 0 b 0 ZO=50 IC=1 2 3 4', { parameters: new Map([['Z0', 50]]), initial: [1, 2, 3, 4] }],
  ['K1 L1 1 CM 2\nL1 b c 10\n.MODEL CM CORE', { coupled: { kind: 'core', inductors: ['L1'], size: 2 } }],
])('reads %j', (body, part) => {
  expect(readClean(body).elements[0]).toMatchObject(part);
});

test('POLY takes its coefficients in dictionary order', () => {
  const { expression } = readClean('G1 a b POLY(2) (a,0) (b,0) 1 2 3 4 5 6 7 8').part('G1');
  const withVoltages = (_, part) => (part.kind === 'voltage' ? [0, 10, 100][part.plus] : part);
  const value = createEvaluator(new Map(), { temperature: 27 })(JSON.parse(JSON.stringify(expression), withVoltages));
  expect(value).toBe(1 + 20 + 300 + 400 + 5000 + 60000 + 7000 + 80000);
});

test('each call of a subcircuit has its own nodes, parameters and models', () => {
  const circuit = readClean(`.PARAM k=5
X1 a b outer PARAMS: k={k*2}
X2 b c outer
.SUBCKT outer p q OPTIONAL: r=0 PARAMS: k=1
X1 p m inner size={k+1}
R1 m q RM 1
R2 q r 1
.MODEL RM RES R={k}
.ENDS
.SUBCKT inner p q PARAMS: size=0
R1 p q {size}
.IC V(q)=2
.ENDS`);
  expect(['X1.X1.R1', 'X2.X1.R1'].map((name) => circuit.evaluate(circuit.part(name).value))).toEqual([11, 2]);
  expect(circuit.models.map(({ parameters }) => circuit.evaluate(parameters.get('R').value))).toEqual([10, 1]);
  expect(circuit.part('X2.R2').nodes).toEqual([circuit.node('c'), 0]);
  const held = circuit.commands.initialConditions.map(({ quantity }) => circuit.nodes[quantity.plus].name);
  expect(held).toEqual(['X1.m', 'X2.m']);
});

test('AKO inherits values and tolerances', () => {
  const [model] = readClean(
    'D1 a b DB\n.MODEL DB AKO:DA D(N=2 T_REL_LOCAL=5)\n.MODEL DA D IS=1n DEV/3/GAUSS 5% LOT=1p N=1 T_ABS=50',
  ).models;
  expect([...model.parameters.keys()]).toEqual(['IS', 'N', 'T_REL_LOCAL']);
  expect(model.parentTemperature).toBe(50);
  expect(model.parameters.get('IS')).toMatchObject({
    dev: { amount: 0.05, relative: true, generator: 3, distribution: 'GAUSS' },
    lot: { amount: 1e-12, relative: false },
  });
});

test.each([
  [
    '.TRAN/OP 1u 1m 0 {SCHEDULE(0,1u,1m,2u)} UIC',
    { transient: { maximumStep: [{}, { value: 2e-6 }], skipBias: true } },
  ],
  ['.DC DEC V0 1 10 5 TEMP LIST 0 27', { dc: { inner: { range: { kind: 'decade' } }, outer: { name: 'TEMP' } } }],
  [
    '.PARAM p=1\nR1 a b RM 1\n.MODEL RM RES\n.STEP PARAM p LIST 1 2 WITH V0 LIST 3 4\n.STEP RES RM(R) 1 2 1',
    { steps: [[{ name: 'p' }, { name: 'V0' }], [{ variable: { model: 'RM', parameter: 'R' } }]] },
  ],
  [
    '.AC DEC 1 1 10\n.MC 9 AC V(b) FALL_EDGE(2) RANGE(*,5) OUTPUT RUNS 2 3 SEED=7',
    { monteCarlo: { level: 2, range: { high: 5 }, keep: { runs: [2, 3] }, seed: 7 } },
  ],
  ['.AC DEC 1 1 10\n.WC AC V(b) MIN LO VARY DEV DEVICES RQ', { worstCase: { direction: 'low', devices: 'RQ' } }],
  ['.TRAN 0 1\n.PLOT TRAN V(a) V(b) (0,5)', { tables: [{ outputs: [{ limits: [0, 5] }, { limits: [0, 5] }] }] }],
  ['.PROBE64 V(alias(*)) D(*)', { probe: { wildcards: [{ kind: 'voltage', topLevel: true }] } }],
  ['.TEXT n="op"\n.SAVEBIAS |n+TEXTINT(1.8)+".txt"| OP', { saveBias: [{ file: '/home/op2.txt' }] }],
  ['.LOADBIAS "old.txt"', { nodeSets: [{ value: 3 }] }],
])('reads the commands %j', (body, commands) => {
  expect(readClean(body, { 'old.txt': '* bias\n.NODESET\n+ V(b) = 3' }).commands).toMatchObject(commands);
});

test.each([
  ['VDB(a,b)', { plus: 1, minus: 2 }, 'decibels'],
  ['VDB(M1)', { plus: 1, minus: 0 }, undefined],
  ['VGSP(M1)', { plus: 2, minus: 3 }, 'phase'],
  ['V(RBC)', { plus: 2, minus: 3 }, undefined],
  ['V(M1:g,[c])', { plus: 2, minus: 3 }, undefined],
  ['V(OUT)', { plus: 3, minus: 0 }, undefined],
  ['IG(M1)', { element: 'M1', pin: 1 }, undefined],
  ['IG(RAB)', { element: 'RAB', pin: 0 }, 'groupDelay'],
  ['I(RAB:2)', { element: 'RAB', pin: 1 }, undefined],
  ['DB(ONOISE)', { kind: 'outputNoise' }, 'decibels'],
])('the output %s', (text, quantity, part) => {
  const body = `M1 a b c 0 MN\n.MODEL MN NMOS\n.AC DEC 1 1 10\n.PRINT AC ${text}\n.ALIASES\n_ _(OUT=c)\n.ENDALIASES`;
  const [output] = readClean(body).commands.tables[0].outputs;
  expect(output.quantity).toMatchObject(quantity);
  expect(output.part).toBe(part);
});

test.each(['.LIB "parts\\mine.lib"', '.LIB C:\\Users\\x\\PARTS\\Mine.lib', '.INC parts/only.inc'])(
  'finds %s',
  (line) => {
    const model = '.MODEL DX D(N=3)\n';
    const files = {
      'Parts/Mine.LIB': `.SUBCKT broken a\n?? {\n.MODEL BAD D(=\n${model}`,
      'Parts/only.inc': `${model}.END\n??`,
    };
    expect(readClean(`${line}\nD1 a b dx`, files).models[0].parameters.get('N').value).toBe(3);
  },
);

test.each([
  '(0,0) (1.5m,2.5)',
  'Time (s),Volts\r\n0,0\r\n0.0015,2.5\r\n,\r\n',
  'sep=;\nZeit;U\n0;0\n0,0015;2,5\n',
  '0\t0\n1,5E-03\t2,5',
  '"0","0"\n"0,0015","2,5"',
  '* note\n+0.0E+0,+0.0E+0\n+1.5E-3,+2.5E+0',
])('reads the corner file %j', (text) => {
  const { waveform } = readClean('I1 a b PWL FILE "w.csv"', { 'w.csv': text }).part('I1');
  expect(waveform.items).toEqual([corner(0, 0), corner(1.5e-3, 2.5)]);
});

test('a file may hold several circuits', () => {
  const { circuits, diagnostics } = readWhole('One\nV1 a 0 1\n.END\n\nTwo\nV1 a 0 2\n.END\n* note\n');
  expect(diagnostics).toEqual([]);
  expect(circuits.map(({ title, elements }) => `${title} ${elements[0].dc}`)).toEqual(['One 1', 'Two 2']);
});

test('every subcircuit of the standard library can be called', () => {
  const headers = [...standardText.matchAll(/^\.SUBCKT (\S+) (.*?)( PARAMS:.*)?$/gm)];
  const calls = headers.map(
    ([, name, pins], at) => `X${at} ${'a b c 0 b a b c'.slice(0, pins.split(' ').length * 2)} ${name}`,
  );
  const problems = calls.flatMap((call) => read(`.LIB\n${call}`).diagnostics);
  expect(calls.length).toBeGreaterThan(5);
  expect(problems).toEqual([]);
});
