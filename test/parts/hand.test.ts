import { expect, test } from 'vitest';
import { resolveJob } from '../../src/job/resolve.js';
import { screwPlans } from '../../src/parts/model.js';
import { planJob } from '../../src/parts/plan.js';
import { wrapPanels } from '../../src/parts/wrap.js';
import { PAPER } from '../support/written.js';

test.each([
  ['right', 'RH'],
  ['left', 'LH'],
])('the parts and the wrap of a %s-hand screw are labelled %s', (hand, mark) => {
  const job = resolveJob({ ...PAPER, name: 'auger', coils: 2, hand });
  const [screw] = screwPlans(job, planJob(job));
  expect([...screw.sections[0].parts, ...wrapPanels(screw)].map(({ label }) => label)).toEqual([
    `auger #1 ${mark}`,
    `auger #2 ${mark}`,
    `auger wrap ${mark}, start end`,
  ]);
});
