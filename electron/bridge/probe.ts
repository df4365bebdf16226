import { z } from 'zod';
import type { Result } from './bridge.ts';

const path = z.string().min(1).max(4096);

/** What Probe's windows keep and export. */
export const probeRequests = {
  readDisplays: z.object({}),
  /** `displays` is in the page's own form. `files` are those that it names, to be within reach at the next start. */
  saveDisplays: z.object({ displays: z.string().max(20_000_000), files: z.array(path).max(10_000) }),
  saveExport: z.object({ path, content: z.union([z.string(), z.instanceof(Uint8Array)]) }),
};

export interface ProbeReplies {
  readDisplays: string | undefined;
  saveDisplays: undefined;
  saveExport: Result<undefined>;
}
