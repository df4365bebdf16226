import { basename, dirname, join, parse } from 'node:path';
import { importResults } from '../../../engine/results/imports/import.ts';
import { MAGIC } from '../../../engine/results/wave/format.ts';
import { WaveReader } from '../../../engine/results/wave/reader.ts';
import { Fault } from '../../../engine/text/diagnostics.ts';
import { decodeText } from '../../../engine/text/encoding.ts';
import { diskFiles, FileSource } from '../disk.ts';
import { legacyEncodings } from '../encodings.ts';

/** Another program's file is converted in memory, and its text must fit one string. */
const LARGEST_IMPORT_MB = 500;

export interface OpenResults {
  reader: WaveReader;
  close(): void;
}

function readText(path: string): string | undefined {
  const bytes = diskFiles.read(path);
  const decoded = bytes && decodeText(bytes, legacyEncodings);
  return decoded && 'text' in decoded ? decoded.text : undefined;
}

/** A file in the same folder, in whatever letter case. */
function textBeside(path: string, name: string): string | undefined {
  const folder = dirname(path);
  const found = diskFiles.list(folder).find((each) => each.toLowerCase() === name.toLowerCase());
  return found && readText(join(folder, found));
}

function firstBytes(source: FileSource, count: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(count, source.size()));
  source.read(0, bytes);
  return bytes;
}

function readerOf(source: FileSource, path: string): WaveReader {
  const name = basename(path);
  if (/\.wave$/i.test(name) || String.fromCharCode(...firstBytes(source, MAGIC.length)) === MAGIC) {
    return new WaveReader(source, name);
  }
  if (source.size() > LARGEST_IMPORT_MB * 1e6) {
    throw new Fault(`${name} is larger than the limit of ${LARGEST_IMPORT_MB} MB for another program's results.`);
  }
  const readLog = (): string | undefined => textBeside(path, `${parse(path).name}.log`);
  return importResults(firstBytes(source, Infinity), name, { ...legacyEncodings, readLog });
}

/** Sumac's results or another program's. Throws a `DiskError` or a `Fault`. */
export function openResults(path: string): OpenResults {
  const source = new FileSource(path);
  try {
    return { reader: readerOf(source, path), close: () => source.close() };
  } catch (error) {
    source.close();
    throw error;
  }
}

/** Several texts of definitions as one. Each may end inside a section that would hide the next. */
export function joinDefinitions(texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n[MACROS]\n');
}

/** The macros and goal functions in `probe.gf` and `NAME.prb` beside a circuit or its results. */
export function definitionsBeside(path: string): string {
  return joinDefinitions(['probe.gf', `${parse(path).name}.prb`].map((name) => textBeside(path, name)));
}

/** Throws a `Fault`. */
export function readDefinitionFile(path: string): string {
  const text = readText(path);
  if (text === undefined) throw new Fault(`Cannot read ${path} as a text of definitions.`);
  return text;
}
