import { ProblemList, refuse } from '../errors.js';
import { unitsOf } from '../job/inherit.js';
import { isFields, type OptionTable, readOptions, unknownKeys, type Values } from '../job/option-table.js';

/** Reads the input of an inspection, refusing with all its problems at once. `others` are keys that the caller reads. */
export function readSettings<Table extends OptionTable>(
  table: Table,
  input: unknown,
  others: readonly string[] = [],
): Values<Table> {
  if (!isFields(input)) refuse('The options are a group of keys and values.');
  const problems = new ProblemList();
  for (const problem of unknownKeys(input, [...Object.keys(table), ...others])) problems.add(problem);
  const values = problems.attempt({}, () => readOptions(table, input, unitsOf(input)));
  problems.throwIfAny();
  return values as Values<Table>;
}
