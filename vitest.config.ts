import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: ['tests/support/scratch-root.ts'],
    setupFiles: ['tests/support/seed-properties.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node runs the source itself, which is several times quicker in hot loops than Vite's module runner.
    experimental: { viteModuleRunner: false },
  },
});
