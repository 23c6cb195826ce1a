import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    { name: 'browser', testDir: 'specs' },
    { name: 'checkout', testDir: 'checkout' },
    { name: 'isolation', testDir: 'isolation', testMatch: '*.spec.js' },
    // These install from the registry, which is slow while npm's cache is empty.
    { name: 'install', testDir: 'install', timeout: 300_000 },
  ],
  outputDir: 'test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: process.env.CI ? 'dot' : 'line',
  expect: { timeout: 10_000 },
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: ['--site-per-process', '--process-per-site'],
    },
  },
});
