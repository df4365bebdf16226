import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { projectText } from '../../../engine/schematic/profiles/project-text.ts';
import { lag, profile } from '../../engine/schematic/profiles/lag.ts';
import { divider } from '../netlists.ts';
import { scratchFolder } from '../scratch-folder.ts';

const root = join(import.meta.dirname, '../../..');
const fixture = (name: string) => readFileSync(join(root, 'test/electron/host/projects/fixtures', name));

beforeAll(() => {
  execFileSync(process.execPath, [join(root, 'build/build.ts'), 'cli']);
}, 120_000);

function node(folder: string, ...words: string[]) {
  return spawnSync(process.execPath, words, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, SUMAC_HOME: folder },
  });
}

const sumac = (folder: string, ...words: string[]) => node(folder, join(root, 'bin/sumac.cjs'), ...words);
const analysesIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8')).runs[0].analyses;

test.each(['lag-1.sumac', 'lag-1.sumac.json'])(
  '%s, of the first format, runs either profile as it was saved',
  (name) => {
    const folder = scratchFolder({ [name]: fixture(name) });
    expect(sumac(folder, 'run', name, '--json', 'r.json').status).toBe(0);
    expect(readdirSync(folder).sort()).toEqual(['lag-1.out', name, 'lag-1.wave', 'r.json']);
    const { re } = analysesIn(folder).find(({ kind }) => kind === 'ac').signals['V(out)'];
    expect(re[0]).toBeCloseTo(0.75 / (1 + (2 * Math.PI * 750e-6) ** 2), 8);
    expect(sumac(folder, 'run', name, '--profile', 'CHARGING', '--json', 'r.json').status).toBe(0);
    expect(analysesIn(folder)[0].signals['V(out)'].at(-1)).toBeCloseTo(7.5 * (1 - Math.exp(-5 / 0.75)), 4);
    expect(readFileSync(join(folder, name))).toEqual(fixture(name));
  },
);

test("a printed netlist runs by itself, with the design's include file", () => {
  const project = { ...lag().project, files: [{ kind: 'include', path: 'more/load.inc' }] };
  const folder = scratchFolder({ 'a.sumac.json': projectText(project), 'more/load.inc': 'RX out 0 1.5k\n' });
  const { stdout, stderr } = sumac(folder, 'netlist', 'a.sumac.json');
  expect(stderr).toBe('');
  const other = scratchFolder({ 'a.cir': stdout, 'more/load.inc': 'RX out 0 1.5k\n' });
  sumac(other, 'run', 'a.cir', '--json', 'r.json');
  expect(analysesIn(other)[0].signals['V(out)']).toBeCloseTo(5, 6);
});

test('problems name the page or the profile, and nothing is run', () => {
  const { sketch, project } = lag([profile('dc', { analysis: 'dc', dc: { source: 'V1', start: '0', end: '1' } })]);
  sketch.place('R', 700, 500);
  const folder = scratchFolder({ 'a.sumac.json': projectText(project) });
  for (const command of ['netlist', 'run']) {
    const { status, stdout, stderr } = sumac(folder, command, 'a.sumac.json');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^a\.sumac\.json:PAGE1: error: .*R3/);
    expect(stderr).toMatch(/^a\.sumac\.json:Profile dc: error: Increment/m);
  }
  expect(readdirSync(folder)).toEqual(['a.sumac.json']);
});

test.each([
  [['run', 'a.sumac', '--profile', 'dc'], 1, 'a.sumac has no profile called dc. It has ac, charging.'],
  [['run', 'a.sumac', '--csv', 'a.sumac'], 1, 'which is an input'],
  [['run', 'none.sumac'], 1, 'Cannot read none.sumac: there is no such file'],
  [['netlist', 'bad.sumac'], 1, 'bad.sumac is not a Sumac project'],
  [['netlist', 'a.cir'], 2, 'a.cir is not a project'],
  [['run', 'a.cir', '--profile', 'ac'], 2, '--profile is for projects'],
])('sumac %j is refused', (words, status, message) => {
  const folder = scratchFolder({ 'a.sumac': fixture('lag-1.sumac'), 'bad.sumac': divider(), 'a.cir': divider() });
  expect(sumac(folder, ...words)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test('only a project makes a run load SQLite and the schemas', () => {
  const folder = scratchFolder({
    'a.cir': divider(),
    'b.sumac': fixture('lag-1.sumac'),
    'tell.cjs': "process.on('exit', () => console.log(Object.keys(require.cache).join()));",
  });
  const loadedFor = (file: string) => {
    const { stdout } = node(folder, '--require', './tell.cjs', join(root, 'bin/sumac.cjs'), 'run', file);
    return ['better-sqlite3', 'zod'].filter((name) => stdout.includes(name));
  };
  expect([loadedFor('a.cir'), loadedFor('b.sumac')]).toEqual([[], ['better-sqlite3', 'zod']]);
}, 30_000);
