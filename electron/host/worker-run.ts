import { Worker } from 'node:worker_threads';
import type { Progress } from '../../engine/analyses/progress.ts';
import type { Ending } from '../../engine/results/sink.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';
import type { RunReport, Task } from './worker-messages.ts';

export interface RunOutcome {
  ending: Ending;
  diagnostics: Diagnostic[];
  /** The netlist and, as far as is known, the files that it brought in. */
  inputs: string[];
}

export interface RunListener {
  onStart(): void;
  onProgress(progress: Progress): void;
}

export interface WorkerRun {
  /** Never rejects. */
  outcome: Promise<RunOutcome>;
  stop(): void;
}

/** A worker that has not seen its stop flag by then is ended by force. */
const STOP_MILLISECONDS = 1500;

function deathNotice(error: NodeJS.ErrnoException | undefined): Diagnostic {
  const cure = 'The results up to that point are kept.';
  if (error?.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return { severity: 'error', message: 'The simulation ran out of memory.', cure };
  }
  const cause = error ? `: ${error.message.replace(/\.$/, '')}` : '';
  return { severity: 'error', message: `The simulation ended unexpectedly${cause}.`, cure };
}

/** Simulates a netlist in a thread of its own. */
export function startWorkerRun(script: string, path: string, text: string, listener: RunListener): WorkerRun {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(script);
  const { promise: outcome, resolve } = Promise.withResolvers<RunOutcome>();
  const diagnostics: Diagnostic[] = [];
  let crash: Error | undefined;
  let hasEnded = false;

  worker.on('message', (report: RunReport) => {
    if (report.kind === 'started') listener.onStart();
    else if (report.kind === 'progress') listener.onProgress(report.progress);
    else if (report.kind === 'diagnostic') diagnostics.push(report.diagnostic);
    else {
      hasEnded = true;
      resolve({ ending: report.ending, diagnostics, inputs: report.inputs });
      void worker.terminate();
    }
  });
  worker.on('error', (error: Error) => {
    crash = error;
  });
  worker.on('exit', () => {
    if (hasEnded) return;
    const wasStopped = !crash && Atomics.load(stop, 0) !== 0;
    if (!wasStopped) diagnostics.push(deathNotice(crash));
    resolve({ ending: wasStopped ? 'stopped' : 'failed', diagnostics, inputs: [path] });
  });
  worker.postMessage({ kind: 'run', path, text, stop } satisfies Task);

  return {
    outcome,
    stop(): void {
      Atomics.store(stop, 0, 1);
      setTimeout(() => void worker.terminate(), STOP_MILLISECONDS).unref();
    },
  };
}
