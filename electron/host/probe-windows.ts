import { packSpans, unpackCurves } from '../../engine/drawing/plot-packing.ts';
import type { Handlers } from '../bridge/bridge.ts';
import type { probeRequests } from '../bridge/probe.ts';
import { denied, fileFailure } from './failures.ts';
import type { Settings } from './settings.ts';
import { writeAtomically } from './write-atomically.ts';

interface Reach {
  has(path: string): boolean;
  allow(path: string): string;
}

export function probeHandlers(
  settings: Settings,
  reach: Reach,
  traces: Handlers<'readTraceSpans'>,
): Handlers<keyof typeof probeRequests> {
  for (const path of settings.current.displayedFiles ?? []) reach.allow(path);
  return {
    async readPackedSpans(request) {
      const read = await traces.readTraceSpans({ ...request, curves: unpackCurves(request.curves) });
      return read.ok ? { ok: true, value: packSpans(read.value) } : read;
    },
    readDisplays: () => settings.current.displays,
    async saveDisplays({ displays, files }) {
      await settings.change({ displays, displayedFiles: files.filter(reach.has) });
    },
    async saveExport({ path, content }) {
      if (!reach.has(path)) return denied(path);
      try {
        await writeAtomically(path, content);
        return { ok: true, value: undefined };
      } catch (error) {
        return fileFailure('save', path, error);
      }
    },
  };
}
