import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Host } from '../../../electron/host/host.ts';
import { findLocations } from '../../../electron/host/locations.ts';
import { makeHome } from '../../journeys/sumac-process.ts';

function hostIn(home: string, opened: string[], worker = findLocations().worker) {
  const locations = { ...findLocations(), worker, settings: `${home}/.settings`, userExamples: `${home}/Examples` };
  const host = new Host(
    locations,
    opened.map((name) => `${home}/${name}`),
  );
  onTestFinished(() => host.close());
  return host;
}

async function opening(bytes: string | Uint8Array, encoding?: string) {
  const home = makeHome({ 'a.cir': bytes });
  const path = `${home}/a.cir`;
  const { handlers } = hostIn(home, ['a.cir']);
  const read = await handlers.readText({ path, encoding });
  return { home, path, read, save: (text: string) => handlers.saveText({ path, ...read.value, text }) };
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  { form: 'UTF-8, LF', bytesOf: (text) => Buffer.from(text) },
  { form: 'UTF-8 with a mark, CR LF', bytesOf: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`) },
  { form: 'Windows-1252, CR', bytesOf: (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1') },
  { form: 'UTF-16LE', bytesOf: utf16 },
  { form: 'UTF-16BE with a mark', bytesOf: (text) => utf16(`\ufeff${text}`).swap16() },
])('a file in $form is read, and saved in the same form', async ({ bytesOf }) => {
  const { home, path, read, save } = await opening(bytesOf('At 25 °C\nC1 a 0 1µ\n'));
  expect(read.value.text).toBe('At 25 °C\nC1 a 0 1µ\n');
  expect((await save('At 27 °C\nC1 a 0 22µ\n')).ok).toBe(true);
  expect(readFileSync(path)).toEqual(bytesOf('At 27 °C\nC1 a 0 22µ\n'));
  expect(readdirSync(home).filter((name) => name !== '.settings')).toEqual(['a.cir']);
});

test('the encoding can be overridden', async () => {
  expect((await opening(Buffer.of(0x41, 0xb3), 'windows-1250')).read.value.text).toBe('Ał');
});

test('a binary file is refused by name', async () => {
  expect((await opening(Buffer.of(1, 2, 3, 0, 0, 0, 4, 5, 6))).read.message).toBe('a.cir is a binary file, not text.');
});

test('text that the encoding cannot hold is named, and the file is left alone', async () => {
  const { path, save } = await opening(Buffer.from('1µ\n', 'latin1'));
  expect(await save('1µ\n1kΩ\n')).toMatchObject({
    reason: 'unencodable',
    message: expect.stringContaining('Line 2 has "Ω"'),
  });
  expect(readFileSync(path, 'latin1')).toBe('1µ\n');
});

test("another program's change is not overwritten", async () => {
  const { path, save } = await opening('first');
  writeFileSync(path, 'theirs');
  expect((await save('ours')).reason).toBe('changed');
  expect(readFileSync(path, 'utf8')).toBe('theirs');
});

test.skipIf(process.platform === 'win32')('a save keeps links and permissions', async () => {
  const home = makeHome({ 'real.cir': 'old' });
  chmodSync(`${home}/real.cir`, 0o640);
  symlinkSync('real.cir', `${home}/link.cir`);
  const { handlers } = hostIn(home, ['link.cir']);
  await handlers.saveText({ path: `${home}/link.cir`, text: 'new', encoding: 'utf-8', lineEnd: '\n' });
  expect(lstatSync(`${home}/link.cir`).isSymbolicLink()).toBe(true);
  expect(readFileSync(`${home}/real.cir`, 'utf8')).toBe('new');
  expect(statSync(`${home}/real.cir`).mode & 0o777).toBe(0o640);
});

test('every request refuses a file that was not opened, now and at the next start', async () => {
  const home = makeHome({ 'a.cir': '', 'other.cir': 'Private' });
  const host = hostIn(home, ['a.cir']);
  const path = `${home}/other.cir`;
  const request = {
    path,
    text: '',
    encoding: 'utf-8',
    lineEnd: '\n',
    curves: [],
    run: 1,
    at: 0,
    from: 0,
    to: 1,
    width: 1,
    data: { paths: [path], kind: 'tran' },
    content: 'Mine',
  };
  const methods =
    'readText saveText check startRun resumeRun readOutput readResults readBiasPoint readTraceSpans readTraceValues saveExport';
  for (const method of methods.split(' ')) expect((await host.handlers[method](request)).reason, method).toBe('denied');
  expect(await host.handlers.readStamp({ path })).toBeUndefined();
  expect(readFileSync(path, 'utf8')).toBe('Private');

  await host.handlers.savePreferences({ openFiles: [path, `${home}/a.cir`] });
  const next = hostIn(home, []).handlers;
  expect((await next.readText({ path })).reason).toBe('denied');
  expect((await next.readText({ path: `${home}/a.cir` })).ok).toBe(true);
});

test("an example is copied once, and the user's edits to it are kept", async () => {
  const home = makeHome();
  const { handlers } = hostIn(home, []);
  const { value: path } = await handlers.copyExample({ name: 'rc-filter.cir' });
  expect(readFileSync(path, 'utf8')).toMatch(/^RC low-pass filter/);
  writeFileSync(path, 'Edited');
  await handlers.copyExample({ name: 'rc-filter.cir' });
  expect(readFileSync(path, 'utf8')).toBe('Edited');
  expect((await handlers.copyExample({ name: '../../package.json' })).ok).toBe(false);
});

/** The real worker, with something that happens to it as its first results reach the disk. */
function afflictedWorker(affliction: string) {
  return `import { parentPort } from 'node:worker_threads';
import { pathToFileURL } from 'node:url';
const post = parentPort.postMessage.bind(parentPort);
parentPort.postMessage = (report) => {
  post(report);
  if (report.kind === 'progress' && report.progress.at > 0.01) { ${affliction} }
};
await import(pathToFileURL(${JSON.stringify(findLocations().worker)}));`;
}

test.each([
  { fate: 'dies', affliction: 'process.exit(1);', ending: 'failed', messages: ['The simulation ended unexpectedly.'] },
  { fate: 'hangs and is stopped', affliction: 'for (;;);', ending: 'stopped', messages: [] },
])('when a worker $fate, the results so far stay readable', async ({ affliction, ending, messages }) => {
  const text = 'Endless\nV1 out 0 PWL(0 0 1k 1k)\nR1 out 0 1\n.TRAN 1 1k 0 1u\n.PROBE V(out)\n.END\n';
  const home = makeHome({ 'a.cir': text, 'worker.mjs': afflictedWorker(affliction) });
  const path = `${home}/a.cir`;
  const host = hostIn(home, ['a.cir'], `${home}/worker.mjs`);
  const ended = Promise.withResolvers();
  host.listen((event) => {
    if (event.kind === 'runEnded') ended.resolve(event);
    else if (ending === 'stopped' && event.progress.at > 0.01) void host.handlers.stopRun({ path });
  });
  await host.handlers.startRun({ path, text });
  expect((await host.handlers.startRun({ path, text })).message).toBe('a.cir is already running.');

  expect(await ended.promise).toMatchObject({ ending, diagnostics: messages.map((message) => ({ message })) });
  const [{ signals }] = (await host.handlers.readResults({ path })).value.analyses;
  const curves = [{ expression: signals[0].name, file: 0, section: 0 }];
  const read = await host.handlers.readTraceValues({ data: { paths: [path], kind: 'tran' }, curves, at: 0.005 });
  expect(read.value[0]).toBeCloseTo(0.005, 9);
});

test('a checker that dies gives a warning, and the next check has a new one', async () => {
  const worker = `import { parentPort } from 'node:worker_threads';
parentPort.on('message', ({ text, path }) => {
  if (text === 'fatal') throw new Error('It broke.');
  parentPort.postMessage({ diagnostics: [], inputs: [path] });
});`;
  const home = makeHome({ 'worker.mjs': worker });
  const { handlers } = hostIn(home, [], `${home}/worker.mjs`);
  expect((await handlers.check({ text: 'fatal' })).value.diagnostics[0].message).toContain('It broke.');
  expect((await handlers.check({ text: 'fine' })).value.diagnostics).toEqual([]);
});

test('a damaged waveform file gives a message, and its netlist still opens', async () => {
  const home = makeHome({ 'a.cir': 'Title', 'a.wave': 'Something else altogether' });
  const { handlers } = hostIn(home, ['a.cir']);
  expect((await handlers.readResults({ path: `${home}/a.cir` })).message).toContain('not a Sumac waveform file');
  expect((await handlers.readText({ path: `${home}/a.cir` })).ok).toBe(true);
});
