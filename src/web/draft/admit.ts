import { quote, refuse } from '../../errors.js';
import { grouped } from '../../job/limits.js';
import { checkFrame, listIn } from '../../job/lists.js';
import type { Fields } from '../../job/option-table.js';
import { LISTS, type List } from '../../job/options.js';
import { spelledOut } from './draft.js';

/** More than this would make the form slow. */
const MOST_ITEMS: Readonly<Record<List, number>> = { screws: 2000, sectors: 2000, stock: 100 };
const MOST_KEYS = 100;

const isSingle = (value: unknown): boolean => typeof value !== 'object' || value === null;

function checkFields(fields: Fields, lists: readonly string[] = []): void {
  const keys = Object.keys(fields).filter((key) => !lists.includes(key));
  if (keys.length > MOST_KEYS) refuse(`It has ${grouped(keys.length)} keys in one place, far more than a job takes.`);
  for (const key of keys) {
    const value = fields[key];
    if (isSingle(value) || (Array.isArray(value) && value.every(isSingle))) continue;
    refuse(`${quote(key)} holds a group of keys where a single value belongs.`);
  }
}

function checkSections(screw: Fields): void {
  for (const section of listIn(screw, 'sections')) checkFields(section);
}

/** Takes in whatever the form can show. Wrong values pass, since the form is the place to mend them. */
export function admit(job: unknown): Fields {
  checkFrame(job);
  checkFields(job, [...LISTS, 'sections']);
  checkSections(job);
  for (const list of LISTS) {
    const items = listIn(job, list);
    if (items.length > MOST_ITEMS[list]) {
      refuse(
        `It lists ${grouped(items.length)} items under ${list}, and the page takes ${grouped(MOST_ITEMS[list])}. Run it with the flightcut command.`,
      );
    }
    for (const item of items) {
      checkFields(item, ['sections']);
      checkSections(item);
    }
  }
  return spelledOut(job);
}
