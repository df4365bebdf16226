/** How the engine reaches files. Paths are absolute, with `/` between their parts on every system. */
export interface Files {
  /** The file's bytes, or nothing when there is no such file or it cannot be read. */
  read(path: string): Uint8Array | undefined;
  /** The names in a folder; none when there is no such folder. */
  list(folder: string): string[];
}
