import { envelopeOf, radiusAt } from '../develop/envelope.js';
import { onScrew } from '../develop/meeting.js';
import type { Flight } from '../develop/model.js';
import { threadFaces } from '../develop/profile.js';
import type { Mesh } from '../geometry/mesh.js';
import { type Interval, type Plate, type PlateOpening, plateMesh } from '../geometry/plate-mesh.js';
import { heading, norm, TURN } from '../geometry/point.js';
import { along3, cross3, cylindrical, dot3, type Point3, unit3 } from '../geometry/point3.js';
import { spaced } from '../geometry/sampling.js';
import { handSign, type Section, turnSpacing } from '../job/model.js';
import type { Opening } from '../parts/features/feature.js';
import type { SectionPlan } from '../parts/model.js';

/** Of the shaft's radius: deep enough to pass under its facets. */
const SINK = 0.02;
/** mm. A knife edge would leave triangles of no area. */
const THINNEST_CREST = 0.02;
/** Coils by which a flight reaches into the one before, so that the two solids overlap and share no corner. */
const LEAD_IN = 1e-3;
const HOLE_STEPS = 8;

type Faces = readonly [above: Point3, below: Point3];

/** A solid needs some thickness, so a flight with none is shown as thin as a printer can make it. */
export const solidThickness = (section: Section): number =>
  section.thickness || Math.min(0.8, turnSpacing(section) / 10);

function plateFaces({ section, surface }: Flight): (u: number, across: number) => Faces {
  const half = solidThickness(section) / 2;
  const isCutSquare = section.method === 'involute' && section.thickness > 0;
  return (u, across) => {
    const { point: onFlight, normal } = surface(Math.max(0, u), across);
    // A tapered surface may not exist before its start, so the lead-in runs straight on.
    const point = u < 0 ? along3(onFlight, along3(onFlight, surface(-u, across).point, -1), 1) : onFlight;
    const through = isCutSquare ? normal : { x: 0, y: 0, z: 1 / normal.z };
    return [along3(point, through, half), along3(point, through, -half)];
  };
}

/** Moves a point of the fixed edge into the shaft or the wall of the drum, as a weld would join them. */
function sinking(section: Section, wall: number): (point: Point3) => Point3 {
  const { inner, outer } = envelopeOf(section);
  const radiusFor = (point: Point3): number => {
    if (section.mount === 'drum') return radiusAt({ ...outer, radius: section.od / 2 }, point.z) + wall / 2;
    const shaft = Math.max(
      radiusAt({ ...inner, radius: section.root / 2 }, point.z),
      Math.min(section.root, section.rootEnd) / 8,
    );
    return Math.min(shaft, norm(point)) * (1 - SINK);
  };
  return (point) => cylindrical(radiusFor(point), heading(point), point.z);
}

/** An opening is stated on the blank, whose shares differ a little from those of a flight that has settled. */
function formedOpening({ acrossInFlat }: Flight, { from, to, gapAt }: Opening): PlateOpening {
  const formed = (u: number, flat: number): number => (Number.isFinite(flat) ? 2 * flat - acrossInFlat(u, flat) : flat);
  return { from, to, gapAt: (u): Interval => [formed(u, gapAt(u)[0]), formed(u, gapAt(u)[1])] };
}

function stationsFor(from: number, to: number, facets: number, openings: readonly Opening[]): number[] {
  const own = openings.flatMap((opening) =>
    spaced(Math.PI, 0, opening.kind === 'hole' ? HOLE_STEPS : 1).map(
      (angle) => opening.from + ((opening.to - opening.from) * (1 + Math.cos(angle))) / 2,
    ),
  );
  const steps = Math.ceil((to - from) * facets - 1e-6) || 1;
  const taken = new Set(own.map((u) => Math.round(((u - from) / (to - from)) * steps)));
  const even = spaced(from, to, steps).filter((_, step) => step === 0 || step === steps || !taken.has(step));
  return [...even, ...own].sort((a, b) => a - b).filter((u, index, all) => u - (all[index - 1] ?? -1) > 1e-6);
}

/** A tongue, turned up about the ruling at its start. */
function tongue(flight: Flight, { from, to, gapAt }: PlateOpening, fold: number): Plate {
  const faces = plateFaces(flight);
  const { point: pivot, normal } = flight.surface(from, 0);
  const hinge = unit3(along3(flight.surface(from, 1).point, pivot, -1));
  const ahead = along3(flight.surface(from + 1e-3, 0.5).point, pivot, -1);
  const angle = fold * Math.sign(dot3(cross3(hinge, ahead), normal));
  const turned = (point: Point3): Point3 => {
    const arm = along3(point, pivot, -1);
    const inPlane = along3(along3(pivot, arm, Math.cos(angle)), cross3(hinge, arm), Math.sin(angle));
    return along3(inPlane, hinge, dot3(hinge, arm) * (1 - Math.cos(angle)));
  };
  const facesAt = (u: number, share: number): Faces => {
    const [low, high] = [Math.max(0, gapAt(u)[0]), Math.min(1, gapAt(u)[1])];
    const [above, below] = faces(u, low + (high - low) * share);
    return [turned(above), turned(below)];
  };
  return { stations: spaced(from, to, 4), rows: [0, 1], openings: [], facesAt };
}

function bandPlate({ flight: { section }, band }: SectionPlan, stations: readonly number[]): Plate[] {
  if (!band) return [];
  const half = solidThickness(section) / 2;
  const { slope } = band;
  const facesAt = (u: number, share: number): Faces => {
    const { turns, radius, z } = band.footAt(u);
    const rise = (share * (section.band + half)) / Math.hypot(1, slope) - half;
    const at = (out: number): Point3 =>
      cylindrical(radius + slope * rise + out, handSign(section.hand) * TURN * turns, z + rise);
    return [at(half), at(-half)];
  };
  return [{ stations, rows: [0, 1], openings: [], facesAt }];
}

export interface Detail {
  /** From the start of the section, which may be fewer than it has. */
  readonly coils: number;
  /** Steps in each turn. */
  readonly facets: number;
  /** The thickness of a drum. */
  readonly wall: number;
}

/** The flights of a section on the whole screw, with their tongues and bands. Each is a closed solid. */
export function flightSolids(plan: SectionPlan, { coils, facets, wall }: Detail): Mesh[] {
  const { flight, features } = plan;
  const { section } = flight;
  // A square bore is left out, since the bar fills it.
  const openings = features
    .flatMap((feature) => feature.openings ?? [])
    .filter(({ kind, to }) => kind !== 'bore' && to < coils);
  const stations = stationsFor(section.handBefore ? -LEAD_IN : 0, coils, facets, openings);
  const faces = section.flanks === 2 ? threadFaces(flight, THINNEST_CREST) : plateFaces(flight);
  const sunk = sinking(section, wall);
  const across = spaced(0, 1, section.flanks === 2 ? 12 : section.method === 'involute' ? 1 : 6);
  const plate: Plate = {
    stations,
    // One more row lies past the fixed edge.
    rows: section.mount === 'drum' ? [...across, 1.1] : [-0.1, ...across],
    openings: openings.map((opening) => formedOpening(flight, opening)),
    facesAt(u, share) {
      const [above, below] = faces(u, Math.min(1, Math.max(0, share)));
      return share < 0 || share > 1 ? [sunk(above), sunk(below)] : [above, below];
    },
  };
  const tongues = openings
    .filter(({ kind }) => kind === 'tongue')
    .map((opening) => tongue(flight, formedOpening(flight, opening), section.notches?.fold ?? 0));
  return Array.from({ length: section.starts }, (_, start) =>
    [plate, ...tongues, ...bandPlate(plan, stations)].map((each) => {
      const facesAt = (u: number, share: number): Faces => {
        const [above, below] = each.facesAt(u, share);
        return [onScrew(section, above, start), onScrew(section, below, start)];
      };
      return plateMesh({ ...each, facesAt });
    }),
  ).flat();
}
