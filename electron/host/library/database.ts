// `library.sqlite` in the settings folder: the user's symbols, and an index of the model files that they have imported.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { Fault } from '../../../engine/text/diagnostics.ts';

/** "SUML" in ASCII. */
const APPLICATION_ID = 0x53554d4c;
const VERSION = 1;

/** What searches read is kept apart from the long texts, so that a scan of it touches few pages. */
const TABLES = `
  CREATE TABLE libraries (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    path TEXT UNIQUE,
    stamps TEXT NOT NULL DEFAULT '{}',
    is_global INTEGER NOT NULL DEFAULT 0,
    position INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE parts (
    id INTEGER PRIMARY KEY,
    library INTEGER NOT NULL REFERENCES libraries ON DELETE CASCADE,
    name TEXT NOT NULL COLLATE NOCASE,
    description TEXT NOT NULL,
    UNIQUE (library, name)
  ) STRICT;
  CREATE INDEX parts_by_name ON parts (name);
  CREATE TABLE contents (
    part INTEGER PRIMARY KEY REFERENCES parts ON DELETE CASCADE,
    model TEXT,
    choice TEXT,
    definition TEXT
  ) STRICT;
  CREATE VIRTUAL TABLE words USING fts5(name, about, content = '', contentless_delete = 1, tokenize = 'trigram');`;

export function storePath(settingsFolder: string): string {
  return join(settingsFolder, 'library.sqlite');
}

export function damaged(path: string): Fault {
  return new Fault(
    `${path} is damaged, or is not a Sumac library store.`,
    undefined,
    'Restore it, or move it away to start afresh.',
  );
}

/** Makes the store if there is none. A damaged or newer one is left untouched. */
export function openDatabase(path: string): Database.Database {
  if (!existsSync(path)) mkdirSync(dirname(path), { recursive: true });
  const db = new Database(path, { timeout: 5000 });
  const isEmpty = (): boolean => db.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0;
  const create = db.transaction(() => {
    // Another window may have made it meanwhile.
    if (isEmpty()) db.exec(`${TABLES} PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${VERSION};`);
  });
  try {
    if (isEmpty()) create.immediate();
    if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw damaged(path);
    if (Number(db.pragma('user_version', { simple: true })) > VERSION) {
      throw new Fault(`${path} was written by a newer Sumac.`, undefined, 'Update Sumac to use your libraries.');
    }
    db.pragma('foreign_keys = ON');
    return db;
  } catch (error) {
    db.close();
    throw isDamage(error) ? damaged(path) : error;
  }
}

export function isDamage(error: unknown): boolean {
  return error instanceof Database.SqliteError && /^SQLITE_(NOTADB|CORRUPT|ERROR)/.test(error.code);
}
