import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diskFiles, FileSink, FileSource } from '../../../electron/host/disk.ts';
import { scratchFolder } from '../scratch-folder.ts';

test('a missing file or a folder reads as nothing', () => {
  const folder = scratchFolder({ 'a.cir': 'x' });
  expect([diskFiles.read(join(folder, 'b.cir')), diskFiles.read(folder)]).toEqual([undefined, undefined]);
  expect([diskFiles.list(folder), diskFiles.list(join(folder, 'none'))]).toEqual([['a.cir'], []]);
});

test('a file that is being read survives its replacement', () => {
  const path = join(scratchFolder({ 'a.wave': Uint8Array.of(1, 2, 3) }), 'a.wave');
  const source = new FileSource(path);
  FileSink.replacing(path).close();
  const bytes = new Uint8Array(2);
  source.read(1, bytes);
  expect([...bytes]).toEqual([2, 3]);
  expect(() => source.read(2, bytes)).toThrow('it has been cut short');
  source.close();
});

test.runIf(existsSync('/dev/full'))('a full disk is named as such', () => {
  const sink = new FileSink('/dev/full');
  expect(() => sink.write(Uint8Array.of(1))).toThrow('Cannot write /dev/full: the disk is full.');
  sink.close();
});
