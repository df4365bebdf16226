import { z } from 'zod';
import type { Progress } from '../../engine/analyses/progress.ts';
import { RUNTIME_SETTINGS, type RuntimeSettings } from '../../engine/analyses/runtime-settings.ts';

const resumption = z.object({
  /** All that are to differ from the netlist's. */
  settings: z.partialRecord(z.enum(RUNTIME_SETTINGS), z.number().positive()),
  /** A lone transient goes on for this many seconds of its own time, beyond its stop time if need be. */
  runFor: z.number().positive().optional(),
});

export type Resumption = z.infer<typeof resumption>;

/** Where a run stands that is paused, or has finished and can be extended. */
export interface Halt {
  progress: Progress;
  /** The netlist's values, and those that overrule them. */
  original: RuntimeSettings;
  settings: RuntimeSettings;
}

const path = z.string().min(1).max(4096);

export const steeringRequests = {
  pauseRun: z.object({ path }),
  resumeRun: resumption.extend({ path }),
};
