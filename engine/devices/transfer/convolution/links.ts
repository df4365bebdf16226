import type { History, HistoryAccess } from '../../history.ts';
import { Cadence, type Tolerance } from './cadence.ts';
import { Convolution } from './convolution.ts';
import type { Filter } from './filter.ts';
import { Trail } from './trail.ts';

/** Adds a filtered reading to an equation. */
export interface Link {
  to: string;
  of: string;
  filter: Filter;
  /** What the reading was before time 0, if not what the transient starts from. */
  initial?: number;
}

/** The compiled half adds the first of these times the reading, and the second. */
export function linkInputs(index: number): [gain: string, offset: string] {
  return [`gain${index}`, `offset${index}`];
}

/** A kernel is this much more exact than the waveforms. */
const KERNEL_SHARE = 0.1;
/** As a share of the stop time: how long a jump takes. */
const INSTANT = 1e-13;
/** A smaller share of a response before its cause does no harm, nor does a lead of less than this share of the ceiling. */
const HARMLESS_SHARE = 0.01;
const HARMLESS_LEAD = 1e-4;
/** A limit on the step that would take more steps than this is dropped: the signals' own shapes then set the step. */
const MOST_STEPS = 1e7;

/** One link during one transient. */
class Running implements History {
  convolution: Convolution;
  readonly link: Link;
  private readonly trail = new Trail();
  private readonly cadence: Cadence;
  private readonly read: () => number;
  private readonly writeGain: (value: number) => void;
  private readonly writeOffset: (value: number) => void;
  private readonly instant: number;
  private readonly kernelTolerance: number;
  /** The reading before time 0, which the trail counts from. */
  private rest = 0;
  private hasBegun = false;

  constructor(link: Link, index: number, access: HistoryAccess, tolerance: Tolerance) {
    this.link = link;
    this.read = access.reader(link.of);
    [this.writeGain, this.writeOffset] = linkInputs(index).map(access.writer);
    this.instant = INSTANT * access.stop;
    this.kernelTolerance = KERNEL_SHARE * tolerance.relative;
    this.convolution = this.convolutionUntil(access.stop);
    this.cadence = new Cadence(this.trail, this.convolution.kernel.lags[0], access.ceiling, tolerance);
  }

  prepare(time: number): void {
    // A run that the user has extended needs more of the response.
    if (time > this.convolution.kernel.horizon + this.instant) this.convolution = this.convolutionUntil(4 * time);
    const { convolution, rest } = this;
    convolution.prepare(this.stepTo(time));
    this.writeGain(convolution.gain);
    this.writeOffset(convolution.offset + (this.link.filter.dcGain - convolution.gain) * rest);
  }

  accept(time: number, isCorner: boolean): void {
    const { trail } = this;
    if (!this.hasBegun) {
      this.rest = this.link.initial ?? this.read();
      this.hasBegun = true;
      return;
    }
    trail.record(Math.max(time, trail.times[trail.last] + this.instant), this.read() - this.rest, isCorner);
    this.cadence.noteCorner();
    this.convolution.forget(time);
  }

  nextCorner(time: number): number {
    return this.cadence.nextCorner(time);
  }

  longestStep(time: number): number {
    return Math.min(this.cadence.recordingStep(), this.cadence.playbackStep(time, this.convolution.cursors[0]));
  }

  private stepTo(time: number): number {
    return Math.max(time - this.trail.times[this.trail.last], this.instant);
  }

  private convolutionUntil(horizon: number): Convolution {
    return new Convolution(this.link.filter.kernel(horizon, this.kernelTolerance), this.trail);
  }
}

function warnIfAcausal(name: string, running: Running[], access: HistoryAccess): void {
  for (const { link, convolution } of running) {
    const { share, lead } = convolution.kernel.acausal ?? { share: 0, lead: 0 };
    if (!(share > HARMLESS_SHARE && lead > HARMLESS_LEAD * access.ceiling)) continue;
    const effect = 'that much would come before its cause, so the transient is inexact';
    const message = `The response of ${name} is ${Math.round(100 * share)} % non-causal: ${effect}.`;
    access.warn(message, link.filter.cureForLead?.(lead));
    return;
  }
}

/** The history of the element with this name. */
export function linkHistory(
  name: string,
  links: Link[],
  access: HistoryAccess,
  tolerance: Tolerance,
  longestStep: number,
): History {
  const running = links.map((link, index) => new Running(link, index, access, tolerance));
  const longest = longestStep * MOST_STEPS < access.stop ? Infinity : longestStep;
  warnIfAcausal(name, running, access);
  return {
    prepare(time: number): void {
      for (const each of running) each.prepare(time);
    },
    accept(time: number, isCorner: boolean): void {
      for (const each of running) each.accept(time, isCorner);
    },
    nextCorner(time: number): number {
      let next = Infinity;
      for (const each of running) next = Math.min(next, each.nextCorner(time));
      return next;
    },
    longestStep(time: number): number {
      let step = longest;
      for (const each of running) step = Math.min(step, each.longestStep(time));
      return step;
    },
  };
}
