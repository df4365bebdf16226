import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { enginePath } from '../../../../electron/host/disk.ts';
import { Projects } from '../../../../electron/host/projects/projects.ts';
import { scratchFolder } from '../../scratch-folder.ts';

function hostIn(folder: string, has = (_path: string) => true) {
  const projects = new Projects(`${folder}/.settings`, { has, remember: () => undefined });
  onTestFinished(() => projects.close());
  return { ...projects.handlers, crash: () => projects.close() };
}

async function started(name: string) {
  const folder = enginePath(scratchFolder());
  const host = hostIn(folder);
  const path = `${folder}/${name}`;
  await host.createProject({ path });
  const { saved, stamp } = (await host.openProject({ path })).value;
  return { folder, host, path, stamp, project: JSON.parse(saved) };
}

const NAME = ['design', 'schematics', 0, 'name'];
const renaming = (value: unknown) => JSON.stringify([{ op: 'replace', path: NAME, value }]);
const nameIn = (json: string) => JSON.parse(json).design.schematics[0].name;

function named(project, name: unknown) {
  const copy = structuredClone(project);
  copy.design.schematics[0].name = name;
  return JSON.stringify(copy);
}

function runSql(path: string, sql: string) {
  new Database(path).exec(sql).close();
}

describe.each(['ładny µ.sumac', 'ładny µ.sumac.json'])('%s', (name) => {
  test('is one file, which opens after it is moved', async () => {
    const { folder, host, path, stamp, project } = await started(name);
    await host.saveProject({ path, stamp, json: named(project, 'Filtr "Ω"; DROP TABLE documents') });
    await host.closeProject({ path });
    expect(readdirSync(folder).sort()).toEqual(['.settings', name]);
    mkdirSync(`${folder}/elsewhere`);
    renameSync(path, `${folder}/elsewhere/${name}`);
    const { value } = await host.openProject({ path: `${folder}/elsewhere/${name}` });
    expect(nameIn(value.saved)).toBe('Filtr "Ω"; DROP TABLE documents');
  });

  test('unsaved edits come back after a crash, and not after they were dropped', async () => {
    const { folder, host, path, stamp } = await started(name);
    await host.recordEdit({ path, stamp, number: 1, patches: renaming('ONE') });
    await host.recordEdit({ path, stamp, number: 2, patches: renaming('TWO') });
    host.crash();
    const next = hostIn(folder);
    const { saved, recovered, edits } = (await next.openProject({ path })).value;
    expect([nameIn(saved), nameIn(recovered), edits]).toEqual(['SCHEMATIC1', 'TWO', 2]);
    await next.closeProject({ path });
    expect((await next.openProject({ path })).value).toMatchObject({ recovered: undefined, edits: 0 });
  });

  test.each(['[{"op":', renaming(7)])('the journal counts up to a bad entry: %s', async (bad) => {
    const { host, path, stamp } = await started(name);
    await host.recordEdit({ path, stamp, number: 1, patches: renaming('ONE') });
    await host.recordEdit({ path, stamp, number: 2, patches: bad });
    const { recovered, notice } = (await host.openProject({ path })).value;
    expect([nameIn(recovered), notice]).toEqual(['ONE', expect.stringContaining('The last 1 of')]);
    expect((await host.recordEdit({ path, stamp, number: 2, patches: renaming('TWO') })).ok).toBe(true);
  });

  test('an edit out of turn is refused', async () => {
    const { host, path, stamp } = await started(name);
    expect((await host.recordEdit({ path, stamp, number: 2, patches: renaming('TWO') })).ok).toBe(false);
  });

  test('a second window is refused until the first has gone', async () => {
    const { folder, host, path } = await started(name);
    const second = hostIn(folder);
    expect((await second.openProject({ path })).message).toContain('already open in another Sumac window');
    host.crash();
    expect((await second.openProject({ path })).ok).toBe(true);
  });

  test("another user's save is overwritten only on request", async () => {
    const { host, path, stamp, project } = await started(name);
    await hostIn(scratchFolder()).saveProject({ path, stamp, json: named(project, 'THEIRS') });
    expect(await host.saveProject({ path, stamp, json: named(project, 'MINE') })).toMatchObject({ reason: 'changed' });
    expect(nameIn((await host.openProject({ path })).value.saved)).toBe('THEIRS');
    await host.saveProject({ path, json: named(project, 'MINE') });
    expect(nameIn((await host.openProject({ path })).value.saved)).toBe('MINE');
  });

  test('what could not be opened again is not saved', async () => {
    const { host, path, stamp, project } = await started(name);
    const before = readFileSync(path);
    expect((await host.saveProject({ path, stamp, json: named(project, 7) })).message).toContain('schematics[0].name');
    expect(readFileSync(path)).toEqual(before);
  });
});

const rewriting = (change: (text: string) => string) => (path: string) =>
  writeFileSync(path, change(readFileSync(path, 'latin1')), 'latin1');

test.each([
  ['a.sumac', 'empty', rewriting(() => ''), 'is not a Sumac project'],
  ['a.sumac', 'a netlist', rewriting(() => 'R1 a 0 1k\n'.repeat(99)), 'is not a Sumac project'],
  ['a.sumac', 'cut short', rewriting((text) => text.slice(0, 5000)), 'is damaged'],
  ['a.sumac', 'changed by one letter', rewriting((text) => text.replace('PAGE1', 'PAGE2')), 'is damaged'],
  ['a.sumac', 'without a table', (path) => runSql(path, 'DROP TABLE journal'), 'is damaged'],
  ['a.sumac', "another program's database", (path) => runSql(path, 'PRAGMA application_id = 1'), 'is not a Sumac'],
  ['a.sumac', 'newer', (path) => runSql(path, 'PRAGMA user_version = 2'), 'saved by a newer Sumac'],
  ['a.sumac.json', 'newer', rewriting((text) => text.replace('"version": 1', '"version": 2')), 'by a newer Sumac'],
  ['a.sumac.json', 'cut short', rewriting((text) => text.slice(0, 200)), 'is damaged'],
  ['a.sumac.json', 'in conflict', rewriting((text) => `<<<<<<< HEAD\n${text}`), 'merge conflict'],
  ['a.sumac.json', 'without its root', rewriting((text) => text.replace('"root": 1', '"root": 9')), 'root schematic'],
  [
    'a.sumac.json',
    'with a path for a profile name',
    rewriting((text) => text.replace('"profiles": []', '"profiles": [{"id": "p", "name": "../x"}]')),
    'profile 1 needs',
  ],
])('%s that is %s is refused and left untouched', async (name, _, spoil, message) => {
  const { host, path } = await started(name);
  await host.closeProject({ path });
  spoil(path);
  const before = readFileSync(path);
  expect((await host.openProject({ path })).message).toMatch(new RegExp(`^${name} .*${message.replace(/^is /, '')}`));
  expect(readFileSync(path)).toEqual(before);
});

test.each([
  ['with a mark and CR LF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('the text form opens %s', async (_, bytesOf) => {
  const { host, path, stamp, project } = await started('a.sumac.json');
  await host.saveProject({ path, stamp, json: named(project, 'Łódź') });
  writeFileSync(path, bytesOf(readFileSync(path, 'utf8')));
  expect(nameIn((await host.openProject({ path })).value.saved)).toBe('Łódź');
});

test('unsaved edits to a text that has since been replaced are kept aside', async () => {
  const { host, path, stamp } = await started('a.sumac.json');
  await host.recordEdit({ path, stamp, number: 1, patches: renaming('MINE') });
  host.crash();
  rewriting((text) => text.replace('PAGE1', 'THEIRS'))(path);
  const { recovered, notice } = (await host.openProject({ path })).value;
  expect(recovered).toBeUndefined();
  const aside = await host.openProject({ path: /kept as (.*)\.$/.exec(notice)[1] });
  expect(nameIn(aside.value.recovered)).toBe('MINE');
});

test('Save As keeps the files that a project names within its reach, and leaves the first as it was saved', async () => {
  const { folder, host, path, stamp, project } = await started('a.sumac');
  writeFileSync(`${folder}/vendor.lib`, '');
  mkdirSync(`${folder}/copy`);
  await host.recordEdit({ path, stamp, number: 1, patches: renaming('NEW') });
  const files = ['vendor.lib', 'nom.lib'].map((file) => ({ kind: 'library', path: file }));
  const { value } = await host.saveProjectAs({
    path,
    target: `${folder}/copy/b`,
    json: named({ ...project, files }, 'NEW'),
  });
  expect(value.path).toBe(`${folder}/copy/b.sumac`);
  const copy = JSON.parse((await host.openProject({ path: value.path })).value.saved);
  expect(copy.files.map((file) => file.path)).toEqual(['../vendor.lib', 'nom.lib']);
  expect((await host.openProject({ path })).value.recovered).toBeUndefined();
});

test('a name without its extension never replaces a project', async () => {
  const { folder, host } = await started('a.sumac');
  expect((await host.createProject({ path: `${folder}/a` })).message).toContain('a.sumac already exists');
});

test("pages reach only chosen projects, and write only into an open one's folder of runs", async () => {
  const { folder, host, path } = await started('a.sumac');
  expect(await hostIn(folder, () => false).openProject({ path })).toMatchObject({ reason: 'denied' });
  for (const file of ['b.sumac-runs/x.cir', 'a.sumac-runs/../x.cir', 'a.sumac-runs/x.sh']) {
    expect(await host.writeCircuit({ path: `${folder}/${file}`, text: '' })).toMatchObject({ reason: 'denied' });
  }
  await host.writeCircuit({ path: `${folder}/a.sumac-runs/x.cir`, text: '' });
  expect(existsSync(`${folder}/a.sumac-runs/x.cir`)).toBe(true);
});

test('a file of the first format opens whole, with the unsaved edit in its journal', async () => {
  const fixture = (name: string) => readFileSync(`${import.meta.dirname}/fixtures/${name}`);
  const folder = scratchFolder({ 'a.sumac': fixture('lag-1.sumac') });
  const { saved, recovered } = (await hostIn(folder).openProject({ path: `${folder}/a.sumac` })).value;
  const { format, version, ...written } = JSON.parse(fixture('lag-1.sumac.json').toString());
  expect(JSON.parse(saved)).toMatchObject(written);
  expect(JSON.parse(recovered).activeProfile).toBe('charging');
});
