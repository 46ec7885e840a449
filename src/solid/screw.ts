import { type Barrel, barrelsOf } from '../develop/barrel.js';
import { radiusAt } from '../develop/envelope.js';
import { loft, type Mesh } from '../geometry/mesh.js';
import { TURN } from '../geometry/point.js';
import { cylindrical, type Point3 } from '../geometry/point3.js';
import { spaced } from '../geometry/sampling.js';
import { SAME_ANGLE } from '../geometry/tolerances.js';
import type { Screw } from '../job/model.js';
import type { ScrewPlan } from '../parts/model.js';
import { flightSolids, solidThickness } from './flights.js';

/** The formed screw, as closed solids that overlap a little where they are welded, so that a slicer fuses them. */
export interface ScrewSolid {
  /** The shaft, or the drum. */
  readonly carrier: readonly Mesh[];
  readonly flights: readonly Mesh[];
  /** The same flights, in a list for each section that is shown. */
  readonly bySection: readonly (readonly Mesh[])[];
}

export interface View {
  /** From the start: fewer than the screw has, to show only so many. */
  readonly coils?: number;
}

/** Facets a turn. At the finest, a chord strays 0.05 % of the radius; a long screw gets fewer. */
const FINEST = 96;
const COARSEST = 24;
const STEP_BUDGET = 20_000;
/** mm by which the lengths of a shaft reach into each other. */
const LAP = 0.05;

export const turnsOf = ({ sections }: Screw): number =>
  sections.reduce((sum, { coils, starts }) => sum + coils * starts, 0);

export function screwSolid({ entry: screw, sections }: ScrewPlan, { coils = Infinity }: View = {}): ScrewSolid {
  const widest = Math.max(...screw.stretches.flatMap(({ od, odEnd }) => [od, odEnd]));
  // Thick enough to hold the edge of a flight between its facets.
  const wall = Math.max(solidThickness(screw.sections[0]), widest / 100);
  let left = coils;
  const shown = sections.flatMap((plan) => {
    const whole = plan.flight.section.coils;
    const own = left > whole - SAME_ANGLE ? whole : left;
    left -= own;
    return own > SAME_ANGLE ? [{ plan, coils: own }] : [];
  });
  const turns = shown.reduce((sum, each) => sum + each.coils * each.plan.flight.section.starts, 0);
  const facets = Math.max(COARSEST, Math.min(FINEST, STEP_BUDGET / turns));
  const bySection = shown.map((each) => flightSolids(each.plan, { coils: each.coils, facets, wall }));
  const flights = bySection.flat();

  const { low, high } = reachOnCarrier(screw, flights);
  const barrels = barrelsOf(screw);
  const isWhole = shown.length === sections.length && shown.at(-1)?.coils === screw.sections.at(-1)?.coils;
  const end = isWhole ? Math.max(high, barrels.at(-1)?.to ?? 0) : high;
  const carrier = barrels
    .filter(({ from }) => from < end)
    .flatMap((barrel, index, all) => {
      const reach = {
        ...barrel,
        from: index === 0 ? Math.min(low, 0) : barrel.from - LAP,
        to: index === all.length - 1 ? end : barrel.to,
      };
      return screw.mount === 'drum' ? drumHalves(reach, wall) : [shaftLength(screw, reach)];
    });
  return { carrier, flights, bySection };
}

/** How far along the axis the flights are sunk into what carries them. */
function reachOnCarrier(screw: Screw, flights: readonly Mesh[]): { low: number; high: number } {
  const barrels = barrelsOf(screw);
  let [low, high] = [Infinity, -Infinity];
  for (const { positions } of flights) {
    for (let at = 0; at < positions.length; at += 3) {
      const z = positions[at + 2] ?? 0;
      if (z >= low && z <= high) continue;
      const barrel = barrels.find(({ to }) => z <= to) ?? barrels.at(-1);
      const past = Math.hypot(positions[at] ?? 0, positions[at + 1] ?? 0) - (barrel ? radiusOf(barrel, z) : 0);
      if (screw.mount === 'drum' ? past > 0 : past < 0) [low, high] = [Math.min(low, z), Math.max(high, z)];
    }
  }
  return { low, high };
}

/** A cone runs on past its ends, but never to its apex. */
const radiusOf = ({ cone, from, to }: Barrel, z: number): number =>
  Math.max(radiusAt(cone, z), Math.max(radiusAt(cone, from), radiusAt(cone, to)) / 400);

function shaftLength({ rootShape }: Screw, barrel: Barrel): Mesh {
  const [sides, reach, first] = rootShape === 'square' ? [4, Math.SQRT2, TURN / 8] : [FINEST, 1, 0];
  const disc = (z: number): Point3[] =>
    spaced(first, first + TURN, sides)
      .slice(1)
      .map((azimuth) => cylindrical(reach * radiusOf(barrel, z), azimuth, z));
  return loft([disc(barrel.from), disc(barrel.to)]);
}

/** Each reaches a little into the other. */
function drumHalves(barrel: Barrel, wall: number): Mesh[] {
  const corners = [
    [barrel.from, 0],
    [barrel.to, 0],
    [barrel.to, wall],
    [barrel.from, wall],
  ] as const;
  return [0, 1].map((half) =>
    loft(
      spaced((half - 0.505) * Math.PI, (half + 0.505) * Math.PI, FINEST / 2).map((azimuth) =>
        corners.map(([z, out]) => cylindrical(radiusOf(barrel, z) + out, azimuth, z)),
      ),
    ),
  );
}
