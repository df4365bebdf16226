import { type Diagnostic, Fault, type Place } from '../text/diagnostics.ts';
import type { Files } from '../text/files.ts';
import { assemble } from './assemble.ts';
import type { Circuit } from './circuit.ts';
import { isKeyword } from './directives/directives.ts';
import { createCircuit, Draft } from './draft.ts';
import { Libraries } from './input/libraries.ts';
import { Loader } from './input/loader.ts';
import { Outline } from './input/outline.ts';
import { type ReadOptions, Sources } from './input/sources.ts';
import { isBlankOrComment, splitStatements } from './input/statements.ts';
import { LIMITS } from './limits.ts';
import { Log } from './log.ts';

export type { ReadOptions };

export interface Netlist {
  /** Also those with errors, without their faulty parts. */
  circuits: Circuit[];
  diagnostics: Diagnostic[];
}

const PASSIVE_LINE = /^\s*[RCL]\w*\s+\S+\s+\S+\s+([\d.]+\w*|\{.*\})\s*(;.*)?$/i;
const SOURCE_LINE =
  /^\s*[VI]\w*\s+\S+\s+(\S+\s+(DC\s+[-\d.{]|AC\s+[\d.{]|(SIN|PULSE|PWL|EXP)\s*\()|0\s+[-\d.]+\w*\s*$)/i;

function looksLikeStatement(line: string): boolean {
  const keyword = splitStatements('', [line], 0, false)[0]?.keyword ?? '';
  return isKeyword(keyword) || PASSIVE_LINE.test(line) || SOURCE_LINE.test(line);
}

/** In the order of the circuit's lines; what is about other files, or about no place, comes after. */
function sorted(diagnostics: Diagnostic[], file: string): Diagnostic[] {
  const rank = ({ place }: Diagnostic): number => (place?.file === file ? place.line : Number.MAX_SAFE_INTEGER);
  return diagnostics.toSorted((a, b) => rank(a) - rank(b));
}

/** Reads the circuit whose title is `lines[first]`, and gives the index of the line after it. */
function readCircuit(netlist: Netlist, sources: Sources, file: string, first: number): number {
  const lines = sources.linesOf(file);
  const place: Place = { file, line: first + 1 };
  const circuit = createCircuit(lines[first].trim(), place);
  const log = new Log();
  if (looksLikeStatement(lines[first])) {
    log.warn(
      'The first line of a circuit is its title, so this statement is not read.',
      place,
      'Put a title above it.',
    );
  }
  const statements = splitStatements(file, lines, first + 1, true);
  const last = statements.at(-1);
  const end = last?.keyword === '.END' ? last.line : lines.length;
  try {
    const loader = new Loader(sources, log, file);
    const outline = new Outline(loader, false);
    circuit.echo = outline.echo;
    loader.count(end - first, place);
    outline.add(file, statements, lines, first, end);
    outline.finish();
    const libraries = new Libraries(loader);
    libraries.addAll(outline);
    assemble(new Draft(circuit, log, sources, libraries), outline.top);
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    log.add(thrown.diagnostic);
  }
  if (last?.keyword !== '.END')
    log.warn('The circuit has no .END line.', { file, line: end }, 'Add .END, unless the file was cut short.');
  if (log.hasErrors && first > 0) {
    const cure = 'Move the .END if these lines belong to the circuit before, or start each with * if they are notes.';
    log.add({
      severity: 'note',
      message: 'What follows an .END is another circuit, and this line is its title.',
      place,
      cure,
    });
  }
  circuit.faulty = log.hasErrors;
  netlist.circuits.push(circuit);
  netlist.diagnostics.push(...sorted(log.diagnostics, file));
  return end;
}

/** The title of a further circuit, past blank lines. Comments and a second `.END` alone make none. */
function nextTitle(lines: string[], from: number): number | undefined {
  let statement = from;
  let title: number | undefined;
  for (; statement < lines.length; statement++) {
    const line = lines[statement];
    if (/^\s*\.ENDS?\s*(;.*)?$/i.test(line)) title = undefined;
    else if (!isBlankOrComment(line)) break;
    else if (line.trim() !== '') title ??= statement;
  }
  if (statement === lines.length) return undefined;
  const isAfterBlank = statement > from && lines[statement - 1].trim() === '';
  return title ?? (isAfterBlank && looksLikeStatement(lines[statement]) ? statement - 1 : statement);
}

/** Reads a netlist, with the files that it names, into flat circuits. Bad input gives diagnostics, never a throw. */
export function readNetlist(path: string, files: Files, options: ReadOptions = {}): Netlist {
  const netlist: Netlist = { circuits: [], diagnostics: [] };
  const sources = new Sources(path, files, options);
  try {
    const lines = sources.linesOf(path);
    if (lines.length === 0)
      throw new Fault('The file is empty.', undefined, 'A netlist has a title line, devices, commands and .END.');
    for (let title: number | undefined = 0; title !== undefined; ) {
      if (netlist.circuits.length === LIMITS.circuits) {
        throw new Fault(`The file passes the limit of ${LIMITS.circuits} circuits.`, { file: path, line: title + 1 });
      }
      title = nextTitle(lines, readCircuit(netlist, sources, path, title));
    }
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    netlist.diagnostics.push({ ...thrown.diagnostic, place: thrown.diagnostic.place ?? { file: path, line: 1 } });
  }
  return netlist;
}
