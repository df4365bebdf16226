export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its closing `/`; empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}
