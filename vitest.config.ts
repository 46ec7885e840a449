import { defineConfig } from 'vitest/config';

const IN_CHROMIUM = ['test/page/*.test.ts'];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    // No test measures time; the limit only catches a hang, so it leaves room for a slow machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'], exclude: IN_CHROMIUM } },
      { extends: true, test: { name: 'page', include: IN_CHROMIUM } },
    ],
  },
});
