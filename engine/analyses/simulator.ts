import type { Conditions } from '../devices/bind-circuit.ts';
import { optionValue } from '../devices/options.ts';
import type { Circuit } from '../netlist/circuit.ts';
import type { ResultSink, Run } from '../results/sink.ts';
import { Fault } from '../text/diagnostics.ts';
import { adjustedReports } from './adjusted-values.ts';
import { analyse } from './analyse.ts';
import { type Control, Steering } from './control.ts';
import { modelReports } from './model-reports.ts';
import { RunContext, type Work } from './run-context.ts';
import { type PlannedRun, planRuns, type RunPlan } from './run-plan.ts';
import { Collator, collatedAnalysis, evaluatorUnder, type SharedFindings } from './statistics/collator.ts';
import { deviationOf, type Shift, variedValues } from './statistics/tolerances.ts';
import { Testbed } from './testbed.ts';

/** Runs count from 1, and both ends are included. */
export interface RunRange {
  first: number;
  last: number;
}

export interface SimulatorSettings {
  /** A whole number, in place of the seed of `.MC`. */
  seed?: number;
  control?: Control;
  findings?: SharedFindings;
}

const ignore = (): void => undefined;
const SILENCE: ResultSink = { begin: ignore, append: ignore, end: ignore, report: ignore, diagnose: ignore };

/**
 * Does any of a circuit's runs, in any order, and keeps the compiled circuit between them. A run's results do not depend
 * on which runs came before it, so they can be shared out among threads and machines.
 */
export class Simulator {
  private readonly circuit: Circuit;
  private readonly settings: SimulatorSettings;
  private readonly plan: RunPlan;
  private readonly collator: Collator | undefined;
  private readonly steering: Steering;
  private testbed: Testbed | undefined;
  private latest: RunContext | undefined;

  /** `checkCircuit` must have found no error in the circuit. */
  constructor(circuit: Circuit, settings: SimulatorSettings = {}) {
    this.circuit = circuit;
    this.settings = settings;
    this.steering = new Steering(settings.control);
    this.plan = planRuns(circuit);
    this.collator = this.plan.study && new Collator(circuit, this.plan, this.plan.study, settings.findings);
  }

  /**
   * Pauses every few tens of milliseconds and between runs; `return()` then stops it. A run that fails says why through
   * the sink, keeps what it computed, and lets the others go on.
   */
  *run(sink: ResultSink, range?: RunRange): Work<'complete' | 'failed'> {
    const { count } = this.plan;
    const last = Math.min(range?.last ?? count, count);
    let ending: 'complete' | 'failed' = 'complete';
    for (let number = Math.max(range?.first ?? 1, 1); number <= last; number++) {
      if (!(yield* this.attempt(number - 1, sink))) ending = 'failed';
      if (number < last) yield { run: number, runs: count, analysis: 'bias', fraction: 1, at: 0 };
    }
    return ending;
  }

  /**
   * Carries a lone run's finished transient on to the control's later TSTOP. Its sink gets more rows as if their section
   * had not ended, and then once more the section's end and all that followed it.
   */
  *extend(): Work<'complete' | 'failed'> {
    const context = this.latest;
    if (!context?.extension) throw new Error('There is no finished transient to extend.');
    try {
      yield* context.extension();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      context.sink.diagnose(error.diagnostic);
      return 'failed';
    }
    reportEffort(context);
    return 'complete';
  }

  /** Returns whether the run succeeded. */
  private *attempt(index: number, sink: ResultSink): Work<boolean> {
    const { circuit, collator } = this;
    const planned = this.plan.at(index);
    const { label, pass, conditions } = planned;
    const run: Run = { number: index + 1, label, temperature: temperatureUnder(circuit, planned.sweepConditions) };
    let hasFailed = false;
    try {
      yield* this.perform(planned, run, sink);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const where = pass ? `In run ${run.number} (${label}): ` : label && `In the run with ${label}: `;
      sink.diagnose({ ...error.diagnostic, message: where + error.diagnostic.message });
      hasFailed = true;
    }
    if (collator && pass && (!planned.isSweepOnly || this.plan.study?.command.analysis === 'dc')) {
      sink.report(run, collator.report(pass, evaluatorUnder(circuit, conditions), hasFailed));
    }
    return !hasFailed;
  }

  private *perform(nominal: PlannedRun, run: Run, sink: ResultSink): Work {
    const { circuit, plan, collator } = this;
    const { pass } = nominal;
    const isSilent = sink === SILENCE;
    const evaluate = evaluatorUnder(circuit, nominal.conditions);
    let shifts: Shift[] = [];
    if (plan.study && collator && pass) {
      const trends = yield* collator.prepare(pass, (index) => this.rehearse(index, run));
      shifts = plan.study.shifts(pass, { evaluate, seed: this.settings.seed, trends });
    }
    const planned = withShifts(nominal, shifts);
    const testbed = this.testbedUnder(planned);
    const context = new RunContext(testbed, sink, run, {
      runs: plan.count,
      isListed: !isSilent && (pass?.isListed ?? true),
      // What the caller changes meanwhile is left for a run that can log it.
      steering: isSilent ? new Steering() : this.steering,
    });
    if (run.number === 1 && !isSilent) {
      for (const report of modelReports(circuit, testbed.system.bound.binding)) sink.report(run, report);
    }
    if (context.isListed && (pass?.number ?? 1) === 1 && !planned.isSweepOnly) {
      for (const report of adjustedReports(testbed.system)) sink.report(run, report);
    }
    const values = pass?.listsValues ? variedValues(shifts, evaluate) : [];
    const isWorst = pass?.role === 'worst';
    if (values.length > 0 && !isWorst && !planned.isSweepOnly) sink.report(run, { kind: 'varied', isWorst, values });
    if (pass) collator?.attach(context, pass, evaluate);

    const isRepeat = isSilent || pass?.role !== 'nominal';
    yield* analyse(context, planned, plan.study && isRepeat ? collatedAnalysis(plan.study.command) : undefined);
    if (isWorst && pass.isLastRun) sink.report(run, { kind: 'varied', isWorst, values });
    reportEffort(context);
    this.latest = context;
  }

  /** Does a run only for what `asker` needs of it. Its progress counts as the asker's. */
  private *rehearse(index: number, asker: Run): Work {
    for (const progress of this.attempt(index, SILENCE)) yield { ...progress, run: asker.number, fraction: 0 };
  }

  private testbedUnder({ sweepConditions }: PlannedRun): Testbed {
    const conditions = { ...sweepConditions, options: new Map(this.steering.options) };
    this.testbed?.setConditions(conditions);
    this.testbed ??= new Testbed(this.circuit, conditions);
    this.testbed.forgetPivots();
    this.testbed.newton.totalIterations = 0;
    return this.testbed;
  }
}

function reportEffort({ testbed, sink, run, effort }: RunContext): void {
  const work = { unknowns: testbed.system.unknowns.count - 1, iterations: testbed.newton.totalIterations };
  sink.report(run, { kind: 'effort', ...work, ...effort });
}

function temperatureUnder(circuit: Circuit, conditions: Conditions): number {
  return conditions.temperature ?? optionValue(circuit.commands.options, 'TNOM', evaluatorUnder(circuit, conditions));
}

function withShifts(planned: PlannedRun, shifts: Shift[]): PlannedRun {
  if (shifts.length === 0) return planned;
  const deviation = deviationOf(shifts);
  const { conditions, sweepConditions } = planned;
  return { ...planned, conditions: { ...conditions, deviation }, sweepConditions: { ...sweepConditions, deviation } };
}
