import { expect, test } from 'vitest';
import { biasLabelsOf } from '../../../renderer/schematic/bias-labels.ts';
import { overlaps } from '../../../renderer/schematic/canvas/viewport.ts';
import { Scene } from '../../../renderer/schematic/scene.ts';
import { Sketch } from '../../engine/schematic/sketch.ts';

/** 10 V across 1 kΩ, whose pin 1 is at the bottom. */
function labelsOfLoop(biasLabels = {}) {
  const sketch = new Sketch();
  sketch.place('VDC', 100, 100, { DC: '10' });
  sketch.place('R', 200, 100, {}, 90);
  sketch.place('0', 100, 130);
  sketch.wire(100, 70, 200, 70, 200, 80);
  sketch.wire(100, 130, 200, 130, 200, 120);
  sketch.alias('top', 120, 70);
  const { signals, bias: values } = sketch.run();
  const scene = new Scene(sketch.design, { ...sketch.page, biasLabels }, [], 'ansi');
  return {
    scene,
    labels: biasLabelsOf(scene, { signals, values, measures: ['voltage', 'current', 'power'], digits: 3 }),
  };
}

test('each net, part and current has one label, with the way that the current flows, clear of all else', () => {
  const { scene, labels } = labelsOfLoop();
  expect(labels.map(({ signal, text, flow }) => [signal, text, flow?.y])).toEqual([
    ['V(top)', '10 V', undefined],
    ['I(V1:-)', '10 mA', -1],
    ['I(R1:2)', '10 mA', 1],
    ['W(V1)', '-100 mW', undefined],
    ['W(R1)', '100 mW', undefined],
  ]);
  const boxes = [...labels, ...[...scene.drawn.values()].map(({ body }) => body)];
  expect(labels.filter((label) => boxes.some((box) => box !== label && overlaps(box, label)))).toEqual([]);
});

test('a label stays where it was moved to, or hidden', () => {
  const [usual] = labelsOfLoop().labels;
  const { labels } = labelsOfLoop({ 'V(top)': { offset: { x: 5, y: -20 } }, 'W(V1)': { hidden: true } });
  expect([labels.length, labels[0].minX - usual.minX, labels[0].minY - usual.minY]).toEqual([4, 5, -20]);
});
