import type { Plan } from '../parts/model.js';
import { planScrew } from '../parts/screw-plan.js';
import type { Layout } from './model.js';

const NOTE =
  'With no sheet there is no nest, so the split auto takes the fewest joints. Give a sheet to compare splits.';

/** The layout of parts that somebody else will nest. */
export const unnested = (plan: Plan): Layout => ({
  plan: plan.map((planned) => {
    if (planned.kind !== 'screw' || planned.entry.split !== 'auto') return planned;
    const settled = planScrew({ ...planned.entry, split: planned.split });
    return { ...settled, warnings: [...settled.warnings, NOTE] };
  }),
  sheets: [],
  trials: [],
});
