import type { Passive } from '../elements.ts';
import { isModel, modelNamed } from '../models.ts';
import type { Reader } from '../reader.ts';
import { doubtAboutPart } from '../unlikely-numbers.ts';

const KINDS = {
  R: { what: 'the resistance', form: '<node> <node> [<model>] <value> [TC=<tc1>,<tc2>]' },
  C: { what: 'the capacitance', form: '<node> <node> [<model>] <value> [IC=<voltage>]' },
  L: { what: 'the inductance', form: '<node> <node> [<model>] <value> [IC=<current>]' },
};

/** The model's name comes first, and may start with a digit. */
function atModel(reader: Reader): boolean {
  if (reader.peek()?.kind !== 'word' || !reader.atValue(1)) return false;
  return !reader.atValue() || isModel(reader.peek(), reader.scope);
}

function readSettings(reader: Reader, part: Passive): void {
  while (!reader.done) {
    const token = reader.peek();
    const key = part.letter === 'R' ? reader.accept('TC', 'TC1', 'TC2') : reader.accept('TC', 'TC1', 'TC2', 'IC');
    const [linear, quadratic] = part.temperatureCoefficients ?? [0, 0];
    if (key === 'IC') {
      part.initial = reader.value('the value of IC');
    } else if (key === 'TC2') {
      part.temperatureCoefficients = [linear, reader.value('the value of TC2')];
    } else if (key) {
      part.temperatureCoefficients = [reader.value(`the value of ${key}`), reader.optionalValue() ?? quadratic];
    } else if (token && !part.model && isModel(token, reader.scope)) {
      // SPICE3 puts the model after the value.
      part.model = modelNamed(reader, reader.word('a model'), part.letter);
    } else if (token) {
      reader.refuse(token, `The form is: ${reader.tokens[0].text} ${KINDS[part.letter].form}`);
    }
  }
}

export function readPassive(reader: Reader, letter: Passive['letter']): Passive {
  const { what, form } = KINDS[letter];
  const nodes = reader.nodes(2, form);
  const model = atModel(reader) ? modelNamed(reader, reader.word('a model'), letter) : undefined;
  if (reader.atAssignment()) reader.accept(letter, 'VALUE');
  const token = reader.peek();
  if (!token || reader.atAssignment()) reader.failForm(`a node or ${what} is missing.`, form);
  const value = reader.value(what, letter === 'L' ? 'value' : 'behavior');
  const doubt = token.kind === 'word' && typeof value === 'number' && doubtAboutPart(letter, token.text, value);
  if (doubt) reader.doubt(doubt.message, token, doubt.cure);
  const part: Passive = { letter, name: reader.subject, place: reader.place, nodes, value };
  if (model) part.model = model;
  readSettings(reader, part);
  return part;
}
