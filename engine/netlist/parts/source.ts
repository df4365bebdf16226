import { formatSpice } from '../../text/numbers.ts';
import type { Source } from '../elements.ts';
import type { Token } from '../input/tokens.ts';
import { LIMITS } from '../limits.ts';
import { AlreadyReported } from '../log.ts';
import { Reader } from '../reader.ts';
import type { PiecewiseItem, Waveform } from '../waveform.ts';
import { readCornerFile } from './corner-file.ts';

const FORM = '<node+> <node-> [DC <value>] [AC <magnitude> [<phase>]] [<waveform>]';
const WAVEFORMS = {
  PULSE: { kind: 'pulse', names: ['v1', 'v2', 'delay', 'rise', 'fall', 'width', 'period'] },
  SIN: { kind: 'sin', names: ['offset', 'amplitude', 'frequency', 'delay', 'damping', 'phase'] },
  EXP: { kind: 'exp', names: ['v1', 'v2', 'delay1', 'constant1', 'delay2', 'constant2'] },
  SFFM: { kind: 'sffm', names: ['offset', 'amplitude', 'carrier', 'index', 'modulation'] },
} as const;

/** What other simulators allow on a source, and how to say it here. */
const FOREIGN_SETTINGS = new Map([
  ['RSER', 'Put a resistor in series.'],
  ['CPAR', 'Put a capacitor across the source.'],
  ['WAVEFILE', 'Save the samples as lines of time and value, and use PWL FILE.'],
]);

function readCorner(reader: Reader, previous: PiecewiseItem | undefined): PiecewiseItem {
  const token = reader.peek();
  const relative = token?.text.startsWith('+') ?? false;
  const time = reader.value("a corner's time");
  if (!reader.atValue())
    reader.fail(
      'the last time of the PWL has no value.',
      token,
      'Give pairs of time and value, with points for decimals.',
    );
  const before = previous?.kind === 'corner' && !previous.relative && !relative ? previous.time : undefined;
  if (typeof time === 'number' && typeof before === 'number' && time < before) {
    const cure = 'Put the corners in order, or write +time to count from the corner before.';
    reader.fail(`the times of the PWL go backwards: ${formatSpice(time)} follows ${formatSpice(before)}.`, token, cure);
  }
  return { kind: 'corner', time, value: reader.value("a corner's value"), relative };
}

function readRepeat(reader: Reader, opening: Token, depth: number): PiecewiseItem {
  if (depth > LIMITS.repeatDepth)
    reader.fail(`REPEAT nests deeper than the limit of ${LIMITS.repeatDepth} levels.`, opening);
  const isEndless = reader.accept('FOREVER', 'FOR') === 'FOREVER';
  const count = isEndless ? 'forever' : reader.value('the number of passes');
  reader.accept('TIMES');
  const items = readItems(reader, depth);
  if (!reader.accept('ENDREPEAT')) {
    reader.end();
    reader.fail('this REPEAT has no ENDREPEAT.', opening);
  }
  return { kind: 'repeat', count, items };
}

function readItems(reader: Reader, depth: number): PiecewiseItem[] {
  const items: PiecewiseItem[] = [];
  for (let token = reader.peek(); token; token = reader.peek()) {
    if (reader.accept('REPEAT')) items.push(readRepeat(reader, token, depth + 1));
    else if (reader.accept('FILE')) for (const corner of readCornerFile(reader)) items.push(corner);
    else if (reader.atValue()) items.push(readCorner(reader, items.at(-1)));
    else break;
  }
  if (items.length === 0)
    reader.fail(
      'the PWL has no corners.',
      reader.peek() ?? reader.peek(-1),
      'Give pairs of time and value: PWL(0 0 1m 5).',
    );
  return items;
}

function readPiecewise(reader: Reader): Waveform {
  const waveform: Waveform = { kind: 'pwl', timeScale: 1, valueScale: 1, items: [] };
  for (;;) {
    const key = reader.accept('TIME_SCALE_FACTOR', 'VALUE_SCALE_FACTOR');
    if (!key) return { ...waveform, items: readItems(reader, 0) };
    waveform[key === 'TIME_SCALE_FACTOR' ? 'timeScale' : 'valueScale'] = reader.value(`the value of ${key}`);
  }
}

function readWaveform(reader: Reader): Waveform | undefined {
  const token = reader.peek();
  const keyword = reader.accept('PULSE', 'SIN', 'SINE', 'EXP', 'SFFM', 'PWL');
  if (!keyword) return undefined;
  if (keyword === 'PWL') return readPiecewise(reader);
  const { kind, names } = WAVEFORMS[keyword === 'SINE' ? 'SIN' : keyword];
  const first = reader.index;
  const isEnclosed = reader.gap().includes('(');
  const values = reader.values();
  // A word inside the parentheses is a value gone wrong.
  if (isEnclosed && !reader.done && !reader.gap().includes(')')) reader.value(`the ${names[values.length] ?? 'value'}`);
  const form = `${keyword}(${names.join(' ')})`;
  if (values.length < 2) reader.fail(`${keyword} needs at least two values.`, token, `The form is ${form}.`);
  if (values.length > names.length) {
    const cure = `The form is ${form}. For a number of cycles, use PWL with REPEAT FOR, or an E source with VALUE and TIME.`;
    reader.refuse(reader.tokens[first + names.length], cure);
  }
  return { kind, values };
}

function readStimulus(user: Reader): Waveform {
  const token = user.word("the stimulus's name");
  const { scope, draft } = user;
  const found = scope.find('stimulus', token.upper, user.placeOf(token));
  if (!found) throw scope.unknown('stimulus', token.text, user.placeOf(token));
  const [definition, owner] = found;
  draft.noteUse(definition);
  const reader: Reader = new Reader(definition.statement, owner);
  reader.subject = `Stimulus ${definition.name}`;
  reader.index = 2;
  if (reader.accept('STIM')) user.fail(`stimulus ${token.text} is digital, and cannot drive an analog source.`, token);
  try {
    const waveform =
      readWaveform(reader) ?? reader.fail('PULSE, SIN, EXP, SFFM or PWL must follow its name.', reader.peek());
    reader.end();
    return waveform;
  } catch (thrown) {
    draft.log.caught(thrown, reader.subject, reader.place);
    throw new AlreadyReported();
  }
}

export function readSource(reader: Reader, letter: Source['letter']): Source {
  const source: Source = { letter, name: reader.subject, place: reader.place, nodes: reader.nodes(2, FORM) };
  for (let token = reader.peek(); token; token = reader.peek()) {
    if (source.dc === undefined && (reader.atValue() || reader.accept('DC'))) {
      const dc = reader.optionalValue();
      if (dc !== undefined) source.dc = dc;
    } else if (!source.ac && reader.accept('AC')) {
      const joined = reader.withDecimalPoint(reader.index);
      if (joined)
        reader.doubt(
          'the comma separates magnitude and phase.',
          reader.peek(),
          `If it is a decimal comma, write ${joined}.`,
        );
      source.ac = { magnitude: reader.optionalValue() ?? 1, phase: reader.optionalValue() ?? 0 };
    } else {
      const waveform = reader.accept('STIMULUS') ? readStimulus(reader) : readWaveform(reader);
      if (waveform && source.waveform) reader.fail('it has two waveforms.', token, 'Use two sources in series.');
      source.waveform = waveform ?? refuseField(reader, token);
    }
  }
  return source;
}

function refuseField(reader: Reader, token: Token): never {
  const foreign = FOREIGN_SETTINGS.get(token.upper);
  if (foreign) reader.fail(`${token.text} belongs to LTspice, and is not supported.`, token, foreign);
  const isParameter = [...reader.scope.parameterNames()].some((name) => name.toUpperCase() === token.upper);
  reader.refuse(
    token,
    isParameter ? `A parameter stands in braces: {${token.text}}.` : `The form is: ${reader.tokens[0].text} ${FORM}`,
  );
}
