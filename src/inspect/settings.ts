import { ProblemList, refuse } from '../errors.js';
import { unitsOf } from '../job/inherit.js';
import { isFields, type OptionTable, readOptions, unknownKeys, type Values } from '../job/option-table.js';

/** Reads the input of an inspection, refusing with all its problems at once. `others` are keys that the caller reads. */
export function readSettings<Table extends OptionTable>(
  table: Table,
  input: unknown,
  others: readonly string[] = [],
): Values<Table> {
  if (!isFields(input)) refuse('Give the options as a group of keys and values.');
  const problems = new ProblemList();
  for (const problem of unknownKeys(input, [...Object.keys(table), ...others])) problems.add(problem);
  const values = problems.attempt({}, () => readOptions(table, input, unitsOf(input)));
  problems.throwIfAny();
  return values as Values<Table>;
}

/** The one of `keys` that is given, if any. `why` says what they have in common. */
export function oneOf<Key extends string>(
  values: Readonly<Record<Key, unknown>>,
  keys: readonly Key[],
  why: string,
): Key | undefined {
  const [first, second] = keys.filter((key) => values[key] !== undefined);
  if (second) refuse({ option: second, message: `${why} Give only one.` });
  return first;
}
