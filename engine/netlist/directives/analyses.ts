import type { AcCommand, Commands, Output, TransientCommand } from '../commands.ts';
import type { Reader } from '../reader.ts';
import { readSchedule } from './options.ts';
import { readOutput, readOutputs, readSourceName } from './outputs.ts';
import { SPACINGS } from './sweeps.ts';

const INPUT_CURE = 'The input must be an independent source.';

/** Whether the command has a switch such as the `/OP` of `.TRAN/OP`. */
export function hasSwitch(reader: Reader, name: string): boolean {
  const head = reader.tokens[0];
  const attached = head.upper.split('/')[1];
  if (attached === '') return reader.accept(name) !== undefined;
  if (attached === undefined) return reader.accept(`/${name}`) !== undefined;
  if (attached === 'DGTLCHG') reader.fail('digital output is not supported yet.', head);
  if (attached !== name) reader.fail(`it has no switch /${attached}.`, head, `It takes /${name}.`);
  return true;
}

export function readTransient(reader: Reader): TransientCommand {
  const detailedBias = hasSwitch(reader, 'OP');
  const first = reader.index;
  if (
    reader.atValue() &&
    !reader.atValue(1) &&
    (reader.peek(1) === undefined || /^(UIC|SKIPBP)$/.test(reader.peek(1)?.upper ?? ''))
  ) {
    reader.fail(
      'it needs a print step before the stop time.',
      reader.peek(),
      `Write .TRAN 0 ${reader.peek()?.text} to leave the step to Sumac.`,
    );
  }
  const printStep = reader.value('the print step');
  const stop = reader.value('the stop time');
  const start = reader.optionalValue() ?? 0;
  const ceiling = reader.atValue() ? readSchedule(reader, 'the maximum step') : undefined;
  reader.doubtCommas(first);
  const skipBias = reader.accept('SKIPBP', 'UIC') !== undefined;
  const command: TransientCommand = { place: reader.place, printStep, stop, start, skipBias, detailedBias };
  // A ceiling of 0 means none.
  if (ceiling && (ceiling.length > 1 || ceiling[0].value !== 0)) command.maximumStep = ceiling;
  return command;
}

export function readAc(reader: Reader): AcCommand {
  const spacing = SPACINGS[reader.atValue() ? 'LIN' : reader.expect('LIN', 'DEC', 'OCT')];
  const points = reader.value('the number of points');
  return {
    place: reader.place,
    spacing,
    points,
    start: reader.value('the start frequency'),
    end: reader.value('the end frequency'),
  };
}

function requireKinds(reader: Reader, output: Output, kinds: string[], wanted: string): Output {
  if (kinds.includes(output.quantity.kind) && !output.part) return output;
  reader.fail(
    `${output.text} cannot be its output.`,
    reader.tokens.find(({ start }) => start + 1 === output.place.column),
    `Name ${wanted}.`,
  );
}

export function readNoise(reader: Reader): Commands['noise'] {
  const output = requireKinds(reader, readOutput(reader), ['voltage'], 'a voltage, such as V(out)');
  return { place: reader.place, output, source: readSourceName(reader, INPUT_CURE), interval: reader.optionalValue() };
}

function requireSignal(reader: Reader, output: Output): Output {
  return requireKinds(reader, output, ['voltage', 'current'], 'a voltage or a current, such as V(out) or I(V1)');
}

export function readTransferFunction(reader: Reader): Commands['transferFunction'] {
  const output = requireSignal(reader, readOutput(reader));
  return { place: reader.place, output, source: readSourceName(reader, INPUT_CURE) };
}

export function readSensitivity(reader: Reader): void {
  const { commands } = reader.draft.circuit;
  const outputs = readOutputs(reader).map((output) => requireSignal(reader, output));
  commands.sensitivity ??= { place: reader.place, outputs: [] };
  commands.sensitivity.outputs = commands.sensitivity.outputs.concat(outputs);
}

export function readFourier(reader: Reader): Commands['fourier'][number] {
  const joined = reader.withDecimalPoint(reader.index);
  if (joined)
    reader.doubt(
      'the comma separates frequency and harmonics.',
      reader.peek(),
      `If it is a decimal comma, write ${joined}.`,
    );
  const frequency = reader.value('the fundamental frequency');
  return { place: reader.place, frequency, harmonics: reader.optionalValue(), outputs: readOutputs(reader) };
}

export function readTemperatures(reader: Reader): Commands['temperatures'] {
  reader.skipEquals();
  reader.accept('LIST');
  const values = reader.values();
  return { place: reader.place, values: values.length > 0 ? values : [reader.value('the temperature')] };
}
