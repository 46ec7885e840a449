import { defineConfig } from 'vitest/config';

export default defineConfig({
  // No test measures time; the limit only catches a hang, so it leaves room for a slow machine.
  test: { include: ['test/**/*.test.ts'], maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 120_000 },
});
