import type { ResultSink, Run } from '../results/sink.ts';
import type { BiasMethod } from '../solver/bias.ts';
import type { Progress } from './progress.ts';
import type { Tap } from './recording.ts';
import type { BiasPurpose, Testbed } from './testbed.ts';

/** Work that pauses now and then to tell how far it is. */
export type Work<Result = void> = Generator<Progress, Result>;

/** Short enough for Stop to feel instant. */
const SLICE_MILLISECONDS = 25;

/** What the analyses of one run share. */
export class RunContext {
  readonly testbed: Testbed;
  readonly sink: ResultSink;
  readonly run: Run;
  /** Whether the output file gets this run's bias points and tables. */
  readonly isListed: boolean;
  readonly taps: Tap[] = [];
  readonly effort = { timePoints: 0, rejectedTimePoints: 0 };
  private readonly runs: number;
  private sliceStart = performance.now();

  constructor(testbed: Testbed, sink: ResultSink, run: Run, { runs, isListed }: { runs: number; isListed: boolean }) {
    this.testbed = testbed;
    this.sink = sink;
    this.run = run;
    this.runs = runs;
    this.isListed = isListed;
  }

  isSliceOver(): boolean {
    return performance.now() - this.sliceStart >= SLICE_MILLISECONDS;
  }

  *pause(analysis: Progress['analysis'], fraction: number, at: number): Work {
    yield { run: this.run.number, runs: this.runs, analysis, fraction, at };
    this.sliceStart = performance.now();
  }

  /** Carries out a search of the solver's, pausing when a slice is over. */
  *search<Result>(search: Generator<void, Result>, analysis: Progress['analysis'], fraction = 0, at = 0): Work<Result> {
    for (;;) {
      const step = search.next();
      if (step.done) return step.value;
      if (this.isSliceOver()) yield* this.pause(analysis, fraction, at);
    }
  }

  /** Finds a bias point afresh. */
  *solveBias(purpose: BiasPurpose): Work {
    this.noteMethod(yield* this.search(this.testbed.solveBias(purpose), 'bias'));
  }

  noteMethod(method: BiasMethod): void {
    if (method === 'Newton iteration' || this.run.number > 1) return;
    const { place } = this.testbed.circuit;
    this.sink.diagnose({ severity: 'note', message: `The bias point was found by ${method}.`, place });
  }
}
