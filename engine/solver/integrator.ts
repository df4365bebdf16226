import type { Newton } from './newton.ts';
import type { Swing } from './stimuli.ts';
import type { System } from './system.ts';
import { Scalar } from './workspace.ts';

export type Method = 'trapezoidal' | 'gear';

/** A miss that has changed its sign so many steps running is the trapezoidal rule's ringing. */
const RINGING_STREAK = 4;
/** A miss of so many tolerances is a break in a slope, after which that rule would ring. */
const LEAP = 300;
/** So many of Gear's steps leave nothing of it. */
const DAMPED_STEPS = 2;
/** A miss that grows more than this from one step to the next has met a break, and the step is only of first order. */
const SMOOTH_MISS_GROWTH = 4;
const FIRST_ORDER_ERROR = 0.5;
/** The weight of an abrupt output's bend when the user has set the resolution: only a jump then counts. */
const JUMP_WEIGHT = 0.04;

/**
 * One step of numerical integration: its formula, its prediction and its error. A rate of change is
 * `slope`·(q − q₁) + `rateWeight`·rate₁ + `chargeWeight`·(q₁ − q₂), where 1 and 2 are the last accepted points.
 */
export class Integrator {
  slope = 0;
  rateWeight = 0;
  chargeWeight = 0;
  /** The accepted points since the last corner, that one included, up to the three that a step uses. */
  points = 1;
  private readonly system: System;
  private readonly newton: Newton;
  private readonly isGear: boolean;
  private step = 0;
  private step1 = 0;
  private step2 = 0;
  private weight2 = 0;
  private weight3 = 0;
  /** The step's error over its miss of the prediction. */
  private errorFactor = 0;
  /** What a smooth waveform's miss is proportional to. */
  private missScale = 1;
  private lastMissScale = 1;
  private dampedSteps = 0;
  private followsLeap = false;

  constructor(newton: Newton, method: Method) {
    this.newton = newton;
    this.system = newton.system;
    this.isGear = method === 'gear';
  }

  /** The power of the step that its error grows with. */
  get order(): number {
    return this.points < 3 ? 2 : 3;
  }

  /** Makes the solution and these charges the whole past. With `drawsSmoothly`, every node's bend limits the step. */
  start(charges: Float64Array, swing: Swing, drawsSmoothly: boolean): void {
    const { workspace, unknowns, pattern, reactive, instances } = this.system;
    const { vectors, solution, scalars } = workspace;
    for (const name of ['solution1', 'solution2', 'solution3', 'highest', 'lowest'] as const)
      vectors[name].set(solution);
    for (const name of ['charge', 'charge1', 'charge2', 'charge3'] as const) vectors[name].set(charges);
    for (const name of ['rate', 'miss', 'lastMiss', 'streak', 'lastStreak', 'isState'] as const) vectors[name].fill(0);
    scalars[Scalar.largestVoltageRange] = swing.voltage;
    scalars[Scalar.largestCurrentRange] = swing.current;
    for (const entry of reactive) vectors.isState[pattern.columns[entry]] = 1;
    for (let unknown = 1; unknown < unknowns.count; unknown++) {
      const declaration = unknowns.declaration(unknown);
      if (declaration) vectors.isState[unknown] = declaration.isState ? 1 : 0;
      vectors.amperes[unknown] = declaration?.unit === 'A' ? (declaration.scale ?? 1) : 0;
      vectors.bendWeight[unknown] = drawsSmoothly && !declaration ? 1 : 0;
    }
    instances.forEach(({ device, nodes }, instance) => {
      for (const node of device.isAbrupt ? nodes.slice(0, 2) : []) {
        vectors.bendWeight[node] ||= JUMP_WEIGHT;
        // A current that jumps into a capacitor breaks the slope of its voltage, and shows nowhere else.
        if (!unknowns.ofInstance(instance, 'flow')) vectors.mayKink[node] = 1;
      }
    });
    this.points = 1;
    this.dampedSteps = 0;
  }

  /** Sets up the formula for a step of this length, and puts the prediction in the solution. */
  predict(step: number): void {
    const { step1, step2, points } = this;
    const span = step + step1;
    this.step = step;
    this.rateWeight = 0;
    this.chargeWeight = 0;
    if (points === 1) {
      // Backward Euler needs nothing from before the corner.
      this.slope = 1 / step;
    } else if (this.isGear || this.dampedSteps > 0) {
      this.slope = 1 / step + 1 / span;
      this.chargeWeight = -step / (step1 * span);
    } else {
      this.slope = 2 / step;
      this.rateWeight = -1;
    }
    if (points < 3) {
      this.weight2 = points === 1 ? 0 : -step / step1;
      this.weight3 = 0;
      this.missScale = step * span * span;
      this.errorFactor = points === 1 ? FIRST_ORDER_ERROR : (0.25 * step) / span;
    } else {
      const wholeSpan = span + step2;
      this.missScale = step * span * wholeSpan;
      this.weight2 = (-step * wholeSpan) / (step1 * step2);
      this.weight3 = (step * span) / (step2 * (step1 + step2));
      this.errorFactor = this.rateWeight ? (step * step) / (2 * span * wholeSpan) : 1 / (this.slope * wholeSpan);
    }
    this.newton.slope = this.slope;
    const { kernels, workspace } = this.system;
    kernels.predict(workspace.circuit, this.weight2, this.weight3, this.rateWeight, this.chargeWeight);
  }

  /** Puts the last accepted point back in the solution, leaving the formula as it is. */
  restore(): void {
    const { kernels, workspace } = this.system;
    kernels.predict(workspace.circuit, 0, 0, this.rateWeight, this.chargeWeight);
  }

  /**
   * The solved step's error, where 1 is the tolerance. A first estimate costs next to nothing but overstates what dies
   * away by itself; if it is above `harmless`, a better one is made with one more solve.
   */
  error(harmless: number): number {
    const { kernels, workspace } = this.system;
    const isFirst = this.points === 1;
    const missRatio = (SMOOTH_MISS_GROWTH * this.missScale) / this.lastMissScale;
    const plainMiss = kernels.judge(workspace.circuit, isFirst ? 0 : this.step / this.step1, missRatio);
    const errorFactor = workspace.scalars[Scalar.kink] > 1 ? FIRST_ORDER_ERROR : this.errorFactor;
    const rough = errorFactor * plainMiss;
    if (rough <= harmless) return rough;
    const miss = kernels.filteredMiss(
      workspace.circuit,
      this.slope,
      this.weight2,
      this.weight3,
      isFirst ? this.step : 0,
    );
    return Math.min(rough, errorFactor * miss);
  }

  /** After `error`: how far the waveforms stray from a straight line over the step, where 1 is the tolerance. */
  bend(): number {
    const departure = this.system.workspace.scalars[Scalar.bend];
    return departure * (this.points === 1 ? 0.02 : this.step / (4 * (this.step + this.step1)));
  }

  /** After `error`: whether the step must be taken again as if from a corner, lest it start ringing. */
  get hasLeapt(): boolean {
    return this.rateWeight !== 0 && this.system.workspace.scalars[Scalar.leap] > LEAP && this.points === 3;
  }

  /** `fading` is the share of its past range that each unknown forgets. */
  accept(isCorner: boolean, fading: number): void {
    const { kernels, workspace } = this.system;
    kernels.accept(workspace.circuit, this.slope, fading);
    if (this.dampedSteps > 0) this.dampedSteps--;
    else if (this.points === 3 && workspace.scalars[Scalar.streak] >= RINGING_STREAK) this.dampedSteps = DAMPED_STEPS;
    this.lastMissScale = this.missScale;
    this.step2 = this.step1;
    this.step1 = this.step;
    // The step that holds a break has an average of the rates on both sides, and is no start for a prediction either.
    this.followsLeap = !this.followsLeap && workspace.scalars[Scalar.leap] > LEAP;
    this.points = isCorner || this.followsLeap ? 1 : Math.min(this.points + 1, 3);
  }
}
