import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveBias } from '../../../electron/host/saved-bias.ts';
import { scratchFolder } from '../scratch-folder.ts';

const text = '* Bias\n.NODESET\n+ V(1)=2\n';
const oldBias = '* Old\n.NODESET V(1)=1\n';

function project() {
  const root = scratchFolder({
    'work/notes.txt': 'Precious',
    'work/old.txt': oldBias,
    'work/loaded.txt': oldBias,
    'work/sub/keep': '',
    'elsewhere/keep': '',
  });
  const work = join(root, 'work');
  symlinkSync(join(root, 'elsewhere'), join(work, 'link'), 'junction');
  const save = (file: string) =>
    saveBias({ kind: 'savedBias', file, text }, { folders: [work], reserved: [join(work, 'loaded.txt')] });
  const contentOf = (file: string) => {
    const path = join(work, file.replaceAll('\\', '/'));
    return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  };
  return { save, contentOf };
}

test.each(['new.txt', 'old.txt', 'sub\\new.txt'])('%s is written', (file) => {
  const { save, contentOf } = project();
  expect(save(file)).toBeUndefined();
  expect(contentOf(file)).toBe(text);
});

test.each([
  { file: '../elsewhere/bias.txt', reason: 'outside' },
  { file: 'link/bias.txt', reason: 'outside' },
  { file: '.profile', reason: 'hidden' },
  { file: 'start.bat', reason: 'like a program' },
  { file: 'loaded.txt', reason: 'this simulation reads it' },
  { file: 'notes.txt', reason: 'something other than a saved bias' },
  { file: 'none/bias.txt', reason: 'no such file or folder' },
])('$file is left alone: $reason', ({ file, reason }) => {
  const { save, contentOf } = project();
  const before = contentOf(file);
  expect(save(file)?.message).toContain(reason);
  expect(contentOf(file)).toBe(before);
});
