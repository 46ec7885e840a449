import { type Bounds, boundsOf } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { NEST_SLACK } from '../../geometry/tolerances.js';
import type { Job } from '../../job/model.js';
import type { Sheet } from '../../sheets/model.js';
import type { Drawing, Typeface } from '../model.js';
import { moved } from '../pen.js';
import { partItems } from '../sheet.js';
import { corrected, frameOf, holdsChecks } from './frame.js';
import { inBlackAndWhite, rimItems } from './rim.js';

/** How much of the page the parts leave: room for the checks, only the printer's margin, or not even that. */
export type Clearance = 'checks' | 'margin' | 'none';

/** The least shift that brings `parts` into `room`, or that spills them evenly. */
function shiftInto(parts: Bounds, room: Bounds): Point {
  const shift = (least: number, most: number): number =>
    least > most ? (least + most) / 2 : Math.min(most, Math.max(least, 0));
  return {
    x: shift(room.minX - parts.minX, room.maxX - parts.maxX),
    y: shift(room.minY - parts.minY, room.maxY - parts.maxY),
  };
}

/** A sheet that is an office page, made ready for the printer. */
export function paperSheet(
  title: string,
  sheet: Sheet,
  job: Job,
  typeface: Typeface,
): { readonly page: Drawing; readonly clearance: Clearance } {
  const frame = frameOf(sheet, job.print);
  const lines = partItems(sheet.placed, job).map(inBlackAndWhite);
  const parts = boundsOf(lines.filter(({ layer }) => layer === 'CUT').flatMap(({ contours }) => contours));
  const fitsIn = (room: Bounds): boolean => {
    const { x, y } = shiftInto(parts, room);
    return parts.minX + x >= room.minX - NEST_SLACK && parts.minY + y >= room.minY - NEST_SLACK;
  };
  // The rim is on two sides only, so parts that crowd it may still find room by moving away from it.
  const hasChecks = !job.cutOnly && holdsChecks(frame) && fitsIn(frame.window);
  const items = moved(lines, shiftInto(parts, hasChecks ? frame.window : frame.area));
  if (hasChecks) items.push(...rimItems(frame, { name: `sheet ${sheet.number}`, caption: title, lines }, typeface));
  const clearance = !fitsIn(frame.area) ? 'none' : hasChecks || job.cutOnly ? 'checks' : 'margin';
  return { page: corrected(title, items, frame), clearance };
}
