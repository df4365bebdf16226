import { type Dirent, existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Folder, Handlers, Replies } from '../bridge/bridge.ts';
import type { browserRequests } from '../bridge/requests.ts';
import { enginePath } from '../host/disk.ts';
import { fileFailure } from '../host/failures.ts';
import type { Host } from '../host/host.ts';
import { documentsFolder } from '../host/locations.ts';

const byName = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

function places(): Folder['places'] {
  const drives = process.platform === 'win32' ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:`) : [];
  const candidates = [
    { name: 'Home', path: homedir() },
    ...['Desktop', 'Documents', 'Downloads'].map((name) => ({ name, path: join(homedir(), name) })),
    ...drives.map((name) => ({ name, path: `${name}/` })),
  ];
  return candidates.filter(({ path }) => existsSync(path)).map(({ name, path }) => ({ name, path: enginePath(path) }));
}

async function kindOf(path: string): Promise<Replies['choosePath']['kind']> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats) return 'new';
  return stats.isDirectory() ? 'folder' : 'file';
}

async function describe(entry: Dirent): Promise<Folder['entries'][number]> {
  const { name, parentPath } = entry;
  const isFolder = entry.isSymbolicLink() ? (await kindOf(join(parentPath, name))) === 'folder' : entry.isDirectory();
  return { name, isFolder };
}

async function listFolder(path: string): Promise<Replies['listFolder']> {
  try {
    const found = await readdir(path, { withFileTypes: true });
    const entries = await Promise.all(found.filter(({ name }) => !name.startsWith('.')).map(describe));
    entries.sort((one, other) => Number(other.isFolder) - Number(one.isFolder) || byName.compare(one.name, other.name));
    const parent = enginePath(dirname(path));
    return { ok: true, value: { path, parent: parent === path ? undefined : parent, entries, places: places() } };
  } catch (error) {
    return fileFailure('list', path, error);
  }
}

/** A page cannot learn a path from the browser's own dialog, so it draws one on these requests. */
export function fileDialogHandlers(host: Host): Handlers<keyof typeof browserRequests> {
  return {
    listFolder: ({ path }) => listFolder(enginePath(path ?? documentsFolder())),
    async choosePath({ folder, name }) {
      const path = enginePath(
        resolve(
          folder,
          name.replace(/^~(?=$|[\\/])/, () => homedir()),
        ),
      );
      const kind = await kindOf(path);
      if (kind !== 'folder') host.allow(path);
      return { path, kind };
    },
  };
}
