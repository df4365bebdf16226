import { expect, test } from 'vitest';
import { simulateText } from '../simulation.ts';
import { expectNear } from './support.ts';

const CIRCUIT = `V1 in 0 8 PWL(0 0 10m 10)\nI1 0 out 0\nX1 in out TWO\nR3 out 0 {R} TC=0.02\n.PARAM R=1k
.SUBCKT TWO a b\nR1 a m 1k\nR2 m b 2k\n.ENDS`;

const files = (body) => simulateText(body).reports.filter(({ kind }) => kind === 'savedBias');
const valueIn = ({ text }, node) => Number(new RegExp(`V\\(\\[${node}\\]\\) = (\\S+)`).exec(text)[1]);

test.each([
  { lines: 'OP\n.TRAN 1m 10m', out: 2 },
  { lines: 'TRAN\n.TRAN 1m 10m', out: 0 },
  { lines: 'TRAN TIME=3.3m\n.TRAN 1m 10m 5m', out: 3.3 / 4 },
  { lines: 'TRAN TIME=2.5m REPEAT\n.TRAN 1m 10m', out: 2.5 },
  { lines: 'DC DC=3\n.DC V1 0 8 1', out: 0.75 },
  { lines: 'DC DC1=4 DC2=2m\n.DC V1 0 8 1 I1 0 3m 1m', out: 2.5 },
  { lines: 'OP STEP=3k\n.STEP PARAM R LIST 1k 3k 5k', out: 4 },
  { lines: 'OP TEMP=127\n.TEMP 27 127 0', out: 4 },
])('.SAVEBIAS $lines', ({ lines, out }) => {
  const saved = files(`${CIRCUIT}\n.SAVEBIAS "bias.txt" ${lines}`);
  expect(saved.map(({ file }) => file)).toEqual(['/bias.txt']);
  expectNear(valueIn(saved[0], 'out'), out);
});

test('MCRUN picks a pass, and the nominal one is the default', () => {
  const body = 'I1 0 a 1\nR1 a 0 RM 1\n.MODEL RM RES(R=1 DEV 5%)\n.DC I1 LIST 1\n.MC 4 DC V(a)\n.SAVEBIAS "b" DC';
  expect(files(body).map(({ run }) => run.number)).toEqual([1]);
  expect(files(`${body} MCRUN=3`).map(({ run }) => run.number)).toEqual([3]);
});

test('NOSUBCKT leaves out the inner nodes', () => {
  expectNear(valueIn(files(`${CIRCUIT}\n.SAVEBIAS "b" OP`)[0], 'X1.m'), 6);
  expect(files(`${CIRCUIT}\n.SAVEBIAS "b" OP NOSUBCKT`)[0].text).not.toContain('X1.m');
});

test('the file, with .IC for .NODESET, carries a transient on', () => {
  const tank = 'L1 a b 1m\nR1 b 0 1\nC1 a 0 1u';
  const [{ text }] = files(`${tank}\n.IC V(a)=1 I(L1)=0\n.TRAN 1u 70u 0 0.1u SKIPBP\n.SAVEBIAS "b" TRAN TIME=70u`);
  const section = simulateText(`${tank}\n${text.replace('.NODESET', '.IC')}.TRAN 1u 30u 0 0.1u SKIPBP`).section('tran');
  const omega = Math.sqrt(1e9 - 500 ** 2);
  const expected = Math.exp(-500e-4) * (Math.cos(omega * 1e-4) + (500 / omega) * Math.sin(omega * 1e-4));
  expectNear(section.at('V(a)', 30e-6), expected, 1e-4);
});

test('the file, as it is, chooses the state of a latch', () => {
  const latch = 'E1 a 0 VALUE={TANH(5*V(b))}\nR1 a b 1k\nL1 b c 1m\nR2 c 0 1k';
  const [{ text }] = files(`${latch}\n.NODESET V(b)=-1\n.SAVEBIAS "b" OP`);
  const output = simulateText(`${latch}\n${text}`).op('V(a)');
  expect(output).toBeLessThan(-0.9);
  expectNear(output, Math.tanh(2.5 * output), 1e-6);
});

test.each(['OP TEMP=50', 'OP STEP=1', 'OP MCRUN=2', 'TRAN TIME=1\n.TRAN 1m 10m'])(
  '%s picks nothing, and says so',
  (lines) => {
    const results = simulateText(`${CIRCUIT}\n.SAVEBIAS "b" ${lines}`);
    expect(results.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('saves nothing')]);
    expect(results.reportsOf('savedBias')).toEqual([]);
  },
);

test('odd names of nodes read back', () => {
  const chain = 'V1 +5V 0 5\nR1 +5V a[0] 1\nR2 a[0] $N_1 1\nR3 $N_1 R1 1\nR4 R1 a/b 1\nR5 a/b 0 1';
  const [{ text }] = files(`${chain}\n.SAVEBIAS "b" OP`);
  const results = simulateText(
    `${chain.replace('0 5', '0 0')}\n${text.replace('.NODESET', '.IC').replace(/.*5V.*/, '+')}`,
  );
  expect(results.diagnostics).toEqual([]);
  for (const [index, node] of ['a/b', 'R1', '$N_1', 'a[0]'].entries())
    expectNear(results.op(`V(${node})`), index + 1, 1e-3);
});
