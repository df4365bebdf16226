// The entry point of the application's worker threads.
import { parentPort } from 'node:worker_threads';
import type { Progress } from '../../engine/analyses/progress.ts';
import { checkNetlist, runJob } from './job.ts';
import type { CheckReport, RunReport, Task } from './worker-messages.ts';

const FLUSH_MILLISECONDS = 100;

function post(report: CheckReport | RunReport): void {
  parentPort?.postMessage(report);
}

async function run(path: string, text: string, stop: Int32Array): Promise<void> {
  let progress: Progress | undefined;
  const { ending, inputs } = await runJob(
    { path, text, flushMilliseconds: FLUSH_MILLISECONDS },
    {
      onStart: () => post({ kind: 'started' }),
      onProgress(latest) {
        progress = latest;
      },
      onFlush: () => progress && post({ kind: 'progress', progress }),
      onDiagnostic: (diagnostic) => post({ kind: 'diagnostic', diagnostic }),
      shouldStop: () => Atomics.load(stop, 0) !== 0,
    },
  );
  post({ kind: 'ended', ending, inputs });
}

parentPort?.on('message', (task: Task) => {
  if (task.kind === 'check') post(checkNetlist(task.path, task.text));
  else void run(task.path, task.text, task.stop);
});
