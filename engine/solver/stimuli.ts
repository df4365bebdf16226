import type { Instance } from '../devices/device.ts';
import { Fault } from '../text/diagnostics.ts';
import { createWaveform, type Shape } from '../waveforms/shape.ts';
import type { System } from './system.ts';

/** What a waveform's left-out times default to. */
export interface WaveformDefaults {
  printStep: number;
  stop: number;
}

export function shapeOf({ source, element }: Instance, defaults: WaveformDefaults): Shape | undefined {
  try {
    return source?.waveform && createWaveform(source.waveform, source.evaluate, defaults);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new Fault(`${element.name}: ${error.message}`, element.place, error.diagnostic.cure);
  }
}

/** The widest range that any source of each kind covers. */
export interface Swing {
  voltage: number;
  current: number;
}

const SWING_SAMPLES = 16;
/** Its multiples spread evenly and keep step with no period. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

function sampledRange(shape: Shape, stop: number): number {
  const times = [0];
  for (let sample = 0; sample < SWING_SAMPLES; sample++) times.push(Math.min(shape.nextCorner(times[sample]), stop));
  for (let sample = 1; sample <= SWING_SAMPLES; sample++) times.push(((sample * GOLDEN_RATIO) % 1) * stop);
  const values = times.sort((a, b) => a - b).map((time) => shape.valueAt(time));
  return Math.max(...values) - Math.min(...values);
}

interface Stimulus {
  instance: number;
  /** In the system's reals. */
  place: number;
  dc: number | undefined;
  shape: Shape | undefined;
}

/** A system's independent sources. */
export class Stimuli {
  private readonly system: System;
  private readonly all: Stimulus[] = [];
  private readonly shapes: Shape[] = [];
  private readonly places: number[] = [];

  constructor(system: System, defaults: WaveformDefaults) {
    this.system = system;
    system.instances.forEach((instance, index) => {
      if (!instance.source) return;
      const place = system.placeOf(index, 'inputs', 0);
      const shape = shapeOf(instance, defaults);
      this.all.push({ instance: index, place, dc: instance.source.dc, shape });
      if (!shape) return;
      this.shapes.push(shape);
      this.places.push(place);
    });
  }

  /** A transient starts from the waveforms at time 0. Other bias points use those only where no DC value is given. */
  setBias(isTransient: boolean, share: number): void {
    for (const { place, dc, shape } of this.all) {
      const value = isTransient ? (shape?.valueAt(0) ?? dc) : (dc ?? shape?.valueAt(0));
      this.system.reals[place] = share * (value ?? 0);
    }
  }

  /** Changes one source's DC value, which a sweep does far more cheaply this way than by binding the circuit again. */
  setDc(instance: number, value: number): void {
    for (const stimulus of this.all) if (stimulus.instance === instance) stimulus.dc = value;
  }

  setTime(time: number): void {
    const { shapes, places } = this;
    const { reals } = this.system;
    for (let index = 0; index < shapes.length; index++) reals[places[index]] = shapes[index].valueAt(time);
  }

  nextCorner(time: number): number {
    let next = Infinity;
    for (const shape of this.shapes) next = Math.min(next, shape.nextCorner(time));
    return next;
  }

  longestStep(time: number): number {
    const { shapes } = this;
    let longest = Infinity;
    for (let index = 0; index < shapes.length; index++) longest = Math.min(longest, shapes[index].longestStep(time));
    return longest;
  }

  /** An estimate, which tells error control what is small before anything has moved. */
  swing(stop: number): Swing {
    const swing: Swing = { voltage: 0, current: 0 };
    for (const { instance, shape } of this.all) {
      const kind = this.system.instances[instance].element.letter === 'V' ? 'voltage' : 'current';
      if (shape) swing[kind] = Math.max(swing[kind], sampledRange(shape, stop));
    }
    return swing;
  }

  /** Adds a phasor at one source to the right-hand side of a small-signal solve. */
  excite(drive: Float64Array, instance: number, re: number, im: number): void {
    const { unknowns } = this.system;
    const flow = unknowns.ofInstance(instance, 'flow');
    const [out, into] = flow ? [0, flow] : unknowns.ends(instance, 'across');
    drive[2 * into] += re;
    drive[2 * into + 1] += im;
    drive[2 * out] -= re;
    drive[2 * out + 1] -= im;
  }

  /** Adds every source's AC value. */
  exciteAll(drive: Float64Array): void {
    for (const { instance } of this.all) {
      const { magnitude = 0, degrees = 0 } = this.system.instances[instance].source?.ac ?? {};
      const angle = (degrees * Math.PI) / 180;
      this.excite(drive, instance, magnitude * Math.cos(angle), magnitude * Math.sin(angle));
    }
  }
}
