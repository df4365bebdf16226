import { z } from 'zod';
import type { PackedSpans } from '../../engine/drawing/plot-packing.ts';
import type { Result } from './bridge.ts';
import { traceRequests } from './traces.ts';

const path = z.string().min(1).max(4096);

/** What Probe's windows draw, keep and export. */
export const probeRequests = {
  readPackedSpans: traceRequests.readTraceSpans.extend({
    curves: z.object({
      expressions: z.array(z.string().max(10_000)).max(10_000),
      indices: z.instanceof(Uint32Array).refine(({ length }) => length <= 300_000),
    }),
  }),
  readDisplays: z.object({}),
  /** `displays` is in the page's own form. `files` are those that it names, to be within reach at the next start. */
  saveDisplays: z.object({ displays: z.string().max(20_000_000), files: z.array(path).max(10_000) }),
  saveExport: z.object({ path, content: z.union([z.string(), z.instanceof(Uint8Array)]) }),
};

export interface ProbeReplies {
  readPackedSpans: Result<PackedSpans>;
  readDisplays: string | undefined;
  saveDisplays: undefined;
  saveExport: Result<undefined>;
}
