import { Worker } from 'node:worker_threads';
import type { Progress } from '../../engine/analyses/progress.ts';
import type { Ending } from '../../engine/results/sink.ts';
import type { Diagnostic } from '../../engine/text/diagnostics.ts';
import type { Halt, Resumption } from '../bridge/steering.ts';
import { type RunReport, Stop, type Task } from './worker-messages.ts';

export interface RunOutcome {
  ending: Ending;
  diagnostics: Diagnostic[];
  /** The netlist and, as far as is known, the files that it brought in. */
  inputs: string[];
  /** Pauses are not counted. */
  seconds: number;
  finished?: FinishedTransient;
}

/** A lone transient whose thread still holds its state. */
export interface FinishedTransient {
  halt: Halt;
  /** Nothing when the state has been discarded. */
  extend(resumption: Resumption): WorkerRun | undefined;
  discard(): void;
}

export interface RunListener {
  onStart(): void;
  onProgress(progress: Progress, halt?: Halt): void;
}

export interface WorkerRun {
  /** Never rejects. */
  outcome: Promise<RunOutcome>;
  stop(): void;
  pause(): void;
  resume(resumption: Resumption): void;
}

/** A worker that has not seen its stop flag by then is ended by force. */
const STOP_MILLISECONDS = 1500;
/** One that has seen it may have other threads' results to write. */
const WIND_UP_MILLISECONDS = 60_000;
const MOST_IDLE_WORKERS = 4;

/** Those that hold a finished transient, the oldest first. */
const idleWorkers = new Set<Worker>();

/** What a run shares with its extensions. */
interface Thread {
  worker: Worker;
  stop: Int32Array;
  path: string;
  listener: RunListener;
  diagnostics: Diagnostic[];
}

function deathNotice(error: NodeJS.ErrnoException | undefined): Diagnostic {
  const cure = 'The results up to that point are kept.';
  if (error?.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    return { severity: 'error', message: 'The simulation ran out of memory.', cure };
  }
  const cause = error ? `: ${error.message.replace(/\.$/, '')}` : '';
  return { severity: 'error', message: `The simulation ended unexpectedly${cause}.`, cure };
}

function dismiss(worker: Worker): void {
  idleWorkers.delete(worker);
  void worker.terminate();
}

function keepIdle(thread: Thread, halt: Halt): FinishedTransient {
  const { worker } = thread;
  idleWorkers.add(worker);
  worker.unref();
  [...idleWorkers].slice(0, -MOST_IDLE_WORKERS).forEach(dismiss);
  return {
    halt,
    extend: (resumption) => (idleWorkers.delete(worker) ? attend(thread, { kind: 'extend', resumption }) : undefined),
    discard: () => dismiss(worker),
  };
}

/** Gives a worker a task, and follows it to that task's end. */
function attend(thread: Thread, task: Task): WorkerRun {
  const { worker, stop, path, listener, diagnostics } = thread;
  const { promise: outcome, resolve } = Promise.withResolvers<RunOutcome>();
  const send = (message: Task): void => worker.postMessage(message);
  let started = performance.now();
  let pausedAt: number | undefined;
  let crash: Error | undefined;

  function end(ending: Ending, inputs: string[], halt?: Halt): void {
    const seconds = ((pausedAt ?? performance.now()) - started) / 1000;
    const finished = halt && Atomics.load(stop, 0) === Stop.notAsked ? keepIdle(thread, halt) : undefined;
    worker.removeAllListeners('exit');
    if (!finished) dismiss(worker);
    resolve({ ending, diagnostics: [...diagnostics], inputs, seconds, finished });
  }

  for (const event of ['message', 'error']) worker.removeAllListeners(event);
  worker.ref();
  worker.on('message', (report: RunReport) => {
    if (report.kind === 'started') listener.onStart();
    else if (report.kind === 'diagnostic') diagnostics.push(report.diagnostic);
    else if (report.kind === 'ended') end(report.ending, report.inputs, report.halt);
    else {
      if (report.halt) pausedAt = performance.now();
      listener.onProgress(report.progress, report.halt);
    }
  });
  worker.on('error', (error: Error) => {
    crash = error;
  });
  worker.on('exit', () => {
    const wasStopped = !crash && Atomics.load(stop, 0) !== Stop.notAsked;
    if (!wasStopped) diagnostics.push(deathNotice(crash));
    end(wasStopped ? 'stopped' : 'failed', [path]);
  });
  send(task);

  return {
    outcome,
    stop(): void {
      Atomics.compareExchange(stop, 0, Stop.notAsked, Stop.asked);
      send({ kind: 'wake' });
      setTimeout(() => Atomics.load(stop, 0) === Stop.asked && dismiss(worker), STOP_MILLISECONDS).unref();
      setTimeout(() => dismiss(worker), WIND_UP_MILLISECONDS).unref();
    },
    pause: () => send({ kind: 'pause' }),
    resume(resumption: Resumption): void {
      if (pausedAt === undefined) return;
      started += performance.now() - pausedAt;
      pausedAt = undefined;
      send({ kind: 'resume', resumption });
    },
  };
}

/** Simulates a netlist in a thread of its own. */
export function startWorkerRun(script: string, path: string, text: string, listener: RunListener): WorkerRun {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const thread: Thread = { worker: new Worker(script), stop, path, listener, diagnostics: [] };
  return attend(thread, { kind: 'run', path, text, stop });
}
