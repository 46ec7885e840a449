import type { Report } from './model.js';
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
    for (const { file, quantity } of 'parts' in entry ? entry.parts : [entry]) {
      if (file === undefined) continue;
      const total = totals.get(file) ?? { quantity: 0, plate: plate(entry, units), names: new Set<string>() };
      totals.set(file, { ...total, quantity: total.quantity + quantity, names: total.names.add(entry.name) });
    }
  }
  return totals;
}

const MOST_NAMES = 4;

export function partFileRows(report: Report, most: number): Row[] {
  const totals = [...partFileTotals(report)];
  const rows = totals.slice(0, most).map(([file, total]): Row => {
    const users = total.names.size > MOST_NAMES ? `${total.names.size} entries` : [...total.names].join(', ');
    return [file, joined([`cut ${total.quantity}`, total.plate, `for ${users}`])];
  });
  return totals.length > most ? [...rows, ['', `… and ${totals.length - most} more, in the cut list`]] : rows;
}
