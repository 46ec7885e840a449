import { setFlagsFromString } from 'node:v8';

/** How much a function must run before V8 optimises it. `usual` is V8's own figure. */
const BUDGETS = { late: 2_000_000, usual: 135_168 } as const;

/** Most runs are over before optimised code would pay for its compiling; a search is not. */
export function optimise(when: keyof typeof BUDGETS): void {
  // Later versions of V8 lack this flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString(`--interrupt-budget=${BUDGETS[when]}`);
}
