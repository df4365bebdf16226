import { describe, expect, test } from 'vitest';
import { attemptText, simulateText } from '../../simulation.ts';
import { integrate, warningsOf, worstError } from './waveforms.ts';

const { PI, sin, abs } = Math;

function netlist(form, input, analysis) {
  return `V1 in 0 ${input}\nE1 out 0 ${form}\n${analysis}`;
}

describe('a FREQ table', () => {
  const table = (entries, input, analysis) => simulateText(netlist(`FREQ {V(in)} = ${entries}`, input, analysis));

  test.each([
    { entries: '(0,0,0) (2k,-40,-90)', magnitude: 0.1, degrees: -45 },
    { entries: 'MAG (0,1,0) (2k,0.01,-90)', magnitude: 0.1, degrees: -45 },
    { entries: 'MAG RAD (0,1,0) (2k,4,1)', magnitude: 2, degrees: 90 / PI },
    { entries: 'R_I (0,1,0) (2k,0,4)', magnitude: 2, degrees: 45 },
    { entries: 'R_I (0,1,0) (500,-1,1) (1500,-1,-1) (2k,0,-1)', magnitude: Math.SQRT2, degrees: 180 },
    { entries: '(0,0,0) (2k,0,-900)', magnitude: 1, degrees: -90 },
    { entries: '(0,0,0) (2k,0,0) DELAY=0.25m', magnitude: 1, degrees: -90 },
    { entries: '(0,0,0) (900,0,0)', magnitude: 0, degrees: 0 },
    { entries: '(1.1k,0,0) (2k,0,0)', magnitude: 0, degrees: 0 },
  ])('$entries at 1 kHz', ({ entries, magnitude, degrees }) => {
    const { re, im } = table(entries, 'AC 1', '.AC LIN 1 1k 1k').section('ac').phasor('V(out)', 1e3);
    expect(re).toBeCloseTo(magnitude * Math.cos((degrees * PI) / 180), 9);
    expect(im).toBeCloseTo(magnitude * sin((degrees * PI) / 180), 9);
  });

  test.each(['(0,0,0) (5k,0,-5760) (6k,-60,-6912)', '(0,0,0) (5k,0,0) (6k,-60,0) DELAY=3.2m'])(
    '%s delays a sine in its pass band, and stops one above it',
    (entries) => {
      const passed = table(entries, 'SIN(1 1 2k)', '.TRAN 10u 20m');
      const expected = (t) => 1 + sin(4e3 * PI * (t - 3.2e-3));
      expect(worstError(passed.section('tran'), 'V(out)', expected, 10e-3)).toBeLessThan(3e-3);
      expect(warningsOf(passed)).toEqual([]);
      const stopped = table(entries, 'SIN(0 1 9k)', '.TRAN 10u 20m').section('tran');
      expect(worstError(stopped, 'V(out)', () => 0, 10e-3)).toBeLessThan(3e-3);
    },
  );

  test('without a delay warns, and still gives the sine integral after a step', () => {
    const results = table('(0,0,0) (1k,0,0)', 'PULSE(0 1 1m 1n 1n 1)', '.TRAN 10u 10m');
    const expected = (t) => 0.5 + integrate((x) => sin(x) / x, 0, 2e3 * PI * (t - 1e-3)) / PI;
    expect(worstError(results.section('tran'), 'V(out)', expected, 1.001e-3)).toBeLessThan(1e-3);
    const [{ message, cure }] = warningsOf(results);
    expect(message).toContain('50 % non-causal');
    const cured = table(`(0,0,0) (1k,0,0) ${cure.match(/DELAY=[\d.]+\w*/)[0]}`, 'PULSE(0 1 1m)', '.TRAN 10u 10m');
    expect(warningsOf(cured)).toEqual([]);
  });

  test('over many decades acts as the lag that it lists', () => {
    const rows = Array.from({ length: 321 }, (_, index) => {
      const frequency = 10 ** (index / 40);
      return `+ (${frequency},${1 / Math.hypot(1, frequency / 100)},${-Math.atan(frequency / 100)})`;
    });
    const results = table(`MAG RAD (0,1,0)\n${rows.join('\n')}`, 'PULSE(0 1 1m 1n 1n 1)', '.TRAN 10u 20m');
    const expected = (t) => 1 - Math.exp(-200 * PI * (t - 1e-3));
    expect(worstError(results.section('tran'), 'V(out)', expected, 1e-3)).toBeLessThan(2e-3);
    expect(warningsOf(results)).toEqual([]);
  });
});

describe('a CHEBYSHEV filter', () => {
  const chebyshev = (order, x) => (x <= 1 ? Math.cos(order * Math.acos(x)) : Math.cosh(order * Math.acosh(x)));

  test.each([
    { limits: 'LP 800 1.2K .1dB 50dB', order: 9, prototype: (f) => f / 800 },
    { limits: 'LP 800 1.4K .1dB 50dB', order: 8, prototype: (f) => f / 800 },
    { limits: 'HP 1.2K 800 .1dB 50dB', order: 9, prototype: (f) => 1200 / f },
    { limits: 'BP 800 1.2K 2K 3K .1dB 50dB', order: 5, prototype: (f) => abs(f - 2.4e6 / f) / 800 },
    { limits: 'BR 1.2K 800 3K 2K .1dB 50dB', order: 5, prototype: (f) => 2200 / abs(f - 2.4e6 / f) },
    { limits: 'BP 10 100 3K 30K .1dB 50dB', order: 3, prototype: (f) => abs(f - 3e5 / f) / 2900 },
    { limits: 'LP 1k 1.02K .1dB 50dB', order: 42, prototype: (f) => f / 1000 },
  ])('$limits has order $order', ({ limits, order, prototype }) => {
    const ac = simulateText(netlist(`CHEBYSHEV {V(in)} = ${limits}`, 'AC 1', '.AC LIN 40 100 4k')).section('ac');
    for (const frequency of ac.sweep) {
      const expected = (1 + (10 ** 0.01 - 1) * chebyshev(order, prototype(frequency)) ** 2) ** -0.5;
      expect(ac.phasor('V(out)', frequency).magnitude).toBeCloseTo(expected, 9);
    }
  });

  test('passes the centre of its band unchanged in a transient', () => {
    const text = netlist('CHEBYSHEV {V(in)} = BP 500 800 1250 2k 1dB 30dB', 'SIN(2 1 1k)', '.TRAN 10u 40m');
    const tran = simulateText(text).section('tran');
    expect(worstError(tran, 'V(out)', (t) => sin(2e3 * PI * t), 35e-3)).toBeLessThan(2e-2);
  });
});

test.each([
  { form: 'FREQ {V(in)} = (0,0,0) (2k,0,0) ({f},0,0)', words: /E1 must rise, but 1 ?kHz follows 2 ?kHz/ },
  { form: 'FREQ {V(in)} = MAG (0,1,0) (2k,-20,0)', words: /E1 has the negative magnitude -20.*Leave out MAG/ },
  { form: 'CHEBYSHEV {V(in)} = LP 1k {f} 1 40', words: /E1 are 1000, 1000 Hz.*gap/ },
  { form: 'CHEBYSHEV {V(in)} = LP 1k 2k 40 1', words: /E1 has a ripple of 40 dB.*ripple first/ },
  { form: 'CHEBYSHEV {V(in)} = LP 1k 1.0001k 1 80', words: /E1 needs order \d+.*Widen/ },
])('$form is refused', ({ form, words }) => {
  const { errors } = attemptText(netlist(form, 'AC 1', '.PARAM f=1k\n.OP'));
  expect(errors).toEqual([expect.stringMatching(words)]);
  expect(errors[0]).toContain('test.cir:3:');
});
