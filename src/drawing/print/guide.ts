import { contoursOf, rectangle } from '../../geometry/contour.js';
import { placeContour } from '../../geometry/transform.js';
import { formatLength, plural, round } from '../../job/format.js';
import type { Job } from '../../job/model.js';
import {
  aside,
  type Block,
  type Column,
  heading,
  inRows,
  keyed,
  paragraph,
  space,
  stack,
  steps,
  title,
} from '../flow.js';
import type { Item } from '../model.js';
import { numberList } from '../part-groups.js';
import { INKS, inked, textAt, viewport } from '../pen.js';
import type { PrintArrangement, Tiled } from './arrange.js';
import { boxOf, type TileSize } from './grid.js';
import type { Subject } from './subjects.js';
import { rowName, tileName } from './tiling.js';

/** mm: the most that a map and one tile on it may take, the border for its names, and their size. */
const MAP = { height: 70, tile: 16, border: 6, text: 2.6 };
const GUTTER = 5;

function instructions({ print, units }: Job, { tiled, shared }: PrintArrangement): string[] {
  const isCorrected = print.scaleX !== 1 || print.scaleY !== 1;
  const measured = (scale: number): string => `${round(100 * scale, 3)} mm`;
  const subjects = [...tiled, ...shared.flat()].map(({ subject }) => subject);
  const join =
    print.overlap > 0
      ? `Tiles overlap by ${formatLength(print.overlap, units)}. Trim one along the pale line through its round marks. Lay it on the tile named at that edge, so that both marks are complete, and tape it.`
      : 'Trim the tiles along the pale lines through their round marks. Lay each one edge to edge with the tile named there, so that both marks are complete, and tape them.';
  return [
    'Print at actual size (100 %), on one side, with "fit to page" turned off.',
    isCorrected
      ? `These pages are corrected for a printer that gave ${measured(print.scaleX)} across and ${measured(print.scaleY)} up. On that printer the scale bars must now measure 100 mm and 4 in.`
      : 'Measure the scale bars at the edges of this page. If they are wrong, run the job again with the lengths that you measured across and up, as in --check-x 99.5mm --check-y 100.3mm, or --check-x 3.98in for the 4 in bar.',
    ...(tiled.length > 0 ? [join] : []),
    'Cut on the heavy lines. Each pattern is printed once: for more parts, trace it or print its pages again.',
    ...(subjects.some(({ namesEnds }) => namesEnds)
      ? ['If one pattern has several part numbers, the END of each part joins the START of the next number.']
      : []),
    ...(subjects.some(({ part }) => part.role === 'wrap' && part.number > 1)
      ? [
          'A wrap has a panel for each cylinder or cone. Do not tape its panels together flat. Fit them one by one from the start, edge to edge and with their seams in line.',
        ]
      : []),
  ];
}

/** The part on its tiles, with the rows and columns named along the sides. */
function mapOf({ x, width: room }: Column, { grid, tiles, subject }: Tiled, size: TileSize): Block {
  const { maxX, maxY } = boxOf({ column: grid.columns - 1, row: grid.rows - 1 }, size);
  const factor = Math.min((room - MAP.border) / maxX, MAP.height / maxY, MAP.tile / size.width);
  const [width, height] = [maxX * factor, maxY * factor];
  const [stepX, stepY] = [size.width - size.overlap, size.height - size.overlap];
  const draw = (top: number): Item[] => {
    const map = { x: x + MAP.border, y: top - MAP.border - height, width, height };
    const view = viewport({ minX: 0, minY: 0, maxX, maxY }, map);
    const middle = (place: number, step: number): number => (place * step + (step + size.overlap) / 2) * factor;
    const named = (count: number, step: number): number[] =>
      Array.from({ length: count }, (_, place) => place).filter(
        (place) => place % Math.ceil((2.2 * MAP.text) / (step * factor)) === 0,
      );
    const pages = tiles.map((tile) => {
      const { minX, minY } = boxOf(tile, size);
      return view.contour(rectangle(minX + size.overlap / 2, minY + size.overlap / 2, stepX, stepY));
    });
    const part = contoursOf(subject.part.pattern.shape).map((line) => view.contour(placeContour(line, grid.pose)));
    return [
      inked(part, INKS.part),
      inked(pages, INKS.thin),
      ...named(grid.columns, stepX).map((column) =>
        textAt(`${column + 1}`, map.x + middle(column, stepX), map.y + height + 1.2, MAP.text, { anchor: 'middle' }),
      ),
      ...named(grid.rows, stepY).map((fromTop) => {
        const row = grid.rows - 1 - fromTop;
        return textAt(rowName(grid, row), map.x - 1.2, map.y + middle(row, stepY) - 1, MAP.text, { anchor: 'end' });
      }),
    ];
  };
  return { height: height + MAP.border + 2, draw };
}

const toCut = ({ name, part }: Subject): string => `${name}: cut ${part.quantity}`;

/** What to do with the print, and where each part is. Its pages are numbered from 1 after the guide's own. */
export function guideBlocks(column: Column, job: Job, arrangement: PrintArrangement): Block[] {
  const { shared, tiled, size } = arrangement;
  let page = shared.length;
  const maps = inRows(column, tiled, Math.min(3, tiled.length), GUTTER, (cell, one) => {
    const pages = one.tiles.map(() => ++page);
    const names = one.tiles.map((tile) => tileName(one.grid, tile));
    const listed = names.length > 40 ? [...names.slice(0, 39), `… ${names.at(-1)}`] : names;
    const where = `Pages ${numberList(pages)}: ${listed.join(', ')}`;
    return stack([mapOf(cell, one, size), paragraph(cell, toCut(one.subject)), aside(cell, where), space(2)]);
  });
  const whole = shared.flatMap((placed, index) =>
    placed.map(({ subject }, place) => [place === 0 ? `Page ${index + 1}` : '', toCut(subject)] as const),
  );
  return [
    title(column, job.name),
    aside(
      column,
      `Full-size patterns on ${plural(page, 'page')} of ${job.print.paper?.name.replace(/^a/, 'A')} paper, after this guide`,
    ),
    space(3),
    ...steps(column, instructions(job, arrangement)),
    ...(whole.length > 0 ? [heading(column, 'Whole on a page'), ...keyed(column, whole, 18)] : []),
    ...(maps.length > 0 ? [heading(column, 'In tiles'), ...maps] : []),
  ];
}
