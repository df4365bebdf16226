import { expect, test } from 'vitest';
import { Convolution } from '../../../../engine/devices/transfer/convolution/convolution.ts';
import { pureDelay } from '../../../../engine/devices/transfer/convolution/filter.ts';
import { linkHistory } from '../../../../engine/devices/transfer/convolution/links.ts';
import { Trail } from '../../../../engine/devices/transfer/convolution/trail.ts';

test('a delay keeps no more of the past than it needs', () => {
  const trail = new Trail();
  const convolution = new Convolution(pureDelay(100.5).kernel(1e5, 1e-4), trail);
  for (let time = 1; time <= 1e5; time++) {
    convolution.prepare(1);
    trail.record(time, 3 * time, false);
    convolution.forget(time);
  }
  expect(convolution.offset).toBeCloseTo(3 * (1e5 - 100.5), 6);
  expect(trail.times.length).toBeLessThan(1000);
});

test('a run that goes past its stop time gets more of the response', () => {
  const integrator = { dcGain: 0, kernel: (horizon) => ({ lags: [0, horizon], levels: [0, horizon], horizon }) };
  const inputs = {};
  let signal = 0;
  const writer = (name) => (value) => Object.assign(inputs, { [name]: value });
  const access = { reader: () => () => signal, writer, stop: 10, ceiling: 1 };
  const history = linkHistory('E1', [{ filter: integrator }], access, { relative: 1e-3, absolute: 1e-6 }, Infinity);
  for (let time = 0; time <= 100; time++) {
    history.prepare(time);
    signal = time;
    history.accept(time, false);
  }
  expect(inputs.gain0 * signal + inputs.offset0).toBeCloseTo(5000, 6);
});
