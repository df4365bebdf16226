// A `.sumac` file. It is opened for one transaction at a time, so that it can be copied, moved or run from the command
// line while a window has it. SQLite's rollback journal makes each transaction all or nothing, whenever a crash comes.
import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { basename } from 'node:path';
import Database from 'better-sqlite3';
import { damaged, notAProject, tooNew } from '../../../engine/schematic/profiles/project-text.ts';
import { writeAtomically } from '../write-atomically.ts';

/** "SUMA" in ASCII. */
const APPLICATION_ID = 0x53554d41;
const VERSION = 1;
const WAIT_MILLISECONDS = 2000;
const TABLES = `
  CREATE TABLE documents (name TEXT PRIMARY KEY, json TEXT NOT NULL, digest TEXT NOT NULL) STRICT;
  CREATE TABLE journal (number INTEGER PRIMARY KEY, patches TEXT NOT NULL) STRICT;`;

export interface Stored {
  /** The project as last saved. */
  text: string;
  /** The edits since then, oldest first, each a list of patches as JSON. */
  journal: string[];
}

/** Tells one saved state from another, and shows damage that SQLite would not notice. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

function transact<Value>(path: string, mode: 'deferred' | 'immediate', work: (db: Database.Database) => Value): Value {
  const name = basename(path);
  const db = new Database(path, { fileMustExist: true, timeout: WAIT_MILLISECONDS });
  try {
    db.pragma('trusted_schema = OFF');
    if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw notAProject(name);
    if (Number(db.pragma('user_version', { simple: true })) > VERSION) throw tooNew(name);
    return db.transaction(work)[mode](db);
  } catch (error) {
    const code = error instanceof Database.SqliteError ? error.code : '';
    if (code === 'SQLITE_NOTADB') throw notAProject(name);
    if (/^SQLITE_(CORRUPT|ERROR)/.test(code)) throw damaged(name, 'its tables cannot be read');
    throw error;
  } finally {
    db.close();
  }
}

function putDocument(db: Database.Database, text: string): void {
  db.prepare("REPLACE INTO documents VALUES ('project', ?, ?)").run(text, digestOf(text));
}

function storedDigest(db: Database.Database): unknown {
  return db.prepare("SELECT digest FROM documents WHERE name = 'project'").pluck().get();
}

export function readDatabase(path: string): Stored {
  return transact(path, 'deferred', (db) => {
    const text = db.prepare("SELECT json FROM documents WHERE name = 'project'").pluck().get();
    if (typeof text !== 'string' || digestOf(text) !== storedDigest(db)) {
      throw damaged(basename(path), 'what it holds is not what was saved');
    }
    return { text, journal: db.prepare('SELECT patches FROM journal ORDER BY number').pluck().all() as string[] };
  });
}

/** Replaces whatever is at `path`, in one step. */
export async function createDatabase(path: string, text: string): Promise<void> {
  const db = new Database(':memory:');
  db.pragma('auto_vacuum = FULL');
  db.pragma(`application_id = ${APPLICATION_ID}`);
  db.pragma(`user_version = ${VERSION}`);
  db.exec(TABLES);
  putDocument(db, text);
  const bytes = db.serialize();
  db.close();
  // Left by a crash, it would be rolled back into the new file.
  await rm(`${path}-journal`, { force: true });
  await writeAtomically(path, bytes);
}

/** Saves and empties the journal, unless the file no longer holds the state with this digest. */
export function updateDatabase(path: string, digest: string, text: string): boolean {
  return transact(path, 'immediate', (db) => {
    if (storedDigest(db) !== digest) return false;
    putDocument(db, text);
    db.exec('DELETE FROM journal');
    return true;
  });
}

/** Refuses unless these patches are the next after the saved state with this digest. The first has the number 1. */
export function appendToJournal(path: string, digest: string, number: number, patches: string): boolean {
  return transact(path, 'immediate', (db) => {
    const last = db.prepare('SELECT max(number) FROM journal').pluck().get() ?? 0;
    if (storedDigest(db) !== digest || last !== number - 1) return false;
    db.prepare('INSERT INTO journal VALUES (?, ?)').run(number, patches);
    return true;
  });
}

export function cutJournal(path: string, kept: number): void {
  transact(path, 'immediate', (db) => db.prepare('DELETE FROM journal WHERE number > ?').run(kept));
}
