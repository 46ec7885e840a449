import { flightsOf, type Report } from './model.js';
import { joined, plate, type Row } from './wording.js';

interface PartFileTotal {
  readonly quantity: number;
  readonly plate: string;
  /** Of the entries that need it. */
  readonly names: Set<string>;
}

/** What to order of each part's own file, over all entries. */
export function partFileTotals({ screws, sectors, units }: Report): Map<string, PartFileTotal> {
  const totals = new Map<string, PartFileTotal>();
  for (const entry of [...screws, ...sectors]) {
    const plates = 'parts' in entry ? flightsOf(entry) : [{ ...entry, parts: [entry] }];
    for (const { file, quantity, of } of plates.flatMap((each) => each.parts.map((part) => ({ ...part, of: each })))) {
      if (file === undefined) continue;
      const total = totals.get(file) ?? { quantity: 0, plate: plate(of, units), names: new Set<string>() };
      totals.set(file, { ...total, quantity: total.quantity + quantity, names: total.names.add(entry.name) });
    }
  }
  return totals;
}

const MOST_NAMES = 4;

export const usersOf = ({ names }: PartFileTotal): string =>
  names.size > MOST_NAMES ? `${names.size} entries` : [...names].join(', ');

const MOST_ROWS = 20;

export function partFileRows(report: Report): Row[] {
  const totals = [...partFileTotals(report)];
  const rows = totals
    .slice(0, MOST_ROWS)
    .map(([file, total]): Row => [file, joined([`cut ${total.quantity}`, total.plate, `for ${usersOf(total)}`])]);
  return totals.length > MOST_ROWS ? [...rows, ['', `… and ${totals.length - MOST_ROWS} more, in the cut list`]] : rows;
}
