import type Database from 'better-sqlite3';
import { type PartDefinition, partDefinitionSchema } from '../../../engine/schematic/part-definition.ts';
import type { ModelOutline } from '../../../engine/schematic/parts/model-file.ts';
import { partForModel, type SymbolChoice } from '../../../engine/schematic/parts/model-symbols.ts';
import type { PartSummary } from '../../../engine/schematic/parts/search.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import { openDatabase } from './database.ts';
import type { Scanned } from './model-files.ts';
import { searchParts } from './search.ts';

export interface StoredLibrary {
  id: number;
  name: string;
  path?: string;
  /** By path: the state of each file when it was indexed. */
  stamps: Record<string, string>;
  isGlobal: boolean;
  position: number;
  parts: number;
}

interface Content {
  model?: ModelOutline;
  choice?: SymbolChoice;
  definition?: PartDefinition;
}

type Row<Shape> = Record<keyof Shape, string | null>;

function isSameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

/** Each change is one transaction. */
export class LibraryStore {
  readonly #db: Database.Database;

  constructor(path: string) {
    this.#db = openDatabase(path);
  }

  close(): void {
    this.#db.close();
  }

  /** In search order. */
  libraries(): StoredLibrary[] {
    type Stored = Omit<StoredLibrary, 'path' | 'stamps' | 'isGlobal'> & {
      path: string | null;
      stamps: string;
      isGlobal: number;
    };
    const rows = this.#db.prepare<[], Stored>(
      `SELECT id, name, path, stamps, is_global AS isGlobal, position,
         (SELECT count(*) FROM parts WHERE library = libraries.id) AS parts
       FROM libraries ORDER BY position`,
    );
    return rows.all().map((row) => ({
      ...row,
      path: row.path ?? undefined,
      stamps: JSON.parse(row.stamps),
      isGlobal: row.isGlobal > 0,
    }));
  }

  search(query: string, library?: string): PartSummary[] {
    return searchParts(this.#db, query, library === undefined ? undefined : this.#named(library).id);
  }

  part(library: string, name: string): PartDefinition {
    const owner = this.#named(library);
    const row = this.#db
      .prepare<[number, string], Row<Content>>(
        'SELECT contents.* FROM parts JOIN contents ON part = id WHERE library = ? AND name = ?',
      )
      .get(owner.id, name);
    if (row?.definition) return partDefinitionSchema.parse(JSON.parse(row.definition));
    if (row?.model)
      return partForModel(JSON.parse(row.model), owner.name, row.choice ? JSON.parse(row.choice) : undefined);
    throw new Fault(`${owner.name} has no part called ${name}.`);
  }

  /** The symbols that the user chose for a library's models, by model. */
  choices(library: number): Map<string, SymbolChoice> {
    const query = 'SELECT name, choice FROM parts JOIN contents ON part = id WHERE library = ? AND choice NOT NULL';
    const rows = this.#db.prepare<[number], { name: string; choice: string }>(query).all(library);
    return new Map(rows.map(({ name, choice }) => [name, JSON.parse(choice)]));
  }

  /** Throws unless the name is free for this model file, or with no path for symbols. */
  checkName(name: string, path?: string): void {
    const other = this.libraries().find((library) => isSameName(library.name, name));
    if (!other || other.path === path) return;
    const what = other.path ? `holds the models of ${other.path}` : 'holds your own symbols';
    throw new Fault(`The library ${other.name} ${what}.`, undefined, 'Choose another name.');
  }

  /** Indexes a model file, in place of any earlier index of it. Earlier choices of symbols stay unless made anew. */
  putModels(name: string, path: string, { models, stamps }: Scanned, choices = new Map<string, SymbolChoice>()): void {
    this.#change(() => {
      this.checkName(name, path);
      const id = this.libraries().find((library) => library.path === path)?.id ?? this.#addLibrary(name, path);
      this.#db.prepare('UPDATE libraries SET name = ?, stamps = ? WHERE id = ?').run(name, JSON.stringify(stamps), id);
      const all = this.choices(id);
      for (const [model, choice] of choices) all.set(model, choice);
      this.#deleteParts(id);
      const add = this.#partWriter(id, name);
      for (const model of models) {
        const choice = all.get(model.name);
        const { description } = partForModel(model, name, choice);
        add(model.name, model.isHelper ? `${description}, used inside other models` : description, { model, choice });
      }
    });
  }

  putSymbol(definition: PartDefinition): void {
    this.#change(() => {
      this.checkName(definition.library);
      const known = this.libraries().find(({ name }) => isSameName(name, definition.library));
      const [id, library] = known ? [known.id, known.name] : [this.#addLibrary(definition.library), definition.library];
      this.#deleteParts(id, definition.name);
      this.#partWriter(id, library)(definition.name, definition.description, {
        definition: { ...definition, library },
      });
    });
  }

  deletePart(library: string, name: string): void {
    this.#change(() => this.#deleteParts(this.#named(library).id, name));
  }

  setGlobal(library: string, isGlobal: boolean): void {
    this.#db.prepare('UPDATE libraries SET is_global = ? WHERE id = ?').run(Number(isGlobal), this.#named(library).id);
  }

  move(library: string, step: -1 | 1): void {
    this.#change(() => {
      const [all, { id }] = [this.libraries(), this.#named(library)];
      const index = all.findIndex((each) => each.id === id);
      const [moved, neighbour] = [all[index], all[index + step]];
      if (!neighbour) return;
      const place = this.#db.prepare('UPDATE libraries SET position = ? WHERE id = ?');
      place.run(neighbour.position, moved.id);
      place.run(moved.position, neighbour.id);
    });
  }

  remove(library: string): void {
    this.#change(() => {
      const { id } = this.#named(library);
      this.#deleteParts(id);
      this.#db.prepare('DELETE FROM libraries WHERE id = ?').run(id);
    });
  }

  #change(work: () => void): void {
    this.#db.transaction(work).immediate();
  }

  #named(name: string): { id: number; name: string } {
    const found = this.#db
      .prepare<[string], { id: number; name: string }>('SELECT id, name FROM libraries WHERE name = ?')
      .get(name);
    if (!found) throw new Fault(`There is no library called ${name}.`);
    return found;
  }

  #addLibrary(name: string, path?: string): number {
    const insert =
      'INSERT INTO libraries (name, path, position) VALUES (?, ?, (SELECT coalesce(max(position), 0) + 1 FROM libraries))';
    return Number(this.#db.prepare(insert).run(name, path ?? null).lastInsertRowid);
  }

  /** All of a library's, or the one named. */
  #deleteParts(library: number, name?: string): void {
    const which = 'FROM parts WHERE library = @library AND (@name IS NULL OR name = @name)';
    for (const statement of [`DELETE FROM words WHERE rowid IN (SELECT id ${which})`, `DELETE ${which}`]) {
      this.#db.prepare(statement).run({ library, name: name ?? null });
    }
  }

  #partWriter(library: number, libraryName: string): (name: string, description: string, content: Content) => void {
    const addPart = this.#db.prepare('INSERT INTO parts (library, name, description) VALUES (?, ?, ?)');
    const addContent = this.#db.prepare('INSERT INTO contents VALUES (?, ?, ?, ?)');
    const addWords = this.#db.prepare('INSERT INTO words (rowid, name, about) VALUES (?, ?, ?)');
    return (name, description, { model, choice, definition }) => {
      const id = addPart.run(library, name, description).lastInsertRowid;
      addContent.run(id, ...[model, choice, definition].map((value) => (value ? JSON.stringify(value) : null)));
      addWords.run(id, name, `${description} ${libraryName}`);
    };
  }
}
