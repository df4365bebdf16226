import { Fault, type Place } from '../../text/diagnostics.ts';
import { counted } from '../../text/spelling.ts';
import { LIMITS } from '../limits.ts';
import { Abandoned, type Log } from '../log.ts';
import { baseName } from './paths.ts';
import type { Sources } from './sources.ts';
import { type Statement, splitStatements } from './statements.ts';

export interface FileName {
  name: string;
  place: Place;
}

/** The file that `.INC`, `.LIB` or their like names. Without quotes the name is the rest of the line. */
export function fileNameOf(statement: Statement): FileName | undefined {
  const found = /^(\s*\.\w+\s*)(?:"([^"]*)"?|'([^']*)'|(.*))/.exec(statement.text);
  const name = (found?.[2] ?? found?.[3] ?? found?.[4])?.trim();
  if (!found || !name) return undefined;
  return { name, place: statement.placeAt(found[1].length, found[0].trimEnd().length - found[1].length) };
}

/** Opens the files of one circuit, and holds them within the limits. */
export class Loader {
  readonly sources: Sources;
  readonly log: Log;
  private readonly open: string[] = [];
  private lineCount = 0;
  private fileCount = 0;

  constructor(sources: Sources, log: Log, circuitFile: string) {
    this.sources = sources;
    this.log = log;
    this.open.push(circuitFile);
  }

  count(lines: number, place: Place): void {
    this.lineCount += lines;
    if (this.lineCount > LIMITS.lines) {
      throw new Abandoned(`With its files, the circuit passes the limit of ${counted(LIMITS.lines, 'line')}.`, place);
    }
    if (++this.fileCount > LIMITS.includes) {
      throw new Abandoned(`The circuit passes the limit of ${counted(LIMITS.includes, 'included file')}.`, place);
    }
  }

  /** Hands `use` the statements of a file that `place` names. */
  enter(path: string, place: Place, stopAtEnd: boolean, use: (statements: Statement[], lines: string[]) => void): void {
    if (this.open.includes(path)) {
      const chain = [...this.open.slice(this.open.indexOf(path)), path].map(baseName).join(' → ');
      throw new Fault(`${baseName(path)} includes itself (${chain}).`, place, 'Remove one of the .INC lines.');
    }
    if (this.open.length > LIMITS.includeDepth) {
      throw new Fault(`files nest deeper than the limit of ${counted(LIMITS.includeDepth, 'level')}.`, place);
    }
    const lines = this.sources.linesOf(path);
    this.count(lines.length, place);
    this.open.push(path);
    try {
      use(splitStatements(path, lines, 0, stopAtEnd), lines);
    } finally {
      this.open.pop();
    }
  }

  /** Runs what reads the file of a statement. When it fails, the names that the file may define go unreported. */
  attempt(statement: Statement, read: () => void): void {
    try {
      read();
    } catch (thrown) {
      this.log.caught(thrown, statement.keyword, statement.place);
      this.log.incomplete = true;
    }
  }
}
