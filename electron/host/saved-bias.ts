import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep, win32 } from 'node:path';
import type { SavedBiasReport } from '../../engine/results/reports.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';
import { DiskError, FileSink, fileIdentity } from './disk.ts';

export interface BiasDestination {
  /** A plain name goes into the first; a path may lead into any. */
  folders: string[];
  /** The job's inputs and result files. */
  reserved: string[];
}

/** Kinds of file that a system or a shell would run. */
const PROGRAM_NAME = /\.(bat|cmd|com|command|desktop|exe|[cm]?js|lnk|ps1|py|[a-z]*sh|vbs)$/i;
const BIAS_LINE = /^\s*($|[*+]|\.nodeset\b)/i;

/** Hidden files and folders count as outside, since programs take their settings from them. */
function liesIn(folder: string, path: string): boolean {
  const route = relative(realpathSync(folder), path);
  return !isAbsolute(route) && !route.split(sep).some((part) => part.startsWith('.'));
}

function holdsOnlyBias(path: string): boolean {
  const lines = readFileSync(path, 'latin1').split(/[\r\n]/);
  return lines.every((line) => BIAS_LINE.test(line));
}

/** A netlist names this file, and netlists come from anywhere: says why it may not be written, if so. */
function objectionTo(path: string, { folders, reserved }: BiasDestination): string | undefined {
  const real = join(realpathSync(dirname(path)), basename(path));
  if (!folders.some((folder) => liesIn(folder, real)))
    return "it is hidden, or outside the netlist's and the results' folders";
  if (PROGRAM_NAME.test(real)) return 'it is named like a program';
  const existing = lstatSync(real, { throwIfNoEntry: false });
  if (!existing) return undefined;
  if (reserved.map(fileIdentity).includes(fileIdentity(real))) return 'this simulation reads it or keeps results in it';
  return existing.isFile() && holdsOnlyBias(real) ? undefined : 'it exists and holds something other than a saved bias';
}

/** Writes a `.SAVEBIAS` file, or says why not. */
export function saveBias({ file, text }: SavedBiasReport, destination: BiasDestination): Diagnostic | undefined {
  const path = resolve(destination.folders[0], file.replaceAll('\\', '/'));
  const cure = 'Give .SAVEBIAS a new, plain file name, such as "bias.txt".';
  try {
    const onAnotherSystem = win32.isAbsolute(file) && !isAbsolute(file);
    const objection = onAnotherSystem ? 'this system has no such drive' : objectionTo(path, destination);
    if (objection) return { severity: 'warning', message: `The bias is not saved in ${file}: ${objection}.`, cure };
    const sink = new FileSink(path);
    try {
      sink.write(Buffer.from(text));
    } finally {
      sink.close();
    }
    return undefined;
  } catch (error) {
    const { message } = error instanceof DiskError ? error : new DiskError('write', path, error);
    return { severity: 'warning', message: `The bias is not saved. ${message}`, cure };
  }
}
