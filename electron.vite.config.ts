import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

/** Plain JavaScript in hundreds of small files, which take longer to find than to run. Bundled, a command starts sooner. */
const BUNDLED = [
  '@gltf-transform/core',
  'chardet',
  'clipper2-ts',
  'commander',
  'dxf-parser',
  'fast-xml-parser',
  'image-size',
  'ml-matrix',
  'zod',
];

export default defineConfig({
  main: {
    build: {
      externalizeDeps: { exclude: BUNDLED },
      rollupOptions: {
        input: {
          desktop: 'src/main/desktop/main.ts',
          cli: 'src/main/cli/main.ts',
          worker: 'src/main/jobs/worker.ts',
          crew: 'src/main/jobs/crew-thread.ts',
        },
      },
    },
  },
  preload: {
    // A sandboxed preload cannot be an ES module.
    build: { rollupOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  renderer: {
    plugins: [svelte({ configFile: false })],
    // This build of the CBOR library makes no code at run time, which the content security policy forbids.
    resolve: { alias: { 'cbor-x': 'cbor-x/index-no-eval' } },
    build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  },
});
