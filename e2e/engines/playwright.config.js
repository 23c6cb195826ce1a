import { defineConfig } from '@playwright/test';
import base from '../playwright.config.js';

// Playwright only runs these tests. The drivers in ./drivers start the system's own browsers.
export default defineConfig({
  ...base,
  projects: ['firefox', 'webkit'].map((name) => ({ name, use: { browserName: name } })),
  outputDir: '../test-results/engines',
  // With one file, each engine then gets one worker, and starts once.
  fullyParallel: false,
  use: {},
});
