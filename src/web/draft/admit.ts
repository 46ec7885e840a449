import { quote, refuse } from '../../errors.js';
import { grouped } from '../../job/limits.js';
import { type Fields, isFields, isGiven } from '../../job/option-table.js';
import { JOB_VERSION } from '../../job/options.js';
import { LISTS, type List, spelledOut } from './draft.js';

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

/** Takes in whatever the form can show. Wrong values pass, since the form is the place to mend them. */
export function admit(job: unknown): Fields {
  if (!isFields(job)) refuse('It holds no job.');
  checkFields(job, LISTS);
  if (isGiven(job.version) && Number(job.version) !== JOB_VERSION) {
    refuse(
      `The job says version ${quote(String(job.version))}, and this page reads version ${JOB_VERSION}. Open it in a newer flightcut.`,
    );
  }
  for (const list of LISTS) {
    const items = job[list] ?? [];
    if (!Array.isArray(items) || !items.every(isFields)) {
      refuse(`${list} must be a list, with a group of keys and values for each item.`);
    }
    if (items.length > MOST_ITEMS[list]) {
      refuse(
        `It lists ${grouped(items.length)} items under ${list}, and the page takes ${grouped(MOST_ITEMS[list])}. Run it with the flightcut command.`,
      );
    }
    for (const item of items) checkFields(item);
  }
  return spelledOut(job);
}
