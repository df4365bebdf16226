import { expect, test } from 'vitest';
import { IDLE, nextGesture } from '../../../renderer/probe/gestures.ts';

function effectsOf(...events) {
  let gesture = IDLE;
  return events.flatMap((event) => {
    const next = nextGesture(gesture, event, { width: 400, height: 200 });
    gesture = next.gesture;
    return next.effect ?? [];
  });
}

const press = (x, y, button = 'left') => ({ kind: 'press', at: { x, y }, button });
const move = (x, y) => ({ kind: 'move', at: { x, y } });
const release = (x, y) => ({ kind: 'release', at: { x, y } });

test('a click, even a shaky one, sets the cursor', () => {
  expect(effectsOf(press(100, 50), move(102, 51), release(102, 51))).toEqual([
    { click: { at: { x: 100, y: 50 }, button: 'left' } },
  ]);
});

test('a box zooms both axes, whichever way it is drawn and however far it overshoots', () => {
  expect(effectsOf(press(300, 50), move(0, 150), release(-90, 150))).toEqual([{ x: [0, 0.75], y: [0.25, 0.75] }]);
});

test('a thin box zooms one axis', () => {
  expect(effectsOf(press(100, 50), move(200, 55), release(200, 55))).toEqual([{ x: [0.25, 0.5] }]);
  expect(effectsOf(press(100, 50), move(105, 100), release(105, 100))).toEqual([{ y: [0.5, 0.75] }]);
});

test('a cancelled box does nothing', () => {
  expect(effectsOf(press(100, 50), move(200, 150), { kind: 'cancel' }, release(200, 150))).toEqual([]);
});

test('panning moves the view against the pointer', () => {
  expect(effectsOf(press(200, 100, 'other'), move(100, 150))).toEqual([
    { x: [0.25, 1.25], panY: [0.25, 1.25], isGradual: true },
  ]);
});

test('the right button clicks for the second cursor, and pans when it is dragged', () => {
  expect(effectsOf(press(100, 50, 'right'), release(100, 50))).toEqual([
    { click: { at: { x: 100, y: 50 }, button: 'right' } },
  ]);
  expect(effectsOf(press(200, 100, 'right'), move(150, 100), release(100, 100))).toEqual([
    { x: [0.25, 1.25], panY: [0, 1], isGradual: true },
  ]);
});
