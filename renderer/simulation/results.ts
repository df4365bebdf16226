import { host } from '../bridge/host.ts';
import { latestOnly } from '../bridge/latest-only.ts';
import { changeSimulation } from './store.ts';

const queues = new Map<string, ReturnType<typeof latestOnly>>();

/** Learns what a netlist's waveform file holds now. Whatever shows results follows the store. */
export function refreshResults(path: string): void {
  const enqueue = queues.get(path) ?? latestOnly();
  queues.set(path, enqueue);
  enqueue(async () => {
    const read = await host.request('readResults', { path });
    changeSimulation(path, {
      results: read.ok ? read.value : undefined,
      unreadable: read.ok ? undefined : read.message,
    });
  });
}
