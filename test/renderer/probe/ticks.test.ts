import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticksFor } from '../../../renderer/probe/ticks.ts';

test.each([
  { range: [0, 4e-3], unit: 's', labels: '0 s, 1 ms, 2 ms, 3 ms, 4 ms' },
  { range: [-1.1, 1.1], unit: 'V', labels: '-1 V, -500 mV, 0 V, 500 mV, 1 V' },
  { range: [-0.5, 0.05], unit: 'dB', labels: '-0.4 dB, -0.2 dB, 0 dB' },
  { range: [-185, 5], unit: '°', labels: '-180°, -135°, -90°, -45°, 0°' },
  { range: [4.9999, 5.0001], unit: 'V', labels: '4.9999 V, 4.99995 V, 5 V, 5.00005 V, 5.0001 V' },
  { range: [10, 1e5], logarithmic: true, unit: 'Hz', labels: '10 Hz, 100 Hz, 1 kHz, 10 kHz, 100 kHz' },
  { range: [1, 1e9], logarithmic: true, unit: 'Hz', labels: '1 Hz, 100 Hz, 10 kHz, 1 MHz, 100 MHz' },
  { range: [1e3, 1e4], logarithmic: true, unit: 'Hz', labels: '1 kHz, 2 kHz, 5 kHz, 10 kHz' },
  { range: [1100, 1450], logarithmic: true, unit: 'Hz', labels: '1.1 kHz, 1.2 kHz, 1.3 kHz, 1.4 kHz' },
])('$range in $unit', ({ range, logarithmic = false, unit, labels }) => {
  const ticks = ticksFor({ range, logarithmic }, unit, 400, 80);
  expect(ticks.flatMap(({ label }) => label || []).join(', ')).toBe(labels);
});

test('at any zoom there are ticks, and no two have one label', () => {
  const power = (min: number, max: number) => fc.double({ min, max, noNaN: true }).map((exponent) => 10 ** exponent);
  const property = fc.property(power(-14, 11), power(-10, 6), fc.boolean(), (low, share, logarithmic) => {
    const ticks = ticksFor({ range: [low, low * (1 + share)], logarithmic }, 'V', 500, 68);
    const labels = ticks.flatMap(({ label }) => label || []);
    expect(labels.length).toBeGreaterThan(0);
    expect(new Set(labels).size).toBe(labels.length);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
