import type { Expression, Value } from '../../expressions/expression.ts';
import { table } from '../../expressions/functions.ts';
import { formatSpice } from '../../text/numbers.ts';
import type { ControlledSource, Transfer } from '../elements.ts';
import { LIMITS } from '../limits.ts';
import type { Reader } from '../reader.ts';
import { polynomial } from './polynomial.ts';

const KEYWORDS = ['VALUE', 'TABLE', 'LAPLACE', 'FREQ', 'CHEBYSHEV'] as const;
const BY_VOLTAGE = '<node> <node> <control+> <control-> <gain>, or <node> <node> VALUE={<expression>}';
const BY_CURRENT = '<node> <node> <voltage source> <gain>';

/** A controlling node may itself be called `freq` or `value`. */
function atKeyword(reader: Reader): boolean {
  if (!KEYWORDS.some((keyword) => keyword === reader.peek()?.upper)) return false;
  const isLinear = reader.peek(1)?.kind === 'word' && reader.atValue(2) && reader.peek(3) === undefined;
  return !isLinear;
}

/** The input of TABLE and its like. Braces end it, even where a sign follows. */
function readInput(reader: Reader): Expression {
  const isBraced = reader.peek()?.kind === 'formula' && !reader.gap().includes('(');
  const input = isBraced
    ? reader.value('the input', 'behavior')
    : reader.resolve(reader.formula('the input'), 'behavior');
  reader.skipEquals();
  return input;
}

function readRest(reader: Reader, what: string): Value[] {
  const values = [reader.value(what)];
  while (reader.atValue()) values.push(reader.value(what));
  return values;
}

function readFrequencyTable(reader: Reader): Transfer {
  const transfer: Transfer = { kind: 'frequency', form: 'decibels', radians: false, rows: [], delay: 0 };
  while (!reader.done) {
    const token = reader.peek();
    const keyword = reader.accept('MAG', 'DB', 'R_I', 'RAD', 'DEG', 'DELAY');
    if (keyword === 'DELAY') transfer.delay = reader.value('the delay');
    else if (keyword === 'RAD' || keyword === 'DEG') transfer.radians = keyword === 'RAD';
    else if (keyword) transfer.form = ({ MAG: 'magnitude', DB: 'decibels', R_I: 'complex' } as const)[keyword];
    if (keyword) continue;
    const frequency = reader.value('a frequency');
    const previous = transfer.rows.at(-1)?.[0];
    if (typeof frequency === 'number' && typeof previous === 'number' && frequency <= previous) {
      const problem = `the frequencies of a FREQ table must rise, but ${formatSpice(frequency)} follows ${formatSpice(previous)}.`;
      reader.fail(problem, token, 'Each entry has three values: frequency, magnitude and phase.');
    }
    transfer.rows.push([frequency, reader.value('a magnitude'), reader.value('a phase')]);
  }
  if (transfer.rows.length === 0)
    reader.fail('the FREQ table is empty.', undefined, 'Give entries of (frequency, magnitude, phase).');
  return transfer;
}

function readChebyshev(reader: Reader): Transfer {
  const band = reader.expect('LP', 'HP', 'BP', 'BR');
  const count = band === 'LP' || band === 'HP' ? 2 : 4;
  const values = readRest(reader, 'an edge frequency');
  if (values.length !== count + 2) {
    reader.fail(
      `${band} takes ${count} edge frequencies, the ripple and the stop-band attenuation: ${count + 2} values, not ${values.length}.`,
    );
  }
  return { kind: 'chebyshev', band, edges: values.slice(0, count), ripple: values[count], stop: values[count + 1] };
}

function readBehavior(reader: Reader): Pick<ControlledSource, 'expression' | 'transfer'> {
  const keyword = reader.expect(...KEYWORDS);
  if (keyword === 'VALUE') return { expression: reader.resolve(reader.formula('the expression'), 'behavior') };
  const expression = readInput(reader);
  switch (keyword) {
    case 'TABLE':
      return { expression: table(expression, readRest(reader, 'an entry of the table')) };
    case 'LAPLACE':
      return {
        expression,
        transfer: { kind: 'laplace', transform: reader.resolve(reader.formula('the transform'), 'transform') },
      };
    case 'FREQ':
      return { expression, transfer: readFrequencyTable(reader) };
    case 'CHEBYSHEV':
      return { expression, transfer: readChebyshev(reader) };
  }
}

function readControl(reader: Reader, form: string): Expression {
  if (form === BY_VOLTAGE) {
    const [plus, minus] = reader.nodes(2, form);
    return { kind: 'voltage', plus, minus };
  }
  if (reader.atValue() || reader.done)
    reader.failForm('it must name the voltage source whose current it senses.', form, reader.peek());
  const source = reader.word('a voltage source');
  return { kind: 'current', element: reader.scope.refer(source.text, reader.placeOf(source), 'current') };
}

function readPolynomial(reader: Reader, form: string): Expression {
  const isPolynomial = reader.accept('POLY') !== undefined;
  const count = isPolynomial ? reader.count('the number of inputs') : 1;
  if (count > LIMITS.polynomialInputs) reader.fail(`POLY passes the limit of ${LIMITS.polynomialInputs} inputs.`);
  const inputs = Array.from({ length: count }, () => readControl(reader, form));
  if (reader.done) reader.failForm(`a node or ${isPolynomial ? 'the coefficients are' : 'the gain is'} missing.`, form);
  const first = reader.index;
  const coefficients = readRest(reader, isPolynomial ? 'a coefficient' : 'the gain');
  if (!isPolynomial && coefficients.length > 1) {
    const joined = reader.withDecimalPoint(first);
    const cure = joined
      ? `If it is a decimal comma, write ${joined}.`
      : 'Write POLY(1) before the control if that is meant.';
    reader.doubt('several values in place of the gain are read as a polynomial.', reader.tokens[first], cure);
  }
  return polynomial(inputs, coefficients);
}

export function readControlledSource(reader: Reader, letter: ControlledSource['letter']): ControlledSource {
  const form = letter === 'E' || letter === 'G' ? BY_VOLTAGE : BY_CURRENT;
  const nodes = reader.nodes(2, form);
  const isBehavioral = atKeyword(reader);
  if (isBehavioral && form === BY_CURRENT) {
    const cure = `Start its name with ${letter === 'F' ? 'G' : 'E'}, and read the current with I(source).`;
    reader.fail(`only E and G sources take ${reader.peek()?.upper}.`, reader.peek(), cure);
  }
  const behavior = isBehavioral ? readBehavior(reader) : { expression: readPolynomial(reader, form) };
  reader.end();
  return { letter, name: reader.subject, place: reader.place, nodes, ...behavior };
}
