import type { Side, Strip } from '../develop/model.js';
import { pairs } from '../geometry/sampling.js';
import { distanceToSegment, lineBetween, offsetSegment, type Segment } from '../geometry/segment.js';
import type { Section } from '../job/model.js';

/** The stretch of a part from its end at `end` back to `inward`, with room for glue tabs along both edges. */
export function endOf(strip: Strip, section: Section, end: number, inward: number): Segment[] {
  const tipward = section.hand === 'right' ? section.paste : -section.paste;
  const edge = (side: Side): Segment[] =>
    strip
      .edge(side, Math.min(end, inward), Math.max(end, inward))
      .map((segment) => offsetSegment(segment, side === 'tip' ? tipward : -tipward));
  const [inner, outer] = [edge('root'), edge('tip')];
  const [innerCorner, outerCorner] = [inner, outer].map((path) => (end < inward ? path[0]?.from : path.at(-1)?.to));
  const { root, tip } = strip.ruling(end);
  const across = pairs([innerCorner ?? root, root, tip, outerCorner ?? tip]).map(([a, b]) => lineBetween(a, b));
  return [...inner, ...outer, ...across];
}

/** The least width between the two ends of a part, which do not cross. It lies at a corner of one of them. */
export function openingBetween(start: readonly Segment[], end: readonly Segment[]): number {
  const fromCorners = (corners: readonly Segment[], edges: readonly Segment[]): number =>
    corners.reduce(
      (least, { from, to }) =>
        Math.min(least, ...edges.map((edge) => Math.min(distanceToSegment(edge, from), distanceToSegment(edge, to)))),
      Infinity,
    );
  return Math.min(fromCorners(start, end), fromCorners(end, start));
}
