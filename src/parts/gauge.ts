import { envelopeOf } from '../develop/envelope.js';
import { axialThickness } from '../develop/flight.js';
import { axialProfile, type Faces } from '../develop/profile.js';
import { contourOf, shapeArea } from '../geometry/contour.js';
import { fitArcs } from '../geometry/fit-arcs.js';
import { growShape } from '../geometry/offset.js';
import type { Point } from '../geometry/point.js';
import { pairs } from '../geometry/sampling.js';
import { lineBetween, reversePath, type Segment } from '../geometry/segment.js';
import type { Part, SectionPlan } from './model.js';

/** mm: how far the shoulders reach over the tips, and how tall the handle is. */
const SHOULDER = 15;

/**
 * The space between two turns, in a plane through the axis, with x along the shaft and y up from it. Its foot sits
 * on the shaft or the drum, its sides on the two faces and its shoulders on the tips. For a screw of constant section.
 */
export function gaugeFor({ flight }: SectionPlan): Part {
  const { section } = flight;
  const { inner, outer } = envelopeOf(section);
  const profile = axialProfile(flight);
  const inDrum = section.mount === 'drum';
  const [fixed, free] = inDrum ? [outer.radius, inner.radius] : [inner.radius, outer.radius];
  const side = (height: (faces: Faces) => number): { foot: Point; path: Segment[]; tip: Point } => {
    const at = (radius: number): Point => ({
      x: height(profile(radius)),
      y: inDrum ? section.od / 2 - radius : radius - section.root / 2,
    });
    const [root, tip] = [at(fixed), at(free)];
    return { foot: { x: root.x, y: 0 }, path: fitArcs((share) => at(fixed + (free - fixed) * share), 0, 1), tip };
  };
  const near = side((faces) => faces.above);
  const far = side((faces) => faces.below + section.pitch / section.starts);
  const reach = SHOULDER + axialThickness(flight);
  const [left, right, level] = [near.tip.x - reach, far.tip.x + reach, near.tip.y];
  const handle = [
    far.tip,
    { x: right, y: level },
    { x: right, y: level + SHOULDER },
    { x: left, y: level + SHOULDER },
    { x: left, y: level },
    near.tip,
  ];
  const path = [
    lineBetween(near.foot, far.foot),
    ...far.path,
    ...pairs(handle).map(([a, b]) => lineBetween(a, b)),
    ...reversePath(near.path),
  ];
  const finished = { outline: contourOf(path, true), holes: [] };
  const track = lineBetween({ x: left, y: level + SHOULDER / 2 }, { x: right, y: level + SHOULDER / 2 });
  return {
    member: section,
    role: 'gauge',
    number: 1,
    quantity: 1,
    pattern: {
      shape: growShape(finished, section.kerf / 2),
      slits: [],
      marks: [],
      area: shapeArea(finished),
      labelSpot: { tracks: [track], height: 5 },
    },
    label: `${section.name} gauge${section.place ? ` ${section.place}` : ''}`,
    notes: [],
  };
}
