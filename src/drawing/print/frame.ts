import { refuse } from '../../errors.js';
import { type Bounds, type Size, sizeOf } from '../../geometry/bounds.js';
import { type Contour, contourOf, segmentsOf } from '../../geometry/contour.js';
import { fitArcs } from '../../geometry/fit-arcs.js';
import type { Point } from '../../geometry/point.js';
import { lineBetween, pointAt } from '../../geometry/segment.js';
import { formatLength, lengthFigure } from '../../job/format.js';
import type { PrintSettings, Units } from '../../job/model.js';
import { CHECK_RIM } from '../../parts/spacing.js';
import type { Drawing, Item } from '../model.js';

/** mm: the least side that holds a check with its caption, and the name of the page. */
const LEAST_SIDE = 135;

/** A page as it should come out of the printer. Everything is drawn true in it, and corrected last. */
export interface Frame {
  readonly page: Size;
  /** Printed length over true length, along the page's x and y. */
  readonly printer: Point;
  /** Inside the printer's margin, both in the file and on the paper. */
  readonly area: Bounds;
  /** The area less the rim for the checks, which runs along its left and lower sides. */
  readonly window: Bounds;
}

export function frameOf(page: Size, { margin, scaleX, scaleY }: PrintSettings): Frame {
  const printer = { x: scaleX, y: scaleY };
  const inset = (side: number, scale: number): number => side / 2 - (side / 2 - margin) * Math.min(1, scale);
  const [minX, minY] = [inset(page.width, printer.x), inset(page.height, printer.y)];
  const area = { minX, minY, maxX: page.width - minX, maxY: page.height - minY };
  return { page, printer, area, window: { ...area, minX: minX + CHECK_RIM, minY: minY + CHECK_RIM } };
}

export const holdsChecks = ({ area }: Frame): boolean => Math.min(...Object.values(sizeOf(area))) >= LEAST_SIDE - 1e-9;

/** Refuses a paper that is too small, and a margin or an overlap that leaves too little of it. */
export function frameForTiles(paper: Size & { readonly name: string }, print: PrintSettings, units: Units): Frame {
  const frame = frameOf(paper, print);
  const tooWide = (option: string, value: number, most: number, fault: string): never =>
    refuse({
      option,
      message: `${formatLength(value, units)} ${fault} on ${paper.name} paper. Give at most ${formatLength(most, units, 'down')}, or a larger paper.`,
      fix: { option, value: String(lengthFigure(most, units, 'down')) },
    });
  if (!holdsChecks(frame)) {
    const widest = (side: number, scale: number): number => (side - LEAST_SIDE / Math.min(1, scale)) / 2;
    const most = Math.min(widest(paper.width, print.scaleX), widest(paper.height, print.scaleY));
    if (most < 0) {
      const least = LEAST_SIDE / Math.min(1, print.scaleX, print.scaleY) + 2 * print.margin;
      refuse({
        option: 'paper',
        message: `${paper.name} is too small for the scale checks. Give at least ${formatLength(least, units, 'up')} each way.`,
      });
    }
    tooWide('printMargin', print.margin, most, 'leaves no room for the scale checks');
  }
  const mostOverlap = Math.min(...Object.values(sizeOf(frame.window))) / 3;
  if (print.overlap > mostOverlap) tooWide('printOverlap', print.overlap, mostOverlap, 'takes up most of a tile');
  return frame;
}

/** The page to send to the printer: stretched about its middle by as much as the printer shrinks it. */
export function corrected(title: string, items: readonly Item[], { page, printer }: Frame): Drawing {
  const drawing = { title, width: page.width, height: page.height, items };
  if (printer.x === 1 && printer.y === 1) return drawing;
  const stretch = ({ x, y }: Point): Point => ({
    x: page.width / 2 + (x - page.width / 2) / printer.x,
    y: page.height / 2 + (y - page.height / 2) / printer.y,
  });
  // Under unequal scales an arc becomes part of an ellipse, which takes several arcs to follow.
  const stretched = (contour: Contour): Contour =>
    contourOf(
      segmentsOf(contour).flatMap((segment) =>
        segment.kind === 'line'
          ? [lineBetween(stretch(segment.from), stretch(segment.to))]
          : fitArcs((share) => stretch(pointAt(segment, share)), 0, 1),
      ),
      contour.closed,
    );
  return {
    ...drawing,
    items: items.map((item) =>
      item.kind === 'path'
        ? { ...item, contours: item.contours.map(stretched) }
        : { ...item, at: stretch(item.at), size: item.size / Math.max(printer.x, printer.y) },
    ),
  };
}
