import { Uniform } from '../compiler/moment.ts';
import type { History, HistoryAccess } from '../devices/history.ts';
import type { Diagnostic } from '../text/diagnostics.ts';
import type { Stimuli } from './stimuli.ts';
import type { System } from './system.ts';

interface Settings extends Pick<HistoryAccess, 'stop' | 'ceiling' | 'skipsBias'> {
  diagnose(diagnostic: Diagnostic): void;
}

/** Everything outside the equations that depends on time: the sources, and the devices that look back. */
export class Timeline {
  private readonly system: System;
  private readonly stimuli: Stimuli;
  private readonly histories: History[];
  /** Corners closer together than this differ only by rounding, and are one. */
  private readonly resolution: number;
  private sourceCorner = -Infinity;

  constructor(system: System, stimuli: Stimuli, { diagnose, ...settings }: Settings) {
    const { unknowns, reals } = system;
    const { solution } = system.workspace;
    this.system = system;
    this.stimuli = stimuli;
    this.resolution = 1e-14 * settings.stop;
    this.histories = system.instances.flatMap(({ history, device, element }, instance) => {
      if (!history) return [];
      function reader(name: string): () => number {
        const [plus, minus] = unknowns.ends(instance, name);
        return () => solution[plus] - solution[minus];
      }
      function writer(input: string): (value: number) => void {
        const place = system.placeOf(instance, 'inputs', device.inputs?.indexOf(input) ?? -1);
        return (value) => {
          reals[place] = value;
        };
      }
      function warn(message: string, cure?: string): void {
        diagnose({ severity: 'warning', message, cure, place: element.place });
      }
      return [history({ ...settings, reader, writer, warn })];
    });
  }

  /** Sets the inputs for an attempt at this time. */
  prepare(time: number): void {
    const { histories } = this;
    this.system.arena.setUniform(Uniform.time, time);
    this.stimuli.setTime(time);
    for (let index = 0; index < histories.length; index++) histories[index].prepare(time);
  }

  accept(time: number, isCorner: boolean): void {
    const { histories } = this;
    this.system.hold();
    for (let index = 0; index < histories.length; index++) histories[index].accept(time, isCorner);
  }

  nextCorner(time: number): number {
    const { histories } = this;
    const after = time + this.resolution;
    if (this.sourceCorner <= after) this.sourceCorner = this.stimuli.nextCorner(after);
    let next = this.sourceCorner;
    for (let index = 0; index < histories.length; index++) next = Math.min(next, histories[index].nextCorner(after));
    return next;
  }

  longestStep(time: number): number {
    const { histories } = this;
    const after = time + this.resolution;
    let longest = this.stimuli.longestStep(after);
    for (let index = 0; index < histories.length; index++)
      longest = Math.min(longest, histories[index].longestStep(after));
    return longest;
  }
}
