import type { Contour } from '../../geometry/contour.js';
import { add, type Point } from '../../geometry/point.js';
import { MM_PER_UNIT } from '../../job/format.js';
import type { Dash, Ink, Item, Layer, PathItem, Typeface } from '../model.js';
import { INKS, inked, rule, textAt } from '../pen.js';
import { shortened } from '../text-fit.js';
import type { Frame } from './frame.js';

// The rim holds two rows along each of its sides. In mm along a side from the corner, and into the page:
const ROWS = [1.4, 4.1] as const;
const CHECK_START = 7;
const CHECKS_END = 124;
const TICK = 1;
const TEXT = 2.1;
const NAME = 4.4;
const SAMPLE = 8;

const CHECKS = [
  { text: '100 mm', length: 100, parts: 10, row: ROWS[1] },
  { text: '4 in', length: 4 * MM_PER_UNIT.in, parts: 4, row: ROWS[0] },
];

type PrintedLayer = Exclude<Layer, 'INNER' | 'DOWN'>;

/** Lines differ in weight and dash, not in colour. */
const LAYER_INKS: Readonly<Record<PrintedLayer, Ink>> = {
  CUT: INKS.outline,
  BEND: { stroke: '#000000', width: 0.18 },
  MARK: { stroke: '#505050', width: 0.15 },
  LABEL: { stroke: '#000000', width: 0.15 },
};

export function inBlackAndWhite(item: PathItem): PathItem {
  const layer = item.layer === 'INNER' ? 'CUT' : item.layer === 'DOWN' ? 'BEND' : item.layer;
  return { ...item, layer, ink: LAYER_INKS[layer] };
}

const KEY: readonly { text: string; layer: PrintedLayer; dash?: Dash }[] = [
  { text: 'cut', layer: 'CUT' },
  { text: 'valley (fold up)', layer: 'BEND', dash: 'dashed' },
  { text: 'mountain (fold down)', layer: 'BEND', dash: 'dash-dot' },
  { text: 'bend', layer: 'BEND' },
  { text: 'mark', layer: 'MARK' },
];

/** What a page says of itself. */
export interface Legend {
  /** Large, in the lower right corner. */
  readonly name: string;
  readonly caption: string;
  /** The kinds of line among them get a key. */
  readonly lines: readonly PathItem[];
}

/** The scale checks in both directions, the page's name and caption, and a key to its lines. */
export function rimItems({ area }: Frame, { name, caption, lines }: Legend, typeface: Typeface): Item[] {
  const corner = { x: area.minX, y: area.minY };
  const across = (along: number, into: number): Point => add(corner, { x: along, y: into });
  // Text that runs up the page has its head towards the edge, so the rows change places.
  const up = (along: number, into: number): Point => add(corner, { x: ROWS[0] + ROWS[1] - into, y: along });
  const stroke = (from: Point, to: Point): Contour => rule(from.x, from.y, to.x, to.y);
  const write = (text: string, side: typeof across, along: number, row: number): Item => {
    const { x, y } = side(along, row - 0.7);
    return textAt(text, x, y, TEXT, { angle: side === up ? Math.PI / 2 : 0 });
  };

  const checks = [across, up].flatMap((side) =>
    CHECKS.flatMap(({ text, length, parts, row }) => {
      const ticks = Array.from({ length: parts + 1 }, (_, tick) => {
        const [along, reach] = [CHECK_START + (length * tick) / parts, tick % parts === 0 ? TICK : TICK / 2];
        return stroke(side(along, row - reach), side(along, row + reach));
      });
      const bar = stroke(side(CHECK_START, row), side(CHECK_START + length, row));
      return [inked([bar, ...ticks], INKS.thin), write(text, side, CHECK_START + length + 1.5, row)];
    }),
  );

  const room = area.maxY - area.minY - 1;
  const kinds = KEY.filter((kind) => lines.some(({ layer, dash }) => layer === kind.layer && dash === kind.dash));
  let along = CHECKS_END;
  const key = (kinds.length > 1 ? kinds : []).flatMap(({ text, layer, dash }) => {
    const start = along;
    along += SAMPLE + 4 + typeface.width(text, TEXT);
    if (along - 3 > room) return [];
    const sample = stroke(up(start, ROWS[0]), up(start + SAMPLE, ROWS[0]));
    return [inked([sample], LAYER_INKS[layer], dash), write(text, up, start + SAMPLE + 1, ROWS[0])];
  });
  const nameSize = Math.min(NAME, (area.maxX - area.minX - CHECKS_END) / typeface.width(name, 1));
  return [
    ...checks,
    ...key,
    write(shortened(caption, room - CHECKS_END, TEXT, typeface), up, CHECKS_END, ROWS[1]),
    textAt(name, area.maxX - 0.3, area.minY + 1.2, nameSize, { anchor: 'end' }),
  ];
}
