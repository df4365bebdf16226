import { didYouMean } from '../../text/spelling.ts';
import type { Commands } from '../commands.ts';
import type { Statement } from '../input/statements.ts';
import { describePlace } from '../log.ts';
import { Reader } from '../reader.ts';
import type { Scope } from '../scope.ts';
import {
  readAc,
  readFourier,
  readNoise,
  readSensitivity,
  readTemperatures,
  readTransferFunction,
  readTransient,
} from './analyses.ts';
import { readInitialValues, readLoadBias, readSaveBias } from './bias.ts';
import { readOptions, readWidth } from './options.ts';
import { readProbe, readTable } from './requests.ts';
import { readMonteCarlo, readWorstCase } from './statistics.ts';
import { readDcSweep, readStep } from './sweeps.ts';

type Directive = (reader: Reader, commands: Commands) => void;
type Single = 'dc' | 'ac' | 'noise' | 'transferFunction' | 'transient' | 'temperatures' | 'monteCarlo' | 'worstCase';

/** A command that a circuit has at most one of. */
function single<Key extends Single>(key: Key, read: (reader: Reader) => Commands[Key]): Directive {
  return (reader, commands) => {
    const command = read(reader);
    const earlier = commands[key];
    if (earlier)
      reader.warn(
        `this line replaces the one at ${describePlace(earlier.place, reader.place)}.`,
        undefined,
        'Remove one of them.',
      );
    commands[key] = command;
  };
}

function skipped(warning?: string): Directive {
  return (reader) => {
    if (warning) reader.doubt(warning);
    reader.index = reader.tokens.length;
  };
}

function readGlobal(reader: Reader): void {
  while (!reader.done) reader.draft.globalNodes.add(reader.word('a node').upper);
}

function addProbe(reader: Reader, commands: Commands): void {
  const everything = (['voltage', 'current', 'noise'] as const).map((kind) => ({ kind, topLevel: false }));
  const { outputs, wildcards } = readProbe(reader) ?? { outputs: [], wildcards: everything };
  const earlier = commands.probe ?? { outputs: [], wildcards: [] };
  commands.probe = { outputs: earlier.outputs.concat(outputs), wildcards: earlier.wildcards.concat(wildcards) };
}

const FOREIGN = skipped('this command of other simulators is skipped.');

const DIRECTIVES = new Map<string, Directive>([
  ['.OPTIONS', readOptions],
  ['.WIDTH', readWidth],
  ['.GLOBAL', readGlobal],
  ['.OP', (reader, commands) => Object.assign(commands, { op: { place: reader.place } })],
  ['.DC', single('dc', readDcSweep)],
  ['.AC', single('ac', readAc)],
  ['.NOISE', single('noise', readNoise)],
  ['.TF', single('transferFunction', readTransferFunction)],
  ['.TRAN', single('transient', readTransient)],
  ['.TEMP', single('temperatures', readTemperatures)],
  ['.MC', single('monteCarlo', readMonteCarlo)],
  ['.WCASE', single('worstCase', readWorstCase)],
  ['.SENS', readSensitivity],
  ['.FOUR', (reader, commands) => commands.fourier.push(readFourier(reader))],
  ['.STEP', (reader, commands) => commands.steps.push(readStep(reader))],
  ['.IC', readInitialValues],
  ['.NODESET', readInitialValues],
  ['.SAVEBIAS', (reader, commands) => commands.saveBias.push(readSaveBias(reader))],
  ['.LOADBIAS', readLoadBias],
  ['.PRINT', (reader, commands) => commands.tables.push(readTable(reader, 'print'))],
  ['.PLOT', (reader, commands) => commands.tables.push(readTable(reader, 'plot'))],
  ['.WATCH', (reader, commands) => commands.tables.push(readTable(reader, 'watch'))],
  ['.PROBE', addProbe],
  ['.VECTOR', (reader) => reader.fail('digital output is not supported yet.')],
  ['.EXTERNAL', skipped()],
  ['.ENDALIASES', skipped()],
  ['.AUTOCONVERGE', skipped()],
  ...['.BACKANNO', '.MEAS', '.MEASURE', '.SAVE', '.TITLE'].map((keyword): [string, Directive] => [keyword, FOREIGN]),
]);

const STRUCTURE =
  '.MODEL .SUBCKT .ENDS .END .PARAM .FUNC .INC .LIB .STIMULUS .STMLIB .DISTRIBUTION .TEXT .ALIASES'.split(' ');

export function isKeyword(keyword: string): boolean {
  return DIRECTIVES.has(keyword) || STRUCTURE.includes(keyword);
}

/** Commands that the devices depend on, and that name none. */
export function comesBeforeParts({ keyword }: Statement): boolean {
  return keyword === '.OPTIONS' || keyword === '.WIDTH' || keyword === '.GLOBAL';
}

export function readDirective(statement: Statement, scope: Scope): void {
  const { keyword } = statement;
  const reader: Reader = new Reader(statement, scope);
  try {
    const directive = DIRECTIVES.get(keyword);
    if (!directive) {
      const cure = didYouMean(keyword, [...DIRECTIVES.keys(), ...STRUCTURE]) ?? 'Put * before the line to skip it.';
      reader.fail('there is no such command.', undefined, cure);
    }
    if (scope.call && directive !== readInitialValues) {
      if (keyword !== '.EXTERNAL')
        reader.doubt('this command has no effect inside a subcircuit.', undefined, 'Move it after the .ENDS.');
      return;
    }
    directive(reader, scope.draft.circuit.commands);
    reader.end();
  } catch (thrown) {
    scope.draft.log.caught(thrown, keyword, reader.place);
    scope.draft.log.stopIfFull();
  }
}

/** Reads the top level's commands once the parts are known. */
export function readDirectives(statements: Statement[], root: Scope): void {
  // What is loaded may be a file that is yet to be saved.
  const ordered = statements.toSorted((a, b) => Number(a.keyword === '.LOADBIAS') - Number(b.keyword === '.LOADBIAS'));
  for (const statement of ordered) readDirective(statement, root);
  const probes = statements.filter(({ keyword }) => keyword === '.PROBE');
  const { commands } = root.draft.circuit;
  if (probes.every(({ text }) => !text.includes('('))) delete commands.probe;
}
