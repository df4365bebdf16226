import type { Expression, Value } from '../../expressions/expression.ts';
import type { Coupling, Line } from '../elements.ts';
import type { Token } from '../input/tokens.ts';
import { modelNamed } from '../models.ts';
import type { Reader } from '../reader.ts';

const WINDINGS_FORM = '<inductor> <inductor>... <coupling> [<core model> [<size>]]';
const LINES_FORM = '<line> <line> LM=<inductance> CM=<capacitance>';
const LINE_FORM = '<A+> <A-> <B+> <B-> Z0=<impedance> TD=<delay>';

function readCoupledLines(reader: Reader, names: Token[]): Coupling['coupled'] {
  if (names.length !== 2) reader.failForm('it couples exactly two lines.', LINES_FORM);
  const mutual: Record<'LM' | 'CM', Value> = { LM: 0, CM: 0 };
  do {
    const key = reader.expect('LM', 'CM');
    mutual[key] = reader.value(`the value of ${key}`);
  } while (!reader.done);
  const [first, second] = names.map((name) => reader.scope.refer(name.text, reader.placeOf(name), 'line'));
  return { kind: 'lines', lines: [first, second], inductance: mutual.LM, capacitance: mutual.CM };
}

function readWindings(reader: Reader, names: Token[]): Coupling['coupled'] {
  if (!reader.atValue()) reader.failForm('the coupling is missing.', WINDINGS_FORM);
  const coefficient = reader.value('the coupling');
  const model = reader.done || reader.atValue() ? undefined : modelNamed(reader, reader.word('a core model'), 'K');
  const size = model && reader.optionalValue();
  reader.end();
  if (names.length < (model ? 1 : 2)) reader.failForm('an inductor is missing.', WINDINGS_FORM);
  const inductors = names.map((name) => reader.scope.refer(name.text, reader.placeOf(name), 'inductor'));
  return model
    ? { kind: 'core', inductors, coefficient, model, size: size ?? 1 }
    : { kind: 'inductors', inductors, coefficient };
}

export function readCoupling(reader: Reader): Coupling {
  const names = new Map<string, Token>();
  while (!reader.done && !reader.atValue() && !reader.atAssignment()) {
    const name = reader.word("an inductor's name");
    if (names.has(name.upper)) reader.fail(`${name.text} is named twice.`, name);
    names.set(name.upper, name);
  }
  const read = /^[LC]M$/.test(reader.peek()?.upper ?? '') ? readCoupledLines : readWindings;
  return {
    letter: 'K',
    name: reader.subject,
    place: reader.place,
    nodes: [],
    coupled: read(reader, [...names.values()]),
  };
}

export function readLine(reader: Reader): Line {
  const parameters = new Map<string, Expression>();
  const line: Line = {
    letter: 'T',
    name: reader.subject,
    place: reader.place,
    nodes: reader.nodes(4, LINE_FORM),
    parameters,
  };
  if (reader.positionalCount() > 0) {
    line.model = modelNamed(reader, reader.word("the model's name"), 'T');
    if (reader.atValue()) parameters.set('LEN', reader.value('the length'));
  }
  while (reader.atAssignment()) {
    const { upper, text } = reader.word("a parameter's name");
    reader.skipEquals();
    if (upper === 'IC') {
      const what = 'one of the four values of IC';
      line.initial = [reader.value(what), reader.value(what), reader.value(what), reader.value(what)];
    } else {
      const allowed = upper === 'R' || upper === 'G' ? 'transform' : 'value';
      parameters.set(upper === 'ZO' ? 'Z0' : upper, reader.value(`the value of ${text}`, allowed));
    }
  }
  reader.end();
  return line;
}
