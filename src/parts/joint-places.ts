import type { Strip } from '../develop/model.js';
import { pairs } from '../geometry/sampling.js';
import type { Section } from '../job/model.js';
import type { Span } from './model.js';
import { advance } from './reach.js';

/** Coils. A joint keeps to the middle third of a tooth, or else this far from the notch or hole. */
const AMPLE = 1 / 24;

/**
 * Notches and holes stay where they were ordered, so a joint gives way to them. This gives the place for a joint that is
 * wanted at `u`: there if it is clear of the `zones`, and else the nearest clear place, or the nearest one back.
 */
export function jointMover(
  strip: Strip,
  { overlap, weldGap }: Section,
  zones: readonly Span[],
): (u: number, way: 'nearest' | 'back') => number {
  const blocked: { from: number; to: number }[] = [];
  for (const zone of zones.toSorted((a, b) => a.from - b.from)) {
    const [from, to] = [advance(strip, zone.from, -overlap - weldGap / 2), advance(strip, zone.to, weldGap / 2)];
    const last = blocked.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else blocked.push({ from, to });
  }
  const bounds = [-Infinity, ...blocked.flatMap(({ from, to }) => [from, to]), Infinity];
  const clear = pairs(bounds)
    .filter((_, index) => index % 2 === 0)
    .map(([from, to]): Span => {
      const spare = Math.min(AMPLE, (to - from) / 3);
      return { from: from + spare, to: to - spare };
    });
  // Joints are asked for in order, so the search goes on from the last one.
  let index = 0;
  return (u, way) => {
    while (index > 0 && (clear[index]?.from ?? 0) > u) index--;
    while ((clear[index + 1]?.from ?? Infinity) <= u) index++;
    const [behind, ahead] = [clear[index]?.to ?? u, clear[index + 1]?.from ?? Infinity];
    if (u <= behind) return u;
    return way === 'back' || u - behind <= ahead - u ? behind : ahead;
  };
}
