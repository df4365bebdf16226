import { startElectron } from '../desktop/start-electron.ts';
import { enginePath } from '../host/disk.ts';
import { findLocations } from '../host/locations.ts';
import { runBrowserShell } from './shell.ts';

export interface LaunchOptions {
  files: string[];
  /** Without a window, the browser shell prints its address and serves until it is ended. */
  window: boolean;
}

/** Opens the application, and resolves when it has ended. `SUMAC_SHELL=browser` passes over Electron. */
export async function launch({ files, window }: LaunchOptions): Promise<void> {
  const locations = findLocations();
  const paths = files.map((file) => enginePath(file));
  if (window && process.env.SUMAC_SHELL !== 'browser') {
    const obstacle = await startElectron(locations.desktopMain, paths);
    if (!obstacle) return;
    console.error(`${obstacle}, so Sumac opens in a browser window.`);
  }
  await runBrowserShell(locations, paths, window);
}
