import { Fault } from '../../text/diagnostics.ts';
import { formatEngineering } from '../../text/numbers.ts';
import { ascending, restricted } from '../traces/grids.ts';
import { magnitudeOf } from '../traces/pointwise.ts';
import { endsOf, type Trace } from '../traces/trace.ts';
import { spectrumOf } from './spectrum.ts';

export interface Distortion {
  fundamental: number;
  /** The whole periods, at the end of the trace, that were analysed. */
  periods: number;
  dc: number;
  /** From the fundamental up: peak amplitudes, and phases in degrees of sines at the start of those periods. */
  harmonics: { frequency: number; magnitude: number; phase: number }[];
  /** In percent of the fundamental. */
  thd: number;
}

const MOST_HARMONICS = 1000;
/** An interval that lacks this much of a period still counts as having it. */
const PERIOD_SLACK = 1e-4;
const FEWEST_PERIODS_TO_FIND = 3;

function linesOf(spectrum: Trace): Float64Array {
  return magnitudeOf(spectrum).read(0, spectrum.axis.length).re;
}

/** The strongest tone. Under a Hann window, a line and its larger neighbour tell where between them it lies. */
function findFundamental(trace: Trace, length: number): number {
  const plain = linesOf(spectrumOf(trace, 'rectangular'));
  const lines = linesOf(spectrumOf(trace, 'hann'));
  let peak = 1;
  for (let line = 2; line < plain.length - 1; line++) if (plain[line] > plain[peak]) peak = line;
  if (!(plain[peak] > 1e-12 * plain[0])) throw new Fault('The trace is steady, so it has no fundamental.');
  if (peak < FEWEST_PERIODS_TO_FIND) {
    throw new Fault('The trace has too few periods to find its fundamental from.', undefined, 'Give the frequency.');
  }
  const side = lines[peak + 1] > lines[peak - 1] ? 1 : -1;
  const ratio = lines[peak + side] / lines[peak];
  return (peak + (side * (2 * ratio - 1)) / (ratio + 1)) / length;
}

/** Harmonics over the last whole periods, so that the length of the run does not matter. */
export function distortionOf(whole: Trace, options: { fundamental?: number; harmonics?: number } = {}): Distortion {
  const trace = ascending(whole);
  if (trace.axis.unit !== 's' || trace.axis.length < 2) throw new Fault('Distortion needs a stretch of a transient.');
  const [start, end] = endsOf(trace.axis);
  const { fundamental = findFundamental(trace, end - start), harmonics: count = 9 } = options;
  if (!Number.isInteger(count) || count < 2 || count > MOST_HARMONICS) {
    throw new Fault(`The number of harmonics must be from 2 to ${MOST_HARMONICS}.`);
  }
  const periods = Math.floor((end - start) * fundamental + PERIOD_SLACK);
  if (!(periods >= 1))
    throw new Fault(`The trace is shorter than one period of ${formatEngineering(fundamental, 'Hz')}.`);

  // From two periods on, the window keeps a slightly wrong fundamental, or a drift, out of the harmonics.
  const last = restricted(trace, [end - periods / fundamental, end]);
  const spectrum = spectrumOf(last, periods > 1 ? 'hann' : 'rectangular', periods * count);
  if (spectrum.axis.length <= periods * count) {
    throw new Fault('The trace has too many periods for that many harmonics.', undefined, 'Take a shorter interval.');
  }
  const { re, im = re } = spectrum.read(0, spectrum.axis.length);
  const harmonics = Array.from({ length: count }, (_, index) => {
    const line = periods * (index + 1);
    const phase = (Math.atan2(re[line], -im[line]) * 180) / Math.PI;
    return { frequency: fundamental * (index + 1), magnitude: Math.hypot(re[line], im[line]), phase };
  });
  const [first, ...others] = harmonics.map(({ magnitude }) => magnitude);
  return { fundamental, periods, dc: re[0], harmonics, thd: (100 * Math.hypot(...others)) / first };
}
