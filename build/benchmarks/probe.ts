// Times what a Probe window asks of the host, on a long result and a large family. Run with
// `node build/benchmarks/probe.ts`; it needs 1 GB of temporary disk space.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Result } from '../../electron/bridge/bridge.ts';
import type { TraceCurve, TraceData } from '../../electron/bridge/traces.ts';
import { openResults } from '../../electron/host/traces/result-files.ts';
import { Traces } from '../../electron/host/traces/traces.ts';
import { CASES, type Case, OPEN_LIMIT, report, SPIKE, writeResults, ZOOM_LIMIT } from './large-results.ts';

const ZOOMS_PER_DECADE = 3;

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
