import { closest, distance } from 'fastest-levenshtein';
import { type Problem, ProblemList, quote, refuse, unlessRefused } from '../errors.js';
import type { Kind } from './kinds.js';
import type { Units } from './model.js';
import type { OptionReading } from './trade/reading.js';

/** An option, declared once. Its key in a table gives the job key, the flag, the column and the form field. */
export interface Option<Value = unknown, Written = unknown> {
  readonly kind: Kind<Value, Written>;
  /** Its name in shop words. */
  readonly label: string;
  readonly help: string;
  readonly required?: true;
  /** Read as if the user had written it. */
  readonly default?: string | number | boolean;
  /** In words, for a default that depends on other options. */
  readonly otherwise?: string;
}

export type OptionTable = Readonly<Record<string, Option>>;

/** What a user may write for a table of options. */
export type Written<Table extends OptionTable> = {
  readonly [Key in keyof Table]?: Table[Key]['kind']['written'];
};

/** What reading gives: lengths in mm, angles in radians, defaults filled in. */
export type Values<Table extends OptionTable> = {
  readonly [Key in keyof Table]:
    | ReturnType<Table[Key]['kind']['read']>
    | (Table[Key] extends { readonly required: true } | { readonly default: unknown } ? never : undefined);
};

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Reads the table's keys and ignores any others. Refuses with every problem at once. A gauge finds its metal in `beside`. */
export function readOptions<Table extends OptionTable>(
  table: Table,
  written: Fields,
  units: Units,
  beside: Fields = written,
): Values<Table> {
  const problems = new ProblemList();
  const values: Record<string, unknown> = {};
  for (const [key, option] of Object.entries(table)) {
    values[key] = problems.attempt({ option: key }, () =>
      readOption(option, written[key] ?? option.default, units, beside),
    );
  }
  problems.throwIfAny();
  return values as Values<Table>;
}

function readOption(option: Option, value: unknown, units: Units, beside: Fields): unknown {
  if (!isGiven(value)) return option.required ? refuse(`Missing. Give the ${option.label.toLowerCase()}.`) : undefined;
  const isList =
    Array.isArray(value) && value.every((item) => typeof item === 'string') && 'items' in option.kind.schema;
  if (typeof value === 'object' && !isList) refuse('This takes a single value, not a list or a group of keys.');
  return option.kind.read(String(value), units, beside);
}

/** The values that are in the trade's words, with what each became. They must have been read without a refusal. */
export function readingsIn(
  table: OptionTable,
  written: Fields,
  units: Units,
  beside: Fields = written,
): OptionReading[] {
  return Object.entries(table).flatMap(([option, { kind }]) => {
    const text = written[option];
    const reading = typeof text === 'string' && kind.words?.read(text, units, beside);
    return reading ? [{ ...reading, option, written: text.replace(/\s+/g, ' ').trim() }] : [];
  });
}

/** Whether the value needs another to be read, as a gauge needs its metal. Such a default is read with each entry. */
export const isRelative = ({ kind }: Option, value: unknown): boolean =>
  typeof value === 'string' && (unlessRefused(() => kind.words?.isRelative?.(value)) ?? false);

/** The known word that `word` is probably a slip for. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  const squash = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const typed = squash(word.slice(0, 60));
  const letters = (text: string): string => [...text].sort().join('');
  const best = closest(typed, known.map(squash));
  const isNear = distance(typed, best) <= (typed.length > 4 ? 2 : 1) || (typed.length > 3 && best.startsWith(typed));
  // Two swapped letters count as two edits, which is too many for a short word.
  return known.find((other) => (isNear ? squash(other) === best : letters(squash(other)) === letters(typed)));
}

/** A key with no value counts too: `{ root: 60,3 }` leaves the key 3. `topLevel` keys are known, but not here. */
export function unknownKeys(written: Fields, known: readonly string[], topLevel: readonly string[] = []): Problem[] {
  return Object.keys(written)
    .filter((key) => !known.includes(key))
    .map((key) => ({
      message: `${quote(key)} is not an option here. ${topLevel.includes(key) ? 'Put it at the top level of the job.' : cureForKey(key, known)}`,
    }));
}

function cureForKey(key: string, known: readonly string[]): string {
  if (/^\d/.test(key)) return 'Inside { }, a comma ends the value: write 1.5, not 1,5.';
  const nearest = nearestWord(key, known);
  return nearest ? `Did you mean ${nearest}?` : `The options are ${known.join(', ')}.`;
}
