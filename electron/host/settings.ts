import { readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { preferences } from '../bridge/requests.ts';
import { fileFailure } from './failures.ts';
import { writeAtomically } from './write-atomically.ts';

/** A damaged field falls back alone, and a newer release's fields are carried along. */
const storedSettings = z.looseObject({
  version: z.int().catch(1),
  theme: preferences.shape.theme.catch('system'),
  symbolStyle: preferences.shape.symbolStyle.catch(undefined),
  pages: preferences.shape.pages.catch(undefined),
  layout: preferences.shape.layout.catch(undefined),
  openFiles: preferences.shape.openFiles.catch([]),
  /** Probe's windows and displays, in the page's own form, and the results that they show. */
  displays: z.string().optional().catch(undefined),
  displayedFiles: z.array(z.string()).optional().catch(undefined),
  recent: z.array(z.string()).catch([]),
});
type Stored = z.infer<typeof storedSettings>;

function load(path: string): Stored {
  try {
    return storedSettings.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return storedSettings.parse({});
  }
}

/** `settings.json` in the settings folder. */
export class Settings {
  current: Stored;
  readonly #folder: string;
  readonly #path: string;
  #written: Promise<void> = Promise.resolve();

  constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, 'settings.json');
    this.current = load(this.#path);
  }

  /** Resolves once this change, and every one before it, is on disk. */
  change(changes: Partial<Stored>): Promise<void> {
    this.current = { ...this.current, ...changes };
    this.#written = this.#written.then(() => this.#write());
    return this.#written;
  }

  settled(): Promise<void> {
    return this.#written;
  }

  async #write(): Promise<void> {
    try {
      await mkdir(this.#folder, { recursive: true });
      await writeAtomically(this.#path, `${JSON.stringify(this.current, undefined, 2)}\n`);
    } catch (error) {
      console.error(fileFailure('save', this.#path, error).message);
    }
  }
}
