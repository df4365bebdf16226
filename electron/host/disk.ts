import {
  closeSync,
  constants,
  copyFileSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  statSync,
  truncateSync,
  unlinkSync,
  writeSync,
} from 'node:fs';
import { resolve, sep } from 'node:path';
import type { ByteSink, ByteSource } from '../../engine/results/bytes.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';
import type { Files } from '../../engine/text/files.ts';

const CHOOSE_FOLDER = 'Write the results to a folder of your own, or move the netlist to one.';
const EXPLANATIONS: Record<string, [cause: string, cure?: string]> = {
  ENOENT: ['there is no such file or folder'],
  ENOTDIR: ['a part of its path is a file, not a folder'],
  EEXIST: ['a file has that name'],
  EISDIR: ['it is a folder'],
  ENAMETOOLONG: ['its name is too long'],
  EACCES: ['permission is denied', CHOOSE_FOLDER],
  EPERM: ['permission is denied', CHOOSE_FOLDER],
  EROFS: ['the disk is read-only', CHOOSE_FOLDER],
  EBUSY: ['another program is using it', 'Close it there.'],
  ENOSPC: ['the disk is full', 'Free some space, or keep fewer signals by naming them in .PROBE.'],
  EDQUOT: ['your disk quota is used up', 'Free some space, or keep fewer signals by naming them in .PROBE.'],
  EFBIG: ['the file is too large for this disk', 'Keep fewer signals by naming them in .PROBE.'],
};

/** Not a `Fault`, so that it ends a whole job and not just the analysis that was writing. */
export class DiskError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(action: 'read' | 'write' | 'create', path: string, error: unknown) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const [cause, cure] = EXPLANATIONS[code] ?? [message];
    super(`Cannot ${action} ${path}: ${cause}.`);
    this.diagnostic = { severity: 'error', message: this.message, cure: action === 'read' ? undefined : cure };
  }
}

/** A path as the engine wants it: absolute, with `/` between its parts. */
export function enginePath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
}

export const diskFiles: Files = {
  read(path: string): Uint8Array | undefined {
    try {
      // A device or a pipe might never end.
      return statSync(path).isFile() ? readFileSync(path) : undefined;
    } catch {
      return undefined;
    }
  },
  list(folder: string): string[] {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  },
};

/** The same for every path to one file, whatever links or letter case lead there; nothing when there is no file. */
export function fileIdentity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? enginePath(path) : `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new DiskError('create', path, error);
  }
}

/** A file being written. Every method throws a `DiskError` when the disk refuses. */
export class FileSink implements ByteSink {
  /** The bytes written so far. */
  length = 0;
  private readonly path: string;
  private identity: string | undefined;
  private descriptor: number;
  private failure?: DiskError;

  constructor(path: string) {
    this.path = path;
    try {
      this.descriptor = openSync(path, 'w');
    } catch (error) {
      throw new DiskError('write', path, error);
    }
    this.identity = fileIdentity(path);
  }

  /** Makes a new file in place of the old one, so that whoever has that open can go on reading it. */
  static replacing(path: string): FileSink {
    try {
      unlinkSync(path);
    } catch {
      // Opening says what is wrong, if anything is.
    }
    return new FileSink(path);
  }

  write(bytes: Uint8Array): void {
    // Bytes after a gap would turn a file that is merely short into a damaged one.
    if (this.failure) throw this.failure;
    try {
      for (let done = 0; done < bytes.length; ) done += writeSync(this.descriptor, bytes, done);
      this.length += bytes.length;
    } catch (error) {
      this.failure = new DiskError('write', this.path, error);
      throw this.failure;
    }
  }

  /** Whether the file is still just what was written here. */
  get isUntouched(): boolean {
    return fileIdentity(this.path) === this.identity && statSync(this.path).size === this.length;
  }

  /** After `close`: goes on from `length`, in a copy, so that whoever has the file open can go on reading it. */
  reopen(length: number): void {
    try {
      const copy = `${this.path}.new`;
      copyFileSync(this.path, copy, constants.COPYFILE_FICLONE);
      truncateSync(copy, length);
      unlinkSync(this.path);
      renameSync(copy, this.path);
      this.identity = fileIdentity(this.path);
      this.descriptor = openSync(this.path, 'a');
      this.length = length;
    } catch (error) {
      throw new DiskError('write', this.path, error);
    }
  }

  close(): void {
    try {
      closeSync(this.descriptor);
    } catch (error) {
      throw new DiskError('write', this.path, error);
    }
  }
}

/** A file open for reading, which may still be growing. Throws a `DiskError` when the disk refuses. */
export class FileSource implements ByteSource {
  private readonly path: string;
  private readonly descriptor: number;

  constructor(path: string) {
    this.path = path;
    try {
      this.descriptor = openSync(path, 'r');
    } catch (error) {
      throw new DiskError('read', path, error);
    }
  }

  size(): number {
    return fstatSync(this.descriptor).size;
  }

  read(position: number, into: Uint8Array): void {
    try {
      for (let done = 0; done < into.length; ) {
        const count = readSync(this.descriptor, into, done, into.length - done, position + done);
        if (count === 0) throw new Error('it has been cut short');
        done += count;
      }
    } catch (error) {
      throw new DiskError('read', this.path, error);
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
