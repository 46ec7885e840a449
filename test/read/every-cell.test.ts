// A telling cell, put anywhere in a good order, is honoured, asked about, or warned of by its place.
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { type Cell, workbookOf } from '../support/workbook.js';
import { outcomeOf } from './orders.js';

const HEADERS = [
  ['Name', 'OD', 'Shaft', 'Pitch', 'Price', 'Notes'],
  ['Bezeichnung', 'Außendurchmesser', 'Welle', 'Steigung', 'Preis', 'Bemerkung'],
  ['Repère', 'Diamètre extérieur', 'Arbre', 'Pas', 'Prix', 'Remarques'],
  ['名称', '外径', '轴径', '螺距', '单价', '备注'],
];
/** Plausible in mm and in inches alike, so that only the telling cell can raise a doubt. */
const SCREWS = [
  ['feed', 60, 20, 50, 120, 'urgent'],
  ['lift', 48, 16, 40, 95.5, null],
  ['dose', 36, 12, 30, 80, 'paint blue'],
];

/** Texts that stand alone, words that may follow a heading or a number, and the screw that they ask for. */
const TELLINGS = [
  {
    texts: ['LH', 'left hand', 'Hand: Left', 'all linksgängig', 'pas à gauche', '左旋', 'make these L.H. please'],
    words: ['LH', 'left hand'],
    screw: { hand: 'left' },
  },
  { texts: ['Qty: 7', '7 off', '7 pcs', 'Stückzahl 7', 'x7', '数量：7'], words: ['7 off'], screw: { quantity: 7 } },
  {
    texts: ['All dimensions in inches', 'inches', 'Maße in Zoll', 'Units: inch'],
    words: ['inches', 'Zoll'],
    screw: { isInches: true },
  },
  { texts: ['Thickness: 6', '6 mm plate', 'Blechdicke 6 mm', '6 thk'], words: ['6 mm thick'], screw: { thickness: 6 } },
];
const SPOTS = [
  'above',
  'below',
  'between',
  'beside',
  'in the notes',
  'in the name',
  'in a heading',
  'in a format',
  'in a comment',
] as const;

const orders = fc.record({
  header: fc.constantFrom(...HEADERS),
  count: fc.integer({ min: 1, max: 3 }),
  titled: fc.boolean(),
  form: fc.constantFrom(',', ';', 'xlsx'),
  row: fc.nat(2),
  column: fc.nat(5),
  pick: fc.nat(20),
});

function goodOrder({ header, count, titled }): { rows: Cell[][]; first: number } {
  const title = titled ? [['Order 4711'], []] : [];
  return { rows: [...title, header, ...SCREWS.slice(0, count)].map((cells) => [...cells]), first: title.length + 1 };
}

const fileOf = (rows: Cell[][], form: string, comments?) =>
  form === 'xlsx'
    ? workbookOf({ rows, comments })
    : Papa.unparse(
        rows.map((cells) => Array.from({ length: 8 }, (_, at) => cells[at] ?? '')),
        { delimiter: form },
      );

/** Puts the cell in, and gives its row from 1 and the screws that it must at least reach. */
function plant(rows: Cell[][], first: number, spot, telling, { count, row, column, pick }) {
  const [text, words] = [telling.texts, telling.words].map((list) => list[pick % list.length]);
  const [screw, size] = [row % count, 1 + (column % 3)];
  const at = first + screw;
  const all = Array.from({ length: count }, (_, index) => index);
  if (spot === 'above' || spot === 'below' || spot === 'between') {
    const line = { above: pick % first, below: rows.length, between: at }[spot];
    rows.splice(line, 0, [...Array(column).fill(null), text]);
    return { number: line + 1, reaches: spot === 'between' ? [screw] : all };
  }
  if (spot === 'in a heading') {
    rows[first - 1][size] = `${rows[first - 1][size]} (${words})`;
    return { number: first, reaches: all };
  }
  if (spot === 'beside') rows[at][6 + (column % 2)] = text;
  if (spot === 'in the notes') rows[at][5] = text;
  if (spot === 'in the name') rows[at][0] = `${rows[at][0]}, ${text}`;
  if (spot === 'in a format') rows[at][size] = { value: rows[at][size] as number, format: `0" ${words}"` };
  const comments = spot === 'in a comment' ? { [`${'ABCDE'[column % 5]}${at + 1}`]: text } : undefined;
  return { number: at + 1, reaches: [screw], comments };
}

/** The general list of what was passed over does not count: a warning must be about this very row. */
const namesRow = (text: string, number: number) => new RegExp(`^o\\.csv, row ${number}[:,]`, 'm').test(text);

test('a good order raises no question', async () => {
  const isRead = fc.asyncProperty(orders, async (order) => {
    const { screws } = await outcomeOf(fileOf(goodOrder(order).rows, order.form));
    expect(screws).toMatchObject(
      SCREWS.slice(0, order.count).map(([name, od]) => ({ name, od, quantity: 1, hand: 'right' })),
    );
  });
  await fc.assert(isRead, { seed: 13, numRuns: 40 });
});

test('a hand, a quantity, a unit or a thickness is never lost', async () => {
  const isAccounted = fc.asyncProperty(
    orders,
    fc.constantFrom(...TELLINGS),
    fc.constantFrom(...SPOTS),
    async (order, telling, spot) => {
      const { rows, first } = goodOrder(order);
      const { number, reaches, comments } = plant(rows, first, spot, telling, order);
      const form = spot === 'in a format' || comments ? 'xlsx' : order.form;
      const { screws, asked, notes } = await outcomeOf(fileOf(rows, form, comments));
      if (asked) {
        // One column in inches puts the bare numbers beside it in doubt, or leaves no room for the flight.
        const others = 'isInches' in telling.screw ? '|in a row of inches|leaves no flight' : '';
        expect(asked).toMatch(new RegExp(`row ${number}\\b${others}`));
        return;
      }
      const read = screws.map((screw, at) => ({
        ...screw,
        isInches: [screw.od, screw.root, screw.pitch].some((mm, size) => mm > 25 * Number(SCREWS[at][size + 1])),
      }));
      expect(read).toHaveLength(order.count);
      if (!namesRow(notes, number)) for (const at of reaches) expect(read[at]).toMatchObject(telling.screw);
    },
  );
  await fc.assert(isAccounted, { seed: 13, numRuns: 700 });
});

test('a row is never lost, with or without a header of its own', async () => {
  const isAccounted = fc.asyncProperty(orders, fc.boolean(), async (order, isHeaded) => {
    const { rows, first } = goodOrder(order);
    const line = order.pick % (rows.length + 1);
    // Under its own header, the row has its columns in another order. The rows after it get theirs again.
    const again = line >= first && line < rows.length ? [order.header] : [];
    rows.splice(
      line,
      0,
      ...(isHeaded ? [['Pitch', 'Shaft', 'OD', 'Qty'], [400, 168, 500, 3], ...again] : [['extra', 500, 168, 400]]),
    );
    const { screws, asked } = await outcomeOf(fileOf(rows, order.form));
    if (asked) {
      expect([isHeaded, line < first, namesRow(asked, line + 1)]).toEqual([false, true, true]);
      return;
    }
    expect(screws.map(({ od }) => od).sort()).toEqual(
      [500, ...SCREWS.slice(0, order.count).map(([, od]) => od)].sort(),
    );
  });
  await fc.assert(isAccounted, { seed: 13, numRuns: 150 });
});
