import { Fault } from '../text/diagnostics.ts';
import type { Defaults, Shape } from './course.ts';

const STEPS_PER_PERIOD = 64;
const STEPS_PER_TIME_CONSTANT = 10;
/** After this many time constants, two parts in a billion are left. */
const SETTLED = 20;

export class Sine implements Shape {
  private readonly offset: number;
  private readonly amplitude: number;
  private readonly angularFrequency: number;
  private readonly delay: number;
  private readonly damping: number;
  private readonly phase: number;
  private readonly step: number;

  constructor(values: number[], { stop }: Defaults) {
    const [offset = 0, amplitude = 0, given = 0, delay = 0, damping = 0, phase = 0] = values;
    const frequency = given || 1 / stop;
    this.offset = offset;
    this.amplitude = amplitude;
    this.angularFrequency = 2 * Math.PI * frequency;
    this.delay = delay;
    this.damping = damping;
    this.phase = (phase * Math.PI) / 180;
    const stepRate = Math.max(STEPS_PER_PERIOD * Math.abs(frequency), STEPS_PER_TIME_CONSTANT * Math.abs(damping));
    this.step = amplitude === 0 ? Infinity : 1 / stepRate;
  }

  valueAt(time: number): number {
    const elapsed = time - this.delay;
    if (elapsed <= 0) return this.offset + this.amplitude * Math.sin(this.phase);
    const swing = this.amplitude * Math.sin(this.angularFrequency * elapsed + this.phase);
    return this.offset + (this.damping === 0 ? swing : swing * Math.exp(-this.damping * elapsed));
  }

  nextCorner(time: number): number {
    return time < this.delay ? this.delay : Infinity;
  }

  longestStep(time: number): number {
    return time < this.delay || this.damping * (time - this.delay) > SETTLED ? Infinity : this.step;
  }
}

export class FrequencyModulated implements Shape {
  private readonly offset: number;
  private readonly amplitude: number;
  private readonly carrier: number;
  private readonly index: number;
  private readonly signal: number;
  private readonly step: number;

  constructor(values: number[], { stop }: Defaults) {
    const [offset = 0, amplitude = 0, carrier = 0, index = 0, signal = 0] = values;
    this.offset = offset;
    this.amplitude = amplitude;
    this.carrier = 2 * Math.PI * (carrier || 1 / stop);
    this.index = index;
    this.signal = 2 * Math.PI * (signal || 1 / stop);
    // A slight modulation that is faster than the carrier still has to be followed.
    const instantaneous = Math.abs(this.carrier) + Math.abs(index * this.signal);
    const fastest = index === 0 ? instantaneous : Math.max(instantaneous, Math.abs(this.signal));
    this.step = amplitude === 0 ? Infinity : (2 * Math.PI) / (STEPS_PER_PERIOD * fastest);
  }

  valueAt(time: number): number {
    if (time <= 0) return this.offset;
    return this.offset + this.amplitude * Math.sin(this.carrier * time + this.index * Math.sin(this.signal * time));
  }

  nextCorner(): number {
    return Infinity;
  }

  longestStep(): number {
    return this.step;
  }
}

/** The step grows as the curvature dies away, which keeps the error of a straight line the same. */
function stepAlongDecay(elapsed: number, timeConstant: number): number {
  if (elapsed < 0 || elapsed >= SETTLED * timeConstant) return Infinity;
  return (timeConstant / STEPS_PER_TIME_CONSTANT) * Math.exp(elapsed / (2 * timeConstant));
}

export class Exponential implements Shape {
  private readonly initial: number;
  private readonly swing: number;
  private readonly riseDelay: number;
  private readonly riseConstant: number;
  private readonly fallDelay: number;
  private readonly fallConstant: number;

  constructor(values: number[], { printStep }: Defaults) {
    const [initial = 0, peak = 0, riseDelay = 0, riseConstant = 0, fallDelay = 0, fallConstant = 0] = values;
    this.initial = initial;
    this.swing = peak - initial;
    this.riseDelay = riseDelay;
    this.riseConstant = riseConstant || printStep;
    this.fallDelay = fallDelay || riseDelay + printStep;
    this.fallConstant = fallConstant || printStep;
    const order = 'The order is EXP(v1 v2 delay1 constant1 delay2 constant2), and both delays count from time 0.';
    if (riseConstant < 0 || fallConstant < 0) {
      throw new Fault('A time constant of an EXP cannot be negative.', undefined, order);
    }
    if (this.fallDelay < riseDelay)
      throw new Fault('The second delay of an EXP ends before the first.', undefined, order);
  }

  valueAt(time: number): number {
    if (time <= this.riseDelay) return this.initial;
    const risen = -Math.expm1((this.riseDelay - time) / this.riseConstant);
    const fallen = time > this.fallDelay ? -Math.expm1((this.fallDelay - time) / this.fallConstant) : 0;
    return this.initial + this.swing * (risen - fallen);
  }

  nextCorner(time: number): number {
    if (time < this.riseDelay) return this.riseDelay;
    return time < this.fallDelay ? this.fallDelay : Infinity;
  }

  longestStep(time: number): number {
    if (this.swing === 0) return Infinity;
    const rising = stepAlongDecay(time - this.riseDelay, this.riseConstant);
    return Math.min(rising, stepAlongDecay(time - this.fallDelay, this.fallConstant));
  }
}
