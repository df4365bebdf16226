import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FileSource } from '../../../electron/host/disk.ts';
import { checkNetlist, type JobListener, type JobRequest, runJob } from '../../../electron/host/job.ts';
import { WaveReader } from '../../../engine/results/wave/reader.ts';
import { divider, endless } from '../netlists.ts';
import { scratchFolder } from '../scratch-folder.ts';

function openWave(path: string) {
  const source = new FileSource(path);
  onTestFinished(() => source.close());
  return new WaveReader(source, path);
}

async function run(request: JobRequest, listener: JobListener = {}) {
  const messages: string[] = [];
  const result = await runJob(request, { ...listener, onDiagnostic: ({ message }) => messages.push(message) });
  return { ...result, messages };
}

function outputsOf(path: string) {
  return openWave(path).reports.map(({ run, report }) => [run.number, new Map(report.signals).get('V(out)')]);
}

test('unsaved text runs in place of the file, into a folder that is made for it', async () => {
  const folder = scratchFolder({ 'a.cir': divider() });
  const outputFolder = join(folder, 'new', 'results');
  const result = await run({ path: join(folder, 'a.cir'), text: divider('.OP', 20), outputFolder });
  expect(result).toMatchObject({ ending: 'complete', messages: [] });
  expect(readdirSync(outputFolder).sort()).toEqual(['a.out', 'a.wave']);
  expect(outputsOf(result.wave)).toEqual([[1, expect.closeTo(5, 6)]]);
  expect(readFileSync(result.listing, 'utf8')).toMatch(/\( {2}out\) {4}5\.0000[\s\S]*JOB CONCLUDED/);
});

test('the runs of several circuits are numbered on', async () => {
  const folder = scratchFolder({ 'a.cir': divider('.TEMP 0 50\n.OP') + divider('.OP', 4) });
  const { wave, listing } = await run({ path: join(folder, 'a.cir') });
  expect(outputsOf(wave)).toEqual([2, 2, 1].map((volts, index) => [index + 1, expect.closeTo(volts, 6)]));
  expect(readFileSync(listing, 'utf8').match(/CIRCUIT DESCRIPTION/g)).toHaveLength(2);
});

test('a faulty netlist gets a listing, and the last waveforms stay', async () => {
  const folder = scratchFolder({ 'a.cir': divider('D1 out 0 NOSUCH'), 'a.wave': 'earlier' });
  const result = await run({ path: join(folder, 'a.cir') });
  expect(result).toMatchObject({ ending: 'failed', wave: undefined, messages: [expect.stringContaining('NOSUCH')] });
  expect(readFileSync(result.listing, 'utf8')).toMatch(/D1 out 0 NOSUCH\n(-*\$\n)?ERROR -- [\s\S]*JOB ABORTED/);
  expect(readFileSync(join(folder, 'a.wave'), 'utf8')).toBe('earlier');
});

test('a faulty circuit does not keep the next one from running', async () => {
  const folder = scratchFolder({ 'a.cir': divider('D1 out 0 NOSUCH') + divider('.OP', 4) });
  const { ending, wave } = await run({ path: join(folder, 'a.cir') });
  expect(ending).toBe('failed');
  expect(outputsOf(wave)).toEqual([[1, expect.closeTo(1, 6)]]);
});

test('the listing says where included lines come from', async () => {
  const folder = scratchFolder({ 'a.cir': divider('.INC load.inc'), 'load.inc': 'R3 out 0 1k' });
  const { listing } = await run({ path: join(folder, 'a.cir') });
  expect(readFileSync(listing, 'utf8')).toContain(
    '.INC load.inc\n\n**** INCLUDING load.inc ****\nR3 out 0 1k\n\n**** RESUMING a.cir ****\n.END\n',
  );
});

test('a reader follows a run, and stopping keeps its points', async () => {
  const folder = scratchFolder({ 'a.cir': endless });
  let wave: WaveReader;
  const points = () => wave.sections[0]?.points ?? 0;
  const result = await run(
    { path: join(folder, 'a.cir'), flushMilliseconds: 0 },
    {
      onStart(paths) {
        wave = openWave(paths.wave);
      },
      onFlush: () => wave.refresh(),
      shouldStop: () => points() > 0,
    },
  );
  const seen = points();
  wave.refresh();
  expect([result.ending, wave.ending, wave.sections[0].ending]).toEqual(['stopped', 'stopped', 'stopped']);
  expect(points()).toBeGreaterThanOrEqual(seen);
  expect(readFileSync(result.listing, 'utf8')).toContain('JOB STOPPED');
});

test('results never replace an input', async () => {
  const folder = scratchFolder({ 'a.cir': divider('.INC a.out'), 'a.out': 'R3 out 0 1k\n' });
  const result = await run({ path: join(folder, 'a.cir') });
  expect(result).toMatchObject({ ending: 'failed', messages: [expect.stringContaining('which is an input')] });
  expect(readFileSync(join(folder, 'a.out'), 'utf8')).toBe('R3 out 0 1k\n');
});

test('a result that cannot be written is named, with the cause', async () => {
  const folder = scratchFolder({ 'a.cir': divider() });
  mkdirSync(join(folder, 'a.wave'));
  const result = await run({ path: join(folder, 'a.cir') });
  expect(result).toMatchObject({ ending: 'failed', messages: [expect.stringMatching(/^Cannot write .*a\.wave: /)] });
});

test('checking gives every fault and writes nothing', () => {
  const folder = scratchFolder();
  const { diagnostics } = checkNetlist(join(folder, 'a.cir'), divider('D1 out 0 NOSUCH\nX1 out 0 NONE'));
  expect(diagnostics.map(({ place }) => place?.line)).toEqual([5, 6]);
  expect(readdirSync(folder)).toEqual([]);
});

test('the option LIBRARY lists the library lines that are used, and no others', async () => {
  const library = '.MODEL USED D(IS=1n)\n.MODEL SPARE D(IS=2n)\n';
  const folder = scratchFolder({ 'a.cir': divider('.LIB a.lib\nD1 out 0 USED\n.OPTIONS LIBRARY'), 'a.lib': library });
  await run({ path: join(folder, 'a.cir') });
  expect(readFileSync(join(folder, 'a.out'), 'utf8').match(/^\.MODEL.*/gm)).toEqual(['.MODEL USED D(IS=1n)']);
});
