import { Uniform } from '../compiler/moment.ts';
import type { TransientCommand } from '../netlist/commands.ts';
import { recover } from '../solver/continuation.ts';
import { explainFailure, runawayWarning } from '../solver/failure.ts';
import { Integrator } from '../solver/integrator.ts';
import { type Attempt, Stepper } from '../solver/stepper.ts';
import { Timeline } from '../solver/timeline.ts';
import { Fault } from '../text/diagnostics.ts';
import { chargesAtSolution, chargesWithoutBias } from './initial-values.ts';
import { biasReport } from './operating-point.ts';
import { Pace } from './pace.ts';
import { AT_REST, Probes } from './probes.ts';
import { Recording } from './recording.ts';
import type { RunContext, Work } from './run-context.ts';
import { keptSignals } from './signals.ts';
import { type TransientSpan, transientSpan } from './transient-span.ts';

/** About this many matrix entries are worked through between two looks at the clock. */
const WORK_BETWEEN_LOOKS = 50_000;
/** As a share of the longest step: short enough to leave every charge as it was given. */
const INSTANT = 1e-7;

/** One transient analysis, from its starting point on. */
class Transient {
  private readonly context: RunContext;
  private readonly command: TransientCommand;
  private readonly span: TransientSpan;
  private readonly recording: Recording;
  private readonly probes: Probes;
  private readonly integrator: Integrator;
  private readonly timeline: Timeline;
  private readonly pace: Pace;
  private readonly stepper: Stepper;
  private hasRunAway = false;

  constructor(context: RunContext, command: TransientCommand, span: TransientSpan, recording: Recording) {
    const { system, newton, stimuli, circuit } = context.testbed;
    const { stop } = span;
    this.context = context;
    this.command = command;
    this.span = span;
    this.recording = recording;
    this.probes = new Probes(system, recording.quantities);
    this.integrator = new Integrator(
      newton,
      circuit.commands.options.words.get('METHOD') === 'GEAR' ? 'gear' : 'trapezoidal',
    );
    this.pace = new Pace(context, command, span);
    const ceiling = this.pace.loosestCeiling;
    this.timeline = new Timeline(system, stimuli, {
      stop,
      ceiling,
      skipsBias: command.skipBias,
      diagnose: (diagnostic) => context.run.number === 1 && context.sink.diagnose(diagnostic),
    });
    this.stepper = new Stepper(newton, this.integrator, this.timeline, stop, ceiling);
    this.stepper.footprints = context.footprints;
  }

  *run(): Work {
    yield* this.begin();
    yield* this.pace.review(0);
    yield* this.proceed();
  }

  /** After the end. The pause takes in the caller's later stop time. */
  *extend(): Work {
    yield* this.context.pause('tran', 1, this.stepper.time);
    yield* this.proceed();
  }

  private *proceed(): Work {
    const { context, stepper, pace } = this;
    const { system } = context.testbed;
    const attempts = Math.ceil(WORK_BETWEEN_LOOKS / system.pattern.count);
    while (stepper.time < pace.stop) {
      pace.guide(stepper);
      if (!this.advance(attempts)) {
        const rescue = (isRetry: boolean): Generator<void, Attempt> => stepper.rescue(isRetry);
        const outcome = yield* context.persist(rescue, 'tran', stepper.time / pace.stop, stepper.time);
        if (outcome === 'accepted') this.record();
      }
      this.watchForRunaway();
      yield* pace.review(stepper.time);
    }
  }

  private *begin(): Work {
    const { context, integrator, timeline, probes, span } = this;
    const { newton, system, circuit, stimuli } = context.testbed;
    const { skipBias } = this.command;
    const charges = skipBias ? chargesWithoutBias(newton, circuit.commands) : chargesAtSolution(newton);
    integrator.start(charges, stimuli.swing(span.stop), span.maximumStep >= span.stop / 50);
    timeline.accept(0, true);
    probes.read(AT_REST);
    system.arena.setUniform(Uniform.dynamic, 1);
    if (skipBias) {
      // The first instant lets sources force the charges that they must. The second gives the currents after that.
      yield* this.solveInstant('cold');
      yield* this.solveInstant('solution');
    }
    if (span.start === 0) this.recording.add(0, probes.values);
    else this.recording.withhold(0, probes.values);
  }

  private *solveInstant(start: 'cold' | 'solution'): Work {
    const { context, integrator } = this;
    const { newton, system } = context.testbed;
    this.timeline.prepare(0);
    integrator.predict(INSTANT * Math.min(this.stepper.ceiling, this.span.printStep));
    if (!newton.solve(system.bound.binding.option('ITL1'), start, [])) {
      integrator.restore();
      const isSolved = yield* context.search(recover(newton), 'tran');
      if (!isSolved) throw explainFailure(system, 'The transient could not start from its initial conditions');
    }
    integrator.error(Infinity);
    integrator.accept(true, 1);
    this.timeline.accept(0, true);
    this.probes.read(integrator);
  }

  /** Goes on for so many attempts, or to the landmark. Returns false if the stepper is stuck. */
  private advance(attempts: number): boolean {
    const { stepper } = this;
    for (let left = attempts; left > 0 && stepper.time < stepper.landmark && !this.pace.isInterrupted; left--) {
      const outcome = stepper.attempt();
      if (outcome === 'stuck') return false;
      if (outcome === 'accepted') this.record();
      else this.context.effort.rejectedTimePoints++;
    }
    return true;
  }

  /** An unstable circuit has an answer, so the run goes on; but nobody should take that answer for a real one. */
  private watchForRunaway(): void {
    const warning = this.hasRunAway ? undefined : runawayWarning(this.context.testbed.system, this.stepper.time);
    if (!warning) return;
    this.hasRunAway = true;
    this.context.sink.diagnose(warning);
  }

  private record(): void {
    const { time } = this.stepper;
    this.context.effort.timePoints++;
    this.probes.read(this.integrator);
    if (time >= this.span.start) this.recording.add(time, this.probes.values);
    else this.recording.withhold(time, this.probes.values);
  }
}

/** An oscillator round an ideal switch has no bias point at all. It is then switched on from rest, as on the bench. */
function* startFromBias(context: RunContext, command: TransientCommand): Work<boolean> {
  const { testbed, sink, run } = context;
  context.hasFallback = testbed.system.reactive.size > 0;
  try {
    yield* context.solveBias('transient');
  } catch (error) {
    if (!(error instanceof Fault) || !context.hasFallback) throw error;
    const cure = 'The transient starts from rest instead, as with SKIPBP. Use .IC to choose another start.';
    sink.diagnose({ ...error.diagnostic, severity: 'warning', cure });
    return false;
  } finally {
    context.hasFallback = false;
  }
  if (context.isListed) sink.report(run, biasReport(testbed, 'transient', command.detailedBias));
  return true;
}

export function* runTransient(context: RunContext, command: TransientCommand): Work {
  const { testbed, sink, run, taps } = context;
  const span = transientSpan(command, (value) => testbed.evaluate(value), testbed.circuit.commands.fourier);
  const skipBias = command.skipBias || !(yield* startFromBias(context, command));
  if (skipBias) {
    testbed.rewind();
    testbed.stimuli.setBias(true, 1);
    testbed.system.workspace.solution.fill(0);
  }
  const axis = { name: 'Time', unit: 's', start: span.start, end: span.stop, logarithmic: false };
  const signals = keptSignals(testbed.circuit, testbed.system);
  const recording = new Recording(sink, { run, kind: 'tran', sweep: axis, complex: false }, signals, taps);
  yield* recording.during(stepThrough());

  function* stepThrough(): Work {
    const transient = new Transient(context, { ...command, skipBias }, span, recording);
    yield* transient.run();
    context.extension = () => recording.during(transient.extend());
  }
}
