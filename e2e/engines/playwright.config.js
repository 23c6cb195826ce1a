import { defineConfig } from '@playwright/test';
import base from '../playwright.config.js';

// Playwright only runs these tests. The drivers in ./drivers start the system's own browsers.
export default defineConfig({
  ...base,
  projects: ['firefox', 'webkit'].map((name) => ({ name, use: { browserName: name } })),
  outputDir: '../test-results/engines',
  // Each file then runs in one worker, where its engine starts once.
  fullyParallel: false,
  use: {},
});
