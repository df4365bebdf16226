import { defineConfig } from 'vitest/config';
import { enginePlugins } from './build/engine-plugins.ts';

export default defineConfig({
  plugins: enginePlugins(),
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
});
