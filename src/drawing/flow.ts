import type { Size } from '../geometry/bounds.js';
import type { Item, Typeface } from './model.js';
import { INKS, inked, LEADING, moved, QUIET_TEXT, rule, textAt } from './pen.js';
import { shortened, wrapped } from './text-fit.js';

/** A band across a page that is never split. It is drawn only when its page is, so a long document stays small. */
export interface Block {
  readonly height: number;
  readonly draw: (top: number) => Item[];
  /** It does not end a page. */
  readonly leads?: boolean;
  readonly startsPage?: boolean;
  /** Stands above it when it is the first on a page, as a table's headings do. */
  readonly header?: Block;
}

/** Where blocks are set across the page. */
export interface Column {
  readonly x: number;
  readonly width: number;
  readonly typeface: Typeface;
}

export const BODY = 2.9;
const LINE = BODY * LEADING;
const HEADING = 3.8;
const SUBTITLE = 4.2;
const TITLE = 5.6;
const CAPTION = 2.5;
const TABLE = 2.6;
const TABLE_ROW = 4.4;
const CELL_GAP = 3;

const nothing = (): Item[] => [];

/** It never starts a page. */
export const space = (height: number): Block => ({ height, draw: nothing });

export function paragraph({ x, width, typeface }: Column, text: string, size = BODY, colour?: string): Block {
  const lines = wrapped(text, width, size, typeface);
  return {
    height: lines.length * size * LEADING + 0.6,
    draw: (top) => lines.map((line, index) => textAt(line, x, top - size * (1 + index * LEADING), size, { colour })),
  };
}

export const title = (column: Column, text: string): Block => ({ ...paragraph(column, text, TITLE), leads: true });

export const aside = (column: Column, text: string): Block => paragraph(column, text, BODY, QUIET_TEXT);

export const caption = (column: Column, text: string): Block => paragraph(column, text, CAPTION, QUIET_TEXT);

/** Opens a part of an entry that has headings of its own. */
export function subtitle(column: Column, text: string): Block {
  const { x, width } = column;
  const line: Block = { height: 2, draw: (top) => [inked([rule(x, top, x + width, top)], INKS.outline)] };
  return { ...stack([space(6), line, paragraph(column, text, SUBTITLE)]), leads: true };
}

export const heading = ({ x, width, typeface }: Column, text: string): Block => ({
  height: 11,
  leads: true,
  draw: (top) => [
    textAt(shortened(text, width, HEADING, typeface), x, top - 7.4, HEADING),
    inked([rule(x, top - 9.2, x + width, top - 9.2)], INKS.faint),
  ],
});

/** Each text hangs beside its key, which has `indent` mm. */
export function keyed(column: Column, rows: readonly (readonly [string, string])[], indent: number): Block[] {
  return rows.map(([key, text]) => {
    const body = paragraph({ ...column, x: column.x + indent, width: column.width - indent }, text);
    const keyAt = (top: number): Item[] =>
      key ? [textAt(key, column.x, top - BODY, BODY, { colour: QUIET_TEXT })] : [];
    return { height: body.height, draw: (top) => [...keyAt(top), ...body.draw(top)] };
  });
}

/** `draw` works from the lower left corner of the room that it is given. */
export const figure = ({ x, width }: Column, height: number, draw: (size: Size) => Item[]): Block => ({
  height,
  draw: (top) => moved(draw({ width, height }), { x, y: top - height }),
});

export const steps = (column: Column, texts: readonly string[]): Block[] =>
  keyed(
    column,
    texts.map((text, index) => [`${index + 1}.`, text]),
    1.5 * LINE,
  );

/** Blocks one under another, never parted. */
export const stack = (blocks: readonly Block[]): Block => ({
  height: blocks.reduce((sum, { height }) => sum + height, 0),
  draw(top) {
    let level = top;
    return blocks.flatMap(({ height, draw }) => {
      level -= height;
      return draw(level + height);
    });
  },
});

/** Blocks of different columns, side by side. */
export const abreast = (blocks: readonly Block[]): Block => ({
  height: Math.max(...blocks.map(({ height }) => height)),
  draw: (top) => blocks.flatMap(({ draw }) => draw(top)),
});

export const shareOf = (column: Column, across: number, gutter: number): number =>
  (column.width - gutter * (across - 1)) / across;

/** A block for each item, `across` of them side by side in each row. */
export function inRows<T>(
  column: Column,
  items: readonly T[],
  across: number,
  gutter: number,
  blockOf: (cell: Column, item: T) => Block,
): Block[] {
  const width = shareOf(column, across, gutter);
  const blocks = items.map((item, index) =>
    blockOf({ ...column, x: column.x + (index % across) * (width + gutter), width }, item),
  );
  return blocks.flatMap((_, index) => (index % across === 0 ? [abreast(blocks.slice(index, index + across))] : []));
}

/**
 * The first `words` columns stand to the left and the rest, being figures, to the right. Where the page is too narrow
 * the words are cut short, never the figures. A column with nothing in it is left out.
 */
export function table(
  column: Column,
  heads: readonly string[],
  rows: readonly (readonly string[])[],
  words = 1,
): Block[] {
  const { x, width, typeface } = column;
  const widest = (place: number): number =>
    rows.reduce((most, row) => Math.max(most, typeface.width(row[place] ?? '', TABLE)), 0);
  const cells = heads
    .map((head, place) => ({ place, isWord: place < words, filled: widest(place), head: typeface.width(head, TABLE) }))
    .filter(({ filled }) => filled > 0)
    .map((cell) => ({ ...cell, width: Math.max(cell.filled, cell.head) }));
  const spare = (): number => cells.reduce((left, cell) => left - cell.width - CELL_GAP, width + CELL_GAP);
  while (spare() < 0) {
    const narrowed = cells.filter((cell) => cell.isWord && cell.width > 10);
    (narrowed.length > 0 ? narrowed : cells).reduce((a, b) => (b.width > a.width ? b : a)).width -= 1;
  }
  const gap = CELL_GAP + spare() / Math.max(1, cells.length - 1);

  const line = (row: readonly string[], isHead: boolean): Block => ({
    height: TABLE_ROW,
    leads: isHead,
    draw(top) {
      let left = x;
      const texts = cells.flatMap(({ place, isWord, width: room }) => {
        const text = shortened(row[place] ?? '', room, TABLE, typeface);
        const at = isWord ? left : left + room;
        left += room + gap;
        const style = { anchor: isWord ? 'start' : 'end', colour: isHead ? QUIET_TEXT : undefined } as const;
        return text ? [textAt(text, at, top - 3.1, TABLE, style)] : [];
      });
      const ink = isHead ? INKS.thin : { ...INKS.faint, stroke: '#cccccc' };
      return [...texts, inked([rule(x, top - TABLE_ROW, x + width, top - TABLE_ROW)], ink)];
    },
  });
  const header = line(heads, true);
  return [header, ...rows.map((row) => ({ ...line(row, false), header })), space(1.5)];
}

/** One block for each page. */
export function paginate(blocks: readonly Block[], height: number): Block[] {
  const pages: Block[][] = [];
  let left = 0;
  blocks.forEach((block, index) => {
    let needed = block.height;
    for (let next = index; blocks[next]?.leads; next++) needed += blocks[next + 1]?.height ?? 0;
    const followsLeader = blocks[index - 1]?.leads && block.height <= left;
    if (pages.length === 0 || block.startsPage || (needed > left && !followsLeader)) {
      if (pages.length > 0 && block.draw === nothing) return;
      pages.push(block.header ? [block.header] : []);
      left = height - (block.header?.height ?? 0);
    }
    pages.at(-1)?.push(block);
    left -= block.height;
  });
  return pages.map(stack);
}
