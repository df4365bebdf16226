// The results that Probe's benchmarks open, and the limits that they are held to.
import { FileSink } from '../../electron/host/disk.ts';
import { WaveWriter } from '../../engine/results/wave/writer.ts';

export const [OPEN_LIMIT, ZOOM_LIMIT] = [1000, 50];
export const SPIKE = 100;
const BATCH = 1000;

export interface Case {
  title: string;
  runs: number;
  points: number;
  traces: number;
  /** A window shares its pixel columns out among a large family. */
  width: number;
}

export const CASES: Case[] = [
  { title: '10 million points by 10 traces', runs: 1, points: 1e7, traces: 10, width: 1600 },
  { title: '500 runs of 5,000 points', runs: 500, points: 5000, traces: 1, width: 200 },
];

/** x is the point's number. Every trace has a spike of one point. */
export function writeResults(path: string, { runs, points, traces }: Case, spikeAt: number): void {
  const sink = new FileSink(path);
  const writer = new WaveWriter(sink, 'Benchmark');
  const signals = Array.from({ length: traces }, (_, trace) => ({ name: `V(${trace + 1})`, unit: 'V' }));
  const sweep = { name: 'Time', unit: 's', start: 0, end: points - 1, logarithmic: false };
  const rows = new Float64Array(BATCH * (1 + traces));
  for (let number = 1; number <= runs; number++) {
    writer.begin({
      run: { number, label: `R=${number}`, temperature: 27 },
      kind: 'tran',
      sweep,
      signals,
      complex: false,
    });
    for (let point = 0; point < points; point++) {
      const start = (point % BATCH) * (1 + traces);
      rows[start] = point;
      rows.fill(point === spikeAt ? SPIKE : Math.sin(point / 50 + number), start + 1, start + 1 + traces);
      if (point % BATCH === BATCH - 1) writer.append(rows);
    }
    writer.end('complete');
  }
  writer.finish('complete');
  sink.close();
}

export function report(what: string, milliseconds: number, limit = Infinity): void {
  const isLate = milliseconds > limit;
  if (isLate) process.exitCode = 1;
  console.log(`  ${what.padEnd(44)}${milliseconds.toFixed(0).padStart(6)} ms${isLate ? `, over ${limit}` : ''}`);
}
