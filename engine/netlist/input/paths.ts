import type { Files } from '../../text/files.ts';

export function isAbsolute(name: string): boolean {
  return /^([A-Za-z]:)?[\\/]/.test(name);
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The folder above the root is the root. */
export function folderOf(path: string): string {
  return joinPath(path, '..');
}

/** The path of `name`, which may use `\`, `.` and `..`, as seen from `folder`. */
export function joinPath(folder: string, name: string): string {
  const whole = (isAbsolute(name) ? name : `${folder.replace(/\/$/, '')}/${name}`).replaceAll('\\', '/');
  const root = /^([A-Za-z]:\/|\/\/?)?/.exec(whole)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of whole.slice(root.length).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return root + parts.join('/');
}

function folded(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** The path as it is spelled on a disk where letter case matters, if there is such an entry. */
export function matchCase(files: Files, path: string): string | undefined {
  const folder = folderOf(path);
  if (folder === path) return undefined;
  const find = (within: string): string | undefined => {
    const wanted = folded(baseName(path));
    const entry = files.list(within).find((name) => folded(name) === wanted);
    return entry && joinPath(within, entry);
  };
  const direct = find(folder);
  if (direct) return direct;
  const respelled = matchCase(files, folder);
  return respelled && respelled !== folder ? find(respelled) : undefined;
}

/** Where a file with an absolute path from another computer may be: its trailing parts, in `folder` and above. */
export function movedPaths(name: string, folder: string): string[] {
  const folders = [folder];
  for (let above = folderOf(folder); !folders.includes(above); above = folderOf(above)) folders.push(above);
  const parts = name.split(/[\\/]+/).slice(1);
  return parts.flatMap((_, skipped) => folders.map((within) => joinPath(within, parts.slice(skipped).join('/'))));
}
