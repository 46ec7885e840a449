import { type Contour, segmentsOf } from './contour.js';
import { distance, type Point, rotate, subtract } from './point.js';
import { pointAt } from './segment.js';

/** mm. Far finer than any cutter, and far coarser than the noise of our sums. */
const GRAIN = 0.001;

/** A line that matches only lines of its own kind. */
export interface KindOfLine {
  readonly kind: string;
  readonly contour: Contour;
}

interface Stroke {
  readonly kind: string;
  readonly points: readonly Point[];
}

/** The odd shift keeps round figures, such as 1/16 in, off the border between two grains. */
const grains = (mm: number): number => Math.round(mm / GRAIN + 0.1234);

/** An edge is fixed by its ends and its middle. A circle is not, since its vertices may be anywhere. */
function strokesOf({ kind, contour }: KindOfLine): Stroke[] {
  const segments = segmentsOf(contour);
  const [first] = segments;
  if (contour.closed && first?.kind === 'arc') {
    const isCircle = segments.every((edge) => edge.kind === 'arc' && distance(edge.centre, first.centre) < GRAIN);
    if (isCircle) return [{ kind: `${kind} circle ${grains(first.radius)}`, points: [first.centre] }];
  }
  return segments.map((edge) => ({ kind, points: [edge.from, pointAt(edge, 0.5), edge.to] }));
}

/** Equal for two sets of lines only if a turn and a shift lay one on the other. A mirror image differs. */
export function congruenceKey(lines: readonly KindOfLine[]): string {
  const strokes = lines.flatMap(strokesOf);
  const points = strokes.flatMap((stroke) => stroke.points);
  const mean = (axis: 'x' | 'y'): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const centre = { x: mean('x'), y: mean('y') };
  const reach = points.reduce((most, point) => Math.max(most, distance(point, centre)), 0);
  const keyTowards = (anchor: Point): string => {
    const angle = -Math.atan2(anchor.y - centre.y, anchor.x - centre.x);
    const place = (point: Point): string => {
      const { x, y } = rotate(subtract(point, centre), angle);
      return `${grains(x)},${grains(y)}`;
    };
    const texts = strokes.map((stroke) => {
      const places = stroke.points.map(place);
      return `${stroke.kind} ${[places.join(' '), places.reverse().join(' ')].sort()[0]}`;
    });
    return texts.sort().join(';');
  };
  // The furthest point gives the direction. Where several are as far, the least key wins.
  const anchors = points.filter((point) => distance(point, centre) > reach - GRAIN);
  return anchors.map(keyTowards).sort()[0] ?? '';
}
