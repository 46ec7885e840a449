import { expect, test } from 'vitest';
import { resolveJob } from '../../src/job/resolve.js';
import { planJob } from '../../src/parts/plan.js';
import { shaftWrap } from '../../src/parts/wrap.js';
import { PAPER } from '../support/written.js';

test.each([
  ['right', 'RH'],
  ['left', 'LH'],
])('the parts and the wrap of a %s-hand screw are labelled %s', (hand, mark) => {
  const [plan] = planJob(resolveJob({ ...PAPER, name: 'auger', coils: 2, hand }));
  expect([...plan.parts, shaftWrap(plan)].map(({ label }) => label)).toEqual([
    `auger #1 ${mark}`,
    `auger #2 ${mark}`,
    `auger wrap ${mark}, start end`,
  ]);
});
