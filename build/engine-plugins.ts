import type { Plugin } from 'vite';

/** What any build or test of the engine's solver needs. */
export function enginePlugins(): Plugin[] {
  return [];
}
