import {
  RUNTIME_SETTINGS,
  type RunRange,
  type RuntimeSettings,
  type SharedFindings,
} from '../../../engine/analyses/simulate.ts';
import type { Finding } from '../../../engine/results/reports.ts';

const NEXT_RUN = 0;
const STATE = 1;
const [RUNNING, HELD, STOPPED] = [0, 1, 2];
const FINDING_FIELDS = 3;

/** All in shared memory, since a busy thread hears no messages. */
export interface BoardMemory {
  last: number;
  words: Int32Array;
  /** NaN stands for the netlist's own value. */
  settings: Float64Array;
  hasFinding: Int32Array;
  findings: Float64Array;
}

export function sharedWords(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * count));
}

function sharedNumbers(count: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(8 * count));
}

/** What the threads of one circuit know in common: which run is next, whether to go on, and with which settings. */
export class Board implements SharedFindings {
  readonly memory: BoardMemory;

  constructor(memory: BoardMemory) {
    this.memory = memory;
  }

  static create({ first, last }: RunRange, sharesFindings: boolean): Board {
    const findings = sharesFindings ? last : 0;
    const words = sharedWords(2);
    words[NEXT_RUN] = first;
    return new Board({
      last,
      words,
      settings: sharedNumbers(RUNTIME_SETTINGS.length).fill(Number.NaN),
      hasFinding: sharedWords(findings),
      findings: sharedNumbers(FINDING_FIELDS * findings),
    });
  }

  /** The first run that nobody has taken. */
  get nextRun(): number {
    return Math.min(Atomics.load(this.memory.words, NEXT_RUN), this.memory.last + 1);
  }

  get isStopped(): boolean {
    return Atomics.load(this.memory.words, STATE) === STOPPED;
  }

  /** Takes a run for the caller alone. Nothing when all are taken. */
  claim(): number | undefined {
    const run = Atomics.add(this.memory.words, NEXT_RUN, 1);
    return run <= this.memory.last ? run : undefined;
  }

  hold(isHeld: boolean): void {
    this.#enter(isHeld ? HELD : RUNNING);
  }

  /** Blocks the calling thread. */
  waitWhileHeld(): void {
    Atomics.wait(this.memory.words, STATE, HELD);
  }

  /** Gives the last run that was taken. */
  stop(): number {
    const { words, last } = this.memory;
    const next = Atomics.exchange(words, NEXT_RUN, last + 1);
    this.#enter(STOPPED);
    return Math.min(next - 1, last);
  }

  get settings(): RuntimeSettings {
    const entries = RUNTIME_SETTINGS.map((name, index) => [name, this.memory.settings[index]] as const);
    return Object.fromEntries(entries.filter(([, value]) => !Number.isNaN(value)));
  }

  set settings(settings: RuntimeSettings) {
    this.memory.settings.set(RUNTIME_SETTINGS.map((name) => settings[name] ?? Number.NaN));
  }

  post(index: number, { value, at, nominal }: Finding): void {
    const { findings, hasFinding } = this.memory;
    if (nominal === undefined || index >= hasFinding.length) return;
    findings.set([value, at, nominal], FINDING_FIELDS * index);
    Atomics.store(hasFinding, index, 1);
  }

  recall(index: number): Finding | undefined {
    const { findings, hasFinding } = this.memory;
    if (index >= hasFinding.length || Atomics.load(hasFinding, index) === 0) return undefined;
    const [value, at, nominal] = findings.subarray(FINDING_FIELDS * index);
    return { value, at, nominal };
  }

  #enter(state: number): void {
    Atomics.store(this.memory.words, STATE, state);
    Atomics.notify(this.memory.words, STATE);
  }
}
