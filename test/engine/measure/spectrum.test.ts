import { expect, test } from 'vitest';
import { measure } from '../../../engine/measure/goals/measure.ts';
import { distortionOf } from '../../../engine/measure/spectrum/distortion.ts';
import { WINDOW_NAMES } from '../../../engine/measure/spectrum/windows.ts';
import { valueAt } from '../../../engine/measure/traces/grids.ts';
import type { WorkspaceOptions } from '../../../engine/measure/workspace.ts';
import { addResponse, addTransient, lowPass, traceIn, unevenTimes, workspaceOf } from './results.ts';

const TURN = 2 * Math.PI;

function sampled(times: number[], signal: (t: number) => number, options: Partial<WorkspaceOptions> = {}) {
  return workspaceOf((writer) => addTransient(writer, times, { 'V(a)': signal }), options);
}

test.each(WINDOW_NAMES)('a sine of twenty uneven steps a period keeps its height under a %s window', (fourier) => {
  const workspace = sampled(unevenTimes(0.01, 200), (t) => 0.5 + 3 * Math.sin(TURN * 1e3 * t), { fourier });
  const spectrum = traceIn(workspace, 'V(a)');
  expect(valueAt(spectrum, 1e3) / 3).toBeCloseTo(1, 3);
  expect(valueAt(spectrum, 0)).toBeCloseTo(0.5, 3);
  expect(valueAt(spectrum, 3e3)).toBeLessThan(1e-3);
  expect(measure(workspace, 'XatMax(V(a))').runs[0].value).toBeCloseTo(1e3, 6);
});

test('a flat-top window reads a tone that lies between two lines', () => {
  const workspace = sampled(unevenTimes(1, 2000), (t) => Math.sin(TURN * 20.5 * t), { fourier: 'flat-top' });
  expect(measure(workspace, 'Max(V(a))').runs[0].value).toBeCloseTo(1, 2);
});

test('a pulse far narrower than the even steps is not lost', () => {
  const times = [0, 0.3, 0.3 + 1e-6, 0.3 + 2e-6, 1];
  const spectrum = traceIn(
    sampled(times, (t) => (t === times[2] ? 1e6 : 0)),
    'FFT(V(a))',
  );
  expect(valueAt(spectrum, 7)).toBeCloseTo(2, 3);
});

test('a square wave given by its corners has the harmonics 4/πn', () => {
  const times = [0, 1e-9, 0.25, 0.5, 0.5 + 1e-9, 0.75, 1];
  const workspace = sampled(times, (t) => (t > 0 && t <= 0.5 ? 1 : -1));
  for (const n of [1, 3, 51]) expect(valueAt(traceIn(workspace, 'FFT(V(a))'), n) * n * Math.PI).toBeCloseTo(4, 3);
  expect(valueAt(traceIn(workspace, 'IMG(FFT(V(a)))'), 1)).toBeCloseTo(-4 / Math.PI, 4);
});

test('Use Data leaves the start-up out of a spectrum', () => {
  const signal = (t: number) => Math.sin(TURN * 10 * t) + (t < 0.3 ? 5 : 0);
  const spectrum = traceIn(
    sampled(unevenTimes(1, 2000), signal, { fourier: 'rectangular', interval: [0.5, 0.9] }),
    'V(a)',
  );
  expect([valueAt(spectrum, 0), valueAt(spectrum, 10)]).toEqual([expect.closeTo(0, 5), expect.closeTo(1, 5)]);
});

test.each([1e3, undefined])('distortion needs no whole number of periods (fundamental %s)', (fundamental) => {
  const signal = (t: number) =>
    1 + 2 * Math.sin(TURN * 1e3 * t) + 0.06 * Math.sin(TURN * 2e3 * t) + 0.08 * Math.cos(TURN * 3e3 * t);
  const distortion = distortionOf(traceIn(sampled(unevenTimes(0.01025, 1000), signal), 'V(a)'), { fundamental });
  expect(distortion).toMatchObject({ periods: 10, dc: expect.closeTo(1, 3), thd: expect.closeTo(5, 2) });
  expect(distortion.harmonics[0]).toEqual({
    frequency: expect.closeTo(1e3, 0),
    magnitude: expect.closeTo(2, 3),
    phase: expect.closeTo(90, 0),
  });
});

test('THD of a sine clipped at half its height', () => {
  const angle = Math.PI / 6;
  const harmonic = (n: number) =>
    (2 / Math.PI) *
    ((n === 1 ? angle : Math.sin((n - 1) * angle) / (n - 1)) -
      Math.sin((n + 1) * angle) / (n + 1) +
      Math.cos(n * angle) / n);
  const workspace = sampled(unevenTimes(1, 2000), (t) => Math.max(-0.5, Math.min(0.5, Math.sin(TURN * t))));
  const thd = (100 * Math.hypot(...[3, 5, 7, 9].map(harmonic))) / harmonic(1);
  expect(measure(workspace, 'THD(V(a),1)').runs[0].value).toBeCloseTo(thd, 2);
});

test('AC data turns into its impulse response', () => {
  const workspace = workspaceOf((writer) => addResponse(writer, { 'V(a)': lowPass(1e3, 2) }));
  const rate = TURN * 1e3;
  expect(valueAt(traceIn(workspace, 'FFT(V(a))'), 1 / rate) / (rate / Math.E)).toBeCloseTo(1, 3);
}, 30_000);
