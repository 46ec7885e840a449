// Seeded screws with every feature, at sizes that can mostly be made.
import fc from 'fast-check';

const one = fc.constantFrom;
const share = (min: number, max: number) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);

const stretch = fc.record({
  pitch: share(0.4, 0.9),
  coils: one(0.6, 1, 1.37, 2),
  hand: one('right', 'right', 'left'),
  taper: one({}, {}, { odEnd: 0.88 }, { rootEnd: 1.15, pitchEnd: 1.2 }, { odEnd: 1.1, rootEnd: 0.9 }),
  bare: one(0, 0, 1.1),
});

export function ordersWith(fixed: Record<string, unknown>, count: number, seed: number) {
  const draws = fc.record({
    root: fc.integer({ min: 60, max: 140 }),
    ratio: share(2.4, 3.2),
    stretches: fc.array(stretch, { minLength: 1, maxLength: 2 }),
    plain: fc.record({
      thickness: one(0, 2, 5),
      clearance: one(0, 2),
      kerf: one(0, 0.8),
      split: one('board', 1, 2, 3),
      bendLines: one(0, 12),
      flatten: one(undefined, undefined, 0.01),
    }),
    joint: one({}, { overlap: 12 }, { weldGap: 3 }),
    notch: one({}, { notches: 3 }, { notches: 5 }, { notches: 4, notchFold: 60 }),
    hole: one({}, { holes: 4 }, { holes: 7 }),
    onCircle: fc.boolean(),
  });
  return fc.sample(draws, { seed, numRuns: count, unbiased: true }).map(({ root, ratio, stretches, ...draw }) => {
    const od = root * ratio;
    const sections = stretches.flatMap(({ pitch, coils, hand, taper, bare }, index) => {
      const start = { od, root, pitch: pitch * od };
      const ends = Object.entries(taper).map(([key, by]) => [key, start[key.replace('End', '')] * by]);
      const own = { pitch: start.pitch, coils, hand, ...Object.fromEntries(ends) };
      return index > 0 && bare ? [{ bare: bare * od }, own] : [own];
    });
    return {
      od,
      root,
      ...draw.plain,
      // Nearer the limit, the rulings at the root run so close together that a point cannot be told to one of them.
      minBendRadius: root / 8,
      // One cut parts a whole ring down the middle of the kerf, which leaves no edge to start from.
      slit: draw.plain.kerf > 0 ? 3 : 0,
      ...draw.joint,
      ...(draw.notch.notches && !fixed.band && { ...draw.notch, notchDepth: od / 18, notchWidth: od / 12 }),
      ...(draw.hole.holes && {
        ...draw.hole,
        holeDiameter: od / 40,
        holeCircle: draw.onCircle ? 0.66 * od : undefined,
      }),
      ...fixed,
      ...(sections.length > 1 ? { sections } : sections[0]),
    };
  });
}
