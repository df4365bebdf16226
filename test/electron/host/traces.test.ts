import { rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { dispatch } from '../../../electron/bridge/dispatch.ts';
import { Host } from '../../../electron/host/host.ts';
import { findLocations } from '../../../electron/host/locations.ts';
import { addTransient, unevenTimes } from '../../engine/measure/results.ts';
import { waveOf } from '../../engine/results/memory-file.ts';
import { makeHome } from '../../journeys/sumac-process.ts';

function sines(heights: number[]) {
  return waveOf((writer) => {
    for (const [index, height] of heights.entries()) {
      const run = { number: index + 1, label: `A=${height}`, temperature: 27 };
      addTransient(writer, unevenTimes(4, 4000), { 'V(out)': (t) => height * Math.sin(2 * Math.PI * t) }, { run });
    }
  }).file.bytes;
}

function opening() {
  const files = {
    'a.cir': 'A\n.END\n',
    'a.wave': sines([1, 3]),
    'scope.csv': 't,CH1\n0,0\n4,8\n',
    'bad.dat': 'nothing',
  };
  const home = makeHome({ ...files, 'probe.gf': 'Top(1) = y1 { 1| sfpe !1; }' });
  const opened = ['a.cir', 'scope.csv', 'bad.dat'].map((name) => `${home}/${name}`);
  const host = new Host({ ...findLocations(), settings: `${home}/.settings` }, opened);
  onTestFinished(() => host.close());
  const path = `${home}/a.cir`;
  const ask = (method: string, request: object) =>
    dispatch(host.handlers, method, { data: { paths: [path], kind: 'tran' }, ...request });
  return { home, path, ask };
}

const near = (value: number) => expect.closeTo(value, 3);
const curve = { expression: '2*V(out)', file: 0, section: 1 };

test('a window draws, reads and searches an expression', async () => {
  const { ask } = opening();
  expect((await ask('resolveTraces', { expressions: ['2*V(out);twice', '1+V(in)'] })).value).toMatchObject([
    {
      ok: true,
      value: { name: 'twice', unit: 'V', axis: { start: 0, end: 4 }, curves: [{ section: 0 }, { section: 1 }] },
    },
    { ok: false, column: 3, length: 5 },
  ]);
  expect(Math.max(...(await ask('readTraceSpans', { curves: [curve], width: 20 })).value[0].y)).toEqual(near(6));
  expect([...(await ask('readTraceValues', { curves: [curve], at: 1 / 12 })).value]).toEqual([near(3)]);
  const [path] = (
    await ask('readTracePaths', { curves: [curve], x: 'V(out)', across: { pixels: 50 }, up: { pixels: 50 } })
  ).value;
  expect(path.y).toEqual(path.x.map((x) => 2 * x));
  expect((await ask('searchTrace', { curve, command: 'sfle(3,n)', from: 1 })).value).toEqual({
    x: near(17 / 12),
    y: 3,
  });
  expect(await ask('searchTrace', { curve, command: 'sfle(7)' })).toMatchObject({
    ok: false,
    message: /found nothing/,
  });
  expect((await ask('readDistortion', { curve })).value).toMatchObject({ fundamental: near(1), thd: near(0) });
});

test('goal functions beside the circuit give a table, a performance curve and a histogram', async () => {
  const { ask } = opening();
  const expressions = ['Top(V(out))'];
  expect((await ask('measureGoals', { expressions, sections: [curve] })).value[0].value.runs).toMatchObject([
    { value: near(3) },
  ]);
  const [{ x, y }] = (await ask('readPerformance', { expressions })).value[0].value.curves;
  expect([...x, ...y]).toEqual([1, 3, near(1), near(3)]);
  expect((await ask('readHistogram', { expression: expressions[0] })).value.value.statistics.mean).toEqual(near(2));
});

test('kept results outlive the next run, and a capture can be laid over them', async () => {
  const { home, path, ask } = opening();
  const kept = (await ask('keepResults', { path })).value;
  rmSync(`${home}/a.wave`);
  writeFileSync(`${home}/a.wave`, sines([10]));
  await ask('readResults', { path });
  const data = { paths: [path, kept, `${home}/scope.csv`], kind: 'tran' };
  const curves = [{ expression: 'V(out)-V(out)@2@f2+CH1@f3', file: 0, section: 0 }];
  expect([...(await ask('readTraceValues', { data, curves, at: 0.25 })).value]).toEqual([near(7.5)]);
});

test("another program's file opens as results, if the user chose it", async () => {
  const { home, ask } = opening();
  expect((await ask('readResults', { path: `${home}/scope.csv` })).value.analyses).toMatchObject([
    { signals: [{ name: 'CH1' }] },
  ]);
  expect((await ask('readResults', { path: `${home}/bad.dat` })).message).toMatch(/bad.dat holds no results/);
  expect((await ask('listCompletions', { data: { paths: [`${home}/a.wave`], kind: 'tran' } })).reason).toBe('denied');
});
