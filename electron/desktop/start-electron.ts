import { spawn } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_MILLISECONDS = 180_000;
/** Behind a firewall a download fails slowly, which should not hold up every start. */
const RETRY_MILLISECONDS = 24 * 3_600_000;

function packageFolder(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Reads what Electron's installer left. Importing the package would start a noisy download instead. */
function installedBinary(folder: string): string | undefined {
  const pointer = join(folder, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const binary = join(folder, 'dist', readFileSync(pointer, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

function succeeds(...[command, parameters, options]: Parameters<typeof spawn>): Promise<boolean> {
  return new Promise((resolve) => {
    const child = spawn(command, parameters, options);
    child.once('error', () => resolve(false));
    child.once('exit', (status) => resolve(status === 0));
  });
}

async function download(folder: string): Promise<string | undefined> {
  const failureMark = join(folder, 'download-failed');
  const failedAt = statSync(failureMark, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - failedAt < RETRY_MILLISECONDS) return undefined;
  const notice = setTimeout(() => console.error('Fetching Electron, which is needed only once...'), 3000);
  await succeeds(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_MILLISECONDS });
  clearTimeout(notice);
  const binary = installedBinary(folder);
  if (!binary) await writeFile(failureMark, new Date().toISOString()).catch(() => undefined);
  return binary;
}

/** Runs the desktop shell to its end. Gives the reason when it cannot. */
export async function startElectron(mainScript: string, files: string[]): Promise<string | undefined> {
  const folder = packageFolder();
  const binary = folder && (installedBinary(folder) ?? (await download(folder)));
  if (!binary) return 'Electron could not be downloaded';
  const started = performance.now();
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const succeeded = await succeeds(binary, [mainScript, ...flags, ...files], { stdio: 'inherit', env });
  // A missing system library, or a sandbox that the system forbids, ends Electron at once.
  return !succeeded && performance.now() - started < 5000 ? 'Electron could not start' : undefined;
}
