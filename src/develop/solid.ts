import { loft, type Mesh } from '../geometry/mesh.js';
import { heading, norm, rotate, TURN } from '../geometry/point.js';
import { along3, cylindrical, type Point3 } from '../geometry/point3.js';
import { spaced } from '../geometry/sampling.js';
import { envelopeOf, radiusAt } from './envelope.js';
import type { Flight } from './model.js';
import { axialSection } from './section.js';

/** The formed screw. Each flight reaches a little into the shaft, as if welded, so that a slicer fuses them. */
export interface ScrewSolid {
  readonly shaft: Mesh;
  /** One for each start. A closed thread is filled. */
  readonly flights: readonly Mesh[];
}

/** Facets a turn. At the finest, a chord strays 0.05 % of the radius; a long screw gets fewer. */
const FINEST = 96;
const COARSEST = 24;
const STEP_BUDGET = 20_000;
/** Of the shaft's radius: deep enough to pass under its facets. */
const SINK = 0.02;
/** mm. A knife edge would leave triangles of no area. */
const THINNEST_CREST = 0.02;

/** A solid needs some thickness, so a flight with none is shown as thin as a printer can make it. */
export const solidThickness = ({ screw }: Flight): number =>
  screw.thickness || Math.min(0.8, Math.min(screw.pitch, screw.pitchEnd) / screw.starts / 10);

/** A cross-section from the root out along one face and back along the other. */
type Section = (u: number) => readonly (readonly [above: Point3, below: Point3])[];

function plateSection(flight: Flight): Section {
  const { screw, surface } = flight;
  const half = solidThickness(flight) / 2;
  const isCutSquare = screw.method === 'involute' && screw.thickness > 0;
  const stations = spaced(0, 1, screw.method === 'involute' ? 1 : 6);
  return (u) =>
    stations.map((across) => {
      const { point, normal } = surface(u, across);
      const through = isCutSquare ? normal : { x: 0, y: 0, z: 1 / normal.z };
      return [along3(point, through, half), along3(point, through, -half)];
    });
}

function threadSection(flight: Flight): Section {
  const { screw } = flight;
  const { inner, outer } = envelopeOf(screw);
  const faces = axialSection(flight);
  const turn = screw.hand === 'right' ? TURN : -TURN;
  return (u) =>
    spaced(inner.radius, outer.radius, 12).map((radius) => {
      const { below, above } = faces(radius);
      const at = (z: number): Point3 => cylindrical(radius, turn * u, screw.pitch * u + z);
      return [at(Math.max(above, below + THINNEST_CREST)), at(below)];
    });
}

/** `coils` may be fewer than the screw has, for a view of its start. */
export function screwSolid(flight: Flight, coils = flight.screw.coils): ScrewSolid {
  const { screw } = flight;
  const shaftCone = { radius: screw.root / 2, slope: envelopeOf(screw).inner.slope };
  const shaftRadius = (z: number): number => Math.max(radiusAt(shaftCone, z), Math.min(screw.root, screw.rootEnd) / 8);
  const sunk = (point: Point3): Point3 =>
    cylindrical(Math.min(shaftRadius(point.z), norm(point)) * (1 - SINK), heading(point), point.z);
  const section = screw.flanks === 2 ? threadSection(flight) : plateSection(flight);
  const facets = Math.max(COARSEST, Math.min(FINEST, STEP_BUDGET / (coils * screw.starts)));
  const loops = spaced(0, coils, Math.ceil(coils * facets)).map((u) => {
    const rungs = section(u);
    const [above, below] = [rungs.map(([point]) => point), rungs.map(([, point]) => point).reverse()];
    return [...above.slice(0, 1).map(sunk), ...above, ...below, ...below.slice(-1).map(sunk)];
  });
  const flights = Array.from({ length: screw.starts }, (_, start) =>
    loft(loops.map((loop) => loop.map((point) => ({ ...rotate(point, (TURN * start) / screw.starts), z: point.z })))),
  );
  const feet = [loops[0], loops.at(-1)].flatMap((loop) => [loop?.[0]?.z ?? 0, loop?.at(-1)?.z ?? 0]);
  const disc = (z: number): Point3[] =>
    spaced(0, TURN, FINEST)
      .slice(1)
      .map((azimuth) => cylindrical(shaftRadius(z), azimuth, z));
  return { shaft: loft([disc(Math.min(...feet)), disc(Math.max(...feet))]), flights };
}
