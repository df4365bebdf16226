import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

export const root = join(import.meta.dirname, '../..');

/** A home folder for this test alone, holding these files. */
export function makeHome(files: Record<string, string | Uint8Array> = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'sumac-home-'))).replaceAll('\\', '/');
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), content);
  }
  return home;
}

/** Starts the built application without a window, as a user would from their home folder. */
export async function startSumac(home: string, files: string[] = []) {
  const child = spawn(process.execPath, [join(root, 'bin/sumac.cjs'), '--no-window', ...files], {
    cwd: home,
    env: { ...process.env, HOME: home, USERPROFILE: home, SUMAC_HOME: join(home, '.settings') },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit').then(([status]) => status);
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  for await (const address of createInterface(child.stdout)) return { address, exited, child };
  throw new Error('Sumac ended without printing its address. Has `npm run build` been run?');
}
