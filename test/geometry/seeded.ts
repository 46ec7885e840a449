import fc from 'fast-check';

/** Draws numbers evenly from a range. */
export type Draw = (least: number, most: number) => number;

/** Runs a check on the same random cases every time. */
export function forSeeded(numRuns: number, check: (draw: Draw) => void) {
  const shares = fc.infiniteStream(fc.noBias(fc.integer({ min: 1, max: 999_999 })));
  fc.assert(
    fc.property(shares, (stream) => check((least, most) => least + ((most - least) * stream.next().value) / 1e6)),
    { seed: 1, numRuns, endOnFailure: true },
  );
}
