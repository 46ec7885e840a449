import { boundsOf, type Size } from '../../geometry/bounds.js';
import { type Contour, circle, contoursOf, polyline } from '../../geometry/contour.js';
import { heading as directionOf, ORIGIN, subtract } from '../../geometry/point.js';
import { spaced } from '../../geometry/sampling.js';
import { placeContour, placePoint } from '../../geometry/transform.js';
import { formatAngle, formatLength } from '../../job/format.js';
import { partCode } from '../../parts/labels.js';
import { isBand, type Part, type SectionPlan, stripOf } from '../../parts/model.js';
import { type Block, type Column, figure, heading, paragraph, space, stack } from '../flow.js';
import type { Item } from '../model.js';
import { INKS, inked, viewport } from '../pen.js';
import { spanOf } from './part-figures.js';

/** mm on the page. */
const HEIGHT = { crest: 10, edge: 24 };
const ROLL_LINES = 8;

/** A part of a band, laid level. That of an edge band has the lines on which the rolls lie, and a dot at its start. */
function bandFigure(plan: SectionPlan, part: Part, size: Size): Item[] {
  const strip = stripOf(plan, part.role);
  const { from, to } = spanOf(part);
  // A part of a band that does not change is drawn from the start of its strip.
  const [first, last] = strip.uniform ? [0, to - from] : [from, to];
  const run = directionOf(subtract(strip.ruling(last).root, strip.ruling(first).root));
  const pose = { ...ORIGIN, angle: Math.PI * Math.round(run / Math.PI) - run };
  const level = (line: Contour): Contour => placeContour(line, pose);
  const lines = contoursOf(part.pattern.shape).map(level);
  const view = viewport(boundsOf(lines), { x: 1, y: 1, width: size.width - 2, height: size.height - 2 });
  const outline = inked(lines.map(view.contour), { ...INKS.part, width: 0.2 });
  if (part.role === 'crest') return [outline];
  const rolls = spaced(first, last, ROLL_LINES)
    .slice(1, -1)
    .map((u) => view.contour(level(polyline([strip.ruling(u).root, strip.ruling(u).tip]))));
  const dot = circle(view.point(placePoint(strip.ruling(first).root, pose)), 0.7);
  return [outline, inked(rolls, INKS.thin, 'dashed'), inked([dot], INKS.solid)];
}

export function bandBlocks(column: Column, plan: SectionPlan): Block[] {
  const part = plan.parts.find(({ role }) => isBand(role));
  if (!part) return [];
  const strip = stripOf(plan, part.role);
  const { from, to } = spanOf(part);
  const show = (mm: number): string => formatLength(mm, plan.member.units);
  const code = partCode(part.role, part.number);
  const width = plan.thread?.band?.width ?? plan.member.band / strip.slant;
  const shape = strip.uniform
    ? `${code} is a parallelogram, ${show((to - from) * strip.midLength(0))} along each edge and ${show(width)} wide, with its ends ${formatAngle(Math.acos(1 / strip.slant))} from square.`
    : `This is ${code}. The parts of this band all differ, so take them from the cutting files.`;
  const rolling =
    'The dot is its start, on the edge that stands on the flight. The ends and the dashed lines run along the screw: keep them parallel to the rolls, with the marked face inside the curve.';
  const isCrest = part.role === 'crest';
  return [
    heading(column, isCrest ? 'The crest band' : 'The edge band, seen from its marked face'),
    stack([
      figure(column, HEIGHT[isCrest ? 'crest' : 'edge'], (size) => bandFigure(plan, part, size)),
      space(1),
      paragraph(column, isCrest ? shape : `${shape} ${rolling}`),
    ]),
  ];
}
