// Times what a Probe window asks of the host, on a long result and a large family. Run with
// `node build/benchmarks/probe.ts`; it needs 1 GB of temporary disk space.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Result } from '../../electron/bridge/bridge.ts';
import type { TraceCurve, TraceData } from '../../electron/bridge/traces.ts';
import { FileSink } from '../../electron/host/disk.ts';
import { openResults } from '../../electron/host/traces/result-files.ts';
import { Traces } from '../../electron/host/traces/traces.ts';
import { WaveWriter } from '../../engine/results/wave/writer.ts';

const [OPEN_LIMIT, ZOOM_LIMIT] = [1000, 50];
const SPIKE = 100;
const BATCH = 1000;
const ZOOMS_PER_DECADE = 3;

interface Case {
  title: string;
  runs: number;
  points: number;
  traces: number;
  /** A window shares its pixel columns out among a large family. */
  width: number;
}

const CASES: Case[] = [
  { title: '10 million points by 10 traces', runs: 1, points: 1e7, traces: 10, width: 1600 },
  { title: '500 runs of 5,000 points', runs: 500, points: 5000, traces: 1, width: 200 },
];

/** x is the point's number. Every trace has a spike of one point. */
function writeResults(path: string, { runs, points, traces }: Case, spikeAt: number): void {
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

function unwrapped<Value>(result: Result<Value> | { ok: false; message: string }): Value {
  if (!result.ok) throw new Error(result.message);
  return result.value;
}

/** In milliseconds of this thread's processor time, which other programs hardly disturb. The file is in the disk cache. */
function now(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

async function timed(work: () => unknown): Promise<number> {
  const started = now();
  await work();
  return now() - started;
}

function report(what: string, milliseconds: number, limit = Infinity): void {
  const isLate = milliseconds > limit;
  if (isLate) process.exitCode = 1;
  console.log(`  ${what.padEnd(44)}${milliseconds.toFixed(0).padStart(6)} ms${isLate ? `, over ${limit}` : ''}`);
}

async function measureCase(path: string, size: Case): Promise<void> {
  const { title, points, traces, width } = size;
  const spikeAt = Math.floor(0.618 * points);
  writeResults(path, size, spikeAt);
  console.log(title);

  const started = now();
  const { reader, close } = openResults(path);
  const { handlers } = new Traces(() => ({ ok: true, value: { name: basename(path), reader } }));
  const data: TraceData = { paths: [path], kind: 'tran' };

  async function curvesOf(expressions: string[]): Promise<TraceCurve[]> {
    return unwrapped(await handlers.resolveTraces({ data, expressions })).flatMap((family) => unwrapped(family).curves);
  }

  async function draw(curves: TraceCurve[], reach = points): Promise<void> {
    const [from, to] = [Math.max(0, spikeAt - reach * 0.618), Math.min(points, spikeAt + reach * 0.382)];
    const spans = unwrapped(await handlers.readTraceSpans({ data, curves, from, to, width }));
    if (!spans.every(({ y }) => y.includes(SPIKE))) throw new Error(`The spike is lost in a view of ${reach} points.`);
  }

  async function slowestZoom(curves: TraceCurve[]): Promise<number> {
    let slowest = 0;
    for (let reach = points; reach > 5; reach /= 10 ** (1 / ZOOMS_PER_DECADE)) {
      slowest = Math.max(slowest, await timed(() => draw(curves, reach)));
    }
    return slowest;
  }

  const signals = await curvesOf(Array.from({ length: traces }, (_, trace) => `V(${trace + 1})`));
  await draw(signals);
  report('open and draw', now() - started, OPEN_LIMIT);
  report('slowest zoom', await slowestZoom(signals), ZOOM_LIMIT);
  const computed = await curvesOf(['2*V(1)-V(1)']);
  report('an expression: first drawing', await timed(() => draw(computed)), OPEN_LIMIT);
  report('an expression: slowest zoom', await slowestZoom(computed), ZOOM_LIMIT);
  report('Max() in every run', await timed(() => handlers.measureGoals({ data, expressions: ['Max(V(1))'] })));
  close();
}

const folder = mkdtempSync(join(tmpdir(), 'sumac-probe-'));
try {
  for (const size of CASES) await measureCase(join(folder, 'benchmark.wave'), size);
  console.log(`No spike was lost. Peak memory: ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB.`);
} finally {
  rmSync(folder, { recursive: true });
}
