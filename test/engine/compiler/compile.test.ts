import { describe, expect, test } from 'vitest';
import { limited, roughLog } from '../../../engine/compiler/intrinsics.ts';
import { splitValues } from '../../../engine/compiler/structure.ts';
import { randomNumbers } from '../devices/agreement.ts';
import { compileFunction } from './compiled-function.ts';

function elementary({ name }, { x }) {
  'use equations';
  if (name === 'exp') return { x: { current: Math.exp(x) } };
  return { x: { current: name === 'log' ? Math.log(x) : roughLog(x) } };
}

function samples(count, draw) {
  const random = randomNumbers(4321);
  return Array.from({ length: count }, () => draw(random()));
}

describe('the elementary functions', () => {
  const [exp, log, rough] = ['exp', 'log', 'rough'].map((name) => compileFunction(elementary, { name }));

  test.each([1e-6, 1, 40, 700])('exp is right to 2e-14 within ±%d', (range) => {
    const errors = samples(2000, (unit) => Math.abs(exp(range * unit).value / Math.exp(range * unit) - 1));
    expect(Math.max(...errors)).toBeLessThan(2e-14);
  });

  test.each([1e-6, 1, 40, 690])('log is right to 1e-14 where it lies within ±%d', (range) => {
    const errors = samples(2000, (unit) => {
      const x = Math.exp(range * unit);
      return Math.abs(log(x).value / Math.log(x) - 1);
    });
    expect(Math.max(...errors)).toBeLessThan(1e-14);
  });

  test('both are exact at their fixed points, and finite outside their ranges', () => {
    expect(exp(0)).toMatchObject({ value: 1, slope: 1 });
    expect(log(1)).toMatchObject({ value: 0, slope: 1 });
    expect(exp(1e9).value / Math.exp(700)).toBeCloseTo(1, 12);
    expect(exp(-1e9).value / Math.exp(-700)).toBeCloseTo(1, 12);
    for (const x of [0, -5]) {
      expect(log(x).value).toBeCloseTo(Math.log(1e-300), 9);
      expect(log(x).slope).toBe(0);
    }
  });

  test('the rough logarithm is low by at most 0.06', () => {
    const shortfalls = samples(2000, (unit) => 30 * unit - rough(Math.exp(30 * unit)).value);
    expect(Math.min(...shortfalls)).toBeGreaterThan(-1e-12);
    expect(Math.max(...shortfalls)).toBeLessThan(0.06);
  });
});

function guardedRoot(_, { x }) {
  'use equations';
  return { x: { current: x > 0 ? Math.sqrt(x) : -Math.sqrt(-x) } };
}

function guardedQuotient(_, { x }) {
  'use equations';
  return { x: { current: x === 0 ? 0 : (x * x) / x } };
}

describe('a choice drops the arm that it does not take', () => {
  test('though that is NaN', () => {
    const root = compileFunction(guardedRoot);
    expect(root(4)).toMatchObject({ value: 2, slope: 0.25 });
    expect(root(-4)).toMatchObject({ value: -2, slope: 0.25 });
  });

  test('and though the other arm is a plain 0', () => {
    expect(compileFunction(guardedQuotient)(0)).toMatchObject({ value: 0, slope: 0 });
  });
});

function pieces(x) {
  'use equations';
  let scale = 1;
  if (x < 0) {
    if (x < -2) return { level: -7 };
    scale += 2;
  } else if (x > 2 && !(x > 4)) {
    scale *= x;
  }
  const isFar = x > 5 ? true : x < -1;
  if (isFar) return { level: scale, tilt: x };
  return { tilt: scale * x };
}

function piecewise(_, { x }) {
  'use equations';
  const { level, tilt } = { level: 0, tilt: 0, ...pieces(x) };
  return { x: { current: level + tilt } };
}

test.each([
  [-3, -7, 0],
  [-1.5, 1.5, 1],
  [-0.5, -1.5, 3],
  [1, 1, 1],
  [3, 9, 6],
  [4.5, 4.5, 1],
  [6, 7, 1],
])('early returns, assignments in arms and missing fields at %d', (x, value, slope) => {
  expect(compileFunction(piecewise)(x)).toMatchObject({ value, slope });
  expect(piecewise({}, { x }).x.current).toBe(value);
});

function powers({ exponent }, { x }) {
  'use equations';
  return { x: { current: x ** 3 + x ** -2 + x ** 1.5 + x ** exponent } };
}

test('whole, negative, half and varying powers', () => {
  const { value, slope } = compileFunction(powers, { exponent: 0.25 })(16);
  expect(value).toBeCloseTo(4096 + 1 / 256 + 64 + 2, 10);
  expect(slope).toBeCloseTo(768 - 2 / 4096 + 6 + 1 / 32, 10);
});

function riseAtMost(value, previous, rise) {
  'use equations';
  return Math.min(value, previous + rise);
}

function limitedSquare(_, { x }) {
  'use equations';
  return { x: { current: limited(x, 3, riseAtMost, 1) ** 2 } };
}

function twiceLimited(_, { x }) {
  'use equations';
  const inner = limited(x, 0, riseAtMost, 1);
  return { x: { current: limited(inner * inner, 0, riseAtMost, 2) ** 2 } };
}

describe('limiting', () => {
  test('stamps the tangent at the limited value, carried to the actual one', () => {
    const square = compileFunction(limitedSquare);
    square(1);
    expect(square(10, 'limiting')).toEqual({ value: 4 + 4 * 8, slope: 4, isLimited: true });
    expect(square(10, 'limiting')).toEqual({ value: 9 + 6 * 7, slope: 6, isLimited: true });
    expect(square(3.5, 'limiting')).toEqual({ value: 12.25, slope: 7, isLimited: false });
  });

  test('begins a bias point from its starting value', () => {
    expect(compileFunction(limitedSquare)(0, 'starting')).toEqual({ value: 9 - 6 * 3, slope: 6, isLimited: true });
  });

  test('chains through a limit that depends on another', () => {
    const fourth = compileFunction(twiceLimited);
    fourth(1);
    // The inner value stops at 2, where its square is 4 + 4·(5 − 2); the outer stops at 3.
    expect(fourth(5, 'limiting')).toEqual({ value: 9 + 6 * (16 - 3), slope: 6 * 4, isLimited: true });
  });
});

test('zeros, booleans and strings decide the code, and other numbers are data', () => {
  const form = { name: 'form' };
  const split = (values) => splitValues(form, { gain: 2, inner: { offset: 3, isOn: true, law: 'a', ...values } });
  expect(split({ offset: 4 })).toEqual({ key: split({}).key, data: [2, 4] });
  const keys = [{}, { offset: 0 }, { isOn: false }, { law: 'b' }].map((values) => split(values).key);
  expect(new Set(keys).size).toBe(4);
});

function ordinary(x) {
  return x;
}

function callsOrdinary(_, { x }) {
  'use equations';
  return { x: { current: ordinary(x) } };
}

function misnamed(_, { x }) {
  'use equations';
  return { y: { current: x } };
}

test('a mistake in a device is named when it is compiled', () => {
  expect(() => compileFunction(callsOrdinary)).toThrow("ordinary, which lacks 'use equations'");
  expect(() => compileFunction(misnamed)).toThrow('no branch or unknown named y');
});
