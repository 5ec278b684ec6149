import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/app',
  testMatch: '*.spec.ts',
  globalSetup: './tests/support/scratch-root.ts',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  // A test that passes only when run again is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 30_000, screenshot: 'only-on-failure' },
});
