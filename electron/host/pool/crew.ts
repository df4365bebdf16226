import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Fault } from '../../../engine/text/diagnostics.ts';
import { installationFolder } from '../locations.ts';
import { sharedWords } from './board.ts';
import type { Piece } from './lane.ts';
import type { Assignment } from './thread.ts';

const LONGEST_WAIT_MILLISECONDS = 25;

function deathOf(error?: NodeJS.ErrnoException): Fault {
  const cause = error ? `: ${error.message.replace(/\.$/, '')}` : '';
  const fate = error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `ended unexpectedly${cause}`;
  return new Fault(`A thread of the simulation ${fate}.`, undefined, 'The runs before its own are kept.');
}

/** The extra threads of one circuit, and what they have sent. */
export class Crew {
  readonly #script: string;
  readonly #assignment: Omit<Assignment, 'unread'>;
  readonly #workers: Worker[] = [];
  readonly #inbox: { pieces: Piece[]; unread: Int32Array }[] = [];
  #death?: Fault;
  #wake?: () => void;

  constructor(assignment: Omit<Assignment, 'unread'>, script?: string) {
    this.#assignment = assignment;
    this.#script = script ?? join(installationFolder(), 'dist', 'thread.cjs');
  }

  get size(): number {
    return this.#workers.length;
  }

  hire(): void {
    const unread = sharedWords(1);
    const worker = new Worker(this.#script, { workerData: { ...this.#assignment, unread } satisfies Assignment });
    this.#workers.push(worker);
    worker.on('message', (pieces: Piece[]) => {
      this.#inbox.push({ pieces, unread });
      this.#wake?.();
    });
    worker.on('error', (error: Error) => {
      this.#death ??= deathOf(error);
    });
    worker.on('exit', (status) => {
      if (status !== 0) this.#death ??= deathOf();
    });
  }

  /** Gives what has arrived, and then throws a `Fault` if a thread has died. */
  *collect(): Generator<Piece> {
    for (const { pieces, unread } of this.#inbox.splice(0)) {
      Atomics.sub(unread, 0, 1);
      Atomics.notify(unread, 0);
      yield* pieces;
    }
    if (this.#death) throw this.#death;
  }

  /** Resolves when something arrives, or after a moment. */
  async listen(): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    const timer = setTimeout(resolve, LONGEST_WAIT_MILLISECONDS);
    this.#wake = resolve;
    await promise;
    clearTimeout(timer);
  }

  dismiss(): void {
    for (const worker of this.#workers.splice(0)) void worker.terminate();
  }
}
