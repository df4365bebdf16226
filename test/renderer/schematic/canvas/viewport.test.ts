import { expect, test } from 'vitest';
import {
  contains,
  fitted,
  revealing,
  shownBox,
  toDrawing,
  zoomed,
} from '../../../../renderer/schematic/canvas/viewport.ts';

const size = { width: 800, height: 500 };

test.each([1.05, 1.5, 0.95, 0.2])('zooming by %d keeps the point under the pointer, and does zoom', (factor) => {
  const [view, pointer] = [
    { x: 30, y: -20, scale: 1 },
    { x: 310, y: 170 },
  ];
  const after = zoomed(view, factor, pointer);
  expect(toDrawing(after, pointer)).toEqual({ x: expect.closeTo(340), y: expect.closeTo(150) });
  expect(Math.sign(after.scale - 1)).toBe(Math.sign(factor - 1));
});

test('a fitted box is wholly in view, and revealing it again moves nothing', () => {
  const box = { minX: 100, minY: 100, maxX: 4000, maxY: 900 };
  const view = fitted(box, size);
  expect(contains(shownBox(view, size), box)).toBe(true);
  expect(revealing(view, box, size)).toBe(view);
});
