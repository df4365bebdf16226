import { describe, expect, test } from 'vitest';
import { measureRuns } from '../../../../engine/measure/measure-runs.ts';
import { exportCsdf } from '../../../../engine/results/exports/csdf.ts';
import { exportRaw } from '../../../../engine/results/exports/raw.ts';
import { importResults } from '../../../../engine/results/imports/import.ts';
import type { WaveReader } from '../../../../engine/results/wave/reader.ts';
import { Fault } from '../../../../engine/text/diagnostics.ts';
import { acSection, addSection, MemoryFile, waveOf } from '../memory-file.ts';
import { csdf, GAINS, ltspiceRaw, ngspiceRaw, probeBlocks, probeTables, XS } from './foreign-files.ts';

function contentsOf(reader: WaveReader) {
  return reader.sections.map(({ index, header }) => ({
    x: [...reader.sweep(index)],
    ...Object.fromEntries(header.signals.map(({ name }, signal) => [name, [...reader.column(index, signal, 'real')]])),
  }));
}

const EXPECTED = GAINS.map((gain) => ({ x: XS, 'V(out)': XS.map((x) => gain * x), 'I(R1)': XS.map((x) => -x) }));
const readLog = () => 'Circuit: test\n.step G=2\r\n.step G=4\r\n';

function attempt(bytes: Uint8Array) {
  try {
    return importResults(bytes, 'file');
  } catch (error) {
    expect(error).toBeInstanceOf(Fault);
    expect(error.message).toMatch(/^file /);
    return undefined;
  }
}

describe.each([
  { format: 'PSpice F8', bytes: probeBlocks(0xf8), isLabelled: true },
  { format: 'PSpice F9', bytes: probeBlocks(0xf9), isLabelled: true },
  { format: 'PSpice FA', bytes: probeTables(), isLabelled: true },
  { format: 'CSDF', bytes: csdf(), isLabelled: true },
  { format: 'binary ngspice', bytes: ngspiceRaw(true), isLabelled: false },
  { format: 'text ngspice', bytes: ngspiceRaw(false), isLabelled: false },
  { format: 'LTspice', bytes: ltspiceRaw(false), isLabelled: true },
  { format: 'LTspice by columns', bytes: ltspiceRaw(true), isLabelled: true },
])('$format', ({ bytes, isLabelled }) => {
  test('opens whole', () => {
    const reader = importResults(bytes, 'file', { readLog });
    expect(contentsOf(reader)).toEqual(EXPECTED);
    expect(reader.damage).toBeUndefined();
    expect(reader.sections.map(({ header }) => header)).toMatchObject(
      GAINS.map((gain, k) => ({
        kind: 'tran',
        sweep: { unit: 's' },
        run: { number: k + 1, label: isLabelled ? `G=${gain}` : '' },
      })),
    );
  });

  test('cut off anywhere, gives true points or a message', () => {
    let opened = 0;
    for (let length = 0; length < bytes.length; length += 7) {
      const reader = attempt(bytes.subarray(0, length));
      if (!reader) continue;
      opened++;
      for (const [section, columns] of contentsOf(reader).entries()) {
        for (const [name, values] of Object.entries(columns))
          expect(values).toEqual(EXPECTED[section][name].slice(0, values.length));
        if (columns.x.length < 3 || !('I(R1)' in columns)) expect(reader.damage).toMatch(/cut short/);
      }
    }
    expect(opened > 0).toBe(!bytes.includes('FastAccess', 0, 'utf16le'));
  }, 30_000);

  test('with a byte overwritten, opens or gives a message', () => {
    for (let at = 0; at < bytes.length; at += 5) {
      const damaged = Uint8Array.from(bytes).fill(0xee, at, at + 1);
      expect(() => attempt(damaged)).not.toThrow();
    }
  }, 30_000);
});

test("PSpice's aliases are variables, and its complex columns have their real parts first", () => {
  const file = { name: 'a.dat', reader: importResults(probeTables(true), 'a.dat') };
  expect(measureRuns(file, 'Max(VR(R1:2))+Min(IMG(V2(R1)))').runs.map(({ value }) => value)).toEqual([13, 19]);
});

test.each([
  ['CSDF', (wave, sink) => exportCsdf(wave, sink, '1.0', new Date())],
  ['raw', exportRaw],
])('complex results come back from a %s export', (_, write) => {
  const { wave } = waveOf((writer) =>
    addSection(writer, acSection(['V(out)']), [
      [1, 0.1, -3],
      [10, 1e-9, 4],
    ]),
  );
  const file = new MemoryFile();
  write(wave, file);
  const reader = importResults(file.bytes, 'export');
  expect(contentsOf(reader)).toEqual([{ x: [1, 10], 'V(out)': [0.1, 1e-9] }]);
  expect([...reader.column(0, 0, 'imaginary')]).toEqual([-3, 4]);
});

describe("an oscilloscope's table", () => {
  const open = (text: string | Buffer) => importResults(Buffer.from(text), 'scope.csv');

  test.each([
    ['commas', 'Time,CH1\n0,1.5\n0.5,-2.25\n'],
    ['no heading', '0 1.5\n5e-1   -2.25'],
    ['semicolons and decimal commas', 'Zeit (s);CH1 (V)\r\n0;1,5\r\n0,5;-2,25\r\n;\r\n'],
    ['blanks and decimal commas', 't CH1\n0 1,5\n0,5 -2,25\n'],
    ['quoted decimal commas', '"Time","CH1"\n"0","1,5"\n"0,5","−2,25"\n'],
    ['tabs in UTF-16', Buffer.from('\ufeffTime\tCH1\r0\t1.5\r0.5\t-2.25\r', 'utf16le')],
    ['title rows', 'Model,DS1000\nSample Interval,5e-1\nTIME,CH1\n0,1.5\n0.5,-2.25\n'],
    ['time in the last column', 'CH1,Time\n-,-\n1.5,0\n-2.25,0.5\n'],
    ['a row of units', 'x-axis,1\nsecond,Volt\n+0.0E+00,+1.5E+00\n+500E-03,-2.25E+00\n'],
    ['prefixed units', 'Time (ms),CH1 [mV]\n0,1500\n500,-2250\n'],
    ['numbered samples', 'X,CH1,Start,Increment,\nSequence,Volt,0,5e-01,\n0,1.5,\n1,-2.25,\n'],
    ['settings beside the numbers', 'Source,CH1,,0,1.5,\nUnits,V,,0.5,-2.25,\n'],
  ])('with %s', (_, text) => {
    const reader = open(text);
    expect(contentsOf(reader)).toEqual([{ x: [0, 0.5], CH1: [1.5, -2.25] }]);
    expect(reader.damage).toBeUndefined();
  });

  test('names the line that is not numbers', () => {
    expect(open('t,a\n0,1\n1,overload\n2,3\n').damage).toMatch(/line 3/);
    expect(open('t,a\nNaN,0.5\n1,1\n2,3\n').damage).toMatch(/line 2/);
  });

  test.each([
    ['t\ta\n1\t1,250\n2\t2,500\n', /decimals or thousands/],
    ['R1 a b 1k\n.END\n', /holds no results/],
    ['', /is empty/],
  ])('%j is refused', (text, message) => {
    expect(() => open(text)).toThrow(message);
  });
});
