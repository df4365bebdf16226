import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface AppWindow {
  /** The browser's exit status; nothing when it could not start or was ended by a signal. */
  exited: Promise<number | null>;
  close(): Promise<void>;
}

/** A window with no tabs or address bar. Its own short-lived profile keeps it apart from the user's browsing. */
export function openAppWindow(browser: string, address: string): AppWindow {
  const profile = mkdtempSync(join(tmpdir(), 'sumac-window-'));
  const flags = [
    `--app=${address}`,
    `--user-data-dir=${profile}`,
    '--window-size=1440,900',
    '--class=Sumac',
    '--no-first-run',
    '--no-default-browser-check',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-extensions',
    '--disable-features=Translate',
    '--disable-sync',
    // No keyring prompt for a profile that stores no passwords.
    '--password-store=basic',
    '--use-mock-keychain',
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const child = spawn(browser, flags, { stdio: 'ignore' });
  const exited = new Promise<number | null>((resolve) => {
    child.once('exit', resolve);
    child.once('error', () => resolve(null));
  });
  return {
    exited,
    async close(): Promise<void> {
      child.kill();
      await exited;
      await rm(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
