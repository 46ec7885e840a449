import { circle, contourOf, reverseContour, type Shape, shapeArea } from '../../geometry/contour.js';
import { fitArcs } from '../../geometry/fit-arcs.js';
import { growShape } from '../../geometry/offset.js';
import { ORIGIN, type Point, polar, TURN } from '../../geometry/point.js';
import { pairs } from '../../geometry/sampling.js';
import { arcAbout, lineBetween, reversePath, type Segment } from '../../geometry/segment.js';
import type { Piece, TextSpot } from '../../parts/model.js';
import type { StarWheelSettings } from '../options.js';
import { pitchOf } from '../wires/model.js';
import { type Crest, flankLength, type Mesh, profileAt } from './profile.js';

/** Three, so that the gauge checks the pitch as well as the profile. */
const GAUGE_TEETH = 3;
/** mm. */
const HANDLE = 15;
const SHOULDER = 10;
const LABEL_HEIGHT = 5;

function partOf(settings: StarWheelSettings, what: 'gauge' | 'wheel', finished: Shape, labelSpot: TextSpot): Piece {
  const { name, kerf } = settings;
  return {
    pattern: { shape: growShape(finished, kerf / 2), slits: [], marks: [], area: shapeArea(finished), labelSpot },
    label: name.toLowerCase().endsWith(what) ? name : `${name} ${what}`,
    notes: [],
  };
}

/** A comb that fills the worm's grooves in a plane through its axis, with its shoulders on the crests. */
export function wormGauge(settings: StarWheelSettings, crest: Crest): Piece {
  const flank = (middle: number, side: number): Segment[] =>
    fitArcs(
      (roll) => {
        const { x, y } = profileAt(settings, roll);
        return { x: middle + side * x, y };
      },
      0,
      crest.roll,
    );
  const middles = Array.from({ length: GAUGE_TEETH }, (_, tooth) => tooth * pitchOf(settings));
  const teeth = middles.flatMap((middle) => [...reversePath(flank(middle, -1)), ...flank(middle, 1)]);
  const reach = pitchOf(settings) / 2 + SHOULDER;
  const [left, right, level] = [-reach, (middles.at(-1) ?? 0) + reach, crest.radius];
  const handle: Point[] = [
    { x: right, y: level },
    { x: right, y: level + HANDLE },
    { x: left, y: level + HANDLE },
    { x: left, y: level },
  ];
  // The flats over the crests are the lines with which the contour bridges its gaps.
  const outline = contourOf([...teeth, ...pairs(handle).map(([from, to]) => lineBetween(from, to))], true);
  const track = lineBetween({ x: left, y: level + HANDLE / 2 }, { x: right, y: level + HANDLE / 2 });
  return partOf(settings, 'gauge', { outline, holes: [] }, { tracks: [track], height: LABEL_HEIGHT });
}

/** The radius at which a flank ends: the root circle, or higher up if the next tooth's flank crosses it first. */
export function footOfTooth(mesh: Mesh, teeth: number): { radius: number; halfAngle: number } {
  const { wheelRadius, wheelRootRadius, toothAngle } = mesh;
  const atRoot = Math.asin((flankLength(mesh) * Math.sin(toothAngle)) / wheelRootRadius);
  const halfAngle = Math.min(atRoot, Math.PI / teeth);
  return {
    halfAngle,
    radius:
      halfAngle < atRoot ? (wheelRadius * Math.sin(toothAngle)) / Math.sin(toothAngle + halfAngle) : wheelRootRadius,
  };
}

export function wheelPart(settings: StarWheelSettings, teeth: number): Piece {
  const { wheelRadius, bore } = settings;
  const { radius, halfAngle } = footOfTooth(settings, teeth);
  const path = Array.from({ length: teeth }, (_, tooth) => {
    const middle = Math.PI / 2 + (TURN * tooth) / teeth;
    const tip = polar(wheelRadius, middle);
    return [
      lineBetween(polar(radius, middle - halfAngle), tip),
      lineBetween(tip, polar(radius, middle + halfAngle)),
      arcAbout(ORIGIN, radius, middle + halfAngle, TURN / teeth - 2 * halfAngle),
    ];
  });
  const holes = bore > 0 ? [reverseContour(circle(ORIGIN, bore / 2))] : [];
  const track =
    bore > 0
      ? arcAbout(ORIGIN, (radius + bore / 2) / 2, Math.PI * 1.25, -Math.PI * 1.5)
      : lineBetween({ x: -radius, y: 0 }, { x: radius, y: 0 });
  return partOf(
    settings,
    'wheel',
    { outline: contourOf(path.flat(), true), holes },
    { tracks: [track], height: LABEL_HEIGHT },
  );
}
