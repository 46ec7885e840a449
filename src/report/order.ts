// What was understood of an order list, for the report and in words.
import { quote } from '../errors.js';
import { entriesOf, writtenSections } from '../job/lists.js';
import { type Fields, isGiven, type OptionTable } from '../job/option-table.js';
import { ALL_OPTIONS, ENTRY_LISTS, type JobInput, SCREW_OPTIONS } from '../job/options.js';
import { accountIn, type OrderAccount } from '../job/source.js';
import type { Row } from './wording.js';

export interface OrderReport extends OrderAccount {
  /** Options that the file gave, and for which a flag or the program gave one value instead. */
  readonly overridden: readonly string[];
  /** Main options that nothing gave, with the number of screws that took the default. */
  readonly defaults: readonly { readonly option: string; readonly value: string; readonly screws: number }[];
}

/** Each with the options that may stand in for it. */
const MAIN_OPTIONS = { quantity: [], hand: [], coils: ['length'], thickness: [], method: [] } as const;

export function orderReport(input: JobInput): OrderReport | undefined {
  const account = accountIn(input);
  if (!account) return undefined;
  const screws = entriesOf(input)
    .filter(({ list }) => list === 'screws')
    .map(({ fields }) => writtenSections(fields).filter(({ own }) => !isGiven(own?.bare)));
  const defaults = Object.entries(MAIN_OPTIONS).flatMap(([option, others]) => {
    const { length } = screws.filter((flights) =>
      flights.some(({ fields }) => ![option, ...others].some((key) => isGiven(fields[key]))),
    );
    const declared = (SCREW_OPTIONS as OptionTable)[option];
    return length > 0 ? { option, value: String(declared?.default ?? declared?.otherwise), screws: length } : [];
  });
  const entries: readonly Fields[] = [
    ...ENTRY_LISTS.flatMap((list): readonly Fields[] => input[list] ?? []),
    ...(input.screws ?? []).flatMap(({ sections }) => sections ?? []),
  ];
  const read = new Set([...account.columns, ...account.statements].flatMap(({ option }) => option ?? []));
  const overridden = [...read].filter(
    (option) =>
      option in SCREW_OPTIONS && isGiven((input as Fields)[option]) && !entries.some((entry) => isGiven(entry[option])),
  );
  return { ...account, overridden, defaults };
}

const labelOf = (option: string): string => (ALL_OPTIONS as OptionTable)[option]?.label?.toLowerCase() ?? option;

/** `screws` is how many the job has. */
export function orderRows({ columns, statements, overridden, defaults }: OrderReport, screws: number): Row[] {
  const named = columns.map((each) => ({
    ...each,
    name: each.heading ? quote(each.heading) : `column ${each.column}`,
  }));
  const read = named.flatMap(({ name, option, unit, hand, method }) => {
    const more = [unit && `in ${unit === 'in' ? 'inches' : unit}`, hand && `of the ${hand} hand`, method];
    return option ? [name, 'as', labelOf(option), ...more].filter(Boolean).join(' ') : [];
  });
  const lists: [string, string[]][] = [
    ['Columns', read],
    ['Other cells', statements.map(({ place, option, value }) => `${labelOf(option)} ${value} from ${place}`)],
    ['Passed over', named.filter(({ option }) => !option).map(({ name }) => name)],
    ['Overridden', overridden.map(labelOf)],
    [
      'By default',
      defaults.map(
        (each) =>
          `${labelOf(each.option)} ${each.value}${each.screws < screws ? ` (${each.screws} of ${screws} screws)` : ''}`,
      ),
    ],
  ];
  return lists.flatMap(([heading, items]): Row[] => (items.length > 0 ? [[heading, items.join(', ')]] : []));
}
