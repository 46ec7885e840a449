import Papa from 'papaparse';
import { optional } from './figures.js';
import type { Report } from './model.js';

/** A spreadsheet would run a cell that begins so as a formula; a leading apostrophe keeps it text. */
const FORMULA = /^[\s\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r]/u;

/** One row for each run of parts that are cut alike. The byte-order mark tells Excel that it is UTF-8. */
export function cutListCsv({ screws, sectors, units }: Report): string {
  const fields = [
    'Name',
    'Part',
    'First no.',
    'Last no.',
    'Quantity',
    'Method',
    'Hand',
    'Material',
    `Thickness (${units})`,
    `Blank outer diameter (${units})`,
    `Blank inner diameter (${units})`,
    'Sweep (deg)',
    'Coils each',
    `Area each (${units}2)`,
    'Mass each (kg)',
  ];
  const diameters = (ring?: { outerRadius: number; innerRadius: number }): (number | undefined)[] =>
    [ring?.outerRadius, ring?.innerRadius].map((radius) => optional(radius, (value) => 2 * value));
  const data = [
    ...screws.flatMap(({ name, method, hand, material, thickness, blank, parts }) =>
      parts.map(({ role, first, last, quantity, sweep, coils, area, mass }) => {
        const ring = diameters(role === 'crest' ? undefined : blank);
        return [
          name,
          role,
          first,
          last,
          quantity,
          method,
          hand,
          material,
          thickness,
          ...ring,
          sweep,
          coils,
          area,
          mass,
        ];
      }),
    ),
    ...sectors.map((sector) => {
      const { name, quantity, material, thickness, sweep, area, mass } = sector;
      return [name, 'sector', 1, 1, quantity, '', '', material, thickness, ...diameters(sector), sweep, '', area, mass];
    }),
  ];
  const needsQuotes = (cell: unknown): boolean => /[;\t]/.test(String(cell));
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA, quotes: needsQuotes })}\r\n`;
}
