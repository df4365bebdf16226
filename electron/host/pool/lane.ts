import type { Progress } from '../../../engine/analyses/progress.ts';
import type { Work } from '../../../engine/analyses/run-context.ts';
import { Simulator, type SimulatorSettings } from '../../../engine/analyses/simulate.ts';
import type { Circuit } from '../../../engine/netlist/circuit.ts';
import type { Ending, ResultSink } from '../../../engine/results/sink.ts';
import type { Board } from './board.ts';
import { Tape } from './tape.ts';

/** What came of one slice of one run. It has either an `ending` or a `progress`. */
export interface Piece {
  run: number;
  recording?: Uint8Array;
  progress?: Progress;
  ending?: Ending;
}

/** One thread's share of a circuit's runs: it takes the next free one whenever it has none, on one compiled circuit. */
export class Lane {
  readonly #simulator: Simulator;
  readonly #board: Board;
  readonly #tape = new Tape();
  #current?: { run: number; work: Work<'complete' | 'failed'> };

  constructor(circuit: Circuit, board: Board, settings: SimulatorSettings) {
    this.#simulator = new Simulator(circuit, { ...settings, findings: board });
    this.#board = board;
  }

  /** Nothing when no run is left. `shortcut` may give a new run a sink, which then gets its results unrecorded. */
  advance(shortcut?: (run: number) => ResultSink | undefined): Piece | undefined {
    if (!this.#current) {
      const run = this.#board.claim();
      if (run === undefined) return undefined;
      this.#current = { run, work: this.#simulator.run(shortcut?.(run) ?? this.#tape, { first: run, last: run }) };
    }
    const { run, work } = this.#current;
    const slice = work.next();
    if (!slice.done) return { run, recording: this.#tape.cut(), progress: slice.value };
    this.#current = undefined;
    return { run, recording: this.#tape.cut(), ending: slice.value };
  }

  /** Gives the last piece of the run in hand, if there is one. */
  stop(): Piece | undefined {
    if (!this.#current) return undefined;
    const { run, work } = this.#current;
    this.#current = undefined;
    work.return('complete');
    return { run, recording: this.#tape.cut(), ending: 'stopped' };
  }

  /** Takes up a lone run's finished transient again. */
  extend(): void {
    this.#current = { run: 1, work: this.#simulator.extend() };
  }
}
