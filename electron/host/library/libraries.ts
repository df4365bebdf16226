import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { mistakeInChoice } from '../../../engine/schematic/parts/model-symbols.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import type { Handlers, Result } from '../../bridge/bridge.ts';
import type { InspectedModels, Library, libraryRequests, ModelSource } from '../../bridge/libraries.ts';
import type { RequestOf } from '../../bridge/requests.ts';
import { enginePath } from '../disk.ts';
import { denied, failure, fileFailure } from '../failures.ts';
import { globalLibraryPath } from '../locations.ts';
import { damaged, isDamage, storePath } from './database.ts';
import { type Scanned, scanBytes, scanModels, stampOf } from './model-files.ts';
import { LibraryStore, type StoredLibrary } from './store.ts';

const MOST_INSPECTED = 1000;
const MOST_WARNINGS = 20;

/** A name that stays inside its folder, and that a `.LIB` line can quote. */
function safeName(name: string): string {
  return name.replace(/[\p{Cc}\\/:*?"<>|]|^\./gu, '_');
}

/** Where a dropped file can go without replacing a different one. */
function placeFor(folder: string, file: string, bytes: Uint8Array): string {
  const { name, ext } = parse(safeName(file));
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? name + ext : `${name}-${copy}${ext}`);
    if (!existsSync(path) || readFileSync(path).equals(bytes)) return enginePath(path);
  }
}

function freeName(wanted: string, libraries: StoredLibrary[]): string {
  const taken = new Set(libraries.map(({ name }) => name.toUpperCase()));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted}-${copy}`;
  return name;
}

/** Writes the list that runs read. A file that has gone is left out, or it would stop every one of them. */
function listGlobals(store: LibraryStore, path: string): void {
  const files = store.libraries().filter((library) => library.isGlobal && existsSync(library.path ?? ''));
  const lines = [
    '* Sumac writes this file anew from Tools > Libraries.',
    ...files.map((library) => `.LIB "${library.path}"`),
  ];
  const text = `${lines.join('\n')}\n`;
  if (files.length === 0) rmSync(path, { force: true });
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

/** What pages may ask of the user's libraries. */
export class Libraries {
  readonly #folder: string;
  readonly #isChosen: (path: string) => boolean;
  #opened: LibraryStore | undefined;

  readonly handlers: Handlers<keyof typeof libraryRequests> = {
    listLibraries: () => this.#update((store) => store.libraries().map(({ name }) => this.#refreshed(store, name))),
    searchParts: ({ query, library }) => this.#attempt((store) => store.search(query, library)),
    readPart: ({ library, name }) => this.#attempt((store) => store.part(library, name)),
    inspectModels: (request) => this.#attempt((store) => this.#inspect(store, request)),
    importModels: (request) => this.#update((store) => this.#import(store, request)),
    saveSymbol: ({ definition }) => this.#attempt((store) => void store.putSymbol(definition)),
    deleteSymbol: ({ library, name }) => this.#attempt((store) => void store.deletePart(library, name)),
    removeLibrary: ({ library }) => this.#update((store) => void store.remove(library)),
    changeLibrary: ({ library, isGlobal, step }) =>
      this.#update((store): undefined => {
        if (isGlobal !== undefined) store.setGlobal(library, isGlobal);
        if (step) store.move(library, step);
      }),
  };

  constructor(settingsFolder: string, isChosen: (path: string) => boolean) {
    this.#folder = settingsFolder;
    this.#isChosen = isChosen;
  }

  close(): void {
    this.#opened?.close();
    this.#opened = undefined;
  }

  #attempt<Value>(work: (store: LibraryStore) => Value): Result<Value> {
    const path = storePath(this.#folder);
    try {
      this.#opened ??= new LibraryStore(path);
      return { ok: true, value: work(this.#opened) };
    } catch (thrown) {
      const error = isDamage(thrown) ? damaged(path) : thrown;
      if (error instanceof Fault) return failure([error.message, error.diagnostic.cure].join(' ').trim());
      return fileFailure('use', (error as NodeJS.ErrnoException).path ?? path, error);
    }
  }

  /** For work that may change which libraries are global. */
  #update<Value>(work: (store: LibraryStore) => Value): Result<Value> {
    return this.#attempt((store) => {
      const value = work(store);
      listGlobals(store, globalLibraryPath(this.#folder));
      return value;
    });
  }

  /** Indexes a library again if one of its files has changed. One that cannot be read keeps its old index. */
  #refreshed(store: LibraryStore, name: string): Library {
    const current = (): StoredLibrary => store.libraries().filter((library) => library.name === name)[0];
    const { path, stamps, isGlobal, parts } = current();
    if (!path || Object.entries(stamps).every(([file, stamp]) => stampOf(file) === stamp))
      return { name, path, isGlobal, parts };
    try {
      store.putModels(name, path, scanModels(path));
      return { name, path, isGlobal, parts: current().parts };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return { name, path, isGlobal, parts, problem: error.message };
    }
  }

  #checkChosen(path: string): void {
    if (!this.#isChosen(path)) throw new Fault(denied(path).message);
  }

  /** Where the file lies, or is to lie if it was dropped. */
  #pathOf(source: ModelSource, project?: string): string {
    if ('path' in source) return source.path;
    if (project) this.#checkChosen(project);
    return placeFor(project ? dirname(project) : join(this.#folder, 'models'), source.name, source.bytes);
  }

  #scan(store: LibraryStore, source: ModelSource): Scanned {
    if ('bytes' in source) return scanBytes(safeName(source.name), source.bytes);
    if (!store.libraries().some(({ path }) => path === source.path)) this.#checkChosen(source.path);
    return scanModels(source.path);
  }

  #inspect(store: LibraryStore, { source, project }: RequestOf<'inspectModels'>): InspectedModels {
    const { models, warnings } = this.#scan(store, source);
    const file = this.#pathOf(source, project);
    const known = store.libraries().find(({ path }) => path === file);
    return {
      library: known?.name ?? freeName(parse(file).name.toUpperCase(), store.libraries()),
      isGlobal: known?.isGlobal ?? false,
      choices: known ? [...store.choices(known.id)].map(([model, choice]) => ({ model, ...choice })) : [],
      models: models.slice(0, MOST_INSPECTED),
      count: models.length,
      warnings: warnings.slice(0, MOST_WARNINGS),
    };
  }

  #import(store: LibraryStore, { source, library, isGlobal, choices, project }: RequestOf<'importModels'>): string {
    const scanned = this.#scan(store, source);
    const byModel = new Map(choices.map(({ model, look, pins }) => [model, { look, pins }]));
    for (const model of scanned.models) {
      const choice = byModel.get(model.name);
      const mistake = choice && mistakeInChoice(model, choice);
      if (mistake) throw new Fault(mistake);
    }
    const path = this.#pathOf(source, isGlobal ? undefined : project);
    store.checkName(library, path);
    if ('bytes' in source) {
      mkdirSync(dirname(path), { recursive: true });
      if (!existsSync(path)) writeFileSync(path, source.bytes, { flag: 'wx' });
      scanned.stamps = { [path]: stampOf(path) };
    }
    store.putModels(library, path, scanned, byModel);
    store.setGlobal(library, isGlobal);
    return path;
  }
}
