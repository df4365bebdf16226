import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Example, Result } from '../bridge/bridge.ts';
import { failure, fileFailure } from './failures.ts';

/** An example's title line names it, and the comment on its second line says what it shows. */
export async function listExamples(folder: string): Promise<Example[]> {
  const names = (await readdir(folder)).filter((name) => name.endsWith('.cir')).sort();
  return Promise.all(
    names.map(async (name) => {
      const [title, comment] = (await readFile(join(folder, name), 'utf8')).split(/\r?\n/);
      return { name, title, about: comment.replace(/^\*\s*/, '') };
    }),
  );
}

/** A copy that is already there may hold the user's edits, so it is the one that opens. */
export async function copyExample(name: string, folder: string, userFolder: string): Promise<Result<string>> {
  const examples = await listExamples(folder);
  if (!examples.some((example) => example.name === name)) return failure(`There is no example called ${name}.`);
  const copy = join(userFolder, name);
  try {
    await mkdir(userFolder, { recursive: true });
    // Not `copyFile`, which would carry over an installed example's read-only mode.
    await writeFile(copy, await readFile(join(folder, name)), { flag: 'wx' }).catch((error) => {
      if (error.code !== 'EEXIST') throw error;
    });
    return { ok: true, value: copy };
  } catch (error) {
    return fileFailure('copy', copy, error);
  }
}
