import { scheduled } from '../devices/options.ts';
import type { Schedule, TransientCommand } from '../netlist/commands.ts';
import type { NamedValue } from '../results/reports.ts';
import type { Stepper } from '../solver/stepper.ts';
import { Fault } from '../text/diagnostics.ts';
import { formatEngineering } from '../text/numbers.ts';
import type { RunContext, Work } from './run-context.ts';
import { maximumStepAt, type TransientSpan } from './transient-span.ts';

/** As a share of the stop time: landmarks closer together than this are one. */
const RESOLUTION = 1e-11;
const FEWEST_STEPS = 50;

/** What a transient's commands and its caller ask of it as time goes on: limits, landmarks, options and waits. */
export class Pace {
  private readonly context: RunContext;
  private readonly command: TransientCommand;
  private readonly span: TransientSpan;
  private readonly schedules: [name: string, schedule: Schedule][];
  /** The times at which a schedule moves on, or a tap wants a point. */
  private readonly marks: number[];
  private readonly iterationBudget: number;
  private readonly earlierIterations: number;
  private pausedAt: number | undefined;

  constructor(context: RunContext, command: TransientCommand, span: TransientSpan) {
    const { testbed, taps } = context;
    this.context = context;
    this.command = command;
    this.span = span;
    this.schedules = [...testbed.circuit.commands.options.numbers].filter(([, schedule]) => schedule.length > 1);
    const entries = [...this.schedules.flatMap(([, schedule]) => schedule), ...(command.maximumStep ?? [])];
    this.marks = [...entries.map(({ time }) => testbed.evaluate(time)), ...taps.flatMap((tap) => tap.landmark ?? [])];
    this.iterationBudget = testbed.system.bound.binding.option('ITL5') || Infinity;
    this.earlierIterations = testbed.newton.totalIterations;
  }

  get stop(): number {
    return this.context.steering.settings.TSTOP ?? this.span.stop;
  }

  /** The longest step that the netlist allows at any time. */
  get loosestCeiling(): number {
    return Math.max(...[0, ...this.marks].map((time) => this.ceilingAt(time)));
  }

  /** Whether the stepper should halt, so that `review` can act. */
  get isInterrupted(): boolean {
    return this.context.alarms.length > 0 || this.iterations > this.iterationBudget;
  }

  private get iterations(): number {
    return this.context.testbed.newton.totalIterations - this.earlierIterations;
  }

  /** Sets the stepper's limits for the stretch from its time on. */
  guide(stepper: Stepper): void {
    const { context, span, stop } = this;
    const { testbed, steering } = context;
    const resolution = RESOLUTION * stop;
    const now = stepper.time + resolution;
    const evaluate = testbed.system.bound.binding.evaluate;
    context.followSchedule(
      this.schedules.map(([name, schedule]): NamedValue => [name, scheduled(schedule, evaluate, now)]),
    );
    stepper.iterationLimit = testbed.system.bound.binding.option('ITL4');

    const { TMAX } = steering.settings;
    const fineSteps = span.spectra.filter(({ lead }) => now >= stop - lead).map(({ step }) => step);
    stepper.ceiling = Math.min(TMAX ?? this.ceilingAt(now), stop / FEWEST_STEPS, ...fineSteps);

    const firm = stepper.time < span.start ? Math.min(span.start, stop) : stop;
    const marks = [...this.marks, ...span.spectra.map(({ lead }) => stop - lead), this.pauseAt ?? Infinity];
    stepper.landmark = Math.min(firm, ...marks.filter((mark) => mark > now && mark < firm - resolution));
  }

  /** After a stretch: ends the slice if it is over, and waits where the caller has asked for that. */
  *review(time: number): Work {
    const { context, pauseAt, stop } = this;
    if (this.iterations > this.iterationBudget) {
      const message = `The transient used up its ${this.iterationBudget} iterations at ${formatEngineering(time, 's')}.`;
      throw new Fault(message, this.command.place, 'Set the option ITL5 to 0, which is no limit.');
    }
    if (pauseAt !== undefined && time >= pauseAt - RESOLUTION * stop) {
      this.pausedAt = pauseAt;
      if (time < stop || !context.canLinger)
        context.alarms.push({ reason: 'pauseAt', message: `Paused at ${formatEngineering(time, 's')}.` });
    }
    if (context.isSliceOver()) yield* context.pause('tran', time / stop, time);
    if (time < this.stop || !context.canLinger) return;
    context.alarms.push({ reason: 'stop', message: `The transient has reached ${formatEngineering(time, 's')}.` });
    yield* context.pause('tran', 1, time);
  }

  private get pauseAt(): number | undefined {
    const { canResume, pauseAt } = this.context.steering.control;
    return canResume && pauseAt !== this.pausedAt ? pauseAt : undefined;
  }

  private ceilingAt(time: number): number {
    const { system } = this.context.testbed;
    const { printStep, stop } = this.span;
    const given = maximumStepAt(this.command, system.bound.binding.evaluate, time);
    // With nothing to integrate, no error limits the step, and the print step is the user's only word on it.
    const usual = system.reactive.size === 0 ? Math.max(printStep, stop / 2000) : Infinity;
    return Math.min(Number.isFinite(given) ? given : usual, stop / FEWEST_STEPS);
  }
}
