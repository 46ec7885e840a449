import type { TestContext } from 'vitest';

/** Skips the calling test when an outside tool is absent, or fails it if FLIGHTCUT_SKIP_NOTHING is 1. */
export function skipWithout(context: Pick<TestContext, 'skip'>, isPresent: boolean, reason: string): void {
  if (isPresent) return;
  if (process.env.FLIGHTCUT_SKIP_NOTHING === '1') throw new Error(reason);
  // The default reporter does not show the reason for a skip.
  console.warn(`Skipped: ${reason}`);
  context.skip(reason);
}
