import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { divider } from '../netlists.ts';
import { scratchFolder } from '../scratch-folder.ts';

const root = join(import.meta.dirname, '../../..');
vi.setConfig({ testTimeout: 60_000 });

beforeAll(() => {
  execFileSync(process.execPath, [join(root, 'build/build.ts'), 'cli']);
}, 120_000);

const study = (command: string) =>
  divider(`R3 out 0 RMOD 1k\nC1 out 0 CMOD 1u\n.MODEL RMOD RES(R=1 DEV=10%)\n.MODEL CMOD CAP(C=1 DEV=10%)\n${command}`);
const monteCarlo = study('.DC V1 0 8 4\n.MC 9 DC V(out) YMAX');

function workIn(files: Record<string, string>) {
  const folder = scratchFolder(files);
  const sumac = (line: string) =>
    spawnSync(process.execPath, [join(root, 'bin/sumac.cjs'), ...line.split(' ')], { cwd: folder, encoding: 'utf8' });
  const part = (runs: string, more = 'a.cir') => sumac(`run ${more} --runs ${runs} --out-dir parts/${runs}`);
  const read = (name: string) => readFileSync(join(folder, name), 'latin1');
  const summaries = (name: string) => read(name).match(/SORTED DEVIATIONS[^\f]*?(?=\s*(\f|JOB CONCLUDED|$))/g);
  return { folder, sumac, part, read, summaries };
}

test.each([
  { job: 'Monte Carlo', netlist: monteCarlo, summaryCount: 1 },
  {
    job: 'a worst case at two temperatures',
    netlist: study('I1 0 out AC 1m\n.AC DEC 5 10 10k\n.WCASE AC V(out) YMAX\n.TEMP 0 50'),
    summaryCount: 4,
  },
  { job: 'two circuits', netlist: divider('.OP\n.STEP V1 1 4 1') + divider('.OP\n.STEP V1 5 8 1'), summaryCount: 0 },
])('the parts of $job merge into the files of the whole', ({ netlist, summaryCount }) => {
  const { sumac, part, read, summaries } = workIn({ 'a.cir': netlist });
  sumac('run a.cir --seed 7 --json a.json');
  for (const runs of ['1-2', '3', '4-100']) expect(part(runs, 'a.cir --seed 7').status).toBe(0);
  const merged = sumac('merge all.wave parts/4-100/a.wave parts/3/a.wave parts/1*/a.wave --json all.json');
  expect(merged).toMatchObject({ status: 0, stderr: '' });
  expect(read('all.wave')).toBe(read('a.wave'));
  expect(read('all.json')).toBe(read('a.json'));
  expect(summaries('a.out') ?? []).toHaveLength(summaryCount);
  if (summaryCount > 0) expect(summaries('all.out')).toEqual(summaries('a.out'));
});

test('--seed stands in for SEED', () => {
  const { sumac, read } = workIn({ 'a.cir': monteCarlo, 'b.cir': monteCarlo.replace('YMAX', 'YMAX SEED=7') });
  sumac('run a.cir b.cir');
  expect(read('a.wave')).not.toBe(read('b.wave'));
  sumac('run a.cir --seed 7');
  expect(read('a.wave')).toBe(read('b.wave'));
});

test('gaps and overlaps are named, and a merged file can be made whole later', () => {
  const { folder, sumac, part, read } = workIn({ 'a.cir': monteCarlo });
  for (const runs of ['1-3', '2-4', '7-9']) part(runs);
  const killed = join(folder, 'parts/7-9/a.wave');
  truncateSync(killed, statSync(killed).size - 200);
  const { status, stderr } = sumac('merge some.wave parts/*/a.wave');
  expect(status).toBe(1);
  expect(stderr).toMatch(/warning: Runs 2-3 are in both parts.1-3.a.wave and parts.2-4.a.wave/);
  expect(stderr).toContain('error: Runs 5-6, 9 are missing, of 9.');
  expect(read('some.out')).toContain('Runs 5-6, 9 are missing');

  for (const runs of ['5-6', '9']) part(runs);
  expect(sumac('merge all.wave some.wave parts/5-6/a.wave parts/9/a.wave')).toMatchObject({ status: 0, stderr: '' });
  sumac('run a.cir');
  expect(read('all.wave')).toBe(read('a.wave'));
});

test('what cannot be merged or split is refused, and nothing is written', () => {
  const { folder, sumac, part } = workIn({ 'a.cir': monteCarlo, 'b.cir': monteCarlo.replace('3k', '2k') });
  sumac('run a.cir');
  part('1-4');
  part('5-9', 'a.cir --seed 3');
  part('5-9', 'b.cir');
  const refusals = [
    ['merge all.wave parts/1-4/a.wave parts/5-9/a.wave', 1, "their seeds are the netlist's own and 3"],
    ['merge all.wave parts/1-4/a.wave parts/5-9/b.wave', 1, 'their netlists or libraries differ'],
    ['merge all.wave a.wave', 1, 'a.wave is not a part of a job'],
    ['merge all.wave a.cir', 1, 'not a Sumac waveform file'],
    ['merge all.wave none.wave', 1, 'Cannot read none.wave'],
    ['merge parts/1-4/a.wave parts/*/a.wave', 1, 'which is an input'],
    ['merge a.cir parts/1-4/a.wave', 2, 'ends in .wave'],
    ['run a.cir --runs 10-12', 1, 'There is no run 10: the job has 9.'],
    ['run a.cir --runs 3-2', 2, 'such as 1-250'],
    ['run a.cir --jobs 0', 2, 'from 1 to'],
    ['run a.cir --seed 1.5', 2, 'whole number'],
  ] as const;
  for (const [line, status, message] of refusals) {
    expect(sumac(line), line).toMatchObject({ status, stderr: expect.stringContaining(message) });
  }
  expect(existsSync(join(folder, 'all.wave'))).toBe(false);
});
