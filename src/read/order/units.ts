// What a bare number means, when neither its cell nor its heading says.
import { quote, refuse } from '../../errors.js';
import { MM_PER_UNIT } from '../../job/format.js';
import type { Units } from '../../job/model.js';
import { isImperial, mmPer } from '../../job/quantity.js';
import type { TableRow } from '../table/model.js';

/** Not after a figure, since "4 mm plate" and "9 inch auger" name things and say nothing of the table. */
const UNIT_WORD =
  /(?<!\d[ -]?)\b(inch(?:es)?|zoll|mm|cm|(?:milli|centi)?met(?:er|re)s|feet)\b|(?:\(|\bin |\bunits?\W+)(in|m|ft)\W*$/gi;
const OF_ALL = /\b(all|alle|dimensions?|dims?|sizes?|units?|measurements?)\b|\(\w+\)|^\W*(in )?\w+\W*$/i;
const OF_ONE = /\b(lengths?|thickness|pitch|diameters?|od|shaft|plate)\b/i;

export interface Statement {
  readonly row: number;
  readonly text: string;
  /** Absent where the text names a unit but does not clearly give it to every length. */
  readonly unit: string | undefined;
}

/** What the title or a footer says of units, as in "All dimensions in inches". */
export function unitStatement(rows: readonly TableRow[]): Statement | undefined {
  const found = rows.flatMap(({ number, cells }) => {
    const isPair = cells.filter(Boolean).length === 2 && cells.some((cell) => /^units?:?$/i.test(cell));
    return (isPair ? [cells.join(' ').trim()] : cells).flatMap((text) =>
      [...text.slice(0, 500).matchAll(UNIT_WORD)].map(([, word, short]) => {
        const unit = (word ?? short ?? '').toLowerCase().replace('zoll', 'in');
        return { row: number, text, unit, size: mmPer(unit) ?? 0 };
      }),
    );
  });
  const [first] = found;
  if (!first) return undefined;
  const agrees = found.every(({ size }) => size === first.size);
  const isClear =
    first.size === 1 || (first.size <= MM_PER_UNIT.in && OF_ALL.test(first.text) && !OF_ONE.test(first.text));
  return { ...first, unit: agrees && isClear ? first.unit : undefined };
}

const MAIN_SIZES = ['od', 'root', 'pitch'];

/** Refuses a bare length that the default of mm would probably misread. `entry` is the rest of its row. */
export function checkBare(
  text: string,
  entry: Readonly<Record<string, string>>,
  statement: Statement | undefined,
  units: Units | undefined,
): void {
  if (units || Number(text) === 0) return;
  const cure = 'Put the unit in the cell or in the heading, or give the units.';
  if (statement) refuse(`${quote(text)} has no unit, and row ${statement.row} says ${quote(statement.text)}. ${cure}`);
  if (MAIN_SIZES.every((key) => isImperial(entry[key] ?? ''))) {
    refuse(`${quote(text)} has no unit, in a row of inches, so it could be inches or mm. ${cure}`);
  }
}
