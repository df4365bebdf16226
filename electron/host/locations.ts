import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** Where the application's own files, and the user's, lie. */
export interface Locations {
  pages: string;
  worker: string;
  desktopMain: string;
  desktopPreload: string;
  examples: string;
  userExamples: string;
  settings: string;
}

/** This module lies at one depth in the source and at another in a bundle. */
export function installationFolder(): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

function settingsFolder(): string {
  const { SUMAC_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (SUMAC_HOME) return resolve(SUMAC_HOME);
  if (process.platform === 'win32') return join(APPDATA || homedir(), 'Sumac');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Sumac');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'sumac');
}

/** A list of `.LIB` lines, which the library store keeps, so that a run need not open the store. */
export function globalLibraryPath(settings = settingsFolder()): string {
  return join(settings, 'global.lib');
}

export function documentsFolder(): string {
  const documents = join(homedir(), 'Documents');
  return existsSync(documents) ? documents : homedir();
}

export function findLocations(): Locations {
  const installation = installationFolder();
  const built = join(installation, 'dist');
  return {
    pages: join(built, 'renderer'),
    worker: join(built, 'worker.js'),
    desktopMain: join(built, 'main.js'),
    desktopPreload: join(built, 'preload.cjs'),
    examples: join(installation, 'libraries', 'examples'),
    userExamples: join(documentsFolder(), 'Sumac Examples'),
    settings: settingsFolder(),
  };
}
