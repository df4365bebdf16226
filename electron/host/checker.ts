import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { messageOf } from './failures.ts';
import type { CheckReport, Task } from './worker-messages.ts';

const PATIENCE_SECONDS = 20;

/** Checks netlists one after another in a worker thread, which is replaced if it dies or hangs. */
export class Checker {
  readonly #script: string;
  #worker?: Worker;
  #last: Promise<unknown> = Promise.resolve();

  constructor(script: string) {
    this.#script = script;
  }

  check(path: string, text: string): Promise<CheckReport> {
    const report = this.#last.then(() => this.#ask({ kind: 'check', path, text }));
    this.#last = report;
    return report;
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #ask(task: Extract<Task, { kind: 'check' }>): Promise<CheckReport> {
    const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
    try {
      this.#worker ??= new Worker(this.#script);
      this.#worker.postMessage(task);
      const [report] = await once(this.#worker, 'message', { signal });
      // A check that was waiting when the host closed must not keep the process alive.
      this.#worker?.unref();
      return report;
    } catch (error) {
      await this.close();
      const cause = signal.aborted ? `it took more than ${PATIENCE_SECONDS} s.` : messageOf(error);
      const message = `This netlist could not be checked as you type: ${cause}`;
      return { diagnostics: [{ severity: 'warning', message }], inputs: [task.path] };
    }
  }
}
