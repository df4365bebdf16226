import { availableParallelism } from 'node:os';
import type { Progress } from '../../../engine/analyses/progress.ts';
import { type Control, countRuns, type RunRange } from '../../../engine/analyses/simulate.ts';
import type { Circuit } from '../../../engine/netlist/circuit.ts';
import type { Ending, ResultSink } from '../../../engine/results/sink.ts';
import { Backlog } from './backlog.ts';
import { Board } from './board.ts';
import { Crew } from './crew.ts';
import { Lane, type Piece } from './lane.ts';
import { replay } from './tape.ts';

export interface PoolSettings {
  /** The most threads to use, the caller's own included. Every core when left out. */
  jobs?: number;
  /** In place of the seed of `.MC`. */
  seed?: number;
  control?: Control;
  /** The program of the extra threads, if not the installation's own. */
  threadScript?: string;
}

export interface RunSink extends ResultSink {
  /** Where results may wait for their turn. */
  readonly folder: string;
  endRun(run: number, ending: Ending): void;
}

const SLICE_MILLISECONDS = 25;
/** A thread must start and warm up, so each needs this much work in sight. */
const WORTH_A_THREAD_MILLISECONDS = 250;
/** No run takes less, so a job of very many need not be timed before its threads start. */
const SHORTEST_RUN_MILLISECONDS = 0.25;

/**
 * Does a range of one circuit's runs, and sends their results to the sink in the order of the runs. The caller's thread
 * writes, and simulates the rest of the time; more are started once the job proves long enough.
 */
export class Pool {
  readonly runs: number;
  readonly #range: RunRange;
  readonly #sink: RunSink;
  readonly #control?: Control;
  readonly #jobs: number;
  readonly #board: Board;
  readonly #lane: Lane;
  readonly #crew: Crew;
  readonly #backlog: Backlog;
  /** Of the runs under way. */
  readonly #progress = new Map<number, Progress>();
  /** The run whose results are being written. */
  #turn: number;
  #finished = 0;
  #hasFailed = false;
  /** After the first slice, which compiles the circuit and so says nothing of the pace. */
  #warm?: { time: number; finished: number };

  constructor(circuit: Circuit, range: RunRange, sink: RunSink, { jobs, seed, control, threadScript }: PoolSettings) {
    const { tables, worstCase } = circuit.commands;
    this.runs = countRuns(circuit);
    this.#range = range;
    this.#turn = range.first;
    this.#sink = sink;
    this.#control = control;
    // Someone who watches values wants to see, and to be stopped in, one run after another.
    const isWatched = control?.canResume && tables.some(({ form }) => form === 'watch');
    this.#jobs = isWatched ? 1 : (jobs ?? availableParallelism());
    this.#board = Board.create(range, worstCase !== undefined);
    this.#lane = new Lane(circuit, this.#board, { seed, control });
    this.#crew = new Crew({ circuit, seed, memory: this.#board.memory }, threadScript);
    this.#backlog = new Backlog(sink.folder);
  }

  /** Works for a few tens of milliseconds. Other threads are heard only if the caller lets the event loop turn. */
  async advance(): Promise<Progress | 'complete' | 'failed'> {
    const started = performance.now();
    let piece: Piece | undefined;
    this.#collect();
    this.#hireAsNeeded();
    do {
      piece = this.#lane.advance((run) => (run === this.#turn ? this.#sink : undefined));
      if (piece) this.#accept(piece);
      this.#warm ??= { time: performance.now(), finished: this.#finished };
    } while (piece?.ending && performance.now() - started < SLICE_MILLISECONDS);
    if (this.#turn > this.#range.last) return this.#hasFailed ? 'failed' : 'complete';
    if (!piece) await this.#crew.listen();
    return this.#describe();
  }

  /** Pauses the other threads, or lets them go on with the settings as they now are. */
  hold(isHeld: boolean): void {
    this.#board.settings = this.#control?.settings ?? {};
    this.#board.hold(isHeld);
  }

  /** Writes all that has been computed, in every thread. */
  async stop(): Promise<void> {
    const lastTaken = this.#board.stop();
    const piece = this.#lane.stop();
    if (piece) this.#accept(piece);
    while (this.#turn <= lastTaken) {
      await this.#crew.listen();
      this.#collect();
    }
  }

  /** Makes a lone run, whose transient has finished, unfinished again. */
  extend(): void {
    this.#turn = 1;
    this.#finished = 0;
    this.#lane.extend();
  }

  close(): void {
    this.#crew.dismiss();
    this.#backlog.close();
  }

  #collect(): void {
    for (const piece of this.#crew.collect()) this.#accept(piece);
  }

  #accept(piece: Piece): void {
    if (piece.progress) this.#progress.set(piece.run, piece.progress);
    else {
      this.#progress.delete(piece.run);
      this.#finished++;
    }
    if (piece.run !== this.#turn) {
      this.#backlog.add(piece);
      return;
    }
    this.#write(piece);
    for (let run = piece.run; run !== this.#turn; ) {
      run = this.#turn;
      for (const waiting of this.#backlog.take(run)) this.#write(waiting);
    }
  }

  #write({ run, recording, ending }: Piece): void {
    if (recording) replay(recording, this.#sink);
    if (!ending) return;
    this.#sink.endRun(run, ending);
    this.#hasFailed ||= ending === 'failed';
    this.#turn++;
  }

  #hireAsNeeded(): void {
    const free = this.#range.last + 1 - this.#board.nextRun;
    const inSight = free * this.#millisecondsPerRun();
    const wanted = Math.min(this.#jobs - 1, free, Math.floor(inSight / WORTH_A_THREAD_MILLISECONDS));
    while (this.#crew.size < wanted) this.#crew.hire();
  }

  #millisecondsPerRun(): number {
    const warm = this.#warm;
    const elapsed = warm ? performance.now() - warm.time : 0;
    if (!warm || elapsed < SLICE_MILLISECONDS) return SHORTEST_RUN_MILLISECONDS;
    return elapsed / Math.max(this.#finished - warm.finished, 1);
  }

  #describe(): Progress {
    const { first, last } = this.#range;
    const between: Progress = { run: this.#turn, runs: this.runs, analysis: 'bias', fraction: 1, at: 0 };
    const done = [...this.#progress.values()].reduce((sum, { fraction }) => sum + fraction, this.#finished);
    return { ...(this.#progress.get(this.#turn) ?? between), share: done / (last - first + 1) };
  }
}
