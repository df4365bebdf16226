import type { SaveBiasCommand, SweptAnalysis } from '../netlist/commands.ts';
import { sweepAc } from './ac.ts';
import { sweepDc } from './dc.ts';
import { fourierSpan, fourierTap } from './fourier.ts';
import { sweepNoise } from './noise.ts';
import { biasReport, operatingPointReport } from './operating-point.ts';
import type { RunContext, Work } from './run-context.ts';
import type { PlannedRun } from './run-plan.ts';
import { biasToSave, savedBiasTap, saveOperatingPoint } from './saved-bias.ts';
import { reportSensitivities } from './sensitivity.ts';
import { splitBySweep, tableTap } from './tables.ts';
import { transferFunction } from './transfer-function.ts';
import { runTransient } from './transient.ts';
import { watchTap } from './watch.ts';

function addTaps(context: RunContext, saves: SaveBiasCommand[]): void {
  const { testbed, sink, run, taps, isListed } = context;
  const { tables, fourier } = testbed.circuit.commands;
  for (const request of tables.flatMap(splitBySweep)) {
    if (request.form === 'watch') taps.push(watchTap(context, request));
    else if (isListed) taps.push(tableTap(context, request, request.form));
  }
  for (const line of isListed ? fourier : []) {
    const span = fourierSpan(line, (value) => testbed.evaluate(value), Infinity);
    taps.push(fourierTap(sink, run, line, span));
  }
  for (const command of saves)
    if (command.analysis !== 'op') taps.push(savedBiasTap(context, command, command.analysis));
}

/** The bias point, and the analyses of small changes about it. */
function* analyseSmallSignal(context: RunContext, only?: SweptAnalysis, save?: SaveBiasCommand): Work {
  const { testbed, sink, run } = context;
  const { commands } = testbed.circuit;
  const { op, dc, ac, noise, sensitivity, transient } = commands;
  const wantsPoint = op !== undefined || !(dc || ac || transient);
  if (!(wantsPoint || ac || sensitivity || commands.transferFunction || save)) return;
  yield* context.solveBias('small-signal');
  if (context.isListed) sink.report(run, biasReport(testbed, 'small-signal', op !== undefined));
  if (wantsPoint && !only) sink.report(run, operatingPointReport(testbed));
  if (save) saveOperatingPoint(context, save);
  if (ac) yield* sweepAc(context, ac);
  if (ac && noise && only !== 'ac') yield* sweepNoise(context, noise, ac);
  if (only) return;
  if (sensitivity) yield* reportSensitivities(context, sensitivity.outputs);
  if (commands.transferFunction) sink.report(run, transferFunction(testbed, commands.transferFunction));
}

/** Each analysis that the circuit asks for, in PSpice's order, or `only` the one that a study repeats. */
export function* analyse(context: RunContext, planned: PlannedRun, only?: SweptAnalysis): Work {
  const { testbed } = context;
  const { dc, transient } = testbed.circuit.commands;
  const wants = (...analyses: SweptAnalysis[]): boolean => !only || analyses.includes(only);
  const saves = biasToSave(context, planned);
  addTaps(context, saves);
  if (dc && wants('dc')) {
    yield* sweepDc(context, dc.inner);
    if (planned.isSweepOnly || only) return;
    testbed.setConditions(planned.conditions);
  }
  // A nominal run is done again with one analysis alone, and must then come out the same to the last digit.
  if (planned.pass) testbed.forgetPivots();
  if (wants('ac', 'noise'))
    yield* analyseSmallSignal(
      context,
      only,
      saves.find(({ analysis }) => analysis === 'op'),
    );
  if (planned.pass) testbed.forgetPivots();
  if (transient && wants('tran')) yield* runTransient(context, transient);
}
