import type { Barrel } from '../../develop/barrel.js';
import { envelopeOf, radiusAt } from '../../develop/envelope.js';
import type { Flight } from '../../develop/model.js';
import { threadFaces } from '../../develop/profile.js';
import { cellsBetween } from '../../geometry/plate-mesh.js';
import { TURN } from '../../geometry/point.js';
import { along3, cross3, cylindrical, distance3, type Point3, turned3, unit3, ZERO } from '../../geometry/point3.js';
import { pairs, spaced } from '../../geometry/sampling.js';
import { handSign, type Screw, turnSpacing } from '../../job/model.js';
import type { Opening } from '../../parts/features/feature.js';
import type { SectionPlan, Span } from '../../parts/model.js';

// The screw is seen from +y, square to its shaft, so a point with a greater y is nearer.

type Quad = readonly [Point3, Point3, Point3, Point3];

export interface Facet {
  /** On a flight, the first two lie nearest the shaft. */
  readonly corners: Quad;
  /** Outward, of unit length. */
  readonly normal: Point3;
  readonly kind: 'face' | 'edge' | 'crest' | 'tongue' | 'shaft' | 'drum';
}

export interface Detail {
  /** No plate is shown thinner than this. */
  readonly thinnest: number;
  /** Of all the flights in the picture: the more there are, the coarser each is drawn. */
  readonly turns: number;
}

/** A point on the face towards the far end, and one on the other. */
type Faces = (u: number, across: number) => readonly [above: Point3, below: Point3];

/** Steps a coil, each a multiple of four so that the outline reaches the full diameter. */
const FINEST = 36;
const COARSEST = 16;
/** Steps over all coils and starts. */
const STEP_BUDGET = 320;
const SHAFT_STRIPS = 12;
const HOLE_STEPS = 4;
/** In one picture, more notches and holes than this would be too small to see. */
const MOST_OPENINGS = 600;

/** Where a leaning turn reaches over the next, its rows must be narrow for their middles to tell which is nearer. */
function rowsOf({ section, figures }: Flight): number {
  if (figures.method === 'sectional') return 1;
  const spacing = turnSpacing(section);
  return Math.min(8, Math.max(section.flanks === 2 ? 3 : 1, Math.ceil((3 * figures.lean) / spacing - 1)));
}

function facesOf(flight: Flight, thinnest: number): Faces {
  const { section, surface } = flight;
  if (section.flanks === 2) return threadFaces(flight, thinnest);
  const half = Math.max(section.thickness, thinnest) / 2;
  return (u, across) => {
    const { point, normal } = surface(u, across);
    return [along3(point, normal, half), along3(point, normal, -half)];
  };
}

function facet(kind: Facet['kind'], corners: Quad, sign = 1): Facet {
  const [a, b, c, d] = corners;
  return { kind, corners, normal: along3(ZERO, unit3(cross3(along3(c, a, -1), along3(d, b, -1))), sign) };
}

/** Of a plate that is drawn with no thickness. */
const bothSides = (kind: Facet['kind'], corners: Quad): Facet[] => [1, -1].map((sign) => facet(kind, corners, sign));

const onPlate = (across: number): number => Math.min(1, Math.max(0, across));

function stationsOf({ from, to }: Span, perCoil: number, openings: readonly Opening[]): number[] {
  const first = Math.ceil(from * perCoil);
  const even = Array.from({ length: Math.ceil(to * perCoil) - first }, (_, step) => (first + step) / perCoil);
  const own = openings.flatMap((each) => spaced(each.from, each.to, each.kind === 'hole' ? HOLE_STEPS : 1));
  const inside = [...even, ...own].filter((u) => u > from && u < to - 1e-6).sort((a, b) => a - b);
  return [from, ...inside, to].filter((u, index, all) => u - (all[index - 1] ?? -1) > 1e-9);
}

function plateFacets(flight: Flight, faces: Faces, stations: readonly number[], openings: readonly Opening[]): Facet[] {
  const { section } = flight;
  const [hand, rows] = [handSign(section.hand), rowsOf(flight)];
  const cutEdge = section.flanks === 1 ? 'edge' : 'face';
  const acrossCut = (u: number, low: number, high: number, sign: number): Facet[] =>
    pairs(spaced(low, high, rows).map((across) => faces(u, across))).map(([[above, below], [tipAbove, tipBelow]]) =>
      facet(cutEdge, [above, below, tipBelow, tipAbove], sign * hand),
    );
  const steps = pairs(stations).flatMap(([here, there]) => {
    const middle = (here + there) / 2;
    const open = openings.filter(({ from, to }) => from < middle && middle < to);
    return cellsBetween(here, there, [0, 1], open).flatMap(([[low, high], [nextLow, nextHigh]]) => {
      if (high <= low && nextHigh <= nextLow) return [];
      const rungs = spaced(0, 1, rows).map((share) => {
        const [above, below] = faces(here, low + share * (high - low));
        const [nextAbove, nextBelow] = faces(there, nextLow + share * (nextHigh - nextLow));
        return { above, below, nextAbove, nextBelow };
      });
      const edges = [...rungs.slice(-1), ...(low > 0 || section.mount === 'drum' ? rungs.slice(0, 1) : [])];
      return [
        ...pairs(rungs).flatMap(([root, tip]) => [
          facet('face', [root.above, root.nextAbove, tip.nextAbove, tip.above], -hand),
          facet('face', [root.below, root.nextBelow, tip.nextBelow, tip.below], hand),
        ]),
        ...edges.map(({ above, below, nextAbove, nextBelow }) =>
          facet(section.crestWidth > 0 ? 'crest' : 'edge', [above, nextAbove, nextBelow, below], -hand),
        ),
        ...(here === stations[0] ? acrossCut(here, low, high, 1) : []),
        ...(there === stations.at(-1) ? acrossCut(there, nextLow, nextHigh, -1) : []),
      ];
    });
  });
  const sides = openings
    .filter(({ kind }) => kind === 'notch' || kind === 'tongue')
    .flatMap(({ from, to, gapAt }) =>
      [from, to].flatMap((u) => acrossCut(u, onPlate(gapAt(u)[0]), onPlate(gapAt(u)[1]), 1)),
    );
  return [...steps, ...sides];
}

/** Turned up about the ruling at its start. */
function tongueFacets({ section, surface }: Flight, { from, to, gapAt }: Opening): Facet[] {
  const fold = section.notches?.fold ?? 0;
  const side = (share: number): [hinge: Point3, end: Point3] => {
    const { point, normal } = surface(from, onPlate(share));
    const flat = surface(to, onPlate(share)).point;
    const ahead = along3(point, along3(flat, point, -1), Math.cos(fold));
    return [point, along3(ahead, normal, distance3(point, flat) * Math.sin(fold))];
  };
  const [[a, b], [d, c]] = [side(gapAt(from)[0]), side(gapAt(from)[1])];
  return bothSides('tongue', [a, b, c, d]);
}

function bandFacets({ member: section, band }: SectionPlan, stations: readonly number[]): Facet[] {
  if (!band) return [];
  const { slope } = band;
  const rise = section.band / Math.hypot(1, slope);
  const uprights = stations.map(band.footAt).map(({ turns, radius, z }) => {
    const at = (up: number): Point3 => cylindrical(radius + slope * up, handSign(section.hand) * TURN * turns, z + up);
    return { foot: at(0), top: at(rise) };
  });
  return pairs(uprights).flatMap(([a, b]) => [
    ...bothSides('crest', [a.foot, b.foot, b.top, a.top]),
    facet('edge', [a.top, b.top, b.top, a.top]),
  ]);
}

/** `moved` must keep distances and turn only about the axis, as placing a flight on its screw does. */
export function movedFacet({ kind, corners: [a, b, c, d], normal }: Facet, moved: (point: Point3) => Point3): Facet {
  return { kind, corners: [moved(a), moved(b), moved(c), moved(d)], normal: along3(moved(normal), moved(ZERO), -1) };
}

/** A stretch of every start of a section, from its own start at height 0 and angle 0. */
export function flightFacets(plan: SectionPlan, span: Span, { thinnest, turns }: Detail): Facet[] {
  const { flight, features } = plan;
  const { starts } = flight.section;
  const near = features.flatMap(({ openings = [] }) => openings.filter((o) => o.to > span.from && o.from < span.to));
  const openings = near.length * starts > MOST_OPENINGS ? near.filter(({ kind }) => kind === 'bore') : near;
  const perCoil = Math.max(COARSEST, Math.min(FINEST, 4 * Math.floor(STEP_BUDGET / (4 * turns))));
  const stations = stationsOf(span, perCoil, openings);
  const facets = [
    ...plateFacets(flight, facesOf(flight, thinnest), stations, openings),
    ...openings.flatMap((opening) => (opening.kind === 'tongue' ? tongueFacets(flight, opening) : [])),
    ...bandFacets(plan, stations),
  ];
  return Array.from({ length: starts }, (_, start) =>
    start === 0 ? facets : facets.map((each) => movedFacet(each, (point) => turned3(point, (TURN * start) / starts))),
  ).flat();
}

/** The near half of a shaft, the near flat of a square bar, or the far half of a drum with its cut wall. */
export function carrierFacets(
  { mount, rootShape }: Pick<Screw, 'mount' | 'rootShape'>,
  { cone, from, to }: Omit<Barrel, 'stretches'>,
  thinnest: number,
): Facet[] {
  const strip = (kind: Facet['kind'], [a, b]: readonly [number, number], reach = 1): Facet => {
    const at = (azimuth: number, z: number): Point3 => cylindrical(reach * Math.max(0, radiusAt(cone, z)), azimuth, z);
    const normal = cylindrical(kind === 'drum' ? -1 : 1, (a + b) / 2, 0);
    return { kind, corners: [at(a, from), at(b, from), at(b, to), at(a, to)], normal };
  };
  if (rootShape === 'square') return [strip('shaft', [TURN / 8, (3 * TURN) / 8], Math.SQRT2)];
  if (mount === 'shaft') return pairs(spaced(0, Math.PI, SHAFT_STRIPS)).map((between) => strip('shaft', between));
  const walls = [0, Math.PI].map((azimuth) => {
    const at = (z: number, out: number): Point3 => cylindrical(radiusAt(cone, z) + out, azimuth, z);
    return facet('edge', [at(from, 0), at(to, 0), at(to, 3 * thinnest), at(from, 3 * thinnest)]);
  });
  return [...pairs(spaced(Math.PI, TURN, SHAFT_STRIPS)).map((between) => strip('drum', between)), ...walls];
}

/** What is behind a shaft, the shaft, then what is in front. A plate's far edges are kept, so that it has an outline all round. */
export function inPaintingOrder(flights: readonly Facet[], carrier: readonly Facet[]): Facet[] {
  const depthOf = ({ corners: [a, b, c, d] }: Facet): number => a.y + b.y + c.y + d.y;
  const hasShaft = carrier[0]?.kind === 'shaft';
  const isBehind = ({ corners: [a, b] }: Facet): boolean => hasShaft && a.y + b.y < 0;
  const seen = flights
    .filter(({ normal, kind }) => normal.y > 0 || kind === 'edge')
    .sort((a, b) => depthOf(a) - depthOf(b));
  return [...seen.filter(isBehind), ...carrier, ...seen.filter((each) => !isBehind(each))];
}

/** The first `coils` of one section alone, on a stub of its shaft or drum, in the order to paint them. */
export function facetsOf(plan: SectionPlan, coils: number, thinnest: number): Facet[] {
  const { member: section } = plan;
  const flights = flightFacets(plan, { from: 0, to: coils }, { thinnest, turns: coils * section.starts });
  const heights = flights.map(({ corners }) => corners[0].z).sort((a, b) => a - b);
  const { inner, outer } = envelopeOf({ ...section, clearance: 0 });
  const stub = section.od / 10;
  const [from, to] = [(heights[0] ?? 0) - stub, (heights.at(-1) ?? 0) + stub];
  const cone = section.mount === 'drum' ? outer : inner;
  return inPaintingOrder(flights, carrierFacets(section, { cone, from, to }, thinnest));
}
