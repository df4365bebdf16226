import type { NamedValue } from '../results/reports.ts';
import type { ResultSink, Run } from '../results/sink.ts';
import type { BiasMethod } from '../solver/bias.ts';
import { Fault } from '../text/diagnostics.ts';
import type { Steering } from './control.ts';
import { biasReport } from './operating-point.ts';
import type { Progress, Waiting } from './progress.ts';
import type { Tap } from './recording.ts';
import type { BiasPurpose, Testbed } from './testbed.ts';

/** Work that pauses now and then to tell how far it is. */
export type Work<Result = void> = Generator<Progress, Result>;

type Analysis = Progress['analysis'];

export interface RunSetting {
  runs: number;
  /** Whether the output file gets this run's bias points and tables. */
  isListed: boolean;
  steering: Steering;
}

/** Short enough for Stop to feel instant. */
const SLICE_MILLISECONDS = 25;

/** What the analyses of one run share. */
export class RunContext {
  readonly testbed: Testbed;
  readonly sink: ResultSink;
  readonly run: Run;
  readonly isListed: boolean;
  readonly steering: Steering;
  readonly taps: Tap[] = [];
  readonly effort = { timePoints: 0, rejectedTimePoints: 0 };
  /** The latest values of the `.WATCH` outputs, by analysis. */
  readonly watched = new Map<Analysis, NamedValue[]>();
  /** Reasons to wait, which end the slice at once. */
  readonly alarms: Waiting[] = [];
  /** Time points for the transient to keep to, as far as it can. */
  footprints: number[] = [];
  /** Carries the transient on, once it has finished. */
  extension: (() => Work) | undefined;
  /** Set while a failure is not the run's end, and so nothing to wait at. */
  hasFallback = false;
  private readonly runs: number;
  private scheduledOptions: NamedValue[] = [];
  private sliceStart = performance.now();

  constructor(testbed: Testbed, sink: ResultSink, run: Run, { runs, isListed, steering }: RunSetting) {
    this.testbed = testbed;
    this.sink = sink;
    this.run = run;
    this.runs = runs;
    this.isListed = isListed;
    this.steering = steering;
    this.steer('bias', 0);
  }

  /** Only a job of one run waits at its stop time or on a failure: in a longer one the other runs are waiting too. */
  get canLinger(): boolean {
    return this.runs === 1 && this.steering.control.canResume && !this.hasFallback;
  }

  isSliceOver(): boolean {
    return this.alarms.length > 0 || performance.now() - this.sliceStart >= SLICE_MILLISECONDS;
  }

  /** Returns whether the caller has changed a setting meanwhile. */
  *pause(analysis: Analysis, fraction: number, at: number): Work<boolean> {
    do {
      const watched = this.watched.get(analysis)?.map(([name, value]): NamedValue => [name, value]);
      const waiting = this.alarms.shift();
      yield {
        run: this.run.number,
        runs: this.runs,
        analysis,
        fraction,
        at,
        ...(watched && { watched }),
        ...(waiting && { waiting }),
      };
    } while (this.alarms.length > 0);
    this.sliceStart = performance.now();
    return this.steer(analysis, at);
  }

  /** Carries out a search of the solver's, pausing when a slice is over. */
  *search<Result>(search: Generator<void, Result>, analysis: Analysis, fraction = 0, at = 0): Work<Result> {
    for (;;) {
      const step = search.next();
      if (step.done) return step.value;
      if (this.isSliceOver()) yield* this.pause(analysis, fraction, at);
    }
  }

  /** Carries out a search that may fail to converge, and tries again for as long as the caller changes the settings. */
  *persist<Result>(
    begin: (isRetry: boolean) => Generator<void, Result>,
    analysis: Analysis,
    fraction = 0,
    at = 0,
  ): Work<Result> {
    for (let isRetry = false; ; isRetry = true) {
      try {
        return yield* this.search(begin(isRetry), analysis, fraction, at);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        const { message, cure, place } = error.diagnostic;
        if (this.canLinger) this.alarms.push({ reason: 'failure', message, cure, place });
        if (this.canLinger && (yield* this.pause(analysis, fraction, at))) continue;
        if (this.isListed) this.sink.report(this.run, biasReport(this.testbed, 'failure', false));
        throw error;
      }
    }
  }

  /** Finds a bias point afresh. */
  *solveBias(purpose: BiasPurpose): Work {
    this.noteMethod(yield* this.persist(() => this.testbed.solveBias(purpose), 'bias'));
  }

  noteMethod(method: BiasMethod): void {
    if (method === 'Newton iteration' || this.run.number > 1) return;
    const { place } = this.testbed.circuit;
    this.sink.diagnose({ severity: 'note', message: `The bias point was found by ${method}.`, place });
  }

  /** Sets the options that a `SCHEDULE` has reached. The caller's own settings overrule them. */
  followSchedule(options: NamedValue[]): void {
    if (options.every(([, value], index) => value === this.scheduledOptions[index]?.[1])) return;
    this.scheduledOptions = options;
    this.applyOptions();
  }

  private steer(analysis: Analysis, at: number): boolean {
    const changes = this.steering.poll((diagnostic) => this.sink.diagnose(diagnostic));
    if (changes.length === 0) return false;
    this.sink.report(this.run, { kind: 'settings', analysis, at, changes });
    this.applyOptions();
    return true;
  }

  private applyOptions(): void {
    const options = new Map([...this.scheduledOptions, ...this.steering.options]);
    if (this.testbed.changeOptions(options)) return;
    const message = 'GMIN cannot change to or from 0 within a run, so it stays as it was.';
    this.sink.diagnose({
      severity: 'warning',
      message,
      cure: 'Use a tiny value in place of 0.',
      place: this.testbed.circuit.place,
    });
    this.testbed.changeOptions(options.set('GMIN', this.testbed.system.bound.binding.option('GMIN')));
  }
}
