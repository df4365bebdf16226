import { accessSync, constants, existsSync, mkdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { isTextForm, projectName } from '../../../engine/schematic/profiles/paths.ts';
import { projectText, readProjectText } from '../../../engine/schematic/profiles/project-text.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import type { OpenedProject } from '../../bridge/projects.ts';
import { appendToJournal, createDatabase, cutJournal, digestOf, readDatabase, updateDatabase } from './database.ts';
import { readProjectFile, writeProjectFile } from './project-file.ts';
import { replay } from './replay.ts';

function isWritable(path: string): boolean {
  try {
    for (const each of [path, dirname(path)]) accessSync(each, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realpathSync.native(dirname(path)), basename(path));
}

/** The system ends this lock with its process, however that ends, so there is never a stale one. */
function takeLock(file: string, name: string): Database.Database {
  const lock = new Database(file, { timeout: 0 });
  try {
    lock.pragma('journal_mode = MEMORY');
    return lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    if ((error as { code?: string }).code !== 'SQLITE_BUSY') throw error;
    throw new Fault(
      `${name} is already open in another Sumac window.`,
      undefined,
      'Work in that one, or close it there.',
    );
  }
}

/** A project that this process has to itself, with the journal of its unsaved edits. */
export class OpenProject {
  readonly #path: string;
  readonly #lock: Database.Database;
  /** Holds the journal for a file that cannot: one in the text form, or a read-only one. */
  readonly #standIn: string;
  #saved = '';
  #stamp = '';
  #journal: string;

  /** Throws a `Fault` when another process has the project. */
  constructor(path: string, recoveryFolder: string) {
    const stem = join(recoveryFolder, digestOf(realPathOf(path)).slice(0, 32));
    mkdirSync(recoveryFolder, { recursive: true });
    this.#lock = takeLock(`${stem}.lock`, basename(path));
    this.#path = path;
    this.#standIn = `${stem}.sumac`;
    this.#journal = path;
  }

  read(): OpenedProject {
    const stored = readProjectFile(this.#path);
    const saved = readProjectText(stored.text, basename(this.#path));
    this.#adopt(stored.text);
    const { journal, notice } = this.#journal === this.#path ? { ...stored, notice: undefined } : this.#readStandIn();
    const { project, edits } = replay(saved, journal);
    const lost = journal.length - edits;
    if (lost > 0) cutJournal(this.#journal, edits);
    const [savedJson, recovered] = [JSON.stringify(saved), JSON.stringify(project)];
    return {
      saved: savedJson,
      recovered: recovered === savedJson ? undefined : recovered,
      stamp: this.#stamp,
      edits,
      notice: lost > 0 ? `The last ${lost} of the unsaved edits were damaged, and are lost.` : notice,
    };
  }

  /** Once this resolves to true, the edit survives a crash. */
  async record(stamp: string, number: number, patches: string): Promise<boolean> {
    if (this.#journal === this.#standIn && !existsSync(this.#standIn)) await createDatabase(this.#standIn, this.#saved);
    return appendToJournal(this.#journal, stamp, number, patches);
  }

  /** Gives the new stamp; nothing when the file is no longer as `stamp` knew it. Without one, it is replaced. */
  async save(text: string, stamp?: string): Promise<string | undefined> {
    const path = this.#path;
    if (stamp === undefined || !existsSync(path)) await writeProjectFile(path, text);
    else if (!(await this.#update(text, stamp))) return undefined;
    rmSync(this.#standIn, { force: true });
    this.#adopt(text);
    return this.#stamp;
  }

  discardEdits(): void {
    rmSync(this.#standIn, { force: true });
    try {
      if (this.#journal === this.#path) cutJournal(this.#path, 0);
    } catch {
      // A file that has gone or been spoilt meanwhile has no edits to bring back.
    }
  }

  /** Leaves the journal as it is. */
  release(): void {
    this.#lock.close();
  }

  async #update(text: string, stamp: string): Promise<boolean> {
    try {
      if (!isTextForm(this.#path)) return updateDatabase(this.#path, stamp, text);
      if (digestOf(readProjectFile(this.#path).text) !== stamp) return false;
    } catch (error) {
      // What another program put there need not be a project.
      if (error instanceof Fault) return false;
      throw error;
    }
    await writeProjectFile(this.#path, text);
    return true;
  }

  #adopt(saved: string): void {
    this.#saved = saved;
    this.#stamp = digestOf(saved);
    this.#journal = isTextForm(this.#path) || !isWritable(this.#path) ? this.#standIn : this.#path;
  }

  /** Edits to a state that the file no longer has are set aside, as a project of their own. */
  #readStandIn(): { journal: string[]; notice?: string } {
    if (!existsSync(this.#standIn)) return { journal: [] };
    try {
      const { text, journal } = readDatabase(this.#standIn);
      if (text === this.#saved) return { journal };
      if (journal.length === 0 || projectText(replay(readProjectText(text, ''), journal).project) === this.#saved) {
        rmSync(this.#standIn);
        return { journal: [] };
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    const aside = join(dirname(this.#standIn), `${projectName(this.#path)}-${Date.now()}.sumac`);
    renameSync(this.#standIn, aside);
    return { journal: [], notice: `Unsaved edits to an earlier state of this project have been kept as ${aside}.` };
  }
}
