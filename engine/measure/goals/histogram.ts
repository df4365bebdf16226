import { Fault } from '../../text/diagnostics.ts';
import type { Measurement } from './measure.ts';

export interface Statistics {
  /** The runs that gave a value, and those that did not. */
  samples: number;
  failures: number;
  mean: number;
  /** The sample's standard deviation, with n - 1. */
  sigma: number;
  minimum: number;
  tenthPercentile: number;
  median: number;
  ninetiethPercentile: number;
  maximum: number;
}

export interface Histogram extends Measurement {
  /** Of equal width, from the least value to the greatest. `percent` is of the runs that gave a value. */
  bars: { from: number; to: number; count: number; percent: number }[];
  statistics: Statistics;
}

/** Has that percentage of the values at or below it and the rest at or above; the midpoint where an interval does. */
function percentile(sorted: number[], percent: number): number {
  const below = (percent * sorted.length) / 100;
  return Number.isInteger(below) ? (sorted[below - 1] + sorted[below]) / 2 : sorted[Math.floor(below)];
}

export function histogramOf(measurement: Measurement, barCount = 10): Histogram {
  const { runs, name } = measurement;
  const values = runs
    .map(({ value }) => value)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const samples = values.length;
  if (samples === 0) throw new Fault(`No run gives a value for ${name}.`, undefined, runs[0]?.failure);
  const [minimum, maximum] = [values[0], values[samples - 1]];
  const mean = minimum + values.reduce((sum, value) => sum + (value - minimum), 0) / samples;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);

  // Equal values still get a bar that can be seen.
  const width = (maximum - minimum || Math.abs(minimum) / 100 || 1) / barCount;
  const start = maximum > minimum ? minimum : minimum - width * (Math.floor(barCount / 2) + 0.5);
  const counts = new Array<number>(barCount).fill(0);
  for (const value of values) counts[Math.min(barCount - 1, Math.floor((value - start) / width))]++;
  return {
    ...measurement,
    bars: counts.map((count, bar) => ({
      from: start + bar * width,
      to: start + (bar + 1) * width,
      count,
      percent: (100 * count) / samples,
    })),
    statistics: {
      samples,
      failures: runs.length - samples,
      mean,
      sigma: Math.sqrt(squares / Math.max(1, samples - 1)),
      minimum,
      tenthPercentile: percentile(values, 10),
      median: percentile(values, 50),
      ninetiethPercentile: percentile(values, 90),
      maximum,
    },
  };
}
