import { Fault } from '../../text/diagnostics.ts';
import { UnknownName } from '../../text/spelling.ts';
import type { InitialValue, SaveBiasCommand } from '../commands.ts';
import { baseName, joinPath } from '../input/paths.ts';
import { type Statement, splitStatements } from '../input/statements.ts';
import { Reader } from '../reader.ts';
import { forEachOutput, readOutput } from './outputs.ts';

const ANALYSES = { OP: 'op', DC: 'dc', TRAN: 'tran' } as const;

function readInitialValue(reader: Reader): InitialValue {
  const { text, place, quantity, part } = readOutput(reader);
  const isInductor = quantity.kind === 'current' && reader.draft.elements.get(quantity.element)?.letter === 'L';
  if (part || (quantity.kind !== 'voltage' && !isInductor)) {
    throw new Fault(
      `${text} cannot be set.`,
      place,
      'Set a voltage, V(node)=value, or the current of an inductor, I(L1)=value.',
    );
  }
  reader.skipEquals();
  const value = reader.value(`the value of ${text}`);
  if (reader.atValue()) reader.end();
  return { place, quantity, value };
}

/** `.IC` and `.NODESET`. Where the line is not the user's own, a name that the circuit lacks is only a warning. */
export function readInitialValues(reader: Reader): void {
  const { commands } = reader.draft.circuit;
  const values = reader.statement.keyword === '.IC' ? commands.initialConditions : commands.nodeSets;
  if (reader.done) return;
  forEachOutput(reader, () => {
    try {
      values.push(readInitialValue(reader));
    } catch (thrown) {
      if (!(thrown instanceof UnknownName && reader.statement.isForeign)) throw thrown;
      reader.draft.log.add(
        { ...thrown.diagnostic, severity: 'warning', cure: 'Its value is skipped.' },
        reader.subject,
      );
      reader.skipEquals();
      reader.index++;
    }
  });
}

function statementsOf(reader: Reader, path: string): Statement[] {
  return splitStatements(path, reader.draft.sources.linesOf(path), 0, false);
}

function isBiasLine({ keyword }: Statement): boolean {
  return keyword === '.NODESET' || keyword === '.IC';
}

/** A netlist from someone else must not be able to overwrite the user's files. */
function pathToWrite(reader: Reader): string {
  const token = reader.peek();
  const name = reader.fileName();
  const { sources } = reader.draft;
  const folder = joinPath(sources.circuitFolder, '.').replace(/\/?$/, '/');
  let path = joinPath(folder, name);
  if (!path.startsWith(folder)) {
    path = joinPath(folder, baseName(name));
    reader.warn(`${name} is outside the circuit's folder, so the file is written beside the circuit.`, token);
  }
  if (
    !path.startsWith(folder) ||
    !/^[^.]/.test(baseName(path)) ||
    path
      .slice(folder.length)
      .split('/')
      .some((part) => part.startsWith('.'))
  ) {
    reader.fail(`${name} is not a name for a bias file.`, token);
  }
  if (sources.exists(path) && !statementsOf(reader, path).every(isBiasLine)) {
    reader.fail(
      `${name} already exists and is not a bias file.`,
      token,
      'Choose another name, so that it is not overwritten.',
    );
  }
  return path;
}

export function readSaveBias(reader: Reader): SaveBiasCommand {
  const file = pathToWrite(reader);
  const analysis = ANALYSES[reader.expect('OP', 'TRAN', 'DC')];
  if (reader.draft.circuit.commands.saveBias.some((other) => other.analysis === analysis)) {
    reader.fail(
      `there is already one for ${analysis.toUpperCase()}.`,
      undefined,
      'Keep one for each kind of analysis.',
    );
  }
  const command: SaveBiasCommand = {
    place: reader.place,
    file,
    analysis,
    skipSubcircuits: false,
    repeat: false,
    moment: new Map(),
  };
  while (!reader.done) {
    const key = reader.expect('NOSUBCKT', 'REPEAT', 'TIME', 'TEMP', 'STEP', 'MCRUN', 'DC', 'DC1', 'DC2');
    if (key === 'NOSUBCKT') command.skipSubcircuits = true;
    else if (key === 'REPEAT') command.repeat = true;
    else command.moment.set(key, reader.value(`the value of ${key}`));
  }
  return command;
}

export function readLoadBias(reader: Reader): void {
  const { sources, circuit } = reader.draft;
  const token = reader.peek();
  const name = reader.fileName();
  const path = sources.find(name, reader.statement.file);
  if (!path) {
    const isYetToBeSaved = circuit.commands.saveBias.some(({ file }) => baseName(file) === baseName(name));
    if (!isYetToBeSaved) throw sources.missing(name, token ? reader.placeOf(token) : reader.place);
    reader.warn(`${name} has not been saved yet, so this run starts without it.`, token);
    return;
  }
  for (const statement of statementsOf(reader, path)) {
    if (!isBiasLine(statement)) throw new Fault('a bias file holds only .NODESET and .IC lines.', statement.place);
    statement.isForeign = true;
    readInitialValues(new Reader(statement, reader.scope));
  }
}
