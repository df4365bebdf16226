import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FileSource } from '../../../electron/host/disk.ts';
import { runJob } from '../../../electron/host/job.ts';
import type { Control } from '../../../engine/analyses/simulate.ts';
import { WaveReader } from '../../../engine/results/wave/reader.ts';
import { scratchFolder } from '../scratch-folder.ts';

/** A tone on a ramp of 1 V a millisecond, so that the mean of the last period tells when that was. */
const netlist = `Tone on a ramp
V1 out ramp SIN(0 1 1k)
V2 ramp 0 PWL(0 0 1 1k)
R1 out 0 1k
.TRAN 10u 2m
.FOUR 1k V(out)
.PROBE V(ramp)
.END
`;

async function finish(text = netlist) {
  const folder = scratchFolder({ 'a.cir': text });
  const path = join(folder, 'a.cir');
  const control: Control = { settings: {}, canResume: true };
  const messages: string[] = [];
  const { extension } = await runJob({ path, control }, { onDiagnostic: ({ message }) => messages.push(message) });
  function openWave() {
    const source = new FileSource(join(folder, 'a.wave'));
    onTestFinished(() => source.close());
    return new WaveReader(source, 'a.wave');
  }
  return { folder, path, control, messages, extension, openWave };
}

test('a finished transient goes on in one section, with the Fourier analysis of its new end', async () => {
  const { folder, control, extension, openWave } = await finish();
  const before = openWave();
  control.settings.TSTOP = 5e-3;
  expect(await extension.run()).toMatchObject({ ending: 'complete', extension: { progress: { at: 5e-3 } } });

  const after = openWave();
  expect(after.sections).toMatchObject([{ ending: 'complete', header: { sweep: { end: 5e-3 } } }]);
  expect(after.valueAt(0, 0, 4e-3)).toBeCloseTo(4, 6);
  expect(after.reports).toMatchObject([{ report: { kind: 'four', dc: expect.closeTo(4.5, 3) } }]);
  expect(readFileSync(join(folder, 'a.out'), 'utf8').match(/DC COMPONENT|JOB CONCLUDED/g)).toHaveLength(2);

  // Whoever had the earlier file open still has it as it was.
  expect(before.refresh()).toBe(false);
  expect(before.reports).toMatchObject([{ report: { dc: expect.closeTo(1.5, 3) } }]);
});

test("another run's files are not extended", async () => {
  const { path, control, messages, extension, openWave } = await finish();
  await runJob({ path, text: netlist.replace('2m', '3m') });
  control.settings.TSTOP = 5e-3;
  expect((await extension.run()).ending).toBe('failed');
  expect(messages).toEqual([expect.stringContaining('have been replaced')]);
  expect(openWave().sweep(0).at(-1)).toBe(3e-3);
});

test('a job of several runs cannot be extended', async () => {
  expect((await finish(netlist.replace('.END', '.TEMP 0 50\n.END'))).extension).toBeUndefined();
});
