import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { NONCE_PLACEHOLDER } from '../electron/host/pages.ts';

export default defineConfig({
  root: fileURLToPath(new URL('../renderer', import.meta.url)),
  // Each shell serves the pages under an address of its own.
  base: './',
  html: { cspNonce: NONCE_PLACEHOLDER },
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2024',
    // The content security policy allows no fonts inside style sheets.
    assetsInlineLimit: 0,
    // Pages come from the local disk, where one large script is the quickest to load.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    // MUI's "use client" lines are for frameworks that render on a server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
