// The entry point of the application's worker threads.
import { parentPort } from 'node:worker_threads';
import type { Progress } from '../../engine/analyses/progress.ts';
import { Helm } from './helm.ts';
import { checkNetlist, type Extension, type JobResult, runJob } from './job.ts';
import { type CheckReport, type RunReport, Stop, type Task } from './worker-messages.ts';

const FLUSH_MILLISECONDS = 100;

const helm = new Helm();
let extension: Extension | undefined;

function post(report: CheckReport | RunReport): void {
  parentPort?.postMessage(report);
}

function conclude(result: JobResult): void {
  const { ending, inputs } = result;
  extension = result.extension;
  post({ kind: 'ended', ending, inputs, halt: extension && helm.haltAt(extension.progress) });
}

function run(path: string, text: string, stop: Int32Array): Promise<JobResult> {
  const shouldStop = (): boolean => Atomics.compareExchange(stop, 0, Stop.asked, Stop.seen) !== Stop.notAsked;
  let progress: Progress | undefined;
  return runJob(
    { path, text, flushMilliseconds: FLUSH_MILLISECONDS, control: helm.control },
    {
      onStart: () => post({ kind: 'started' }),
      onCircuit: (circuit) => helm.begin(circuit),
      onProgress(latest) {
        progress = latest;
      },
      onFlush: () => progress && post({ kind: 'progress', progress }),
      onDiagnostic: (diagnostic) => post({ kind: 'diagnostic', diagnostic }),
      shouldStop,
      shouldPause: (latest) => !shouldStop() && helm.shouldPause(latest),
      onPause(latest) {
        post({ kind: 'progress', progress: latest, halt: helm.haltAt(latest) });
        return helm.wait();
      },
    },
  );
}

parentPort?.on('message', (task: Task) => {
  if (task.kind === 'check') post(checkNetlist(task.path, task.text));
  else if (task.kind === 'run') void run(task.path, task.text, task.stop).then(conclude);
  else if (task.kind === 'pause') helm.askForPause();
  else if (task.kind === 'wake') helm.release();
  else helm.resume(task.resumption);
  if (task.kind === 'extend') void extension?.run().then(conclude);
});
