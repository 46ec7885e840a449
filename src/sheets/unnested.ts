import type { Plan } from '../parts/model.js';
import type { Layout } from './model.js';

const NOTE =
  'With no sheet there is no nest, so the split auto takes the fewest joints. Give a sheet to compare splits.';

/** The layout of parts that somebody else will nest. */
export const unnested = (plan: Plan): Layout => ({
  plan: plan.map((planned) => {
    if (planned.kind !== 'section' || planned.member.split !== 'auto') return planned;
    return { ...planned, member: { ...planned.member, split: planned.split }, warnings: [...planned.warnings, NOTE] };
  }),
  sheets: [],
  trials: [],
});
