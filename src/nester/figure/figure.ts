import type { Bounds } from '../../geometry/bounds.js';
import { contourLength, contoursOf, type Shape, shapeArea, type Vertex } from '../../geometry/contour.js';
import { ORIGIN, type Point } from '../../geometry/point.js';
import { type Pose, placePoint } from '../../geometry/transform.js';
import { type ArcCentre, arcCentreOfOutline } from './arc-centre.js';
import { type Edge, edgeBetween, farthest, turnedBox } from './edge.js';
import { findSector, isRing, type Sector, sectorLoops } from './sector.js';
import { bearing, length, snapLength } from './trig.js';

/** A shape as the search sees it: plain data, about a pivot in the middle of its box. */
export interface Figure {
  /** Tells figures apart when they have been copied to a worker and back. */
  readonly id: number;
  /** The outline, then the holes. */
  readonly loops: readonly (readonly Edge[])[];
  /** The part reaches this far beyond its edges. */
  readonly pad: number;
  /** Of a circle about the pivot that holds the part. */
  readonly radius: number;
  readonly area: number;
  readonly perimeter: number;
  /** The turn that gives the least box, and that box's area. */
  readonly squareAngle: number;
  readonly boxArea: number;
  readonly sector: Sector | undefined;
  /** Exact for a sector; for any other shape only a hint. */
  readonly arcCentre: ArcCentre | undefined;
}

export interface PosedFigure {
  readonly figure: Figure;
  /** Where the figure lies in the shape's own coordinates. */
  readonly pose: Pose;
}

const areaOfBox = (box: Bounds): number => (box.maxX - box.minX) * (box.maxY - box.minY);

export const isWholeRing = ({ sector }: Figure): boolean => sector !== undefined && isRing(sector);

export const boxOf = (figure: Figure, angle: number): Bounds => turnedBox(figure.loops[0]!, angle, figure.pad);

/**
 * The area of sheet that a part is expected to use: more than its own area, since few gaps get filled, and less than
 * its box.
 */
export const effectiveAreaOf = (figure: Figure): number => Math.sqrt(figure.area * figure.boxArea);

/** Turns that lay the longest edges, or their chords, along x. */
export function edgeAngles(outline: readonly Edge[]): number[] {
  return outline
    .map((edge) => ({ x: edge.toX - edge.fromX, y: edge.toY - edge.fromY }))
    .filter(({ x, y }) => x !== 0 || y !== 0)
    .sort((a, b) => length(b.x, b.y) - length(a.x, a.y))
    .slice(0, 4)
    .map(({ x, y }) => -bearing(x, y));
}

function leastBox(outline: readonly Edge[], pad: number): { squareAngle: number; boxArea: number } {
  const least = { squareAngle: 0, boxArea: Infinity };
  const evenSteps = Array.from({ length: 11 }, (_, step) => ((step + 1) * Math.PI) / 24);
  for (const angle of [0, ...edgeAngles(outline), ...evenSteps]) {
    const boxArea = areaOfBox(turnedBox(outline, angle, pad));
    if (boxArea < least.boxArea * (1 - 1e-6)) Object.assign(least, { squareAngle: angle, boxArea });
  }
  return least;
}

/**
 * Arcs fitted to a curve differ between engines by far more than the last bit. So an outline of many edges is
 * rounded to a micron, and padded to hold the true one.
 */
const COARSE_STEP = 1 / 1024;
const COARSE_PAD = 2 * COARSE_STEP;
const isIntricate = (shape: Shape): boolean => shape.outline.vertices.length > 12;

function outlineLoops(shape: Shape, shift: Point): Edge[][] {
  const round = isIntricate(shape)
    ? (value: number): number => Math.round(value / COARSE_STEP) * COARSE_STEP
    : snapLength;
  const snap = ({ x, y, bulge }: Vertex): Vertex => ({ x: round(x) + shift.x, y: round(y) + shift.y, bulge });
  return contoursOf(shape).map((contour) =>
    contour.vertices.map(snap).flatMap((from, index, vertices) => {
      const to = vertices[(index + 1) % vertices.length]!;
      const chord = length(to.x - from.x, to.y - from.y);
      // A bulge times its chord is a length: twice the arc's height.
      return chord > 0 ? [edgeBetween({ ...from, bulge: round(from.bulge * chord) / chord }, to)] : [];
    }),
  );
}

/** Seven figures are plenty for what only steers the search, and hide the engine's own sines. */
const roughly = (value: number): number => Number(value.toPrecision(7));

type Build = Omit<Figure, 'id' | 'area' | 'perimeter'>;

/** The loops about the middle of their box, what follows from them, and where that middle was. */
function centred(loopsAt: (shift: Point) => Edge[][], pad: number, sector: Sector | undefined): [Build, Point] {
  const box = turnedBox(loopsAt(ORIGIN)[0]!, 0, 0);
  const pivot = { x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 };
  const loops = loopsAt({ x: -pivot.x, y: -pivot.y });
  const radius = loops[0]!.reduce((most, edge) => Math.max(most, farthest(edge)), 0) + pad;
  const arcCentre = sector
    ? { x: -pivot.x, y: -pivot.y, angle: 0, radius: sector.inner - pad }
    : arcCentreOfOutline(loops.flat(), radius);
  return [{ loops, pad, radius, ...leastBox(loops[0]!, pad), sector, arcCentre }, pivot];
}

const centredSector = (sector: Sector): [Build, Point] =>
  centred((shift) => sectorLoops(sector, shift), sector.pad, sector);

export function figureOf(shape: Shape, id: number): PosedFigure {
  const found = findSector(shape);
  const [build, pivot] = found
    ? centredSector(found.sector)
    : centred((shift) => outlineLoops(shape, shift), isIntricate(shape) ? COARSE_PAD : 0, undefined);
  const area = roughly(shapeArea(shape));
  const perimeter = roughly(contoursOf(shape).reduce((sum, contour) => sum + contourLength(contour), 0));
  return {
    figure: { id, area, perimeter, ...build },
    pose: found ? { ...placePoint(pivot, found.pose), angle: found.pose.angle } : { ...pivot, angle: 0 },
  };
}

/** The figure with the outline of a sector that is close to its own. */
export const redrawnAs = (figure: Figure, sector: Sector): Figure => ({ ...figure, ...centredSector(sector)[0] });

/** Near enough in size and build that a lattice of one is a fair start for the other. */
export function looksLike(a: Figure, b: Figure): boolean {
  const near = (x: number, y: number, ratio: number): boolean => x < ratio * y && y < ratio * x;
  return (
    a.id === b.id || (Boolean(a.arcCentre && b.arcCentre) && near(a.radius, b.radius, 1.2) && near(a.area, b.area, 1.7))
  );
}
