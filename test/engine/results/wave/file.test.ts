import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WaveReader } from '../../../../engine/results/wave/reader.ts';
import { WaveWriter } from '../../../../engine/results/wave/writer.ts';
import { acSection, addSection, loneRun, MemoryFile, section, waveOf } from '../memory-file.ts';

const open = (bytes: Uint8Array) => new WaveReader(new MemoryFile(bytes), 'test.wave');
const ramp = (count: number) => Array.from({ length: count }, (_, index) => [index, 2 * index]);

test('every number comes back bit for bit', () => {
  const values = [0, -0, 5e-324, Number.MAX_VALUE, 1 / 3, Number.NaN, Number.NEGATIVE_INFINITY];
  const rows = values.map((value, index) => [index, value]);
  const { wave } = waveOf((writer) => addSection(writer, section(['V(a)']), rows));
  expect([...wave.column(0, 0)]).toEqual(values);
});

test.each([
  { signals: 2, points: 200_000 },
  { signals: 5000, points: 150 },
])('$signals signals of $points points, over several chunks', ({ signals, points }) => {
  const width = signals + 1;
  const rows = Float64Array.from({ length: points * width }, (_, index) => index);
  const names = Array.from({ length: signals }, (_, index) => `V(${index})`);
  const { wave } = waveOf((writer) => {
    writer.begin(section(names));
    for (let start = 0; start < rows.length; start += 7 * width) writer.append(rows.subarray(start, start + 7 * width));
    writer.end('complete');
  });
  const lastColumn = (values: Iterable<number>) =>
    [...values].every((value, point) => value === point * width + signals);
  const chunks = Array.from(wave.chunks(0), ({ columns }) => [...columns[signals]]);
  expect(wave.sections[0].points).toBe(points);
  expect(chunks.length).toBeGreaterThan(2);
  expect(chunks.flat()).toHaveLength(points);
  expect(lastColumn(chunks.flat())).toBe(true);
  expect(lastColumn(wave.column(0, signals - 1))).toBe(true);
});

test('a reader follows a growing file', () => {
  const file = new MemoryFile();
  const wave = new WaveReader(file, 'test.wave');
  const writer = new WaveWriter(file, 'Growing');
  writer.begin(section(['V(a)']));
  writer.append(Float64Array.of(0, 5, 1, 6));
  wave.refresh();
  expect(wave.sections[0].points).toBe(0);
  expect(wave.readSpan(0, 0, 0, 1, 100).x).toHaveLength(0);

  writer.flush();
  expect(wave.refresh()).toBe(true);
  expect(wave.refresh()).toBe(false);
  expect(wave.sections[0].ending).toBeUndefined();

  writer.append(Float64Array.of(2, 7));
  writer.end('stopped');
  writer.finish('stopped');
  wave.refresh();
  expect([...wave.column(0, 0)]).toEqual([5, 6, 7]);
  expect([wave.title, wave.sections[0].ending, wave.ending]).toEqual(['Growing', 'stopped', 'stopped']);
});

test('a file cut at any byte opens up to its last whole chunk', () => {
  const chunkEnds: number[] = [];
  const file = new MemoryFile();
  const writer = new WaveWriter(file, 'Cut');
  writer.begin(section(['V(a)']));
  for (const row of ramp(3)) {
    writer.append(Float64Array.from(row));
    writer.flush();
    chunkEnds.push(file.size());
  }
  for (let length = 0; length <= file.size(); length++) {
    const wave = open(file.bytes.subarray(0, length));
    const whole = chunkEnds.filter((end) => end <= length).length;
    expect(wave.sections.length > 0 ? [...wave.column(0, 0)] : []).toEqual([0, 2, 4].slice(0, whole));
    expect([wave.ending, wave.damage]).toEqual([undefined, undefined]);
  }
});

test('damage is named, and what lies before it stays readable', () => {
  const file = new MemoryFile();
  const writer = new WaveWriter(file, 'Damaged');
  addSection(writer, section(['V(a)']), ramp(4));
  const boundary = file.size();
  addSection(writer, section(['V(b)']), ramp(4));
  for (const offset of [5, 40]) {
    const { bytes } = file;
    bytes[boundary + offset] ^= 0xff;
    const wave = open(bytes);
    expect(wave.damage).toContain(`test.wave is damaged from byte ${boundary}`);
    expect(wave.sections).toHaveLength(1);
    expect([...wave.column(0, 0)]).toEqual([0, 2, 4, 6]);
  }
});

test('other files and newer formats are refused by name', () => {
  expect(() => open(new TextEncoder().encode('Title: a raw file\nDate: today'))).toThrow('not a Sumac waveform file');
  const { bytes } = waveOf(() => {}).file;
  bytes[8] = 200;
  expect(() => open(bytes)).toThrow('test.wave was written by a newer Sumac (format 200');
});

test('stored reports keep their order and their infinities, and printed ones are left out', () => {
  const tf = { kind: 'tf', output: 'V(2)', source: 'V1', gain: 2, rin: Number.POSITIVE_INFINITY, rout: 0 } as const;
  const { wave } = waveOf((writer) => {
    addSection(writer, section(['V(a)']), ramp(2));
    writer.report(loneRun, { kind: 'savedBias', file: 'bias.txt', text: '' });
    writer.report(loneRun, tf);
  });
  expect(wave.contents).toEqual([wave.sections[0], { run: loneRun, report: tf }]);
});

test('runs with the same signals name them once', () => {
  const { wave, file } = waveOf((writer) => {
    for (const name of ['V(same)', 'V(same)', 'V(other)']) addSection(writer, section([name]), ramp(2));
  });
  expect(wave.sections.map(({ header }) => header.signals[0].name)).toEqual(['V(same)', 'V(same)', 'V(other)']);
  expect(file.text.match(/V\(same\)/g)).toHaveLength(1);
});

test('a complex signal has its parts, with a phase that runs on through chunks', () => {
  const phases = Array.from({ length: 20 }, (_, index) => 0 - 50 * index);
  const { wave } = waveOf((writer) => {
    writer.begin(acSection(['V(a)']));
    for (const [index, degrees] of phases.entries()) {
      const angle = (degrees * Math.PI) / 180;
      writer.append(Float64Array.of(index + 1, 1e-200 * Math.cos(angle), 1e-200 * Math.sin(angle)));
      if (index % 3 === 0) writer.flush();
    }
    writer.end('complete');
  });
  expect([...wave.column(0, 0, 'phase')]).toEqual(phases.map((phase) => expect.closeTo(phase, 9)));
  expect([...wave.column(0, 0, 'decibels')]).toEqual(phases.map(() => expect.closeTo(-4000, 9)));
});

// This file was written by format version 1 and is never made again.
test('a file of format 1 opens whole', () => {
  const wave = open(readFileSync(new URL('fixtures/format-1.wave', import.meta.url)));
  expect([wave.title, wave.ending, wave.damage]).toEqual(['Format 1, µ and Ω', 'complete', undefined]);
  expect(wave.reports.map(({ report }) => report)).toEqual([
    { kind: 'op', signals: [['V(a)', 2.5]] },
    { kind: 'tf', output: 'V(a)', source: 'V1', gain: 0.5, rin: Number.POSITIVE_INFINITY, rout: 500 },
    { kind: 'sens', output: 'V(a)', elements: [{ name: 'R1', value: 1000, derivative: -0.00125 }] },
    { kind: 'four', output: 'V(a)', frequency: 1000, dc: 0, thd: 10, harmonics: [{ magnitude: 1, phase: 0 }] },
  ]);
  expect(wave.sections.map(({ header, points, ending }) => [header.kind, header.run.label, points, ending])).toEqual([
    ['ac', '', 2, 'complete'],
    ['tran', '', 600, 'complete'],
    ['tran', 'R=2k', 2, 'failed'],
  ]);
  const parts = (['real', 'imaginary', 'magnitude', 'phase'] as const).map((part) => [...wave.column(0, 0, part)]);
  expect(parts).toEqual([
    [3, 0],
    [4, -2],
    [5, 2],
    [expect.closeTo(53.1301, 4), -90],
  ]);
  expect([...wave.column(1, 0)]).toEqual(Array.from({ length: 600 }, (_, index) => (index === 300 ? 99 : index % 7)));
  expect(Math.max(...wave.readSpan(1, 0, 0, 599, 2).y)).toBe(99);
  expect(wave.sections[2].header.signals).toEqual([{ name: 'V(a)', unit: 'V' }]);
});
