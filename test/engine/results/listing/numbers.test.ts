import { expect, test } from 'vitest';
import { modelValue, nodeVoltage, scientific } from '../../../../engine/results/listing/numbers.ts';

test.each([
  [-6.3641e-4, 4, '-6.364E-04'],
  [0, 4, '0.000E+00'],
  [9.996, 3, '1.00E+01'],
  [1e-120, 3, '1.00E-120'],
  [Number.NEGATIVE_INFINITY, 4, '-INF'],
])('%d to %d digits is %s', (value, digits, text) => {
  expect(scientific(value, digits)).toBe(text);
});

test.each([
  [15, '15.0000'],
  [-0.70161, '-.7016'],
  [-0, '0.0000'],
  [1.041e-4, '104.1E-06'],
  [-1.771e-6, '-1.771E-06'],
  [9.9999e-4, '1.000E-03'],
  [25_000, '25.00E+03'],
])('a node at %d V shows %s', (value, text) => {
  expect(nodeVoltage(value)).toBe(text);
});

test.each([
  [2e-16, '200.000000E-18'],
  [-4e-13, '-400.000000E-15'],
  [100, '100'],
  [0.8, '.8'],
  [0, '0'],
  [60.0864, '60.0864'],
  [1e4, '10.000000E+03'],
])('a model parameter of %d shows %s', (value, text) => {
  expect(modelValue(value)).toBe(text);
});
