import { expect, onTestFinished, test } from 'vitest';
import { FileSource } from '../../../../electron/host/disk.ts';
import { runJob } from '../../../../electron/host/job.ts';
import { Workspace } from '../../../../engine/measure/workspace.ts';
import { WaveReader } from '../../../../engine/results/wave/reader.ts';
import { circuitFileOf } from '../../../../engine/schematic/profiles/circuit-file.ts';
import { traceText } from '../../../../engine/schematic/profiles/trace-text.ts';
import { scratchFolder } from '../../../electron/scratch-folder.ts';
import { traceIn } from '../../measure/results.ts';
import { Sketch } from '../sketch.ts';
import { profile } from './lag.ts';

test("every kind of marker gives a trace that Probe reads as Ohm's law says", async () => {
  // 12 V across 1k, and a block of 2k and 3k in series: 2 mA.
  const top = new Sketch();
  const child = top.child('LOAD');
  child.port('a');
  const inner = child.add('R', { 1: 'a', 2: 'mid' }, { VALUE: '2k' });
  child.add('R', { 1: 'mid', 2: '0' }, { VALUE: '3k' });
  const source = top.add('VDC', { '+': 'in', '-': '0' }, { DC: '12' });
  const upper = top.add('R', { 1: 'in', 2: 'out' });
  const block = top.block(child, { a: 'out' });
  const plus = top.marker('voltage', top.pin(upper, '1'));
  top.marker('voltage', top.pin(upper, '2'), { minusOf: plus });
  const markers = [
    [plus, 'V(in,out)', 2],
    [top.marker('current', top.pin(upper, '1')), 'I(R3:1)', 2e-3],
    [top.marker('current', top.pin(upper, '2')), 'I(R3:2)', -2e-3],
    [top.marker('current', top.pin(source, '+')), 'I(V1:+)', -2e-3],
    [top.marker('power', top.pin(upper, '1'), { part: upper }), 'W(R3)', 4e-3],
    [top.marker('power', top.pin(block, 'a'), { part: block }), 'V(out)*I(R_HB1_R1)', 20e-3],
    [child.marker('voltage', child.pin(inner, '2'), { path: [block] }), 'V(HB1.mid)', 6],
    [child.marker('current', child.pin(inner, '2'), { path: [block] }), '-I(R_HB1_R1)', -2e-3],
  ];
  const { text, readings } = circuitFileOf('t', { design: top.design, profiles: [], files: [] }, profile('p', {}));
  const { wave } = await runJob({ path: `${scratchFolder()}/a.cir`, text });
  const file = new FileSource(wave);
  onTestFinished(() => file.close());
  const workspace = new Workspace([{ name: 'a', reader: new WaveReader(file, 'a') }], { kind: 'tran' });
  for (const [id, expression, value] of markers) {
    expect(traceText(readings.get(id))).toBe(expression);
    expect(traceIn(workspace, expression).read(0, 1).re[0]).toBeCloseTo(value, 8);
  }
});
