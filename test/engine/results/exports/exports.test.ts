import { describe, expect, test } from 'vitest';
import { exportCsv } from '../../../../engine/results/exports/csv.ts';
import { exportJson } from '../../../../engine/results/exports/json.ts';
import { exportRaw } from '../../../../engine/results/exports/raw.ts';
import type { WaveWriter } from '../../../../engine/results/wave/writer.ts';
import { acSection, addSection, loneRun, MemoryFile, section, waveOf } from '../memory-file.ts';

function exported(write: typeof exportCsv, fill: (writer: WaveWriter) => void) {
  const file = new MemoryFile();
  write(waveOf(fill, 'A "title"').wave, file);
  return file;
}

function everyKind(writer: WaveWriter) {
  writer.report(loneRun, { kind: 'op', signals: [['V(out)', 2.5]] });
  addSection(writer, acSection(['V(out)']), [
    [10, 3, 4],
    [100, 5, -6],
  ]);
  writer.begin(section(['V(out)', 'I(R1)']));
  writer.append(Float64Array.of(0, 1, 2));
  writer.flush();
  writer.append(Float64Array.of(1e-9, 1 / 3, 4));
  writer.end('failed');
}

function stepped(labels: string[]) {
  return (writer: WaveWriter) => {
    for (const [index, label] of labels.entries()) {
      const run = { number: index + 1, label, temperature: 27 };
      addSection(writer, section(['V(a,b)'], { run }), [[0, -index - 1]]);
    }
  };
}

describe('JSON', () => {
  test('holds each analysis in order', () => {
    const { title, runs } = JSON.parse(exported(exportJson, everyKind).text);
    expect(title).toBe('A "title"');
    expect(runs).toHaveLength(1);
    expect(runs[0].analyses).toMatchObject([
      { kind: 'op', signals: { 'V(out)': 2.5 } },
      { kind: 'ac', sweep: { values: [10, 100] }, signals: { 'V(out)': { re: [3, 5], im: [4, -6] } } },
      { kind: 'tran', ending: 'failed', sweep: { name: 'Time', values: [0, 1e-9] }, signals: { 'V(out)': [1, 1 / 3] } },
    ]);
  });

  test('has an entry for each run', () => {
    const { runs } = JSON.parse(exported(exportJson, stepped(['R=1k', 'R=2k'])).text);
    expect(runs.map(({ label, analyses }) => [label, analyses[0].signals['V(a,b)']])).toEqual([
      ['R=1k', [-1]],
      ['R=2k', [-2]],
    ]);
  });

  test('stays valid with reports, empty sweeps and numbers that are not finite', () => {
    const { text } = exported(exportJson, (writer) => {
      addSection(writer, section(['V(a)']), []);
      addSection(writer, section(['V(a)']), [[0, Number.NaN]]);
      writer.report(loneRun, { kind: 'tf', output: 'V(2)', source: 'V1', gain: 2, rin: 1 / 0, rout: 3 });
      const elements = [
        { name: 'R1', value: 1, derivative: 4 },
        { name: 'Q1', parameter: 'BF', value: 9, derivative: 5 },
      ];
      writer.report(loneRun, { kind: 'sens', output: 'V(2)', elements });
    });
    expect(JSON.parse(text).runs[0].analyses).toMatchObject([
      { signals: { 'V(a)': [] } },
      { signals: { 'V(a)': [null] } },
      { kind: 'tf', gain: 2, rin: null, rout: 3 },
      { kind: 'sens', output: 'V(2)', elements: { R1: 4, 'Q1(BF)': 5 } },
    ]);
  });
});

test('a raw file has a plot for each analysis, row by row', () => {
  const bytes = Buffer.from(exported(exportRaw, everyKind).bytes);
  const plots = [];
  for (let at = 0; at < bytes.length; ) {
    const start = bytes.indexOf('Binary:\n', at) + 8;
    const header = bytes.toString('utf8', at, start);
    const field = (name: string) => new RegExp(`^${name}: (.*)`, 'm').exec(header)?.[1];
    const count = Number(field('No. Variables')) * Number(field('No. Points')) * (field('Flags') === 'complex' ? 2 : 1);
    const values = Array.from({ length: count }, (_, index) => bytes.readDoubleLE(start + 8 * index));
    plots.push([field('Plotname'), header.match(/^\t.*/gm), values]);
    at = start + 8 * count;
  }
  expect(plots).toEqual([
    ['Operating Point', ['\t0\tv(out)\tvoltage'], [2.5]],
    ['AC Analysis', ['\t0\tfrequency\tfrequency', '\t1\tv(out)\tvoltage'], [10, 0, 3, 4, 100, 0, 5, -6]],
    [
      'Transient Analysis',
      ['\t0\ttime\ttime', '\t1\tv(out)\tvoltage', '\t2\ti(r1)\tcurrent'],
      [0, 1, 2, 1e-9, 1 / 3, 4],
    ],
  ]);
});

describe('CSV', () => {
  const linesOf = (fill: (writer: WaveWriter) => void) => exported(exportCsv, fill).text.split('\r\n').slice(0, -1);

  test('has a table for each sweep', () => {
    expect(linesOf(everyKind)).toEqual([
      'Frequency,Re(V(out)),Im(V(out))',
      '10,3,4',
      '100,5,-6',
      '',
      'Time,V(out),I(R1)',
      '0,1,2',
      '1e-9,0.3333333333333333,4',
    ]);
  });

  test('holds the bias point when nothing is swept', () => {
    const signals: [string, number][] = [
      ['V(1)', 5],
      ['I(V1)', -1],
    ];
    expect(linesOf((writer) => writer.report(loneRun, { kind: 'op', signals }))).toEqual(['V(1),I(V1)', '5,-1']);
  });

  test('keeps names as text in a spreadsheet', () => {
    expect(linesOf(stepped(['=1+1', '@a "b"', 'C=1µ']))).toEqual([
      '\ufeffRun,Label,Time,"V(a,b)"',
      "1,'=1+1,0,-1",
      '2,"\'@a ""b""",0,-2',
      '3,C=1µ,0,-3',
    ]);
  });
});
