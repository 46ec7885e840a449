import { sizeOf } from '../../geometry/bounds.js';
import type { Job } from '../../job/model.js';
import { paginate } from '../flow.js';
import type { Drawing, Item, Typeface } from '../model.js';
import { moved } from '../pen.js';
import { partItems } from '../sheet.js';
import type { PrintArrangement } from './arrange.js';
import { corrected, type Frame, frameOf } from './frame.js';
import { boxOf } from './grid.js';
import { guideBlocks } from './guide.js';
import { inBlackAndWhite, type Legend, rimItems } from './rim.js';
import { tileDrawer } from './tile-page.js';
import { tileName } from './tiling.js';

/** mm round the guide, and the longest line of it that is easy to read. */
const GUIDE_BORDER = 5;
const GUIDE_WIDTH = 200;
/** mm. A page longer than A0 is cut from a roll, and there the guide takes only the length of A4. */
const LONGEST_SHEET = 1189;
const GUIDE_ON_ROLL = 297;

const guideFrame = ({ print }: Job, frame: Frame): Frame =>
  frame.page.height > LONGEST_SHEET
    ? frameOf({ width: frame.page.width, height: GUIDE_ON_ROLL + 2 * print.margin }, print)
    : frame;

/** The guide, the pages of whole parts, then the tiles. A part is turned, never the paper. */
export function* printPages(job: Job, arrangement: PrintArrangement, typeface: Typeface): Generator<Drawing> {
  const { frame, size, shared, tiled } = arrangement;
  const { window } = frame;
  const finished = (items: readonly Item[], legend: Legend, on: Frame = frame): Drawing =>
    corrected(legend.caption, [...items, ...rimItems(on, legend, typeface)], on);

  const width = Math.min(GUIDE_WIDTH, sizeOf(window).width - 2 * GUIDE_BORDER);
  const guide = guideBlocks({ x: window.minX + GUIDE_BORDER, width, typeface }, job, arrangement);
  const front = guideFrame(job, frame);
  for (const { draw } of paginate(guide, sizeOf(front.window).height - 2 * GUIDE_BORDER)) {
    yield finished(draw(front.window.maxY - GUIDE_BORDER), { name: 'guide', caption: job.name, lines: [] }, front);
  }

  let number = 0;
  for (const placed of shared) {
    const lines = partItems(placed).map(inBlackAndWhite);
    const legend = { name: `page ${++number}`, caption: job.name, lines };
    yield finished(moved(lines, { x: window.minX, y: window.minY }), legend);
  }
  for (const one of tiled) {
    const drawTile = tileDrawer(one, size, typeface);
    for (const tile of one.tiles) {
      const { lines, joining } = drawTile(tile);
      const { minX, minY } = boxOf(tile, size);
      const purpose = tile.lines.length > 0 ? `Cut ${one.subject.part.quantity}` : 'Only joins its neighbours';
      const name = `page ${++number} · ${tileName(one.grid, tile)}`;
      const items = moved([...joining, ...lines], { x: window.minX - minX, y: window.minY - minY });
      yield finished(items, { name, caption: `${purpose}: ${one.subject.name}`, lines });
    }
  }
}
