import type { TableRequest } from '../netlist/commands.ts';
import type { TableReport } from '../results/reports.ts';
import type { Tap } from './recording.ts';
import { Resampler } from './resampler.ts';
import type { RunContext } from './run-context.ts';
import { Traces } from './traces.ts';
import { transientSpan } from './transient-span.ts';

/** Courses write a print step of 1 ns for a run of milliseconds. The table then gets a longer one. */
const MOST_TRANSIENT_ROWS = 100_000;

/** Feeds `traces` at the print steps. */
function atPrintSteps(context: RunContext, request: TableRequest, traces: Traces): Tap['point'] {
  const { testbed, sink, run } = context;
  const { transient } = testbed.circuit.commands;
  if (request.analysis !== 'tran' || !transient) return (at, values) => traces.add(at, values);
  const { printStep, start, stop } = transientSpan(transient, (value) => testbed.evaluate(value));
  const thinning = Math.ceil((stop - start) / printStep / MOST_TRANSIENT_ROWS - 1e-9);
  if (thinning > 1 && run.number === 1) {
    const message = `The table has one row for every ${thinning} print steps, to stay within ${MOST_TRANSIENT_ROWS} rows.`;
    sink.diagnose({ severity: 'warning', message, cure: 'The waveform file has every point.', place: request.place });
  }
  const resampler = new Resampler(start, thinning * printStep, (time, values) => traces.add(time, values));
  return (at, values) => resampler.add(at, values);
}

/** Collects the values of a `.PRINT` or `.PLOT` line, and reports them when its analysis ends. */
export function tableTap(context: RunContext, request: TableRequest, form: TableReport['form']): Tap {
  const { testbed, sink, run } = context;
  const { analysis, outputs } = request;
  const traces = new Traces(analysis, outputs);
  const isByFrequency = analysis === 'ac' || analysis === 'noise';
  const name = analysis === 'dc' ? (testbed.circuit.commands.dc?.inner.name ?? '') : isByFrequency ? 'FREQ' : 'TIME';

  function finish(): void {
    const columns = outputs.map(({ text, part = 'magnitude', limits }, index): TableReport['columns'][number] => ({
      name: text,
      values: traces.values(index),
      logarithmic: isByFrequency && part === 'magnitude',
      limits: limits && [testbed.evaluate(limits[0]), testbed.evaluate(limits[1])],
    }));
    sink.report(run, { kind: 'table', form, analysis, sweep: { name, values: traces.sweep }, columns });
  }

  return { analysis, outputs, point: atPrintSteps(context, request, traces), finish };
}

/** Noise and signals come from two sweeps, so a line that names both is two requests. */
export function splitBySweep(request: TableRequest): TableRequest[] {
  if (request.analysis === 'dc' || request.analysis === 'tran') return [request];
  const bySweep = Map.groupBy(request.outputs, ({ quantity }) => (quantity.kind.endsWith('Noise') ? 'noise' : 'ac'));
  return [...bySweep].map(([analysis, outputs]) => ({ ...request, analysis, outputs }));
}
