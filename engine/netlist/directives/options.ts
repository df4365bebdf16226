import { parseBracketed } from '../../expressions/parse.ts';
import { didYouMean } from '../../text/spelling.ts';
import type { Schedule } from '../commands.ts';
import { distributionNamed } from '../distributions.ts';
import type { Token } from '../input/tokens.ts';
import type { Reader } from '../reader.ts';

const words = (text: string): Set<string> => new Set(text.split(' '));

const FLAGS = words(
  'ACCT EXPAND LIBRARY LIST NODE OPTS NOBIAS NOECHO NOMOD NOPAGE NOREUSE NOICTRANSLATE NOOUTMSG NOPRBMSG STEPGMIN',
);
const POSITIVE = words('RELTOL VNTOL ABSTOL CHGTOL TRTOL ITL1 ITL2 ITL4 DEFL DEFW NUMDGT WIDTH');
const NOT_NEGATIVE = words('GMIN PIVREL PIVTOL ITL5 CPTIME LIMPTS DEFAD DEFAS');
const NUMBERS = new Set([...POSITIVE, ...NOT_NEGATIVE, 'TNOM']);
const SCHEDULED = words('RELTOL ABSTOL VNTOL GMIN ITL4');
/** Capture writes these. They steer PSpice's own solver, or its digital simulator. */
const WITHOUT_EFFECT =
  /^(ADVCONV|AUTOCONVERGE|PREORDER|SOLVER|SPEED_LEVEL|THREADS|LIMIT|ITL3|ITL6|GMINSTEPS|PTRANSTEP|DIG[A-Z]+)$/;

/** A value, or `{SCHEDULE(time, value, ...)}`. */
export function readSchedule(reader: Reader, what: string): Schedule {
  const token = reader.peek();
  if (!token || !/^\{\s*SCHEDULE\s*\(/.test(token.upper)) return [{ time: 0, value: reader.value(what) }];
  reader.index++;
  const formula = parseBracketed(reader.statement, token.start);
  const operands = typeof formula.syntax === 'object' && formula.syntax.kind === 'call' ? formula.syntax.operands : [];
  if (operands.length === 0 || operands.length % 2 !== 0)
    reader.fail('SCHEDULE takes pairs of a time and a value, and stands alone in its braces.', token);
  const values = operands.map((syntax) => reader.resolve({ ...formula, syntax }, 'value'));
  const schedule = values.flatMap((time, at) => (at % 2 === 0 ? [{ time, value: values[at + 1] }] : []));
  if (schedule.every(({ time }) => typeof time === 'number')) schedule.sort((a, b) => Number(a.time) - Number(b.time));
  if (schedule[0].time !== 0) reader.fail('the earliest time of a SCHEDULE must be 0.', token);
  return schedule;
}

function readNumber(reader: Reader, name: Token): Schedule {
  const schedule = readSchedule(reader, `the value of ${name.upper}`);
  if (schedule.length > 1 && !SCHEDULED.has(name.upper))
    reader.fail(`only ${[...SCHEDULED].join(', ')} can follow a SCHEDULE.`, name);
  for (const { value } of schedule) {
    if (typeof value !== 'number') continue;
    if (POSITIVE.has(name.upper) && value <= 0) reader.fail(`${name.upper} must be above 0.`, name);
    if (NOT_NEGATIVE.has(name.upper) && value < 0) reader.fail(`${name.upper} cannot be negative.`, name);
    if (name.upper === 'RELTOL' && value >= 1)
      reader.fail('RELTOL must be below 1.', name, 'It is a fraction: 0.001 is 0.1 %.');
  }
  return schedule;
}

function readMethod(reader: Reader): void {
  const method = reader.expect('TRAP', 'TRAPEZOIDAL', 'GEAR', 'DEFAULT');
  const { words } = reader.draft.circuit.commands.options;
  if (method === 'DEFAULT') words.delete('METHOD');
  else words.set('METHOD', method.slice(0, 4));
}

export function readOptions(reader: Reader): void {
  const { options } = reader.draft.circuit.commands;
  while (!reader.done) {
    const hasValue = reader.atAssignment() || reader.atValue(1);
    const name = reader.word("an option's name");
    if (/^[-+.\d]/.test(name.text)) reader.refuse(name);
    reader.skipEquals();
    if (NUMBERS.has(name.upper)) {
      options.numbers.set(name.upper, readNumber(reader, name));
    } else if (name.upper === 'METHOD') {
      readMethod(reader);
    } else if (name.upper === 'DISTRIBUTION') {
      const token = reader.word("the distribution's name");
      options.words.set(name.upper, distributionNamed(token.text, reader.placeOf(token), reader.scope));
    } else if (FLAGS.has(name.upper)) {
      if (hasValue && reader.value(`the value of ${name.upper}`) === 0) options.flags.delete(name.upper);
      else options.flags.add(name.upper);
    } else {
      if (hasValue) reader.index++;
      const cure =
        name.upper === 'TEMP' ? 'Set the temperature with .TEMP.' : didYouMean(name.text, [...FLAGS, ...NUMBERS]);
      if (!WITHOUT_EFFECT.test(name.upper)) reader.warn(`${name.text} is not an option, and is skipped.`, name, cure);
    }
  }
}

export function readWidth(reader: Reader): void {
  do {
    const key = reader.expect('OUT', 'IN');
    const value = reader.value('the number of columns');
    if (key === 'OUT') reader.draft.circuit.commands.options.numbers.set('WIDTH', [{ time: 0, value }]);
  } while (!reader.done);
}
