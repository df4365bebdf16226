import type { Plugin } from 'vite';
import { equationsPlugin } from './equations-plugin.ts';
import { kernelsPlugin } from './kernels-plugin.ts';

/** What any build or test of the engine's solver needs. */
export function enginePlugins(): Plugin[] {
  return [equationsPlugin(), kernelsPlugin()];
}
