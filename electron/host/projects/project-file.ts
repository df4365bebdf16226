import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { isTextForm } from '../../../engine/schematic/profiles/paths.ts';
import { notAProject } from '../../../engine/schematic/profiles/project-text.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import { decodeText } from '../../../engine/text/encoding.ts';
import type { Failure } from '../../bridge/bridge.ts';
import { legacyEncodings } from '../encodings.ts';
import { failure, fileFailure } from '../failures.ts';
import { writeAtomically } from '../write-atomically.ts';
import { createDatabase, readDatabase, type Stored } from './database.ts';

const LARGEST_MEGABYTES = 256;

/** SQLite's failures as the file system's, for which there are words. */
const SYSTEM_CODES: [RegExp, string][] = [
  [/^SQLITE_(READONLY|CANTOPEN|PERM)/, 'EACCES'],
  [/^SQLITE_FULL/, 'ENOSPC'],
  [/^SQLITE_(BUSY|LOCKED)/, 'EBUSY'],
];

export function projectFailure(action: string, path: string, error: unknown): Failure {
  if (error instanceof Fault) return failure([error.message, error.diagnostic.cure].join(' ').trim());
  const code = SYSTEM_CODES.find(([pattern]) => pattern.test((error as { code?: string }).code ?? ''))?.[1];
  return fileFailure(action, path, code ? { code } : error);
}

/** Reads a project in either form, and changes nothing. */
export function readProjectFile(path: string): Stored {
  const name = basename(path);
  const stats = statSync(path);
  if (!stats.isFile()) throw notAProject(name);
  if (stats.size > LARGEST_MEGABYTES * 2 ** 20) {
    throw new Fault(`${name} is larger than the ${LARGEST_MEGABYTES} MB that a project may be.`);
  }
  if (!isTextForm(path)) return readDatabase(path);
  const decoded = decodeText(readFileSync(path), legacyEncodings);
  if ('fault' in decoded) throw notAProject(name);
  return { text: decoded.text, journal: [] };
}

export function writeProjectFile(path: string, text: string): Promise<void> {
  return isTextForm(path) ? writeAtomically(path, text) : createDatabase(path, text);
}
