import { baseName } from '../../netlist/input/paths.ts';
import { ENCRYPTED, isBlankOrComment, type Statement, splitStatements } from '../../netlist/input/statements.ts';
import type { Token } from '../../netlist/input/tokens.ts';
import { isPrimitiveType } from './primitives.ts';

/** As much of a `.MODEL` or `.SUBCKT` as it takes to make a symbol for it. */
export interface ModelOutline {
  name: string;
  /** The name of its file, without the folder. */
  file: string;
  /** `SUBCKT`, or the model's type. */
  type: string;
  /** A subcircuit's, in order and without the optional ones. */
  terminals: string[];
  parameters: { name: string; value: string }[];
  /** The comments round its first line, where makers say what the terminals are. */
  notes: string;
  /** The types of the models inside a subcircuit. */
  contents: string[];
  /** Another subcircuit of the file is built from it. */
  isHelper: boolean;
}

export interface ModelFile {
  /** The first definition of each name. */
  models: ModelOutline[];
  /** The `.LIB` and `.INC` lines. */
  references: Statement[];
  /** What was passed over, and why. */
  warnings: string[];
}

const NOTE_LINES = { before: 24, after: 14 };
const LONGEST_NOTE_LINE = 100;

/** Up to `most` comment lines, going from a line's index up or down the file. */
function commentsFrom(lines: string[], start: number, step: 1 | -1, most: number): string[] {
  const found: string[] = [];
  for (let index = start; found.length < most && index in lines && isBlankOrComment(lines[index]); index += step) {
    const comment = lines[index].slice(0, LONGEST_NOTE_LINE).trimEnd();
    if (/[\p{L}\d|]/u.test(comment)) found.push(comment);
  }
  return step > 0 ? found : found.reverse();
}

function outlineAt(statement: Statement, name: string, type: string, lines: string[]): ModelOutline {
  const before = commentsFrom(lines, statement.line - 2, -1, NOTE_LINES.before);
  const after = type === 'SUBCKT' ? commentsFrom(lines, statement.lastLine, 1, NOTE_LINES.after) : [];
  const header = type === 'SUBCKT' ? [lines[statement.line - 1].slice(0, LONGEST_NOTE_LINE).trimEnd()] : [];
  const notes = [...before, ...header, ...after].join('\n');
  return {
    name,
    file: baseName(statement.file),
    type,
    terminals: [],
    parameters: [],
    notes,
    contents: [],
    isHelper: false,
  };
}

/** Terminals end at a label, at a remark, or at the first parameter if PARAMS: was left out. */
function terminalsOf(fields: Token[]): string[] {
  const end = fields.findIndex(
    ({ kind, text }, index) => kind !== 'word' || text.startsWith('*') || fields[index + 1]?.kind === 'equals',
  );
  return fields.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
}

function parametersOf(fields: Token[]): ModelOutline['parameters'] {
  const parameters: ModelOutline['parameters'] = [];
  let label = 'PARAMS:';
  for (const [index, { kind, upper, text }] of fields.entries()) {
    if (kind === 'label') label = upper;
    const value = fields[index + 1]?.kind === 'equals' ? fields[index + 2] : undefined;
    if (value && label === 'PARAMS:') parameters.push({ name: text, value: value.text });
  }
  return parameters;
}

function modelTypeOf(fields: Token[]): string {
  return (fields[0]?.upper === 'AKO:' ? fields[2] : fields[0])?.upper ?? '';
}

/** The names in a device's line that may be those of a model or a subcircuit: the last two before any setting. */
function calledNames(statement: Statement): string[] {
  if (!/^\s*[XDQJMBZSW]/i.test(statement.text)) return [];
  return terminalsOf(statement.tokens(false).slice(3))
    .slice(-2)
    .map((name) => name.toUpperCase());
}

/** Lists what a library defines, without parsing the definitions: a fault in one must not hide the others. */
export function readModelFile(file: string, lines: string[]): ModelFile {
  const models = new Map<string, ModelOutline>();
  const called = new Set<string>();
  const open: ModelOutline[] = [];
  const references: Statement[] = [];
  const warnings = new Set<string>();

  function define(model: ModelOutline): void {
    const key = model.name.toUpperCase();
    if (models.has(key)) warnings.add(`${model.name} is defined more than once. The first counts.`);
    else models.set(key, model);
  }

  function skip(why: string): void {
    const [model] = open;
    if (model && models.get(model.name.toUpperCase()) === model) models.delete(model.name.toUpperCase());
    warnings.add(`${model?.name ?? 'Part of the file'} ${why}`);
  }

  for (const statement of splitStatements(file, lines, 0, false)) {
    const { keyword } = statement;
    const [, name, ...fields] = keyword === '.SUBCKT' || keyword === '.MODEL' ? statement.tokens(false) : [];
    if (keyword === '.SUBCKT' && name) {
      const model = outlineAt(statement, name.text, 'SUBCKT', lines);
      open.push(Object.assign(model, { terminals: terminalsOf(fields), parameters: parametersOf(fields) }));
      if (open.length === 1) define(model);
    } else if (keyword === '.MODEL' && name) {
      const type = modelTypeOf(fields);
      if (open.length > 0) open[0].contents = [...new Set([...open[0].contents, type])];
      else if (isPrimitiveType(type)) define(outlineAt(statement, name.text, type, lines));
      else warnings.add(`${name.text} is a model of type ${type || 'unknown'}, which has no symbol.`);
    } else if (keyword === '.ENDS') open.pop();
    else if (keyword === ENCRYPTED) skip('is encrypted. Ask its maker for a model in plain text.');
    else if (keyword === '.LIB' || (keyword === '.INC' && open.length === 0)) references.push(statement);
    else if (keyword === '' && open.length > 0) for (const each of calledNames(statement)) called.add(each);
  }
  if (open.length > 0) skip('has no .ENDS, and cannot be used.');
  for (const [key, model] of models) model.isHelper = called.has(key);
  return { models: [...models.values()], references, warnings: [...warnings] };
}
