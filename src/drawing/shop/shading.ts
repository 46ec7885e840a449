import { polyline } from '../../geometry/contour.js';
import type { Point } from '../../geometry/point.js';
import { dot3, type Point3 } from '../../geometry/point3.js';
import type { Item } from '../model.js';
import { inked } from '../pen.js';
import type { Facet } from './facets.js';

/** mm on the page: the least width of a plate's edge. */
export const THINNEST = 0.12;
/** Towards the light: above, in front, and on the side of the far end. */
const LIGHT: Point3 = { x: 0.5, y: 0.72, z: 0.48 };
const EDGE = '#202020';

/** The start is on the left, 0° is on top, and 90° faces the reader. */
export const onPage = ({ x, z }: Point3): Point => ({ x: z, y: x });

/** A facet whose corners are already on the page. */
export function shaded({ kind, normal }: Facet, corners: readonly Point[]): Item {
  const lit = (1 + dot3(normal, LIGHT)) / 2;
  const level = {
    face: 75 + 155 * lit,
    tongue: 150 + 95 * lit,
    crest: 30 + 130 * lit,
    shaft: 30 + 160 * lit ** 2,
    drum: 215 + 35 * lit,
    edge: 32,
  }[kind];
  const fill = `#${Math.round(level).toString(16).padStart(2, '0').repeat(3)}`;
  const isOutlined = kind === 'edge' || kind === 'tongue';
  // The stroke closes the hairlines that viewers leave between fills.
  return inked([polyline(corners, true)], { fill, stroke: isOutlined ? EDGE : fill, width: isOutlined ? 0.2 : 0.1 });
}
