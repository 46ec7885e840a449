import { envelopeOf, radiusAt } from '../../develop/envelope.js';
import type { Flight } from '../../develop/model.js';
import { axialProfile } from '../../develop/profile.js';
import { rotate, TURN } from '../../geometry/point.js';
import { along3, cross3, cylindrical, type Point3, unit3, ZERO } from '../../geometry/point3.js';
import { pairs, spaced } from '../../geometry/sampling.js';

// The screw is seen from +y, square to its shaft, so a point with a greater y is nearer.

type Quad = readonly [Point3, Point3, Point3, Point3];

export interface Facet {
  readonly corners: Quad;
  /** Outward, of unit length. */
  readonly normal: Point3;
  readonly kind: 'face' | 'edge' | 'shaft';
}

/** Across the flight from the root: a point on the face towards the far end, and one on the other. */
type Profile = (u: number) => (readonly [above: Point3, below: Point3])[];

/** Steps a coil, each a multiple of four so that the outline reaches the full diameter. */
const FINEST = 28;
const COARSEST = 16;
/** Steps over all coils and starts. */
const STEP_BUDGET = 320;
const SHAFT_STRIPS = 12;

/** Where a leaning turn reaches over the next, its bands must be narrow for their middles to tell which is nearer. */
function bandsOf({ section, figures }: Flight): number {
  if (figures.method === 'sectional') return 1;
  const spacing = Math.min(section.pitch, section.pitchEnd) / section.starts;
  return Math.min(8, Math.max(section.flanks === 2 ? 3 : 1, Math.ceil((3 * figures.lean) / spacing - 1)));
}

function profileOf(flight: Flight, thinnest: number): Profile {
  const { section, surface } = flight;
  const stations = spaced(0, 1, bandsOf(flight));
  if (section.flanks === 1) {
    const half = Math.max(section.thickness, thinnest) / 2;
    return (u) =>
      stations.map((across) => {
        const { point, normal } = surface(u, across);
        return [along3(point, normal, half), along3(point, normal, -half)];
      });
  }
  const { inner, outer } = envelopeOf(section);
  const faces = axialProfile(flight);
  const turn = section.hand === 'right' ? TURN : -TURN;
  return (u) =>
    stations.map((across) => {
      const radius = inner.radius + across * (outer.radius - inner.radius);
      const { below, above } = faces(radius);
      const at = (z: number): Point3 => cylindrical(radius, turn * u, section.pitch * u + z);
      return [at(Math.max(above, below + thinnest)), at(below)];
    });
}

function normalOf([a, b, c, d]: Quad, sign: number): Point3 {
  return along3(ZERO, unit3(cross3(along3(c, a, -1), along3(d, b, -1))), sign);
}

/** The first two corners of each lie nearest the shaft. */
function flightFacets(flight: Flight, coils: number, thinnest: number): Facet[] {
  const { section } = flight;
  const profile = profileOf(flight, thinnest);
  const perCoil = Math.max(COARSEST, Math.min(FINEST, 4 * Math.floor(STEP_BUDGET / (4 * coils * section.starts))));
  const places = [...Array.from({ length: Math.ceil(coils * perCoil - 1e-6) }, (_, step) => step / perCoil), coils];
  const profiles = places.map(profile);
  const hand = section.hand === 'right' ? 1 : -1;
  const endKind = section.flanks === 1 ? 'edge' : 'face';
  const facets: Facet[] = [];
  const push = (kind: Facet['kind'], corners: Quad, sign: number): void => {
    facets.push({ kind, corners, normal: normalOf(corners, sign * hand) });
  };
  for (let start = 0; start < section.starts; start++) {
    const turned = (point: Point3): Point3 => ({ ...rotate(point, (TURN * start) / section.starts), z: point.z });
    const bands = profiles.map((rungs) =>
      pairs(rungs.map(([above, below]) => ({ above: turned(above), below: turned(below) }))),
    );
    for (const [here, there] of pairs(bands)) {
      here.forEach(([root, tip], band) => {
        const [nextRoot, nextTip] = there[band] ?? [root, tip];
        push('face', [root.above, nextRoot.above, nextTip.above, tip.above], -1);
        push('face', [root.below, nextRoot.below, nextTip.below, tip.below], 1);
        if (band === here.length - 1) push('edge', [tip.above, nextTip.above, nextTip.below, tip.below], -1);
      });
    }
    for (const [end, sign] of [
      [bands[0], 1],
      [bands.at(-1), -1],
    ] as const) {
      for (const [root, tip] of end ?? []) push(endKind, [root.above, root.below, tip.below, tip.above], sign);
    }
  }
  return facets;
}

function shaftFacets({ section }: Flight, from: number, to: number): Facet[] {
  const cone = { radius: section.root / 2, slope: envelopeOf(section).inner.slope };
  const at = (azimuth: number, z: number): Point3 => cylindrical(Math.max(0, radiusAt(cone, z)), azimuth, z);
  return pairs(spaced(0, Math.PI, SHAFT_STRIPS)).map(([a, b]) => ({
    kind: 'shaft',
    corners: [at(a, from), at(b, from), at(b, to), at(a, to)],
    normal: cylindrical(1, (a + b) / 2, 0),
  }));
}

/**
 * The first `coils` of a screw in the order to paint them: what is behind the shaft, the shaft, then what is in front.
 * No plate is shown thinner than `thinnest`. Its far edges are kept, so that it has an outline all round.
 */
export function facetsOf(flight: Flight, coils: number, thinnest: number): Facet[] {
  const depthOf = ({ corners: [a, b, c, d] }: Facet): number => a.y + b.y + c.y + d.y;
  const isBehind = ({ corners: [a, b] }: Facet): boolean => a.y + b.y < 0;
  const seen = flightFacets(flight, coils, thinnest)
    .filter((facet) => facet.normal.y > 0 || facet.kind === 'edge')
    .sort((a, b) => depthOf(a) - depthOf(b));
  const heights = seen.map(({ corners }) => corners[0].z).sort((a, b) => a - b);
  const stub = flight.section.od / 10;
  const shaft = shaftFacets(flight, (heights[0] ?? 0) - stub, (heights.at(-1) ?? 0) + stub);
  return [...seen.filter(isBehind), ...shaft, ...seen.filter((facet) => !isBehind(facet))];
}
