import { didYouMean, UnknownName } from '../../text/spelling.ts';
import type { Commands, Sweep, SweepRange, SweptVariable } from '../commands.ts';
import type { Draft } from '../draft.ts';
import { describePlace } from '../log.ts';
import { MODEL_TYPES, modelNamed } from '../models.ts';
import type { Reader } from '../reader.ts';
import { readSourceName } from './outputs.ts';

export const SPACINGS = { LIN: 'linear', DEC: 'decade', OCT: 'octave' } as const;

function readParameter(reader: Reader): [name: string, variable: SweptVariable] {
  const token = reader.next("the parameter's name");
  const text = token.text.replace(/^\{\s*(.*?)\s*\}$/, '$1');
  const name = text.toUpperCase();
  const { scope, draft } = reader;
  if (scope.parameter(name) === undefined || !draft.circuit.parameters.has(name)) {
    const cure =
      didYouMean(text, scope.parameterNames()) ?? `Give it a value at the top level with .PARAM ${text}=value.`;
    throw new UnknownName(`parameter ${text} is not defined.`, reader.placeOf(token), cure);
  }
  return [text, { kind: 'parameter', name }];
}

function readModelParameter(reader: Reader): [name: string, variable: SweptVariable] {
  const type = reader.word("the model's type");
  const token = reader.word("the model's name");
  const known = reader.draft.circuit.models.find(({ name }) => name.toUpperCase() === token.upper);
  const model = known ?? modelNamed(reader, token);
  if (!known) reader.doubt(`no device uses model ${token.text}, so the sweep changes nothing.`, token);
  if (model.type !== MODEL_TYPES.get(type.upper))
    reader.fail(`model ${token.text} is of type ${model.type}, not ${type.upper}.`, type);
  if (reader.atValue())
    reader.fail("the model's parameter is missing.", token, `Write ${type.text} ${token.text}(parameter).`);
  const parameter = reader.word("the model's parameter");
  return [`${token.text}(${parameter.text})`, { kind: 'model', model: token.upper, parameter: parameter.upper }];
}

function readVariable(reader: Reader): [name: string, variable: SweptVariable] {
  const token = reader.peek();
  if (reader.accept('TEMP')) return ['TEMP', { kind: 'temperature' }];
  if (reader.accept('PARAM')) return readParameter(reader);
  const namesModel = MODEL_TYPES.has(token?.upper ?? '') && !reader.atValue(2) && reader.peek(1)?.upper !== 'LIST';
  if (namesModel) return readModelParameter(reader);
  if (token && !reader.draft.elements.has(token.upper) && reader.draft.circuit.parameters.has(token.upper)) {
    reader.fail(`${token.text} is a parameter.`, token, `Write PARAM ${token.text}.`);
  }
  const cure = "To sweep a part's value, write it as {name}, define that with .PARAM, and sweep PARAM name.";
  const element = readSourceName(reader, cure);
  return [token?.text ?? element, { kind: 'source', element }];
}

function readSweep(reader: Reader): Sweep {
  const leading = reader.accept('LIN', 'DEC', 'OCT', 'LIST');
  const token = reader.peek();
  const [name, variable] = readVariable(reader);
  const spacing = leading ?? reader.accept('LIN', 'DEC', 'OCT', 'LIST') ?? 'LIN';
  let range: SweepRange;
  if (spacing === 'LIST' || reader.accept('LIST')) {
    range = { kind: 'list', values: reader.values() };
    if (range.values.length === 0) reader.value('a value of the list');
  } else {
    const [start, end] = [reader.value('the start value'), reader.value('the end value')];
    const increment = reader.value(spacing === 'LIN' ? 'the step' : 'the number of points');
    range = { kind: SPACINGS[spacing], start, end, increment };
  }
  if (reader.atValue()) reader.end();
  return { name, place: token ? reader.placeOf(token) : reader.place, variable, range };
}

export function readDcSweep(reader: Reader): Commands['dc'] {
  const inner = readSweep(reader);
  return reader.done ? { place: reader.place, inner } : { place: reader.place, inner, outer: readSweep(reader) };
}

/** The sweeps of one `.STEP` line. Those joined by WITH advance together. */
export function readStep(reader: Reader): Sweep[] {
  const sweeps = [readSweep(reader)];
  while (reader.accept('WITH')) sweeps.push(readSweep(reader));
  const stray = reader.peek();
  if (stray)
    reader.refuse(stray, 'Join sweeps that advance together with WITH; give a nested one a .STEP line of its own.');
  const lengths = new Set(sweeps.flatMap(({ range }) => (range.kind === 'list' ? [range.values.length] : [])));
  if (lengths.size > 1)
    reader.fail(
      `lists that advance together must be equally long, but these have ${[...lengths].join(' and ')} values.`,
    );
  return sweeps;
}

/** No two commands may vary the same thing. */
export function checkSweeps({ circuit, log }: Draft): void {
  const { dc, steps, temperatures, monteCarlo, worstCase } = circuit.commands;
  const swept = [dc?.inner, dc?.outer].filter((sweep) => sweep !== undefined);
  const places = new Map(temperatures ? [[JSON.stringify({ kind: 'temperature' }), temperatures.place]] : []);
  for (const { name, place, variable } of [...swept, ...steps.flat()]) {
    const key = JSON.stringify(variable);
    const other = places.get(key);
    if (other)
      log.error(
        `${name} is also set at ${describePlace(other, place)}.`,
        place,
        'Only one of .DC, .STEP and .TEMP may vary it: remove one.',
      );
    places.set(key, place);
  }
  if (monteCarlo && worstCase)
    log.error('A circuit cannot have both .MC and .WCASE.', worstCase.place, 'Run one at a time.');
  const statistics = monteCarlo ?? worstCase;
  if (statistics && swept.some(({ variable }) => variable.kind === 'temperature')) {
    log.error('.MC and .WCASE cannot go with a DC sweep of TEMP.', statistics.place, 'Use .TEMP or .STEP TEMP.');
  }
}
