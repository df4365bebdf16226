import { Fault, type Place } from '../../text/diagnostics.ts';
import { type DecodeOptions, decodeText } from '../../text/encoding.ts';
import type { Files } from '../../text/files.ts';
import { counted, didYouMean } from '../../text/spelling.ts';
import { LIMITS } from '../limits.ts';
import { baseName, folderOf, isAbsolute, joinPath, matchCase, movedPaths } from './paths.ts';

export interface ReadOptions extends DecodeOptions {
  /** Unsaved text that stands in for the netlist's file. */
  text?: string;
  /** Searched for named files after the folders of the naming file and of the circuit. */
  libraryFolders?: string[];
  /** The path of the bundled `nom.lib`. */
  standardLibrary?: string;
  /** The path of a file that lists the user's global libraries. Where it exists, `nom.lib` means those first. */
  globalLibrary?: string;
}

const LONGEST_PATH = 1024;
const MOST_PATH_PARTS = 64;

/** Finds and decodes the files that a netlist names. */
export class Sources {
  readonly circuitFolder: string;
  readonly standardLibrary: string | undefined;
  readonly globalLibrary: string | undefined;
  private readonly files: Files;
  private readonly options: ReadOptions;
  private readonly bytes = new Map<string, Uint8Array | undefined>();
  private readonly lines = new Map<string, string[]>();

  constructor(path: string, files: Files, options: ReadOptions) {
    this.circuitFolder = folderOf(path);
    this.standardLibrary = options.standardLibrary;
    this.globalLibrary = options.globalLibrary;
    this.options = options;
    const listings = new Map<string, string[]>();
    this.files = {
      read: (file) => files.read(file),
      list(folder) {
        const names = listings.get(folder) ?? files.list(folder);
        listings.set(folder, names);
        return names;
      },
    };
    if (options.text !== undefined) this.lines.set(path, splitLines(options.text));
  }

  exists(path: string): boolean {
    if (this.lines.has(path)) return true;
    if (!this.bytes.has(path)) this.bytes.set(path, this.files.read(path));
    return this.bytes.get(path) !== undefined;
  }

  /** The path of the file that the file at `from` calls `name`. */
  find(name: string, from: string): string | undefined {
    if (name.length > LONGEST_PATH || name.includes('\0') || name.split(/[\\/]/).length > MOST_PATH_PARTS) {
      return undefined;
    }
    const folders = [folderOf(from), this.circuitFolder, ...(this.options.libraryFolders ?? [])];
    const paths = folders.map((folder) => joinPath(folder, name));
    if (isAbsolute(name)) {
      paths.push(...movedPaths(name, this.circuitFolder), ...folders.map((folder) => joinPath(folder, baseName(name))));
    }
    // A path such as `C:/x` means nothing where the circuit's own path has no drive.
    const usable = paths.filter((path) => path.startsWith('/') || !this.circuitFolder.startsWith('/'));
    for (const path of new Set(usable)) {
      const spelled = this.exists(path) ? path : matchCase(this.files, path);
      if (spelled && this.exists(spelled)) return spelled;
    }
    return undefined;
  }

  /** The fault for a file that `find` does not find. */
  missing(name: string, place: Place): Fault {
    const folder = folderOf(place.file);
    const extension = /\.\w*$/.exec(name.toLowerCase())?.[0] ?? '';
    const alike = this.files.list(folder).filter((entry) => entry.toLowerCase().endsWith(extension));
    const cure = didYouMean(baseName(name), alike) ?? `Put it in ${folder}, or correct the name.`;
    return new Fault(`the file ${name.slice(0, LONGEST_PATH)} is not found.`, place, cure);
  }

  /** Throws a `Fault` for a file that is not readable text. */
  linesOf(path: string): string[] {
    const lines = this.lines.get(path) ?? splitLines(this.decode(path));
    this.lines.set(path, lines);
    this.bytes.delete(path);
    return lines;
  }

  private decode(path: string): string {
    const bytes = this.exists(path) ? this.bytes.get(path) : undefined;
    if (!bytes) throw new Fault(`${path} is not found or cannot be read.`);
    if (bytes.length > LIMITS.fileBytes) {
      throw new Fault(`${baseName(path)} is larger than the limit of ${counted(LIMITS.fileBytes, 'byte')}.`);
    }
    const isBundled = path === this.standardLibrary;
    const decoded = decodeText(bytes, isBundled ? {} : this.options);
    if ('text' in decoded) return decoded.text;
    const cure =
      decoded.fault === 'encoding' ? undefined : 'Sumac reads netlists and models in plain, unencrypted text.';
    throw new Fault(`${baseName(path)} ${decoded.message}`, undefined, cure);
  }
}

function splitLines(text: string): string[] {
  const lines = text.includes('\r') ? text.split(/\r\r?\n|[\r\n]/) : text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}
