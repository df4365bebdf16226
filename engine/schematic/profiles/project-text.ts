// The one text form of a project: a `.sumac.json` file as it stands, and the document inside a `.sumac` file.
import { z } from 'zod';
import { Fault } from '../../text/diagnostics.ts';
import { stableText } from '../stable-text.ts';
import { inconsistencyOf } from '../validation.ts';
import { mistakeInName } from './profile.ts';
import { type Project, projectSchema } from './project.ts';

const FORMAT = 'sumac-project';
const VERSION = 1;

const heading = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

export function damaged(name: string, cause: string): Fault {
  return new Fault(`${name} is damaged: ${cause}.`, undefined, 'It has been left as it is. Open an earlier copy.');
}

export function tooNew(name: string): Fault {
  return new Fault(
    `${name} was saved by a newer Sumac.`,
    undefined,
    'It has been left as it is. Update Sumac to open it.',
  );
}

export function notAProject(name: string): Fault {
  return new Fault(`${name} is not a Sumac project.`);
}

export function projectText(project: Project): string {
  return stableText({ format: FORMAT, version: VERSION, ...project });
}

/** Throws a `Fault` that names the file and the first thing wrong in it. */
export function checkedProject(data: unknown, name: string): Project {
  const parsed = projectSchema.safeParse(data);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw damaged(name, `${z.core.toDotPath(path)} is not as it should be (${message})`);
  }
  const { design, profiles } = parsed.data;
  const inconsistency = inconsistencyOf(design);
  if (inconsistency) throw damaged(name, inconsistency);
  for (const [index, profile] of profiles.entries()) {
    const earlier = profiles.slice(0, index);
    if (mistakeInName(profile.name, earlier) || earlier.some(({ id }) => id === profile.id)) {
      throw damaged(name, `profile ${index + 1} needs an id of its own, and a name of its own that a file can have`);
    }
  }
  return parsed.data;
}

function parseJson(text: string, name: string): unknown {
  if (/^<{7} /m.test(text)) throw damaged(name, 'it holds an unresolved merge conflict');
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.includes(FORMAT)) throw notAProject(name);
    throw damaged(name, (error as Error).message.replace(/\s+/g, ' '));
  }
}

export function readProjectText(text: string, name: string): Project {
  const data = parseJson(text, name);
  const headed = heading.safeParse(data);
  if (!headed.success && headed.error.issues[0].path[0] !== 'version') throw notAProject(name);
  if (!headed.success) throw damaged(name, 'its version is not a whole number');
  if (headed.data.version > VERSION) throw tooNew(name);
  return checkedProject(data, name);
}
