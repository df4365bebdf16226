import type { Value } from '../../expressions/expression.ts';
import { parseNumber } from '../../text/numbers.ts';
import { counted } from '../../text/spelling.ts';
import type { Model, Semiconductor, Switch } from '../elements.ts';
import { isModel, modelNamed } from '../models.ts';
import type { Reader } from '../reader.ts';

interface Kind {
  pins: number;
  form: string;
  /** What the values after the model mean when they have no names. */
  positional: string[];
}

const FET: Kind = { pins: 3, form: '<drain> <gate> <source> <model> [<area>]', positional: ['AREA'] };
const KINDS: Record<Semiconductor['letter'], Kind> = {
  D: { pins: 2, form: '<anode> <cathode> <model> [<area>]', positional: ['AREA'] },
  Q: { pins: 3, form: '<collector> <base> <emitter> [<substrate>] <model> [<area>]', positional: ['AREA'] },
  J: FET,
  B: FET,
  M: { pins: 4, form: '<drain> <gate> <source> <bulk> <model> [L=<length>] [W=<width>]', positional: ['L', 'W'] },
  Z: { pins: 3, form: '<collector> <gate> <emitter> <model> [AREA=<area>]', positional: [] },
};

/** Reads the model's name. When that is none, the likely cause is a wrong number of nodes, or a subcircuit. */
function readModelName(reader: Reader, letter: string, form: string): Model {
  const { scope, tokens } = reader;
  const token = reader.atAssignment() ? undefined : reader.peek();
  if (token && isModel(token, scope)) return modelNamed(reader, reader.word('a model'), letter);
  const fields = tokens.slice(1, reader.index + Math.min(reader.positionalCount(), 8));
  const before = fields.findLastIndex((field) => isModel(field, scope));
  if (before >= 0) {
    const problem = `it has ${counted(before, 'field')} before its model ${fields[before].text}, where ${reader.index - 1} belong.`;
    reader.failForm(problem, form);
  }
  if (token?.kind !== 'word') reader.failForm("a node or the model's name is missing.", form);
  const subcircuit =
    scope.root.block.subcircuits.get(token.upper) ??
    reader.draft.libraries.find((block) => block.subcircuits, token.upper);
  if (subcircuit) {
    reader.fail(
      `${token.text} is a subcircuit, not a model.`,
      token,
      `Call it with a name that starts with X: X${tokens[0].text}.`,
    );
  }
  throw scope.unknown('model', token.text, reader.placeOf(token));
}

function hasSubstrate(reader: Reader): boolean {
  const [first, second] = [reader.peek(), reader.peek(1)];
  if (first?.text.startsWith('[')) return true;
  if (second?.kind !== 'word' || reader.atAssignment(1)) return false;
  const isArea = parseNumber(second.text) !== undefined || second.upper === 'OFF';
  if (isArea) return !isModel(first, reader.scope) && isModel(second, reader.scope);
  return isModel(second, reader.scope) || !isModel(first, reader.scope);
}

function readSettings(reader: Reader, { positional, form }: Kind): Map<string, Value> {
  const parameters = new Map<string, Value>();
  let unnamed = 0;
  for (let token = reader.peek(); token; token = reader.peek()) {
    if (reader.accept('OFF', 'IC')) {
      if (token.upper === 'IC') reader.values();
      reader.doubt(`${token.text} has no effect on this device, and is skipped.`, token, 'Use .NODESET or .IC.');
    } else if (reader.atAssignment()) {
      reader.index += 2;
      parameters.set(token.upper, reader.value(`the value of ${token.text}`));
    } else if (reader.atValue() && unnamed < positional.length && parameters.size === unnamed) {
      parameters.set(positional[unnamed], reader.value(`the value of ${positional[unnamed++]}`));
    } else {
      reader.refuse(token, `The form is: ${reader.tokens[0].text} ${form}`);
    }
  }
  return parameters;
}

export function readSemiconductor(reader: Reader, letter: Semiconductor['letter']): Semiconductor {
  const kind = KINDS[letter];
  if (letter === 'B' && reader.atAssignment(2)) {
    reader.fail(
      'in PSpice, B is a GaAs transistor.',
      undefined,
      'Write a behavioral source as E or G with VALUE={...}.',
    );
  }
  const nodes = reader.nodes(kind.pins, kind.form);
  if (letter === 'Q') nodes.push(hasSubstrate(reader) ? reader.nodes(1, kind.form)[0] : 0);
  const model = readModelName(reader, letter, kind.form);
  return { letter, name: reader.subject, place: reader.place, nodes, model, parameters: readSettings(reader, kind) };
}

export function readSwitch(reader: Reader, letter: Switch['letter']): Switch {
  const form =
    letter === 'S' ? '<node> <node> <control+> <control-> <model>' : '<node> <node> <voltage source> <model>';
  const nodes = reader.nodes(letter === 'S' ? 4 : 2, form);
  const sensed = letter === 'W' ? reader.word('the voltage source that it senses') : undefined;
  const model = readModelName(reader, letter, form);
  const state = reader.peek();
  if (reader.accept('ON', 'OFF')) reader.doubt(`${state?.text} has no effect on a switch, and is skipped.`, state);
  reader.end();
  const part: Switch = { letter, name: reader.subject, place: reader.place, nodes, model };
  if (sensed) part.source = reader.scope.refer(sensed.text, reader.placeOf(sensed), 'current');
  return part;
}
