import { scheduled } from '../devices/options.ts';
import type { Value } from '../expressions/expression.ts';
import type { Commands, TransientCommand } from '../netlist/commands.ts';
import type { WaveformDefaults } from '../solver/stimuli.ts';
import { Fault } from '../text/diagnostics.ts';
import { formatEngineering } from '../text/numbers.ts';
import { type FourierSpan, fourierSpan } from './fourier.ts';

/** The times of a `.TRAN` line, as numbers. */
export interface TransientSpan extends WaveformDefaults {
  /** Results before this are not kept. */
  start: number;
  /** The longest that its schedule allows; Infinity when none is given. */
  maximumStep: number;
  /** One for each `.FOUR` line. */
  spectra: FourierSpan[];
}

const MOST_STEPS = 1e11;

export function maximumStepAt(command: TransientCommand, evaluate: (value: Value) => number, time: number): number {
  return (command.maximumStep && scheduled(command.maximumStep, evaluate, time)) || Infinity;
}

export function transientSpan(
  command: TransientCommand,
  evaluate: (value: Value) => number,
  fourier: Commands['fourier'] = [],
): TransientSpan {
  const { place } = command;
  const [given, stop, start] = [command.printStep, command.stop, command.start].map(evaluate);
  const maximumStep = maximumStepAt(command, evaluate, 0);
  const order = 'The order is: .TRAN print-step stop-time [no-print-time [maximum-step]].';
  if (!(stop > 0))
    throw new Fault(`The stop time is ${formatEngineering(stop, 's')}; it must be above 0.`, place, order);
  if (start >= stop) throw new Fault('The no-print time is not before the stop time.', place, order);
  const steps = command.maximumStep?.map(({ value }) => evaluate(value) || Infinity) ?? [Infinity];
  if (Math.min(given, start, ...steps) < 0) throw new Fault('The times of .TRAN cannot be negative.', place, order);
  if (stop / Math.min(...steps) > MOST_STEPS) {
    throw new Fault(
      `The maximum step asks for more than the limit of ${MOST_STEPS.toExponential()} steps.`,
      place,
      order,
    );
  }
  const spectra = fourier.map((line) => fourierSpan(line, evaluate, stop));
  return {
    printStep: Math.min(given, stop) || Math.min(maximumStep, stop / 1000),
    stop,
    start,
    maximumStep: Math.max(...steps),
    spectra,
  };
}

/** Without a transient only a waveform's value at time 0 is used, so any times will do. */
export function waveformDefaults(
  { transient, fourier }: Commands,
  evaluate: (value: Value) => number,
): WaveformDefaults {
  return transient ? transientSpan(transient, evaluate, fourier) : { printStep: 1e-3, stop: 1 };
}
