import { expect, test } from 'vitest';
import { plotShapes } from '../../../engine/drawing/plot.ts';
import { clipped } from '../../../engine/drawing/plot-clipping.ts';

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

test('a line is cut where it leaves the area, and at a value that is not finite', () => {
  const line = points([-10, 5], [5, 5], [5, 20], [8, 20], [8, 2], [9, Number.NaN], [1, 1], [2, 2]);
  expect(clipped(line, { width: 10, height: 10 })).toEqual([
    points([0, 5], [5, 5], [5, 10]),
    points([8, 10], [8, 2]),
    points([1, 1], [2, 2]),
  ]);
});

test("lines, ticks and labels land where the picture's scales put them", () => {
  const pen = { color: '#0072b2', width: 2 };
  const picture = {
    size: { width: 260, height: 130 },
    margins: { top: 10, right: 10, bottom: 20, left: 50 },
    x: { range: [10, 1000], logarithmic: true, ticks: [{ value: 100, label: '100 Hz' }], title: '', grid: true },
    axes: [{ key: 'V', range: [4, 0], logarithmic: false, ticks: [{ value: 1, label: '1 V' }], title: '', grid: true }],
    strokes: [{ axis: 'V', pen, style: 'line', span: { x: [10, 100], y: [0, 2] } }],
    labels: [{ kind: 'text', axis: 'V', from: { x: 100, y: 3 }, to: { x: 100, y: 3 }, text: 'Corner' }],
  };
  const { shapes } = plotShapes({ pictures: [picture], legend: [{ name: 'V(out)', pen }], gridColor: '#eeeeee' });
  const placeOf = (words) => shapes.find(({ text }) => text === words).at;
  expect(shapes.find(({ color }) => color === pen.color).points).toEqual(points([50, 10], [150, 60]));
  expect([placeOf('100 Hz').x, placeOf('1 V').y, placeOf('Corner')]).toEqual([150, 35, { x: 150, y: 85 }]);
  expect(placeOf('V(out)').y).toBeGreaterThan(130);
});
