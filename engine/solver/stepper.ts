import { formatEngineering } from '../text/numbers.ts';
import { recover } from './continuation.ts';
import { explainFailure } from './failure.ts';
import type { Integrator } from './integrator.ts';
import type { Newton, Start } from './newton.ts';
import type { Timeline } from './timeline.ts';

/** What came of an attempt. `stuck` asks for `rescue`. */
export type Attempt = 'accepted' | 'rejected' | 'stuck';

const SAFETY = 0.9;
const LARGEST_GROWTH = 3;
/** A step grows only when it can grow this much: a linear circuit is factored again for every new length. */
const WORTHWHILE_GROWTH = 1.3;
/** Errors are aimed at less than 1, and redone above this. */
const REJECTED_ABOVE = 2;
const AFTER_CORNER = 0.1;
const LARGEST_CUT = 0.03;
const AFTER_FAILURE = 1 / 8;
/** A step is stretched by this much at most to land on a footprint. */
const FOOTPRINT_REACH = 1.5;

/** As shares of the stop time. At the first, an error that will not shrink is a jump, and is accepted as one. */
const JUMP_STEP = 1e-11;
const SMALLEST_STEP = 1e-14;
/** As shares of the ceiling: how closely a bend is followed, and where a failure is first taken for a flip. */
const FINEST_BEND = 1e-3;
const FLIP_STEP = 1e-5;

/** A chain of ideal logic switches one stage in each iteration, so each abrupt device buys one more, up to this. */
const MOST_EXTRA_ITERATIONS = 40;
const MOST_RESCUES_IN_A_ROW = 500;

/** Chooses the time steps of a transient, and takes them. */
export class Stepper {
  time = 0;
  /** The longest step allowed, and a time that must be a time point. The caller may change both between steps. */
  ceiling: number;
  landmark: number;
  iterationLimit: number;
  /** Another run's time points. Taking them where accuracy allows gives both runs the same errors. */
  footprints: number[] = [];
  private readonly newton: Newton;
  private readonly integrator: Integrator;
  private readonly timeline: Timeline;
  private readonly stop: number;
  private readonly extraIterations: number;
  /** What error control would like next. */
  private wanted: number;
  private start: Start = 'solution';
  private rescues = 0;
  private nextFootprint = 0;
  /** Of the attempt in progress. */
  private step = 0;
  private end = 0;
  private longest = 0;
  private reachesCorner = false;

  constructor(newton: Newton, integrator: Integrator, timeline: Timeline, stop: number, ceiling: number) {
    const { instances, bound } = newton.system;
    this.newton = newton;
    this.integrator = integrator;
    this.timeline = timeline;
    this.stop = stop;
    this.ceiling = ceiling;
    this.landmark = stop;
    this.wanted = AFTER_CORNER * ceiling;
    this.iterationLimit = bound.binding.option('ITL4');
    this.extraIterations = Math.min(instances.filter(({ device }) => device.isAbrupt).length, MOST_EXTRA_ITERATIONS);
  }

  attempt(): Attempt {
    this.chooseStep();
    this.timeline.prepare(this.end);
    this.integrator.predict(this.step);
    if (this.newton.solveStep(this.iterationLimit + this.extraIterations, this.start)) return this.judge(false);
    if (this.step <= FLIP_STEP * this.longest) return 'stuck';
    return this.reject(AFTER_FAILURE);
  }

  /**
   * For a step that Newton's method cannot take however short it is. Positive feedback without capacitance has no
   * solution near the last one, and must jump to its other state. `isRetry` starts afresh after a failure.
   */
  *rescue(isRetry = false): Generator<void, Attempt> {
    const { newton, integrator } = this;
    if (isRetry) {
      this.rescues = 0;
      return this.reject(Math.max((AFTER_CORNER * this.longest) / this.step, 1));
    }
    integrator.restore();
    const isSolved = ++this.rescues <= MOST_RESCUES_IN_A_ROW && (yield* recover(newton));
    if (isSolved) return this.judge(true);
    if (this.step > SMALLEST_STEP * this.stop && this.rescues <= MOST_RESCUES_IN_A_ROW) return this.reject(LARGEST_CUT);
    // The last iteration of a plain attempt shows best what would not settle.
    integrator.restore();
    newton.solveStep(this.iterationLimit, 'solution');
    const when = `${formatEngineering(this.time, 's', 6)}, with a step of ${formatEngineering(this.step, 's', 2)}`;
    throw explainFailure(newton.system, `The transient stopped at ${when}`);
  }

  private chooseStep(): void {
    const { time, timeline } = this;
    const sourceCorner = timeline.nextCorner(time);
    const corner = sourceCorner < this.landmark - SMALLEST_STEP * this.stop ? sourceCorner : this.landmark;
    const remaining = corner - time;
    this.longest = Math.min(this.ceiling, timeline.longestStep(time));
    let step = Math.min(this.wanted, this.longest);
    // The first step after a corner is of first order, and leaves room for better ones before the next.
    if (this.integrator.points === 1 && remaining > JUMP_STEP * this.stop) {
      step = Math.min(step, AFTER_CORNER * Math.min(remaining, this.longest));
    }
    if (this.footprints.length > 0) step = this.ontoFootprint(step);
    this.reachesCorner = remaining <= 1.001 * step;
    if (this.reachesCorner) step = remaining;
    else if (remaining < 1.5 * step) step = remaining / 2;
    this.step = step;
    this.end = this.reachesCorner ? corner : time + step;
  }

  private ontoFootprint(step: number): number {
    const { footprints, time } = this;
    while (footprints[this.nextFootprint] <= time + SMALLEST_STEP * this.stop) this.nextFootprint++;
    const distance = (footprints[this.nextFootprint] ?? Infinity) - time;
    const reach = Math.min(this.start === 'onward' ? FOOTPRINT_REACH * step : step, 1.001 * this.longest);
    // Half the way leaves no sliver before it.
    return distance <= reach ? distance : Math.min(step, distance / 2);
  }

  private judge(hasFlipped: boolean): Attempt {
    const { integrator, step } = this;
    const { order } = integrator;
    let growth = Math.min(LARGEST_GROWTH, this.longest / step);
    const margin = SAFETY / growth;
    const harmless = order === 2 ? margin * margin : margin * margin * margin;
    const error = integrator.error(harmless);
    const isTooCoarse = !(error <= REJECTED_ABOVE);
    if (isTooCoarse && step > JUMP_STEP * this.stop) return this.reject(SAFETY * error ** (-1 / order));
    if (error > harmless && !isTooCoarse) growth = SAFETY * error ** (-1 / order);

    const bend = integrator.bend();
    if (bend * growth * growth > SAFETY * SAFETY) {
      const finest = (FINEST_BEND * this.longest) / step;
      const allowed = Math.max(SAFETY / Math.sqrt(bend), finest);
      if (bend > 2 * REJECTED_ABOVE && finest < 0.5) return this.reject(allowed);
      growth = Math.min(growth, allowed);
    }
    // So short a step may have found a flip by luck, which a second try would lose.
    if (integrator.hasLeapt && step > FLIP_STEP * this.longest) {
      integrator.points = 1;
      return this.reject(1);
    }
    const isAtLongest = growth * step >= 0.999 * this.longest;
    if (!isAtLongest && growth > SAFETY && growth < WORTHWHILE_GROWTH) growth = 1;
    this.wanted = isAtLongest ? this.longest : Math.max(growth * step, 0.5 * JUMP_STEP * this.stop);
    this.accept(this.reachesCorner || isTooCoarse || hasFlipped);
    return 'accepted';
  }

  private accept(isCorner: boolean): void {
    const { step } = this;
    if (step > 10 * FLIP_STEP * this.longest) this.rescues = 0;
    this.time = this.end;
    this.start = 'onward';
    // An unknown's range fades over an eighth of the run, so that ripple is followed closely once start-up is over.
    this.integrator.accept(isCorner, Math.min((8 * step) / this.stop, 1));
    this.timeline.accept(this.time, isCorner);
  }

  private reject(factor: number): Attempt {
    this.wanted = this.step * Math.max(factor, LARGEST_CUT);
    this.start = 'solution';
    return 'rejected';
  }
}
