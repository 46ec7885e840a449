import { describe, expect, test } from 'vitest';
import { screwsOf } from '../../src/job/model.js';
import { resolveJob } from '../../src/job/resolve.js';
import { withEntry, withoutItem, withValue } from '../../src/web/draft/draft.js';
import { withoutSection, withSection } from '../../src/web/draft/sections.js';
import { placeOf } from '../../src/web/draft/selection.js';
import { hasBareLength } from '../../src/web/draft/units.js';
import { costs } from '../../src/web/worker/costs.js';
import { solid } from '../../src/web/worker/solid.js';

const SCREW = { method: 'sectional', od: '200', root: '60', pitch: '100' };
const FIRST = { list: 'screws', index: 0 } as const;
const sectionAt = (index: number, screw: 'top' | typeof FIRST = 'top') => ({ list: 'sections', index, screw }) as const;

/** The values of each flight of each screw, less those that tell where it stands. */
const flightsOf = (draft: object) =>
  screwsOf(resolveJob(draft)).map(({ sections }) =>
    sections.map(({ origin, place, start, handBefore, handAfter, name, number, ...values }) => values),
  );

describe('a plain screw gains a section', () => {
  const tapered = { ...SCREW, odEnd: '150', pitchEnd: '80', length: '450' };

  test('and keeps its flight, which the new one carries on', () => {
    const { draft, section } = withSection(tapered, 'top', 'flight');
    const [[first, second]] = flightsOf(draft);
    expect([section, first]).toEqual([1, flightsOf(tapered)[0][0]]);
    expect(second).toMatchObject({ od: 150, odEnd: 150, pitch: 80, pitchEnd: 80, coils: 1 });
    expect(withoutSection(draft, sectionAt(1))).toEqual(tapered);
  });

  test('in an order that shares a taper, and the other screws keep theirs', () => {
    const order = { ...tapered, screws: [{}, { hand: 'left' }, { odEnd: '180' }] };
    expect(flightsOf(withSection(order, FIRST, 'bare').draft)).toEqual(flightsOf(order));
  });
});

describe('sections in an order', () => {
  const sections = [{ coils: '2' }, { pitch: '150' }];

  test('a new screw copies them, and a ring part leaves them to the screw', () => {
    const [flights] = flightsOf({ ...SCREW, sections });
    const order = withEntry({ ...SCREW, sections }, 'screws', 'top');
    expect(order).toEqual({ screws: Array(2).fill({ ...SCREW, sections }) });
    const mixed = withEntry({ ...SCREW, sections }, 'sectors', 'top');
    expect(flightsOf(mixed)).toEqual([flights]);
    expect(flightsOf(withoutItem({ sections, screws: [SCREW], sectors: mixed.sectors }, FIRST))).toEqual([]);
  });

  test('a change to a shared list under one screw changes only that screw', () => {
    const order = { ...SCREW, sections, screws: [{}, {}] };
    const pitches = (draft: object) => flightsOf(draft).map((flights) => flights.map(({ pitch }) => pitch).join());
    expect(pitches(withValue(order, sectionAt(1, FIRST), 'pitch', '170').draft)).toEqual(['100,170', '100,150']);
    expect(pitches(withValue(order, sectionAt(1), 'pitch', '170').draft)).toEqual(['100,170', '100,170']);
    expect(pitches(withoutSection(order, sectionAt(0, FIRST)))).toEqual(['150', '100,150']);
  });
});

test('a bare stretch with its length emptied is refused, and does not become a flight', () => {
  const { draft } = withValue({ ...SCREW, sections: [{}, { bare: '50' }] }, sectionAt(1), 'bare', '');
  expect(() => resolveJob(draft)).toThrow(/section 2, bare/);
});

test('a length in a section depends on the unit', () => {
  expect(hasBareLength({ screws: [{ sections: [{ bare: '50' }] }] })).toBe(true);
});

test('a problem goes to its section, unless the value at fault is being edited on the whole screw', () => {
  const draft = { ...SCREW, flankAngle: '5', sections: [{ odEnd: '150' }, { pitch: '0' }] };
  const fix = { option: 'split', value: '2' };
  const at = (option: string, section?: number) =>
    placeOf({ message: '', section: 2, fix }, option, { draft, selected: 'top', section });
  const second = sectionAt(1);
  expect([at('pitch'), at('od'), at('split'), at('flankAngle', 0)]).toEqual([second, second, second, second]);
  expect([at('flankAngle'), at('sheet', 1), at('rootShape', 1)]).toEqual(['top', 'top', 'top']);
});

test('the method cards weigh the selected section as they would a plain screw', () => {
  const draft = { ...SCREW, sections: [{ bare: '40' }, {}, { pitch: '220', method: 'sectional' }] };
  const plain = (pitch: string) => costs({ draft: { ...SCREW, pitch }, entry: FIRST });
  expect(costs({ draft, entry: FIRST, section: 2 })).toEqual(plain('220'));
  expect(costs({ draft, entry: FIRST })).toEqual(plain('100'));
});

test.for(['shaft', 'drum'])('the mark lies where the selected section does, on a %s', (mount) => {
  const draft = { ...SCREW, mount, sections: [{ coils: 2 }, { bare: 70 }, { coils: 1 }] };
  const reach = (section: number) => {
    const along = solid({ draft, entry: FIRST, section })?.marked.positions.filter((_, at) => at % 3 === 2) ?? [];
    return [Math.min(...along), Math.max(...along)].map((z) => Math.round(z) + 0);
  };
  expect([0, 1, 2].map((section) => reach(section).join())).toEqual(['0,200', '200,270', '270,370']);
});

test('a drum has only the faces that look inwards, so that its near half is never painted', () => {
  const { positions, normals } = solid({ draft: { ...SCREW, mount: 'drum' }, entry: FIRST }).carrier;
  const corners = Array.from({ length: positions.length / 3 }, (_, corner) => 3 * corner);
  const outwards = corners.map((at) => positions[at] * normals[at] + positions[at + 1] * normals[at + 1]);
  expect(Math.max(...outwards)).toBeCloseTo(-100, 0);
  const quarters = new Set(corners.map((at) => `${positions[at] > 0}${positions[at + 1] > 0}`));
  expect(quarters.size).toBe(4);
});
