import { expect, test } from 'vitest';
import { simulateText } from '../simulation.ts';
import { BOLTZMANN, expectNear, KELVIN, steer } from './support.ts';

const STEP = 'V1 in 0 AC 1 PULSE(0 1 0 1n)';
const DELAYED = `${STEP}\nR1 in a 50\nT1 a 0 out 0 Z0=50 TD=1.5m\nR2 out 0 50`;
const laplace = (transform) => `${STEP}\nE1 out 0 LAPLACE {V(in)} = {${transform}}\nR1 out 0 1`;

test.each([
  { name: 'a line', circuit: DELAYED, expected: 0.5 },
  { name: 'a rational transform', circuit: laplace('1/(1+s*4m)'), expected: 1 - Math.exp(-2) },
  // The step response is erf(√(t/τ)).
  { name: 'a convolution', circuit: laplace('1/sqrt(1+s*8m)'), expected: 0.842701 },
])('$name keeps its past through changed settings and a longer run', ({ circuit, expected }) => {
  const { results } = steer(`${circuit}\n.TRAN 1u 1m`, ({ settings }) =>
    Object.assign(settings, { TSTOP: 8e-3, RELTOL: 1e-4 }),
  );
  expect(results.diagnostics).toEqual([]);
  expectNear(results.section('tran').at('V(out)', 8e-3), expected, 3e-3);
});

test('.TF, .SENS and .NOISE see through a line', () => {
  const results = simulateText(`${DELAYED}\n.TF V(out) V1\n.SENS V(out)\n.AC LIN 3 100 300\n.NOISE V(out) V1`);
  expectNear(results.reportsOf('tf')[0].rout, 25, 1e-6);
  expectNear(results.reportsOf('sens')[0].elements.find(({ name }) => name === 'V1').derivative, 0.5, 1e-6);
  expectNear(results.section('noise').at('NTOT(ONOISE)', 200), 4 * BOLTZMANN * KELVIN * 25, 1e-4);
});

test('.TF has the gain of a transform at 0 Hz', () => {
  expectNear(simulateText(`${laplace('3/sqrt(1+s)')}\n.TF V(out) V1`).reportsOf('tf')[0].gain, 3, 1e-6);
});
