import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { divider, endless } from '../netlists.ts';
import { scratchFolder } from '../scratch-folder.ts';

const root = join(import.meta.dirname, '../../..');
const command = join(root, 'bin/sumac.cjs');

beforeAll(() => {
  execFileSync(process.execPath, [join(root, 'build/build.ts'), 'cli']);
}, 120_000);

function sumac(folder: string, ...words: string[]) {
  return spawnSync(process.execPath, [command, ...words], { cwd: folder, encoding: 'utf8' });
}

const textOf = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');

test('a run is silent, and writes every form of its results', () => {
  const folder = scratchFolder({ 'a.cir': divider('.DC V1 0 8 4\n.PROBE V(out)') });
  const outcome = sumac(folder, 'run', 'a.cir', '--json', 'a.json', '--raw', 'a.raw', '--csv', 'tables/a.csv');
  expect(outcome).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(readdirSync(folder).sort()).toEqual(['a.cir', 'a.json', 'a.out', 'a.raw', 'a.wave', 'tables']);
  const volts = [0, 1, 2].map((value) => expect.closeTo(value, 6));
  expect(JSON.parse(textOf(folder, 'a.json')).runs[0].analyses).toMatchObject([
    { kind: 'dc', sweep: { values: [0, 4, 8] }, signals: { 'V(out)': volts } },
  ]);
  const [, ...rows] = textOf(folder, 'tables/a.csv').trim().split('\r\n');
  expect(rows.map((row) => Number(row.split(',')[1]))).toEqual(volts);
  const raw = readFileSync(join(folder, 'a.raw'));
  expect(raw.readDoubleLE(raw.length - 8)).toBeCloseTo(2, 6);
});

test('wildcards expand, and one bad file does not stop the rest', () => {
  const folder = scratchFolder({ 'lab [1]/a.cir': divider('D1 out 0 NOSUCH'), 'lab [1]/b.cir': divider() });
  const { status, stderr } = sumac(folder, 'run', 'lab [1]/*.cir', '--out-dir', 'results');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^lab \[1\].a\.cir:5: error: .*NOSUCH.*\n$/);
  expect(readdirSync(join(folder, 'results')).sort()).toEqual(['a.out', 'b.out', 'b.wave']);
});

test('--lib-dir and --encoding reach the reader', () => {
  const netlist = Buffer.from(divider('.INC load.inc').replace('Divider', '\xa3\xb9ka'), 'latin1');
  const folder = scratchFolder({ 'a.cir': netlist, 'parts/load.inc': 'R3 out 0 3k\n' });
  const outcome = sumac(folder, 'run', 'a.cir', '--lib-dir', 'parts', '--encoding', 'windows-1250', '--json', 'a.json');
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
  const { title, runs } = JSON.parse(textOf(folder, 'a.json'));
  expect(title).toBe('Łąka');
  expect(runs[0].analyses[0].signals['V(out)']).toBeCloseTo(1.6, 6);
});

test.each([
  { words: 'run none.cir', status: 1, message: 'none.cir' },
  { words: 'run a.cir --csv a.cir', status: 1, message: 'which is an input' },
  { words: 'run a.cir --out-dir b.cir', status: 1, message: 'Cannot create' },
  { words: 'none.cir', status: 1, message: 'no such file' },
  { words: 'run', status: 2, message: 'missing required argument' },
  { words: 'run a.cir --fast', status: 2, message: 'unknown option' },
  { words: 'rnu a.cir', status: 2, message: 'neither a command nor a file' },
  { words: 'run a.cir b.cir --json a.json', status: 2, message: 'one netlist' },
  { words: 'run a.cir --raw a.wave', status: 2, message: 'would both write' },
])('sumac $words ends with $status', ({ words, status, message }) => {
  const folder = scratchFolder({ 'a.cir': divider(), 'b.cir': divider() });
  const outcome = sumac(folder, ...words.split(' '));
  expect(outcome).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(outcome.stderr).not.toMatch(/internal error|\n\s+at /);
  expect(textOf(folder, 'a.cir')).toBe(divider());
});

test('a run loads no package', () => {
  const probe = "process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));";
  const folder = scratchFolder({ 'a.cir': divider(), 'probe.cjs': probe });
  const loaded = execFileSync(process.execPath, ['--require', './probe.cjs', command, 'run', 'a.cir'], { cwd: folder });
  expect(loaded.toString()).toContain('cli.cjs');
  expect(loaded.toString()).not.toContain('node_modules');
});

test.skipIf(process.platform === 'win32')('Ctrl-C stops a run and keeps its results', async () => {
  const folder = scratchFolder({ 'a.cir': endless });
  const child = spawn(process.execPath, [command, 'run', 'a.cir', '--raw', 'a.raw'], { cwd: folder, stdio: 'ignore' });
  onTestFinished(() => void child.kill());
  await vi.waitFor(() => expect(statSync(join(folder, 'a.wave')).size).toBeGreaterThan(10_000), { timeout: 30_000 });
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(textOf(folder, 'a.out')).toContain('JOB STOPPED');
  expect(statSync(join(folder, 'a.raw')).size).toBeGreaterThan(5000);
});
