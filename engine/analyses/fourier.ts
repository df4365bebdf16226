import type { Value } from '../expressions/expression.ts';
import type { Commands } from '../netlist/commands.ts';
import type { FourierReport } from '../results/reports.ts';
import type { ResultSink, Run } from '../results/sink.ts';
import { Fault } from '../text/diagnostics.ts';
import { formatEngineering } from '../text/numbers.ts';
import type { Tap } from './recording.ts';

type FourierCommand = Commands['fourier'][number];

const USUAL_HARMONICS = 9;
const MOST_HARMONICS = 1000;
/** Straight lines between points this close lose under 0.15 % of the highest harmonic, and 0.001 % of the first. */
const STEPS_PER_HARMONIC = 50;
const FEWEST_STEPS = 600;
/** The short steps begin a period early, so that what the change of step stirs up has died away. */
const FINE_PERIODS = 2;
/** A period written to a few digits, such as 16.666m for 60 Hz, counts as whole. */
const PERIOD_SLACK = 1e-4;

export interface FourierSpan {
  frequency: number;
  harmonics: number;
  /** For this long before the stop time, no step may be longer than `step`. */
  lead: number;
  step: number;
}

export function fourierSpan(command: FourierCommand, evaluate: (value: Value) => number, stop: number): FourierSpan {
  const { place } = command;
  const frequency = evaluate(command.frequency);
  const harmonics = Math.round(evaluate(command.harmonics ?? USUAL_HARMONICS));
  if (!(frequency > 0)) throw new Fault('The fundamental frequency must be above 0.', place);
  if (!(harmonics >= 1 && harmonics <= MOST_HARMONICS)) {
    throw new Fault(`The number of harmonics must be from 1 to ${MOST_HARMONICS}.`, place);
  }
  const period = 1 / frequency;
  if (stop < period * (1 - PERIOD_SLACK)) {
    const message = `The transient is shorter than one period of ${formatEngineering(frequency, 'Hz')}.`;
    throw new Fault(message, place, `Run it for ${formatEngineering(period, 's')} at least.`);
  }
  const step = period / Math.max(FEWEST_STEPS, STEPS_PER_HARMONIC * harmonics);
  return { frequency, harmonics, lead: FINE_PERIODS * period, step };
}

/** The integral of value·cos(ωt) and value·sin(ωt) along straight lines between the points. */
function project(times: number[], values: number[], omega: number): { cosine: number; sine: number } {
  let cosine = 0;
  let sine = 0;
  for (let index = 1; index < times.length; index++) {
    const step = times[index] - times[index - 1];
    const half = (omega * step) / 2;
    const middle = omega * (times[index] - times[0]) - half;
    const sinc = half === 0 ? 1 : Math.sin(half) / half;
    // For a short step the difference would be lost in rounding, and the series is exact enough.
    const tilt = half < 1e-3 ? half / 3 : (sinc - Math.cos(half)) / half;
    const even = (step * sinc * (values[index] + values[index - 1])) / 2;
    const odd = (step * tilt * (values[index] - values[index - 1])) / 2;
    cosine += even * Math.cos(middle) - odd * Math.sin(middle);
    sine += even * Math.sin(middle) + odd * Math.cos(middle);
  }
  return { cosine, sine };
}

function spectrum(times: number[], values: number[], count: number): Pick<FourierReport, 'dc' | 'thd' | 'harmonics'> {
  const period = times[times.length - 1] - times[0];
  const harmonics = Array.from({ length: count }, (_, index) => {
    const { cosine, sine } = project(times, values, (2 * Math.PI * (index + 1)) / period);
    return { magnitude: (2 * Math.hypot(cosine, sine)) / period, phase: (Math.atan2(cosine, sine) * 180) / Math.PI };
  });
  const [fundamental, ...overtones] = harmonics.map(({ magnitude }) => magnitude);
  const thd = fundamental === 0 ? 0 : (100 * Math.hypot(...overtones)) / fundamental;
  return { dc: project(times, values, 0).cosine / period, thd, harmonics };
}

/** Holds the latest period of a `.FOUR` line's outputs, wherever the transient ends, and then reports their spectra. */
export function fourierTap(sink: ResultSink, run: Run, { outputs, place }: FourierCommand, span: FourierSpan): Tap {
  const { frequency } = span;
  const period = 1 / frequency;
  const times: number[] = [];
  const columns = outputs.map((): number[] => []);

  /** Leaves one point at or before `start`. */
  function dropBefore(start: number): void {
    const count = times.findIndex((time) => time > start) - 1;
    if (count > 0) for (const column of [times, ...columns]) column.splice(0, count);
  }

  function point(time: number, values: Float64Array): void {
    times.push(time);
    for (let index = 0; index < columns.length; index++) columns[index].push(values[index]);
    if (times[times.length >> 1] < time - period) dropBefore(time - period);
  }

  function report(): void {
    if (!(times[times.length - 1] - times[0] >= period * (1 - PERIOD_SLACK))) {
      sink.diagnose({
        severity: 'warning',
        message: 'The transient ended within its first period, so it has no Fourier analysis.',
        place,
      });
      return;
    }
    const start = Math.max(times[times.length - 1] - period, times[0]);
    dropBefore(start);
    const share = (start - times[0]) / (times[1] - times[0]);
    times[0] = start;
    columns.forEach((values, index) => {
      values[0] += share * (values[1] - values[0]);
      const output = outputs[index].text;
      sink.report(run, { kind: 'four', output, frequency, ...spectrum(times, values, span.harmonics) });
    });
  }

  return {
    analysis: 'tran',
    outputs,
    seesWithheld: true,
    point,
    finish: (ending) => ending === 'complete' && report(),
  };
}
