import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}', 'scripts/**/*.test.js'],
    // Some tests start real servers, and CI has two cores.
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
