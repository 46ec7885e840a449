import { quote, refuse } from '../../errors.js';
import { round } from '../../job/format.js';
import type { Units } from '../../job/model.js';
import { COMMON_OPTIONS, JOB_OPTIONS } from '../../job/options.js';
import { COLUMN_OPTIONS } from './terms.js';

export const isSetting = (key: string): boolean =>
  Object.hasOwn(JOB_OPTIONS, key) && !Object.hasOwn(COMMON_OPTIONS, key);

const rounded = (_key: string, value: unknown): unknown => (typeof value === 'number' ? round(value, 6) : value);

/** Options that belong to the whole job, such as the sheet, may be columns as long as the rows agree. */
export class Settings {
  private readonly first = new Map<string, { value: string; row: number }>();
  private readonly units: Units;

  constructor(units: Units) {
    this.units = units;
  }

  add(key: string, value: string, row: number): void {
    const meaning = (text: string): string => JSON.stringify(COLUMN_OPTIONS[key]?.kind.read(text, this.units), rounded);
    const earlier = this.first.get(key) ?? { value, row };
    if (meaning(earlier.value) !== meaning(value)) {
      refuse(
        `${quote(value)} differs from ${quote(earlier.value)} in row ${earlier.row}, and a job has only one. Make them agree, or make two orders.`,
      );
    }
    this.first.set(key, earlier);
  }

  values(): Record<string, string> {
    return Object.fromEntries([...this.first].map(([key, { value }]) => [key, value]));
  }
}
