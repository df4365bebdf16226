import type { Conditions } from '../../devices/bind-circuit.ts';
import { createEvaluator } from '../../expressions/evaluate.ts';
import type { Circuit } from '../../netlist/circuit.ts';
import type { Collation, SweptAnalysis } from '../../netlist/commands.ts';
import { combineFindings } from '../../results/collation.ts';
import type { CollationReport, Finding } from '../../results/reports.ts';
import type { Ending } from '../../results/sink.ts';
import { Fault } from '../../text/diagnostics.ts';
import type { Tap } from '../recording.ts';
import type { RunContext, Work } from '../run-context.ts';
import type { PlannedPass, RunPlan } from '../run-plan.ts';
import { Traces } from '../traces.ts';
import { type Criterion, collate, type Trace, withinRange } from './collate.ts';
import type { Study } from './study.ts';
import type { Evaluator } from './tolerances.ts';

/** A change this small beside the value is rounding, and no trend. */
const ROUNDING = 1e-13;

/** The sweep that gives a study's output: noise has one of its own. */
export function collatedAnalysis({ analysis, output }: Collation): SweptAnalysis {
  return output.quantity.kind.endsWith('Noise') ? 'noise' : analysis;
}

export function evaluatorUnder(
  { parameters }: Circuit,
  { temperature = 27, parameters: overrides }: Conditions,
): Evaluator {
  return createEvaluator(parameters, { temperature, overrides });
}

function criterionOf({ function: name, level, range }: Collation, evaluate: Evaluator): Criterion {
  const ends = [
    range.low === undefined ? -Infinity : evaluate(range.low),
    range.high === undefined ? Infinity : evaluate(range.high),
  ];
  return { function: name, level: evaluate(level ?? 0), low: Math.min(...ends), high: Math.max(...ends) };
}

/** The findings of sensitivity runs by their index, so that the worst case need not repeat those that other threads did. */
export interface SharedFindings {
  post(index: number, finding: Finding): void;
  recall(index: number): Finding | undefined;
}

/** Reduces a study's runs to findings, and remembers what later runs of the same step and temperature need of them. */
export class Collator {
  private readonly circuit: Circuit;
  private readonly plan: RunPlan;
  private readonly study: Study;
  private readonly shared: SharedFindings | undefined;
  private batch = -1;
  /** Both by the run's index. Nothing stands for a run that failed, or found nothing. */
  private readonly nominals = new Map<number, Trace | undefined>();
  private readonly sensitivities = new Map<number, Finding | undefined>();
  private nominalTimes: number[] = [];
  /** Of the run in progress. */
  private finding: Finding | undefined;

  constructor(circuit: Circuit, plan: RunPlan, study: Study, shared?: SharedFindings) {
    this.shared = shared;
    this.circuit = circuit;
    this.plan = plan;
    this.study = study;
  }

  /** Has `rehearse` do the earlier runs that this one needs and that were left out. Gives the trends for the worst case. */
  *prepare(pass: PlannedPass, rehearse: (index: number) => Work): Work<number[]> {
    const { nominals, sensitivities, plan, study } = this;
    if (pass.batch !== this.batch) {
      this.batch = pass.batch;
      nominals.clear();
      sensitivities.clear();
      this.nominalTimes = [];
    }

    function* ensure(known: Map<number, unknown>, index: number): Work {
      if (!known.has(index)) yield* rehearse(index);
      if (!known.has(index)) known.set(index, undefined);
    }

    if (pass.role !== 'nominal') yield* ensure(nominals, pass.nominalIndex);
    const trends: number[] = [];
    for (let number = 2; pass.role === 'worst' && number < study.count; number++) {
      const indices = plan.runsOfPass(pass.batch, number);
      for (const index of indices) {
        const known = this.shared?.recall(index);
        if (known) sensitivities.set(index, known);
        else yield* ensure(sensitivities, index);
      }
      trends.push(this.trendOf(number, indices));
    }
    this.finding = undefined;
    return trends;
  }

  /** Follows the study's output through a run. */
  attach(context: RunContext, pass: PlannedPass, evaluate: Evaluator): void {
    context.taps.push(this.outputTap(context.run.number - 1, pass, evaluate));
    if (this.study.nudge === undefined || this.study.command.analysis !== 'tran') return;
    // On other time points, the errors of the steps would differ by as much as the nudge changes the output.
    if (pass.role === 'sensitivity') context.footprints = this.nominalTimes;
    if (pass.role !== 'nominal') return;
    const times: number[] = [];
    const finish = (ending: Ending): void => {
      if (ending === 'complete') this.nominalTimes = times;
    };
    context.taps.push({ analysis: 'tran', outputs: [], seesWithheld: true, point: (time) => times.push(time), finish });
  }

  private outputTap(index: number, pass: PlannedPass, evaluate: Evaluator): Tap {
    const { command } = this.study;
    const analysis = collatedAnalysis(command);
    const traces = new Traces(analysis, [command.output]);
    const finish = (ending: Ending): void => {
      if (ending !== 'complete') return;
      const criterion = criterionOf(command, evaluate);
      const trace = withinRange({ sweep: traces.sweep, values: traces.values(0) }, criterion, analysis === 'tran');
      if (pass.role === 'nominal') this.nominals.set(index, trace);
      this.finding = collate(trace, this.nominals.get(pass.nominalIndex), criterion);
      if (pass.role === 'sensitivity') this.sensitivities.set(index, this.finding);
      if (pass.role === 'sensitivity' && this.finding) this.shared?.post(index, this.finding);
    };
    return { analysis, outputs: [command.output], point: (at, values) => traces.add(at, values), finish };
  }

  /** The record of the run that has just ended. */
  report(pass: PlannedPass, evaluate: Evaluator, hasFailed: boolean): CollationReport {
    const { command, count, nudge } = this.study;
    const { function: name, level, low, high } = criterionOf(command, evaluate);
    const { number, role, isLastRun } = pass;
    const isWorstCase = nudge !== undefined;
    const sweep = { dc: this.circuit.commands.dc?.inner.name ?? '', ac: 'F', tran: 'T' }[command.analysis];
    const outcome = this.finding ?? (hasFailed ? 'failed' : 'not found');
    this.finding = undefined;
    return {
      kind: 'collation',
      summary: isWorstCase ? (role === 'worst' ? 'WORST CASE' : 'SENSITIVITY') : 'MONTE CARLO',
      subject: { output: command.output.text, function: name, sweep, level, low, high, nudge },
      batch: pass.batch,
      steps: pass.steps,
      pass: number,
      name: pass.name,
      role,
      outcome,
      isLast: isLastRun && number >= (isWorstCase ? count - 1 : count),
    };
  }

  private trendOf(number: number, indices: number[]): number {
    const { command } = this.study;
    const findings = indices.flatMap((index) => this.sensitivities.get(index) ?? []);
    const finding = combineFindings(command.function, findings);
    if (finding?.nominal === undefined) {
      const lack = `${command.function} of ${command.output.text} has no value in the nominal run`;
      const message = `The worst case cannot be chosen: ${lack}, or in that of ${this.study.pass(number).name}.`;
      throw new Fault(message, command.output.place, 'Check the level and the range, and any failure before this.');
    }
    const change = finding.value - finding.nominal;
    return Math.abs(change) <= ROUNDING * Math.abs(finding.nominal) ? 0 : Math.sign(change);
  }
}
