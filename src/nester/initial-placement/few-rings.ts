import type { Size } from '../../geometry/bounds.js';
import { fieldOf } from '../collision-detection/collider.js';
import { DistanceQuery } from '../collision-detection/distance-field.js';
import { boxOf, type Figure, isWholeRing } from '../figure/figure.js';
import { cosine, sine } from '../figure/trig.js';
import { better, type Demand, type Packing, type PlacedPart, partAt, partCount } from '../packing.js';

// A short screw of whole boards is the plainest job there is. Merely warming up a search would double its time.

const MOST_PARTS = 5;
const TURNS = 12;
const LEVELS = 3;
const MOST_STEPS = 12;
/** Kept beyond the gap (mm), so that rounding cannot break it. */
const HAIR = 1e-3;

/** Whether the demands are a few whole rings, and at most one other part. */
export const areFewRings = (demands: readonly Demand[]): boolean =>
  partCount(demands) <= MOST_PARTS && partCount(demands.filter(({ figure }) => !isWholeRing(figure))) <= 1;

/** Slides a part in from the right, at each turn and level, and gives the place where it reaches least far. */
function slidIn(figure: Figure, rings: Packing, levels: number, height: number, gap: number): PlacedPart | undefined {
  const field = fieldOf(figure);
  const query = new DistanceQuery();
  query.within = Infinity;
  const start =
    rings.reduce((most, ring) => Math.max(most, ring.x + ring.figure.radius), 0) + figure.radius + gap + HAIR;
  let best: PlacedPart | undefined;
  let least = Infinity;
  for (let turn = 0; turn < (isWholeRing(figure) ? 1 : TURNS); turn++) {
    const angle = figure.squareAngle + (2 * Math.PI * turn) / TURNS;
    const [box, cos, sin] = [boxOf(figure, angle), cosine(angle), sine(angle)];
    const play = height - box.maxY + box.minY;
    for (let level = 0; level < levels && play >= 0; level++) {
      const y = (play * level) / (levels - 1) - box.minY;
      let x = start;
      // It can always go as far as the nearest ring is clear of it.
      for (let steps = 0, clear = Infinity; steps < MOST_STEPS && clear > HAIR; steps++) {
        clear = x + box.minX;
        for (const ring of rings) {
          query.x = (ring.x - x) * cos + (ring.y - y) * sin;
          query.y = (ring.y - y) * cos - (ring.x - x) * sin;
          field.read(query);
          clear = Math.min(clear, query.distance - ring.figure.radius - figure.pad - gap - HAIR);
        }
        x -= Math.max(0, clear);
      }
      if (x + box.maxX < least - HAIR) [best, least] = [partAt(figure, x, y, angle), x + box.maxX];
    }
  }
  return best;
}

/** The rings in staggered rows and the other part against them, if that is shorter than `stacked`, which has them all. */
export function staggered(stacked: Packing, container: Size, gap: number): Packing {
  const added = (packing: Packing, { figure }: PlacedPart, levels: number): Packing => {
    const part = slidIn(figure, packing, levels, container.height, gap);
    return part ? [...packing, part] : packing;
  };
  const rings = stacked.filter(({ figure }) => isWholeRing(figure));
  const rows = [2, 3, 4, 5].map((levels) => rings.reduce((packing: Packing, ring) => added(packing, ring, levels), []));
  const other = stacked.find(({ figure }) => !isWholeRing(figure));
  const shortest = rows.reduce(better);
  return better(stacked, other ? added(shortest, other, LEVELS) : shortest);
}
