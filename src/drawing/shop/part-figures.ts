import type { Side, Strip } from '../../develop/model.js';
import { boundsOf, type Size, sizeOf } from '../../geometry/bounds.js';
import { circle, contoursOf } from '../../geometry/contour.js';
import { distance } from '../../geometry/point.js';
import { pairs, spaced } from '../../geometry/sampling.js';
import { lengthFigure } from '../../job/format.js';
import type { Member } from '../../job/model.js';
import { isBand, type Part, type SectionPlan, type Span } from '../../parts/model.js';
import type { Item } from '../model.js';
import { INKS, inked, LEADING, QUIET_TEXT, textAt, viewport } from '../pen.js';

const TEXT = 2.5;
const LINE = TEXT * LEADING;
const CAPTION = 4 * LINE + 2;
/** Enough to measure a whole ring to a part in a million. */
const CHORDS = 48;

/** The least room for one part with its figures. */
export const PART_CELL: Size = { width: 40, height: 48 };

/** What a tape can check of a finished part, in mm. */
export interface PartMeasures {
  readonly edges: Readonly<Record<Side, number>>;
  readonly ends: readonly [start: number, end: number];
}

export const spanOf = (part: Part): Span => part.span ?? { from: 0, to: 1 };

export const flightParts = ({ parts }: SectionPlan): Part[] => parts.filter(({ role }) => !isBand(role));

/** The inner edge of such a part is not that of its strip, so nothing can be measured there. */
export const hasSquareBore = (member: Member): boolean => member.kind === 'section' && member.rootShape === 'square';

export function measuresOf(strip: Strip, { from, to }: Span): PartMeasures {
  const rulings = spaced(from, to, CHORDS).map(strip.ruling);
  const chords = (side: Side, stride: number): number =>
    pairs(rulings.filter((_, index) => index % stride === 0)).reduce(
      (sum, [a, b]) => sum + distance(a[side], b[side]),
      0,
    );
  // Chords fall short by the square of their length, so two sums give the curve. Fitting its arcs takes far longer.
  const edge = (side: Side): number => (4 * chords(side, 1) - chords(side, 2)) / 3;
  const width = (u: number): number => distance(strip.ruling(u).root, strip.ruling(u).tip);
  return { edges: { root: edge('root'), tip: edge('tip') }, ends: [width(from), width(to)] };
}

/** The longest side of any of the parts, by which several figures keep one scale. */
export const extentOf = (parts: readonly Part[]): number =>
  Math.max(...parts.flatMap(({ pattern }) => Object.values(sizeOf(boundsOf([pattern.shape.outline])))));

/** Parts of a tapered flight in rows, in order along the shaft. A dot marks the root of each one's starting end. */
export function partFigures(strip: Strip, parts: readonly Part[], extent: number, size: Size, columns: number): Item[] {
  const [width, height] = [size.width / columns, size.height / Math.ceil(parts.length / columns)];
  const side = Math.max(1, Math.min(width - 4, height - CAPTION - 2));
  return parts.flatMap((part, index) => {
    const { pattern, member } = part;
    const middle = ((index % columns) + 0.5) * width;
    const top = size.height - Math.floor(index / columns) * height - (height - side - CAPTION) / 2;
    const room = { x: middle - side / 2, y: top - side, width: side, height: side };
    const view = viewport(boundsOf([pattern.shape.outline]), room, side / extent);
    const { edges, ends } = measuresOf(strip, spanOf(part));
    const show = (mm: number): number => lengthFigure(mm, member.units);
    const lines = [
      `no. ${part.number} (${member.units})`,
      `outer edge ${show(edges.tip)}`,
      ...(hasSquareBore(member) ? [] : [`inner edge ${show(edges.root)}`, `ends ${ends.map(show).join(', ')}`]),
    ];
    return [
      inked(contoursOf(pattern.shape).map(view.contour), INKS.part),
      inked(pattern.slits.map(view.contour), INKS.thin),
      inked([circle(view.point(strip.ruling(spanOf(part).from).root), 0.7)], INKS.solid),
      ...lines.map((line, row) =>
        textAt(line, middle, room.y - 1 - (row + 1) * LINE, TEXT, {
          anchor: 'middle',
          colour: row === 0 ? undefined : QUIET_TEXT,
        }),
      ),
    ];
  });
}
