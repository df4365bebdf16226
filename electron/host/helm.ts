import type { Progress } from '../../engine/analyses/progress.ts';
import { type Control, originalSettings, type RuntimeSettings } from '../../engine/analyses/simulate.ts';
import type { Circuit } from '../../engine/netlist/circuit.ts';
import type { Halt, Resumption } from '../bridge/steering.ts';

/** As a share of the stop time: a sum of times that misses it by less is taken to reach it. */
const ROUNDING = 1e-9;

/** Turns the user's Pause, Resume and Run For into a job's `Control`. */
export class Helm {
  readonly control: Control = { settings: {}, canResume: true };
  #original: RuntimeSettings = {};
  #isPauseAsked = false;
  #haltedAt = 0;
  #release?: () => void;

  /** What was set for one circuit of a file does not carry over to the next. */
  begin(circuit: Circuit): void {
    this.#original = originalSettings(circuit);
    this.control.settings = {};
    this.control.pauseAt = undefined;
  }

  askForPause(): void {
    this.#isPauseAsked = true;
  }

  /** At its stop time a transient ends, files and all. It can be extended after that. */
  shouldPause({ waiting }: Progress): boolean {
    return waiting ? waiting.reason !== 'stop' : this.#isPauseAsked;
  }

  haltAt(progress: Progress): Halt {
    this.#haltedAt = progress.at;
    return { progress, original: this.#original, settings: this.control.settings };
  }

  /** Resolves at the next `release`. */
  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#release = resolve;
    });
  }

  release(): void {
    this.#isPauseAsked = false;
    this.#release?.();
  }

  /** Without a new `runFor`, one that was interrupted still holds. */
  resume({ settings, runFor }: Resumption): void {
    const { control } = this;
    control.settings = settings;
    if (runFor !== undefined) {
      const target = this.#haltedAt + runFor;
      const stop = settings.TSTOP ?? this.#original.TSTOP ?? 0;
      control.pauseAt = target < stop * (1 - ROUNDING) ? target : undefined;
      if (target > stop) control.settings = { ...settings, TSTOP: target };
    }
    this.release();
  }
}
