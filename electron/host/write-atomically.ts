import { randomUUID } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** A crash leaves the old file or the new one, never a part. Links and permissions are kept. */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  // Renaming would replace a read-only file without a word.
  if (old) await access(target, constants.W_OK);
  const draft = join(dirname(target), `.sumac-${randomUUID()}.tmp`);
  try {
    const file = await open(draft, 'wx');
    try {
      await file.writeFile(content);
      // Some disks keep no permissions, which is no reason to lose the save.
      if (old) await file.chmod(old.mode).catch(() => undefined);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
