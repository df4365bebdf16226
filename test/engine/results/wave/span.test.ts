import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { acSection, addSection, section, waveOf } from '../memory-file.ts';

function traceOf(x: ArrayLike<number>, y: ArrayLike<number>, flushEvery = Number.POSITIVE_INFINITY) {
  return waveOf((writer) => {
    writer.begin(section(['V(a)']));
    const row = new Float64Array(2);
    for (let index = 0; index < x.length; index++) {
      row[0] = x[index];
      row[1] = y[index];
      writer.append(row);
      if ((index + 1) % flushEvery === 0) writer.flush();
    }
    writer.end('complete');
  });
}

describe('readSpan', () => {
  test('a long trace costs what its pixels do, and keeps a one-point spike', () => {
    const x = Float64Array.from({ length: 2_000_000 }, (_, index) => index);
    const y = x.map((index) => (index === 1_234_567 ? 50 : Math.sin(index)));
    const { wave, file } = traceOf(x, y);
    for (const [from, to] of [
      [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY],
      [1_100_000.5, 1_300_000.5],
    ]) {
      file.bytesRead = 0;
      const span = wave.readSpan(0, 0, from, to, 500);
      expect(Math.max(...span.y)).toBe(50);
      expect(span.x.length).toBeLessThanOrEqual(4 * 503);
      expect(file.bytesRead).toBeLessThan(500 * 300);
    }
  });

  test('a close view is the points themselves, with a neighbour either side', () => {
    const { wave } = traceOf([0, 1, 2, 3, 4, 5], [0, 10, 20, 30, 40, 50], 2);
    const xOf = (from: number, to: number) => [...wave.readSpan(0, 0, from, to, 100).x];
    expect([...wave.readSpan(0, 0, 1.5, 3.5, 100).y]).toEqual([10, 20, 30, 40]);
    expect(xOf(2.2, 2.3)).toEqual([2, 3]);
    expect(xOf(-9, -8)).toEqual([0]);
    expect(xOf(8, 9)).toEqual([5]);
  });

  test('no extreme is lost or moves more than a pixel, whatever the steps, direction, scale and chunks', () => {
    const cases = fc.record({
      points: fc.integer({ min: 2, max: 6000 }),
      flushEvery: fc.integer({ min: 1, max: 5000 }),
      descending: fc.boolean(),
      logarithmic: fc.boolean(),
      width: fc.integer({ min: 1, max: 60 }),
      start: fc.integer({ min: 1, max: 60 }),
      length: fc.integer({ min: 1, max: 100 }),
    });
    const property = fc.property(cases, ({ points, flushEvery, descending, logarithmic, width, start, length }) => {
      const x = Array.from({ length: points }, (_, index) => 1 + 99 * (index / points) ** 3);
      if (descending) x.reverse();
      const y = x.map((_, index) => Math.sin(index * index));
      const end = start + length;
      const span = traceOf(x, y, flushEvery).wave.readSpan(0, 0, start, end, width, { logarithmic });
      const scale = logarithmic ? Math.log : Number;
      const pixel = (at: number) => (width * (scale(at) - scale(start))) / (scale(end) - scale(start));

      const drawn = Array.from(span.x, (at, index) => ({ pixel: pixel(at), y: span.y[index] }));
      const lost = x.filter((at, index) => {
        if (at < start || at > end) return false;
        const near = drawn.filter((point) => Math.abs(Math.floor(point.pixel) - Math.floor(pixel(at))) <= 1);
        return !near.some((point) => point.y >= y[index]) || !near.some((point) => point.y <= y[index]);
      });
      expect(lost).toEqual([]);
      expect(span.y.every((value) => y.includes(value))).toBe(true);
      expect([...span.x]).toEqual([...span.x].sort((a, b) => (descending ? b - a : a - b)));
      expect(span.x.length).toBeLessThanOrEqual(4 * (width + 3));
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test('a notch in decibels survives on a logarithmic axis', () => {
    const rows = Array.from({ length: 60_000 }, (_, index) => [10 ** (index / 1e4), 0, index === 25_001 ? 1e-3 : 1]);
    const { wave } = waveOf((writer) => addSection(writer, acSection(['V(a)']), rows));
    const { x, y } = wave.readSpan(0, 0, 1, 1e6, 60, { part: 'decibels', logarithmic: true });
    expect(Math.min(...y)).toBeCloseTo(-60, 9);
    expect(Math.abs(Math.log10(x[y.indexOf(Math.min(...y))]) - 2.5)).toBeLessThan(0.1);
  });

  test('a sweep that goes both ways keeps its order', () => {
    expect([...traceOf([1, 5, 2], [10, 50, 20], 1).wave.readSpan(0, 0, 0, 6, 1).x]).toEqual([1, 5, 2]);
  });
});

describe('valueAt', () => {
  test.each([
    { x: [0, 1, 3], at: 2, value: 25, rule: 'between points, across chunks' },
    { x: [0, 1, 3], at: 0, value: 0, rule: 'at the first point' },
    { x: [0, 1, 3], at: 3, value: 40, rule: 'at the last point' },
    { x: [0, 1, 3], at: 3.1, value: undefined, rule: 'after the end' },
    { x: [0, 1, 3], at: -1, value: undefined, rule: 'before the start' },
    { x: [3, 1, 0], at: 0.5, value: 25, rule: 'descending' },
    { x: [0, 4, 1], at: 2, value: 5, rule: 'on the first pass of a sweep that turns' },
  ])('$rule', ({ x, at, value }) => {
    expect(traceOf(x, [0, 10, 40], 2).wave.valueAt(0, 0, at)).toBe(value);
  });

  test('on a logarithmic axis it follows the line that is drawn', () => {
    const { wave } = waveOf((writer) =>
      addSection(writer, acSection(['V(a)']), [
        [1, 1, 0],
        [100, 0.01, 0],
      ]),
    );
    expect(wave.valueAt(0, 0, 10, { part: 'decibels', logarithmic: true })).toBeCloseTo(-20, 12);
  });
});
