import { expect, test } from 'vitest';
import { createWaveform } from '../../../engine/waveforms/shape.ts';
import { readClean } from '../netlist/reading.ts';

function shapeOf(text) {
  const circuit = readClean(`I1 a b ${text}`);
  return createWaveform(circuit.part('I1').waveform, circuit.evaluate, { printStep: 0.1, stop: 10 });
}

test.each([
  ['PULSE(1 3 1 1 2 1 5)', [0, 1.5, 3, 4, 6.5, 1.5], [1, 2, 3, 2, 2, 2]],
  ['PULSE(0 1)', [0.05, 10, 10.05], [0.5, 1, 1]],
  ['SIN(1 2 0.25 1 1 90)', [0, 3], [3, 1 - 2 * Math.exp(-2)]],
  ['EXP(0 1 1 1 2 2)', [1, 2, 4], [0, 1 - Math.exp(-1), Math.exp(-1) - Math.exp(-3)]],
  ['SFFM(0 1 1 2 0.25)', [1], [Math.sin(2)]],
  ['PWL(1 2 2 4 2 0 +1 1)', [0, 2, 2.5, 9, 1.5], [2, 4, 0.5, 1, 3]],
  ['PWL (1,0) REPEAT FOR 2 (1,2) (2,0) ENDREPEAT (6,8)', [1.5, 4, 5.5], [1, 2, 4]],
  ['PWL REPEAT FOREVER REPEAT FOR 2 (0,0) (1,1) ENDREPEAT (+2,3) ENDREPEAT', [4e9 + 1.5, 3, 1], [0.5, 2, 1]],
])('%s', (text, times, values) => {
  const shape = shapeOf(text);
  expect(times.map((time) => shape.valueAt(time))).toEqual(values.map((value) => expect.closeTo(value, 12)));
});

test.each(['PULSE(0 1 0 0.2 1 1 0.1)', 'PWL REPEAT FOREVER (0,0) (0.1,0.5) ENDREPEAT'])(
  'each corner of the sawtooth %s has the value before the jump',
  (text) => {
    const shape = shapeOf(text);
    let time = 0;
    for (let tooth = 1; tooth <= 1000; tooth++) {
      time = shape.nextCorner(time);
      expect([time, shape.valueAt(time)]).toEqual([expect.closeTo(tooth / 10, 9), expect.closeTo(0.5, 9)]);
    }
  },
);

test('steps follow curvature only while there is some', () => {
  expect([0, 1].map((time) => shapeOf('SIN(0 1 2 1)').longestStep(time))).toEqual([Infinity, 1 / 128]);
  expect([1, 50].map((time) => shapeOf('EXP(0 1 1 1 99 1)').longestStep(time))).toEqual([0.1, Infinity]);
});

test.each([
  ['PWL (2,0) (+1,1) (2.5,0)', /backwards/],
  ['PWL REPEAT FOREVER (0,1) ENDREPEAT', /no time/],
  ['PULSE(0 1 0 -1)', /rise time/],
])('refuses %s', (text, pattern) => {
  expect(() => shapeOf(text)).toThrow(pattern);
});
