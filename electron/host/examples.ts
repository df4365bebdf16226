import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isTextForm } from '../../engine/schematic/profiles/paths.ts';
import { readProjectText } from '../../engine/schematic/profiles/project-text.ts';
import type { Example, Result } from '../bridge/bridge.ts';
import { failure, fileFailure } from './failures.ts';

/** A netlist's title line names it, and the comment on its second line says what it shows. */
function describeNetlist(name: string, text: string): Example {
  const [title, comment] = text.split(/\r?\n/);
  return { name, title, about: comment.replace(/^\*\s*/, '') };
}

/** A project's title block names it, and its first profile's notes say what it shows. */
function describeProject(name: string, text: string): Example {
  const { design, profiles } = readProjectText(text, name);
  const title = design.schematics[0].pages[0].titleBlock?.title ?? name;
  return { name, title, about: profiles[0].general.notes, design };
}

/** Projects first. */
export async function listExamples(folder: string): Promise<Example[]> {
  const names = (await readdir(folder)).sort();
  const ordered = [...names.filter(isTextForm), ...names.filter((name) => name.endsWith('.cir'))];
  return Promise.all(
    ordered.map(async (name) => {
      const describe = isTextForm(name) ? describeProject : describeNetlist;
      return describe(name, await readFile(join(folder, name), 'utf8'));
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
