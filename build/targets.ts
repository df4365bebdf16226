import { join } from 'node:path';
import type { InlineConfig, Plugin } from 'vite';

export const root = join(import.meta.dirname, '..');

export interface Target {
  /** The folders whose files go into it. */
  sources: string[];
  /** From the project's root. */
  outputs: string[];
  config(): Promise<InlineConfig>;
}

/** Every bundle lies directly in dist/, so that each can find the others. */
async function nodeConfig(
  entries: Record<string, string>,
  format: 'es' | 'cjs',
  plugins: Plugin[] = [],
): Promise<InlineConfig> {
  const { enginePlugins } = await import('./engine-plugins.ts');
  const extension = format === 'es' ? 'js' : 'cjs';
  return {
    configFile: false,
    root,
    publicDir: false,
    plugins: [...plugins, ...enginePlugins()],
    // One file loads faster than a package's many, and CommonJS cannot take a module's default export.
    ssr: { noExternal: ['commander', 'fft.js', 'rbush', 'quickselect'] },
    build: {
      ssr: true,
      target: 'node22',
      emptyOutDir: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, join(root, path)])),
        external: ['electron'],
        output: {
          format,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `shared-[name].${extension}`,
          // V8 folds a constant only if it stays a `const`.
          topLevelVar: false,
        },
      },
    },
  };
}

/** Leaves the application out of the command line's bundle, which loads dist/launch.js when it is wanted. */
const separateLaunch: Plugin = {
  name: 'sumac:separate-launch',
  enforce: 'pre',
  resolveId: (source) => (source.endsWith('/browser/launch.ts') ? { id: './launch.js', external: true } : undefined),
};

const NODE_SOURCES = ['engine', 'electron'];

export const targets: Record<string, Target> = {
  // CommonJS starts sooner than a module does.
  cli: {
    sources: NODE_SOURCES,
    outputs: ['dist/cli.cjs', 'dist/thread.cjs'],
    config: () =>
      nodeConfig({ cli: 'electron/cli/main.ts', thread: 'electron/host/pool/thread.ts' }, 'cjs', [separateLaunch]),
  },
  host: {
    sources: NODE_SOURCES,
    outputs: ['dist/worker.js', 'dist/launch.js', 'dist/main.js'],
    config: () =>
      nodeConfig(
        { worker: 'electron/host/worker.ts', launch: 'electron/browser/launch.ts', main: 'electron/main.ts' },
        'es',
      ),
  },
  // A sandboxed preload script must be one CommonJS file.
  preload: {
    sources: ['electron'],
    outputs: ['dist/preload.cjs'],
    config: () => nodeConfig({ preload: 'electron/preload.ts' }, 'cjs'),
  },
  renderer: {
    sources: [...NODE_SOURCES, 'renderer'],
    outputs: ['dist/renderer/index.html'],
    config: async () => ({
      configFile: join(root, 'build/vite.renderer.config.ts'),
      build: { outDir: join(root, 'dist/renderer'), emptyOutDir: true },
    }),
  },
};
