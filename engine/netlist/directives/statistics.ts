import type { Value } from '../../expressions/expression.ts';
import type { Collation, MonteCarloCommand, WorstCaseCommand } from '../commands.ts';
import type { Reader } from '../reader.ts';
import { readOutput } from './outputs.ts';

const ANALYSES = { DC: 'dc', AC: 'ac', TRAN: 'tran' } as const;

function readCollation(reader: Reader): Collation {
  const analysis = ANALYSES[reader.expect('DC', 'AC', 'TRAN')];
  const output = readOutput(reader);
  const named = reader.accept('YMAX', 'MAX', 'MIN', 'RISE_EDGE', 'FALL_EDGE') ?? 'YMAX';
  const collation: Collation = { analysis, output, function: named, range: {}, list: false };
  if (named.endsWith('EDGE')) collation.level = reader.value(`the level of ${named}`);
  return collation;
}

function readEnd(reader: Reader): Value | undefined {
  return reader.accept('*') ? undefined : reader.value('an end of the range');
}

/** Reads one of the settings that both commands have, if one comes next. */
function readShared(reader: Reader, collation: Collation): boolean {
  const key = reader.accept('LIST', 'RANGE');
  if (key === 'LIST') collation.list = true;
  if (key === 'RANGE') collation.range = { low: readEnd(reader), high: readEnd(reader) };
  return key !== undefined;
}

function readKept(reader: Reader): MonteCarloCommand['keep'] {
  const key = reader.expect('ALL', 'FIRST', 'EVERY', 'RUNS', 'RUN');
  if (key === 'ALL') return { kind: 'all' };
  if (key === 'FIRST' || key === 'EVERY')
    return { kind: key === 'FIRST' ? 'first' : 'every', count: reader.count('the number of runs') };
  const runs = [reader.count("a run's number")];
  while (reader.atValue()) runs.push(reader.count("a run's number"));
  return { kind: 'runs', runs };
}

export function readMonteCarlo(reader: Reader): MonteCarloCommand {
  const runs = reader.value('the number of runs');
  const command: MonteCarloCommand = { place: reader.place, runs, ...readCollation(reader) };
  while (!reader.done) {
    if (readShared(reader, command)) continue;
    if (reader.expect('OUTPUT', 'SEED', 'LIST', 'RANGE') === 'OUTPUT') command.keep = readKept(reader);
    else command.seed = reader.value('the seed');
  }
  return command;
}

function readDeviceLetters(reader: Reader): string {
  let letters = reader.word('a list of device letters').upper;
  while (reader.peek()?.text.length === 1) letters += reader.word('a device letter').upper;
  if (!/^[A-Z]+$/.test(letters))
    reader.fail(
      'DEVICES takes the letters of kinds of devices.',
      reader.peek(-1),
      'Write DEVICES RQ for resistors and bipolar transistors.',
    );
  return letters;
}

export function readWorstCase(reader: Reader): WorstCaseCommand {
  const command: WorstCaseCommand = { place: reader.place, ...readCollation(reader), keepAll: false, vary: 'both' };
  while (!reader.done) {
    if (readShared(reader, command)) continue;
    const key = reader.expect('OUTPUT', 'HI', 'HIGH', 'LOW', 'LO', 'VARY', 'BY', 'DEVICES', 'LIST', 'RANGE');
    if (key === 'OUTPUT') command.keepAll = reader.expect('ALL') === 'ALL';
    else if (key === 'VARY')
      command.vary = ({ DEV: 'dev', LOT: 'lot', BOTH: 'both' } as const)[reader.expect('DEV', 'LOT', 'BOTH')];
    else if (key === 'BY') command.by = reader.accept('RELTOL') ? undefined : reader.value('the value of BY');
    else if (key === 'DEVICES') command.devices = readDeviceLetters(reader);
    else command.direction = key.startsWith('HI') ? 'high' : 'low';
  }
  return command;
}
