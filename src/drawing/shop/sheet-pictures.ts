import { type Contour, contoursOf, rectangle, segmentsOf } from '../../geometry/contour.js';
import type { Point } from '../../geometry/point.js';
import { distanceToSegment, pointAt } from '../../geometry/segment.js';
import { placeContour, placePoint } from '../../geometry/transform.js';
import { formatPlate, formatSize, plural, round } from '../../job/format.js';
import type { Job } from '../../job/model.js';
import { memoByObject } from '../../memo.js';
import type { Pattern } from '../../parts/model.js';
import type { Layout, PlacedPart, Sheet } from '../../sheets/model.js';
import { type Block, type Column, inRows, paragraph, shareOf, space, stack } from '../flow.js';
import type { Item } from '../model.js';
import { numberList } from '../part-groups.js';
import { CAP_HEIGHT, INKS, inked, QUIET_TEXT, textAt, viewport } from '../pen.js';
import { entryNumber, leftOut, markOf } from './tables.js';

/** Past either, no more pictures are drawn. */
const MOST_PICTURES = 120;
const MOST_VERTICES = 200_000;
const MOST_MARKS = 300;
/** More parts on a sheet need a larger picture for their numbers. */
const CROWD = 8;
/** mm on the page. */
const TALLEST = { sparse: 65, crowded: 120 };
const GUTTER = 6;
const CAPTION = 2.6;
const LARGEST_MARK = 2.8;
const SMALLEST_MARK = 1.5;

/** The sheets that share one pattern of cuts. */
type Alike = readonly [Sheet, ...Sheet[]];

const edgesOf = ({ shape, slits }: Pattern): Contour[] => [...contoursOf(shape), ...slits];

const clearingOnce = memoByObject<Pattern, { readonly centre: Point; readonly radius: number }>();

/** A circle inside the part that no cut crosses. */
function clearingOf(pattern: Pattern): { readonly centre: Point; readonly radius: number } {
  return clearingOnce(pattern, '', () => {
    const edges = edgesOf(pattern).flatMap(segmentsOf);
    return pattern.labelSpot.tracks
      .map((track) => pointAt(track, 0.5))
      .map((centre) => ({
        centre,
        radius: edges.reduce((least, edge) => Math.min(least, distanceToSegment(edge, centre)), Infinity),
      }))
      .reduce((best, next) => (next.radius > best.radius ? next : best));
  });
}

function captionOf(alike: Alike, job: Job): [string, string] {
  const [sheet] = alike;
  const numbers = numberList(alike.map(({ number }) => number));
  const area = sheet.placed.reduce((sum, { part }) => sum + part.pattern.area, 0);
  const plate = formatPlate(sheet, job.units);
  const facts = [
    `${formatSize(sheet, job.units)}${sheet.stock?.remnant ? ' remnant' : ''}`,
    plate,
    plural(sheet.placed.length, 'part'),
    `${round((100 * area) / (sheet.width * sheet.height), 1)} %`,
  ];
  const name =
    alike.length > 1
      ? `Sheets ${numbers}: ${alike.length} cut alike, numbered here as on the first`
      : `Sheet ${numbers}`;
  return [name, facts.filter(Boolean).join(', ')];
}

function pictureOf(column: Column, alike: Alike, job: Job, factor: number): Block {
  const [sheet] = alike;
  const [width, height] = [sheet.width * factor, sheet.height * factor];
  const draw = (top: number): Item[] => {
    const room = { x: column.x, y: top - height, width, height };
    const view = viewport({ minX: 0, minY: 0, maxX: sheet.width, maxY: sheet.height }, room);
    const mark = ({ part, pose }: PlacedPart): Item[] => {
      const text = markOf(part, entryNumber(job, part.member));
      const { centre, radius } = clearingOf(part.pattern);
      const size = Math.min(
        LARGEST_MARK,
        (1.9 * radius * factor) / Math.hypot(column.typeface.width(text, 1), CAP_HEIGHT),
      );
      const { x, y } = view.point(placePoint(centre, pose));
      return text && size >= SMALLEST_MARK
        ? [textAt(text, x, y - (size * CAP_HEIGHT) / 2, size, { anchor: 'middle' })]
        : [];
    };
    // The parts do not overlap, so one even-odd fill serves them all.
    const placed = (lines: (pattern: Pattern) => readonly Contour[]): Contour[] =>
      sheet.placed.flatMap(({ part, pose }) =>
        lines(part.pattern).map((line) => view.contour(placeContour(line, pose))),
      );
    return [
      inked([rectangle(room.x, room.y, width, height)], INKS.thin),
      inked(
        placed(({ shape }) => contoursOf(shape)),
        { ...INKS.thin, fill: '#dddddd' },
      ),
      inked(
        placed(({ slits }) => slits),
        INKS.thin,
      ),
      ...(sheet.placed.length <= MOST_MARKS ? sheet.placed.flatMap(mark) : []),
    ];
  };
  const [name, facts] = captionOf(alike, job);
  const captions = [paragraph(column, name, CAPTION), paragraph(column, facts, CAPTION, QUIET_TEXT)];
  return stack([space(2), { height: height + 1, draw }, ...captions]);
}

/** Each pattern of cuts once, at one scale, with the numbers of the parts where they have room. */
export function sheetPictures(column: Column, job: Job, { sheets }: Layout): Block[] {
  if (sheets.length === 0) return [];
  const byPattern = new Map<number, [Sheet, ...Sheet[]]>();
  for (const sheet of sheets) {
    const alike = byPattern.get(sheet.sameAs ?? sheet.number);
    if (alike) alike.push(sheet);
    else byPattern.set(sheet.number, [sheet]);
  }
  let vertices = 0;
  const shown = [...byPattern.values()].slice(0, MOST_PICTURES).filter(([{ placed }]) => {
    vertices += placed.reduce((sum, { part }) => sum + part.pattern.shape.outline.vertices.length, 0);
    return vertices <= MOST_VERTICES;
  });
  const [widest, tallest] = (['width', 'height'] as const).map((side) =>
    Math.max(...shown.map(([sheet]) => sheet[side])),
  ) as [number, number];
  const across = Math.min(shown.length, widest < tallest ? 4 : 2);
  const width = shareOf(column, across, GUTTER);
  const isCrowded = shown.some(([{ placed }]) => placed.length > CROWD);
  const factor = Math.min(width / widest, TALLEST[isCrowded ? 'crowded' : 'sparse'] / tallest);
  const rows = inRows(column, shown, across, GUTTER, (cell, alike) => pictureOf(cell, alike, job, factor));
  return [...rows, ...leftOut(column, byPattern.size - shown.length, `patterns of cuts are drawn in ${job.stem}.pdf`)];
}
