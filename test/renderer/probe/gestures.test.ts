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

const press = (x, y, pans = false) => ({ kind: 'press', at: { x, y }, pans });
const move = (x, y) => ({ kind: 'move', at: { x, y } });
const release = (x, y) => ({ kind: 'release', at: { x, y } });

test('a click, even a shaky one, sets the cursor', () => {
  expect(effectsOf(press(100, 50), move(102, 51), release(102, 51))).toEqual([{ cursor: 0.25 }]);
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
  expect(effectsOf(press(200, 100, true), move(100, 150))).toEqual([{ x: [0.25, 1.25], panY: [0.25, 1.25] }]);
});
