import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { enginePath } from '../../../../electron/host/disk.ts';
import { readInput } from '../../../../electron/host/job-input.ts';
import { Libraries } from '../../../../electron/host/library/libraries.ts';
import { bundledPart } from '../../../../engine/schematic/parts/catalogue.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { VENDOR_FILE } from './samples.ts';

function setUp(files = { 'acme.lib': VENDOR_FILE }) {
  const folder = enginePath(scratchFolder(files));
  const libraries = new Libraries(folder, (path) => !path.includes('secret'));
  onTestFinished(() => libraries.close());
  const ask = (method, request = {}) => {
    const reply = libraries.handlers[method](request);
    return reply.ok ? reply.value : reply.message;
  };
  const add = (file, more = {}) =>
    ask('importModels', {
      source: { path: `${folder}/${file}` },
      library: file.replace('.lib', ''),
      isGlobal: false,
      choices: [],
      ...more,
    });
  const names = (query, library) => ask('searchParts', { query, library }).map(({ name }) => name);
  return { folder, ask, add, names };
}

test('an imported file gives a part for each model', () => {
  const { ask, add, names } = setUp();
  add('acme.lib');
  expect(names('')).toEqual(['AC100/ACME', 'DZ5', 'QA', 'QB', 'STAGE']);
  expect(ask('readPart', { library: 'ACME', name: 'ac100/acme' })).toMatchObject({
    description: 'Op-amp',
    template: 'X^@REFDES %+ %- %V+ %V- %OUT @MODEL PARAMS: ?GAIN|GAIN=@GAIN| ?HALF|HALF=@HALF|',
    properties: [{ value: 'AC100/ACME' }, { name: 'GAIN', value: '1k' }, { name: 'HALF', value: '' }],
  });
  expect(ask('readPart', { library: 'acme', name: 'QB' }).template).toBe('Q^@REFDES %C %B %E @MODEL &AREA');
});

test.each([
  ['100', ['AC100/ACME']],
  ['z5', ['DZ5']],
  ['npn transistor', ['QA', 'QB']],
  ['qb npn', ['QB']],
  ['q?', ['QA', 'QB']],
  ['*/acme', ['AC100/ACME']],
  ['%', []],
  ['"x" OR (a', []],
])('a search for %s', (query, found) => {
  const { add, names } = setUp();
  add('acme.lib');
  expect(names(query)).toEqual(found);
});

test('an exact name is found among more matches than a search returns', () => {
  const models = Array.from({ length: 700 }, (_, index) => `.MODEL A${index}X100 D`);
  const { add, names } = setUp({ 'many.lib': [...models, '.MODEL DX100 D'].join('\n') });
  add('many.lib');
  expect(names('x100')[0]).toBe('DX100');
});

test.each([
  ['CR LF and Ctrl+Z', Buffer.from(`${VENDOR_FILE.replaceAll('\n', '\r\n')}\x1a`)],
  ['CR', Buffer.from(VENDOR_FILE.replaceAll('\n', '\r'))],
  ['Windows-1252', Buffer.from(VENDOR_FILE, 'latin1')],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${VENDOR_FILE}`)],
  ['UTF-16', Buffer.from(`\ufeff${VENDOR_FILE}`, 'utf16le')],
])('a file in %s reads like the clean one', (_, bytes) => {
  const { ask } = setUp();
  const inspect = (content) => ask('inspectModels', { source: { name: 'acme.lib', bytes: content } });
  expect(inspect(bytes)).toEqual({ ...inspect(Buffer.from(VENDOR_FILE)), count: 5 });
});

test.each([
  ['R1 1 0 1k', /has no \.MODEL or \.SUBCKT/],
  ['.SUBCKT A 1 2\n$CDNENCSTART\nabc\n$CDNENCFINISH\n.ENDS', /A is encrypted/],
  ['.SUBCKT A 1 2\nR1 1 2 1', /A has no \.ENDS/],
  ['PK\x03\x04\0\0\0\x01\x02', /^bad\.lib /],
])('%j is refused', (text, message) => {
  const { ask, add } = setUp({ 'bad.lib': text });
  expect(add('bad.lib')).toMatch(message);
  expect(ask('listLibraries')).toEqual([]);
});

test('a file that the user has not chosen is not read', () => {
  expect(setUp({ 'secret.lib': VENDOR_FILE }).add('secret.lib')).toMatch(/has not been opened/);
});

test('the pins are checked, and kept when the file changes', () => {
  const { folder, ask, add, names } = setUp();
  const choose = (look, pins) => add('acme.lib', { choices: [{ model: 'AC100/ACME', look, pins }] });
  expect(choose('NPN', ['C', 'B', 'E'])).toBe('AC100/ACME has 5 terminals, but the symbol has 3 pins.');
  expect(choose('OPAMP5', ['-', '-', 'V+', 'V-', 'OUT'])).toMatch(/No terminal .* pin \+/);
  choose('OPAMP5', ['-', '+', 'V+', 'V-', 'OUT']);
  writeFileSync(join(folder, 'acme.lib'), `${VENDOR_FILE}.LIB more.lib\n`);
  writeFileSync(join(folder, 'more.lib'), '.MODEL DNEW D\n.LIB acme.lib');
  expect(ask('listLibraries')).toMatchObject([{ name: 'acme', parts: 6 }]);
  expect(names('new')).toEqual(['DNEW']);
  expect(ask('readPart', { library: 'acme', name: 'AC100/ACME' }).template).toContain('%- %+ %V+');
  rmSync(join(folder, 'acme.lib'));
  expect(ask('listLibraries')).toMatchObject([{ parts: 6, problem: expect.stringContaining('is not found') }]);
});

test('a dropped file is copied beside the project, and replaces nothing', () => {
  const { folder, add } = setUp({ 'lab/acme.lib': 'mine' });
  const source = { name: 'acme.lib', bytes: Buffer.from(VENDOR_FILE) };
  const drop = () => add('acme.lib', { source, project: `${folder}/lab/a.sumac` });
  expect([drop(), drop()]).toEqual([`${folder}/lab/acme-2.lib`, `${folder}/lab/acme-2.lib`]);
  expect(readFileSync(`${folder}/lab/acme.lib`, 'utf8')).toBe('mine');
  expect(add('other.lib', { source: { ...source, name: '../out.lib' } })).toBe(`${folder}/models/_._out.lib`);
});

test('the same file dropped on a second project is offered a name of its own', () => {
  const { folder, ask, add } = setUp();
  const source = { name: 'acme.lib', bytes: Buffer.from(VENDOR_FILE) };
  add('acme.lib', { source, project: `${folder}/one/a.sumac` });
  const offered = (project) => ask('inspectModels', { source, project: `${folder}/${project}/a.sumac` }).library;
  expect([offered('one'), offered('two')]).toEqual(['acme', 'ACME-2']);
});

test("a run searches the circuit's libraries, then the global ones in order, then the bundled one", () => {
  const model = (saturation) => `.MODEL D1N4148 D(IS=${saturation})`;
  const { folder, ask, add } = setUp({ 'own.lib': model(1), 'first.lib': model(2), 'second.lib': model(3) });
  vi.stubEnv('SUMAC_HOME', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  const source = (lines = '') => {
    const { circuits } = readInput(
      `${folder}/a.cir`,
      `Title\n${lines}\n.LIB nom.lib\nI1 0 a 1m\nD1 a 0 D1N4148\n.END`,
      {},
    );
    return circuits[0].elements.find(({ letter }) => letter === 'D').model.place.file.replace(/.*\//, '');
  };
  add('first.lib');
  expect(source()).toBe('nom.lib');
  add('second.lib', { isGlobal: true });
  ask('changeLibrary', { library: 'first', isGlobal: true });
  expect([source(), source('.LIB own.lib')]).toEqual(['first.lib', 'own.lib']);
  ask('changeLibrary', { library: 'second', step: -1 });
  expect(source()).toBe('second.lib');
  ask('removeLibrary', { library: 'second' });
  expect([source(), existsSync(`${folder}/second.lib`)]).toEqual(['first.lib', true]);
});

test('symbols are saved, replaced and deleted, and never mix with a model file', () => {
  const { ask, add, names } = setUp();
  const definition = { ...bundledPart('R'), library: 'Mine', name: 'SHUNT' };
  ask('saveSymbol', { definition });
  ask('saveSymbol', { definition: { ...definition, library: 'MINE', description: 'Current sense' } });
  expect(ask('readPart', { library: 'mine', name: 'shunt' })).toEqual({ ...definition, description: 'Current sense' });
  expect([names('sense'), names('resistor')]).toEqual([['SHUNT'], []]);
  expect(add('acme.lib', { library: 'mine' })).toMatch(/holds your own symbols/);
  ask('deleteSymbol', { library: 'Mine', name: 'SHUNT' });
  expect(names('')).toEqual([]);
});

const FIXTURE = new URL('./version-1.sqlite', import.meta.url);

test('a store of version 1 opens whole', () => {
  const { folder, ask, names } = setUp();
  copyFileSync(FIXTURE, join(folder, 'library.sqlite'));
  expect(ask('listLibraries')).toMatchObject([
    { name: 'ACME', path: '/models/acme.lib', isGlobal: true, parts: 5 },
    { name: 'Mine', parts: 1 },
  ]);
  expect(names('op-amp')).toEqual(['AC100/ACME']);
  expect(ask('readPart', { library: 'ACME', name: 'AC100/ACME' }).template).toContain('%- %+ %V+');
  expect(ask('readPart', { library: 'Mine', name: 'SHUNT' }).pins).toHaveLength(2);
});

test.each([
  ['newer', /newer Sumac/],
  ['damaged', /is damaged/],
])('a %s store gets a message and is left untouched', (kind, message) => {
  const { folder, ask } = setUp();
  const path = join(folder, 'library.sqlite');
  copyFileSync(FIXTURE, path);
  if (kind === 'damaged') writeFileSync(path, readFileSync(path).fill(7, 40, 3000));
  else new Database(path).exec('PRAGMA user_version = 99').close();
  const before = readFileSync(path);
  expect(ask('listLibraries')).toMatch(message);
  expect(readFileSync(path).equals(before)).toBe(true);
});
