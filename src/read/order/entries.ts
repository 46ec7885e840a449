// The one place where the rows of an order become the entries of a job.
import { ProblemList } from '../../errors.js';
import { type EntryList, RING_OPTIONS } from '../../job/options.js';
import type { SourceRow } from '../../job/source.js';
import type { Order } from './order.js';
import type { Given, ScrewRow } from './screw-row.js';
import { isSetting, Settings } from './settings.js';

export type OrderEntry = Record<string, string>;

export interface Entries {
  /** Options of the whole job that the rows gave. */
  readonly settings: Readonly<Record<string, string>>;
  readonly lists: Partial<Record<EntryList, OrderEntry[]>>;
  /** A row for each entry. */
  readonly rows: Partial<Record<EntryList, SourceRow[]>>;
}

/** A row that counts both hands is two screws, whose names must differ on their labels. */
function screwsIn({ values, sides }: ScrewRow): ReadonlyMap<string, Given>[] {
  if (sides.size === 0) return [values];
  const name = values.get('name');
  return [...sides].map(([hand, quantity]) => {
    const side = new Map(values).set('quantity', quantity).set('hand', { ...quantity, value: hand });
    return name ? side.set('name', { ...name, value: `${name.value} ${hand === 'left' ? 'LH' : 'RH'}` }) : side;
  });
}

export function entriesOf(screws: readonly ScrewRow[], { findings, units }: Order): Entries {
  const settings = new Settings(units);
  const [lists, rows]: [Entries['lists'], Entries['rows']] = [{}, {}];
  for (const screw of screws) {
    const { number } = screw.row;
    const problems = new ProblemList();
    for (const [option, { value, spot }] of screw.values) {
      if (!isSetting(option)) continue;
      problems.attempt({}, () => settings.add(option, value, number));
      for (const { message } of problems.found.splice(0)) findings.ask(spot, message, [], { option });
    }
    for (const values of screwsIn(screw)) {
      const own = [...values].filter(([option]) => !isSetting(option));
      const list = Object.keys(RING_OPTIONS).some((key) => values.has(key)) ? 'sectors' : 'screws';
      const cells = own.map(([option, { spot, value }]) => [option, { place: findings.placeOf(spot), value }]);
      lists[list] ??= [];
      lists[list].push(Object.fromEntries(own.map(([option, { value }]) => [option, value])));
      rows[list] ??= [];
      rows[list].push({ place: findings.placeOf({ row: number }), cells: Object.fromEntries(cells) });
    }
  }
  return { settings: settings.values(), lists, rows };
}
