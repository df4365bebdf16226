import { describe, expect, test } from 'vitest';
import { simulateText } from '../../simulation.ts';
import { erfc, integrate, warningsOf, worstError } from './waveforms.ts';

const { exp, sin, cos, sqrt, PI } = Math;

function source(transform, input, analysis) {
  return simulateText(`V1 in 0 ${input}\nE1 out 0 LAPLACE {V(in)} = {${transform}}\n${analysis}`);
}

/** A unit step at 1 s, watched for 10 s. */
function stepError(transform, response, from = 0.001) {
  const results = source(transform, 'PWL(0 0 1 0 1.000001 1)', '.TRAN 10m 11');
  expect(warningsOf(results)).toEqual([]);
  return worstError(results.section('tran'), 'V(out)', (time) => response(time - 1.0000005), 1 + from);
}

function erlang(order, t) {
  let [term, sum] = [1, 0];
  for (let power = 0; power < order; power++) {
    sum += term;
    term *= t / (power + 1);
  }
  return 1 - exp(-t) * sum;
}

describe('a rational transform', () => {
  test.each([
    { transform: '2/(1+s)', response: (t) => 2 * (1 - exp(-t)) },
    { transform: 's/(1+s)', response: (t) => exp(-t) },
    { transform: '(1-s)/(1+s)', response: (t) => 1 - 2 * exp(-t) },
    { transform: '1/(s*s+2*s+2)', response: (t) => (1 - exp(-t) * (cos(t) + sin(t))) / 2 },
    { transform: 's/(s*s+2*s+2)', response: (t) => exp(-t) * sin(t) },
    { transform: '(s*s+1)/(s+1)**2', response: (t) => 1 - 2 * t * exp(-t) },
    { transform: '1/(1+6*s+15*s**2+20*s**3+15*s**4+6*s**5+s**6)', response: (t) => erlang(6, t) },
    { transform: '1/(1+s/4)**20', response: (t) => erlang(20, 4 * t) },
    { transform: '0.1/s', response: (t) => t / 10 },
    { transform: '0.02/s**2', response: (t) => (t * t) / 100 },
    { transform: '(s*s+s+1)/(50*s*s)', response: (t) => (1 + t + (t * t) / 2) / 50 },
    { transform: '0.5+0.1/s+s/(1+s)', response: (t) => 0.5 + t / 10 + exp(-t) },
    { transform: '0.01/(s-0.3)', response: (t) => (exp(0.3 * t) - 1) / 30 },
    { transform: '1/(1+1/s)', response: (t) => exp(-t) },
    { transform: 'exp(-2*s)/(1+s)', response: (t) => (t < 2 ? 0 : 1 - exp(2 - t)) },
    { transform: '(1-exp(-2*s))/(1+s)', response: (t) => (t < 2 ? 1 : exp(2 - t)) - exp(-t) },
    { transform: '0*s', response: () => 0 },
  ])('$transform has its step response', ({ transform, response }) => {
    expect(stepError(transform, response)).toBeLessThan(5e-3);
  });

  test('may be improper', () => {
    const tran = source('1+s+s*s/4', 'SIN(0 1 {0.5/3.14159265359})', '.TRAN 10m 10 0 10m').section('tran');
    expect(worstError(tran, 'V(out)', (t) => 0.75 * sin(t) + cos(t), 0.5)).toBeLessThan(5e-3);
  });

  test.each([1e-3, 1, 1e10])('of high order is exact in AC at the scale %s', (scale) => {
    const omega = 2 * PI * scale;
    const ac = source(`1/(1+(s/${omega})**16)`, 'AC 1', `.AC LIN 3 ${scale / 2} ${1.5 * scale}`).section('ac');
    for (const ratio of [0.5, 1, 1.5])
      expect(ac.phasor('V(out)', ratio * scale).re * (1 + ratio ** 16)).toBeCloseTo(1, 8);
  });

  test('keeps poles that lie twelve decades apart', () => {
    const expanded = '1/(1+1.000001000001*s+1.000001000001e-6*s**2+1e-18*s**3)';
    const ac = source(expanded, 'AC 1', '.AC DEC 1 1 1e12').section('ac');
    for (const frequency of ac.sweep) {
      const loss = [1, 1e-6, 1e-12].reduce((product, lag) => product * Math.hypot(1, 2 * PI * frequency * lag), 1);
      expect(ac.phasor('V(out)', frequency).magnitude * loss).toBeCloseTo(1, 8);
    }
  });

  test('with a pole at 0 closes a loop at the bias point', () => {
    const results = simulateText('V1 in 0 3 AC 1\nE1 out 0 LAPLACE {V(in)-V(out)} {6.283185307/s}\n.OP\n.AC LIN 1 1 1');
    expect(results.op('V(out)')).toBeCloseTo(3, 9);
    expect(results.section('ac').phasor('V(out)', 1).degrees).toBeCloseTo(-45, 6);
  });

  test('with a pole at 0 and a biased input says why it has no bound, and integrates with UIC', () => {
    expect(warningsOf(source('1/s', '1', '.TRAN 1m 1'))[0].message).toContain('E1 has a pole at s = 0');
    expect(source('1/s', '1', '.TRAN 1m 1 UIC').section('tran').at('V(out)', 1)).toBeCloseTo(1, 6);
  });

  test('takes any expression, drives a current, and follows a stepped parameter', () => {
    const results = simulateText(`.PARAM lag=1
V1 in 0 3 AC 1
G1 0 out LAPLACE {V(in)*V(in)} {1m/(1+s*lag/6.283185307)}
R1 out 0 1k
.STEP PARAM lag LIST 1 2 0
.OP
.AC LIN 1 1 1`);
    for (const [index, lag] of [1, 2, 0].entries()) {
      expect(results.op('V(out)', index + 1)).toBeCloseTo(9, 9);
      expect(results.section('ac', index + 1).phasor('I(G1)', 1).magnitude).toBeCloseTo(6e-3 / Math.hypot(1, lag), 9);
    }
  });
});

describe('a delay', () => {
  test('carries a pulse that is far shorter than the steps around it', () => {
    const tran = source('exp(-s*3)', 'PULSE(1 2 1 1u 1u 5u)', '.TRAN 0.1 10').section('tran');
    expect(tran.rises('V(out)', 1.5)).toEqual([expect.closeTo(4.0000005, 9)]);
    expect(tran.at('V(out)', 4.000003)).toBeCloseTo(2, 6);
    expect(tran.at('V(out)', 3.9)).toBeCloseTo(1, 9);
  });

  test('may be far shorter than the step', () => {
    const tran = source('exp(-s*1n)', 'SIN(0 1 1)', '.TRAN 10m 2').section('tran');
    expect(worstError(tran, 'V(out)', (t) => sin(2 * PI * (t - 1e-9)), 1e-9)).toBeLessThan(1e-9);
    expect(tran.sweep.length).toBeLessThan(2000);
  });
});

describe('any other transform', () => {
  const besselJ0 = (x) => integrate((angle) => cos(x * sin(angle)), 0, PI, 200) / PI;

  test.each([
    { transform: 'exp(-sqrt(s))', response: (t) => erfc(0.5 / sqrt(t)) },
    { transform: '1/(1+sqrt(s))', response: (t) => 1 - exp(t) * erfc(sqrt(t)), until: 1e-2 },
    { transform: '0.3/sqrt(s)', response: (t) => 0.6 * sqrt(t / PI) },
    { transform: '0.2*sqrt(s)', response: (t) => 0.2 / sqrt(PI * t), from: 0.02 },
    { transform: '(1-exp(-2*s))/(2*s)', response: (t) => Math.min(t / 2, 1) },
    { transform: 's/sqrt(s*s+100)', response: (t) => besselJ0(10 * t) },
    { transform: 'exp(-2*s-sqrt(s))', response: (t) => (t <= 2 ? 0 : erfc(0.5 / sqrt(t - 2))) },
  ])('$transform has its step response', ({ transform, response, from, until = 1e-3 }) => {
    expect(stepError(transform, response, from)).toBeLessThan(until);
  });

  test('keeps the sharp front of a lossy line', () => {
    const tran = source('exp(-sqrt(s*(1+s)))', 'PWL(0 0 1 0 1.00001 1)', '.TRAN 10m 11').section('tran');
    expect(tran.at('V(out)', 1.99999)).toBeCloseTo(0, 6);
    expect(tran.at('V(out)', 2.00002)).toBeCloseTo(exp(-0.5), 3);
  });

  test('gives the echoes of a loop', () => {
    const tran = source('1/(1+0.5*exp(-s))', 'PWL(0 0 1 0 1.001 1)', '.TRAN 10m 6').section('tran');
    for (const [index, level] of [1, 0.5, 0.75, 0.625].entries()) {
      for (const since of [0.02, 0.5, 0.98]) expect(tran.at('V(out)', 1 + index + since)).toBeCloseTo(level, 3);
    }
  });

  test('holds its bias, and has the limit of 0/0 as its DC gain', () => {
    const tran = source('3*(1-exp(-s*1m))/(s*1m)', '2', '.TRAN 1m 10m').section('tran');
    expect(worstError(tran, 'V(out)', () => 6)).toBeLessThan(1e-9);
  });

  test('starts from rest without a bias point', () => {
    const tran = source('exp(-sqrt(s))', '1', '.TRAN 10m 10 UIC').section('tran');
    expect(worstError(tran, 'V(out)', (t) => erfc(0.5 / sqrt(t)))).toBeLessThan(1e-3);
  });

  test('reaches its AC response after many cycles', () => {
    const tran = source('exp(-sqrt(s/3.14159265359))', 'SIN(0 1 1)', '.TRAN 10m 300').section('tran');
    expect(worstError(tran, 'V(out)', (t) => exp(-1) * sin(2 * PI * t - 1), 290)).toBeLessThan(2e-3);
  });

  test.each(['exp(s*0.5)', '1/(1+abs(s))'])('%s is non-causal, and says so in a transient alone', (transform) => {
    const [warning] = warningsOf(source(transform, 'SIN(0 1 1)', '.TRAN 10m 3'));
    expect(warning.message).toMatch(/E1 is (100|50) % non-causal/);
    expect(warning.cure).toMatch(/exp\(-s\*/);
    expect(warning.place.line).toBe(3);
    expect(warningsOf(source(transform, 'AC 1', '.AC LIN 1 1 1'))).toEqual([]);
  });
});
