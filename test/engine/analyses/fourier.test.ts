import { expect, test } from 'vitest';
import { attemptText, simulateText } from '../simulation.ts';
import { expectNear } from './support.ts';

const spectrum = (body) => simulateText(body).reportsOf('four')[0];

test.each(['0 10m', '1n 1m', '100u 10m', '1m 10m 0 1m', '10u 10m 9.7m', '10u 10m 8m'])(
  'an ideal sine has no distortion with .TRAN %s',
  (times) => {
    const { thd, dc, harmonics } = spectrum(`V1 a 0 SIN(0.5 2 1k 0 0 30)\nR1 a 0 1k\n.TRAN ${times}\n.FOUR 1k V(a)`);
    expect(thd).toBeLessThan(1e-3);
    expect(harmonics).toHaveLength(9);
    expectNear(dc, 0.5, 1e-5);
    expectNear(harmonics[0].magnitude, 2, 1e-4);
    expectNear(harmonics[0].phase, 30, 1e-5);
  },
);

test('a linear filter adds no distortion', () => {
  const { thd, harmonics } = spectrum('V1 a 0 SIN(0 1 1k)\nR1 a b 1k\nC1 b 0 0.5u\n.TRAN 100u 20m\n.FOUR 1k V(b)');
  expect(thd).toBeLessThan(0.01);
  expectNear(harmonics[0].magnitude, 1 / Math.hypot(1, Math.PI), 1e-4);
  expectNear(harmonics[0].phase, (-Math.atan(Math.PI) * 180) / Math.PI, 1e-4);
});

test('phases count from the start of the last period', () => {
  expectNear(spectrum('V1 a 0 SIN(0 1 1k)\nR1 a 0 1\n.TRAN 1u 2.25m\n.FOUR 1k V(a)').harmonics[0].phase, 90, 1e-5);
});

test('a square wave has the odd harmonics 4/(πk), up to the hundredth', () => {
  const { harmonics, thd } = spectrum(
    'V1 a 0 PULSE(-1 1 0 1n 1n 499.999u 1m)\nR1 a 0 1\n.TRAN 50u 3m\n.FOUR 1k 100 V(a)',
  );
  let squares = 0;
  for (let order = 1; order < 100; order += 2) {
    expectNear(harmonics[order - 1].magnitude, 4 / (Math.PI * order), 1e-5);
    expect(harmonics[order].magnitude).toBeLessThan(1e-6);
    if (order > 1) squares += order ** -2;
  }
  expectNear(thd, 100 * Math.sqrt(squares), 1e-5);
});

test('a cube has a third harmonic, and each line and output has its own report', () => {
  const body = 'V1 a 0 SIN(0 1 1k)\nE1 b 0 VALUE={V(a)*V(a)*V(a)}\nR1 b 0 2\n.TRAN 1u 2m';
  const [voltage, current, third] = simulateText(`${body}\n.FOUR 1k V(b) I(R1)\n.FOUR 500 6 V(b)`).reportsOf('four');
  expectNear(voltage.thd, 100 / 3, 2e-4);
  expectNear(current.harmonics[0].magnitude, 3 / 8, 1e-4);
  expectNear(third.harmonics[5].magnitude, 1 / 4, 1e-3);
});

test.each([
  { line: '.FOUR 100 V(a)', words: 'shorter than one period' },
  { line: '.FOUR 0 V(a)', words: 'above 0' },
  { line: '.FOUR 1k 1e6 V(a)', words: 'number of harmonics' },
])('$line is refused before the run', ({ line, words }) => {
  const results = attemptText(`V1 a 0 SIN(0 1 1k)\nR1 a 0 1\n.TRAN 1u 1m\n${line}`);
  expect(results.errors[0]).toMatch(new RegExp(`:5: .*${words}`));
  expect(results.sections).toEqual([]);
});
