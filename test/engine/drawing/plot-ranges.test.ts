import { expect, test } from 'vitest';
import { heightsOf, keptWithin, partOf, zoomAbout } from '../../../engine/drawing/plot-ranges.ts';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 9));
const span = (x: number[], y: number[]) => ({ x: Float64Array.from(x), y: Float64Array.from(y) });

test('a logarithmic axis zooms by decades about the pointer', () => {
  expect(partOf({ range: [1, 1e4], logarithmic: true }, zoomAbout(0.5, 2))).toEqual(near(10, 1000));
});

test('zooming ends before round-off shows', () => {
  expect(partOf({ range: [1, 1 + 1e-10], logarithmic: false }, [0, 0.01])).toEqual([1, 1 + 1e-10]);
});

test('a view slides back inside the sweep, and is dropped when it covers it', () => {
  const whole = { range: [0, 10], logarithmic: false };
  expect(keptWithin(whole, [-2, 1])).toEqual(near(0, 3));
  expect(keptWithin(whole, [9, 13])).toEqual(near(6, 10));
  expect(keptWithin(whole, [-1, 12])).toBeUndefined();
});

test('the y range fits what is in view: also between two points, on a flat line, and past a zero in decibels', () => {
  expect(heightsOf([span([0, 10], [0, 1000])], [4, 5])).toEqual(near(394, 506));
  expect(heightsOf([span([0, 1], [15, 15])], [0, 1])).toEqual([13.5, 16.5]);
  expect(heightsOf([span([0, 1, 2], [-Infinity, 0, 100])], [0, 2])).toEqual(near(-6, 106));
});
