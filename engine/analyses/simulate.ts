import { createEvaluator } from '../expressions/evaluate.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { ResultSink } from '../results/sink.ts';
import { Fault } from '../text/diagnostics.ts';
import { sweepAc } from './ac.ts';
import { sweepDc } from './dc.ts';
import { fourierSpan, fourierTap } from './fourier.ts';
import { modelReports } from './model-reports.ts';
import { sweepNoise } from './noise.ts';
import { biasReport, operatingPointReport } from './operating-point.ts';
import { RunContext, type Work } from './run-context.ts';
import { type PlannedRun, planRuns } from './run-plan.ts';
import { reportSensitivities } from './sensitivity.ts';
import { tableTaps } from './tables.ts';
import { Testbed } from './testbed.ts';
import { transferFunction } from './transfer-function.ts';
import { runTransient } from './transient.ts';

export { checkCircuit } from './check.ts';

/** Each analysis that the circuit asks for, in PSpice's order. */
function* analyse(context: RunContext, planned: PlannedRun): Work {
  const { testbed, sink, run } = context;
  const {
    op,
    dc,
    ac,
    noise,
    sensitivity,
    transferFunction: transfer,
    transient,
    fourier,
    tables,
  } = testbed.circuit.commands;
  for (const request of tables)
    if (request.form !== 'watch') context.taps.push(...tableTaps(context, request, request.form));
  for (const line of fourier) {
    const span = fourierSpan(line, (value) => testbed.evaluate(value), Infinity);
    context.taps.push(fourierTap(sink, run, line, span));
  }

  if (dc) {
    yield* sweepDc(context, dc.inner);
    if (planned.isSweepOnly) return;
    testbed.setConditions(planned.conditions);
  }
  const wantsPoint = op !== undefined || !(dc || ac || transient);
  if (wantsPoint || ac || sensitivity || transfer) {
    yield* context.solveBias('small-signal');
    sink.report(run, biasReport(testbed, 'small-signal', op !== undefined));
    if (wantsPoint) sink.report(run, operatingPointReport(testbed));
  }
  if (ac) yield* sweepAc(context, ac);
  if (ac && noise) yield* sweepNoise(context, noise, ac);
  if (sensitivity) yield* reportSensitivities(context, sensitivity.outputs);
  if (transfer) sink.report(run, transferFunction(testbed, transfer));
  if (transient) yield* runTransient(context, transient);
}

/**
 * Simulates a circuit in which `checkCircuit` has found no error. It pauses every few tens of milliseconds; `return()`
 * then stops it. A run that fails says why through the sink, keeps what it computed, and lets the others go on.
 */
export function* simulate(circuit: Circuit, sink: ResultSink): Work<'complete' | 'failed'> {
  const plan = planRuns(circuit.commands, createEvaluator(circuit.parameters, { temperature: 27 }));
  let testbed: Testbed | undefined;
  let ending: 'complete' | 'failed' = 'complete';
  for (let index = 0; index < plan.count; index++) {
    const planned = plan.at(index);
    try {
      testbed?.setConditions(planned.sweepConditions);
      testbed ??= new Testbed(circuit, planned.sweepConditions);
      testbed.forgetPivots();
      testbed.newton.totalIterations = 0;
      const { temperature, binding } = testbed.system.bound;
      const run = { number: index + 1, label: planned.label, temperature };
      if (index === 0) for (const report of modelReports(circuit, binding)) sink.report(run, report);
      const context = new RunContext(testbed, sink, run, plan.count);
      yield* analyse(context, planned);
      const work = { unknowns: testbed.system.unknowns.count - 1, iterations: testbed.newton.totalIterations };
      sink.report(run, { kind: 'effort', ...work, ...context.effort });
      if (index + 1 < plan.count) yield* context.pause('bias', 1, 0);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const { message } = error.diagnostic;
      sink.diagnose({
        ...error.diagnostic,
        message: planned.label ? `In the run with ${planned.label}: ${message}` : message,
      });
      ending = 'failed';
    }
  }
  return ending;
}
