// The one place where the rows of an order become the entries of a job.

import { ProblemList } from '../../errors.js';
import { ENDS } from '../../job/lists.js';
import { type EntryList, RING_OPTIONS } from '../../job/options.js';
import type { SourceRow } from '../../job/source.js';
import type { Findings } from './findings.js';
import type { Order } from './order.js';
import type { Given, ScrewRow } from './screw-row.js';
import { isBare, isOfWholeScrew, isOwnToSection } from './sections.js';
import { isSetting, Settings } from './settings.js';

export type OrderEntry = Record<string, string | Record<string, string>[]>;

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

type Values = ReadonlyMap<string, Given>;

const kept = (values: Values, isKept: (option: string, given: Given) => boolean): Values =>
  new Map([...values].filter(([option, given]) => !isSetting(option) && isKept(option, given)));

const written = (values: Values): Record<string, string> =>
  Object.fromEntries([...values].map(([option, { value }]) => [option, value]));

function sourceOf({ row }: ScrewRow, values: Values, findings: Findings): SourceRow {
  const cells = [...values].map(([option, { spot, value }]) => [option, { place: findings.placeOf(spot), value }]);
  return { place: findings.placeOf({ row: row.number }), cells: Object.fromEntries(cells) };
}

function plainEntry(screw: ScrewRow, all: Values, findings: Findings): [OrderEntry, SourceRow] {
  const values = kept(all, () => true);
  return [written(values), sourceOf(screw, values, findings)];
}

/** As a job file would say it: what the flights share stands once, and a diameter only where it changes. */
function sectionedEntry(first: ScrewRow, rows: readonly ScrewRow[], findings: Findings): [OrderEntry, SourceRow] {
  const flights = rows.filter((row) => !isBare(row));
  const isDiameter = (option: string): boolean => option === 'od' || option === 'root';
  const shared = new Map([
    ...kept(first.values, (option) => isOfWholeScrew(option) || isDiameter(option)),
    ...kept(
      (flights[0] ?? first).values,
      (option, { value }) =>
        !isOwnToSection(option) &&
        !isOfWholeScrew(option) &&
        flights.every(({ values }) => values.get(option)?.value === value),
    ),
  ]);
  const sections = rows.map(({ values }, at) => {
    const isOwn = (option: string, given: Given): boolean => {
      if (option !== 'od' && option !== 'root') return !shared.has(option) && !isOfWholeScrew(option);
      const before = rows[at - 1]?.values ?? shared;
      return given.value !== (before.get(ENDS[option]) ?? before.get(option))?.value;
    };
    return written(kept(values, isOwn));
  });
  return [
    { ...written(shared), sections },
    { ...sourceOf(first, shared, findings), sections: rows.map((row) => sourceOf(row, row.values, findings)) },
  ];
}

export function entriesOf(screws: readonly ScrewRow[], { findings, units }: Order): Entries {
  const settings = new Settings(units);
  const [lists, rows]: [Entries['lists'], Entries['rows']] = [{}, {}];
  const add = (list: EntryList, [entry, row]: [OrderEntry, SourceRow]): void => {
    lists[list] ??= [];
    lists[list].push(entry);
    rows[list] ??= [];
    rows[list].push(row);
  };
  for (const screw of screws) {
    const problems = new ProblemList();
    for (const [option, { value, spot }] of screw.values) {
      if (!isSetting(option)) continue;
      problems.attempt({}, () => settings.add(option, value, screw.row.number));
      for (const { message } of problems.found.splice(0)) findings.ask(spot, message, [], { option });
    }
    if (screw.sections?.[0] === screw) add('screws', sectionedEntry(screw, screw.sections, findings));
    for (const values of screw.sections ? [] : screwsIn(screw)) {
      const isSector = Object.keys(RING_OPTIONS).some((key) => values.has(key));
      add(isSector ? 'sectors' : 'screws', plainEntry(screw, values, findings));
    }
  }
  return { settings: settings.values(), lists, rows };
}
