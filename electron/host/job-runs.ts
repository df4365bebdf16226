import { setImmediate } from 'node:timers/promises';
import type { Progress } from '../../engine/analyses/progress.ts';
import type { Ending } from '../../engine/results/sink.ts';
import type { JobOutput } from './job-output.ts';
import type { Pool } from './pool/pool.ts';

export interface RunsListener {
  onProgress?(progress: Progress): void;
  /** The files have been brought up to date: a reader's `refresh()` may find more. */
  onFlush?(): void;
  /** Both are asked every few tens of milliseconds. */
  shouldStop?(): boolean;
  shouldPause?(progress: Progress): boolean;
  /** The job waits for this, with its files up to date. Its `Control` may be changed meanwhile. */
  onPause?(progress: Progress): Promise<void>;
}

const FLUSH_MILLISECONDS = 1000;

/** Sees a pool's runs to their end. Without `liveMilliseconds`, the files of many runs do not depend on timing. */
export async function followRuns(
  pool: Pool,
  output: JobOutput,
  listener: RunsListener,
  liveMilliseconds?: number,
): Promise<Ending> {
  const keepsChunksWhole = liveMilliseconds === undefined && pool.runs > 1;
  let flushed = performance.now();
  try {
    for (;;) {
      const progress = await pool.advance();
      if (typeof progress === 'string') return progress;
      listener.onProgress?.(progress);
      if (progress.waiting?.reason === 'stop') output.markEnd(progress);
      const pauses = listener.shouldPause?.(progress);
      if (pauses || performance.now() - flushed >= (liveMilliseconds ?? FLUSH_MILLISECONDS)) {
        output.flush(keepsChunksWhole);
        listener.onFlush?.();
        flushed = performance.now();
      }
      if (pauses) {
        pool.hold(true);
        await listener.onPause?.(progress);
        pool.hold(false);
      }
      // Signals and messages are heard only here.
      await setImmediate();
      // A run that is given up at a failure ends as failed, with its explanation.
      if (progress.waiting?.reason !== 'failure' && listener.shouldStop?.()) {
        await pool.stop();
        return 'stopped';
      }
    }
  } finally {
    pool.close();
  }
}
