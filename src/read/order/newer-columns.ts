// Release 0.1.0 passed over columns such as Holes, Band and Section, and stored orders use those words for other things.
// So each is read only where the order shows that it means the option.
import type { Fields } from '../../job/option-table.js';
import type { TableRow } from '../table/model.js';
import { numbersIn } from './blocks.js';
import { numberIn } from './cell.js';
import { type Column, cellsUnder } from './columns.js';
import { readValue } from './screw-row.js';
import { COLUMN_OPTIONS, squashed, termsIn } from './terms.js';

interface Evidence {
  readonly column: Column;
  readonly cells: readonly string[];
  /** The option takes every one of the cells. */
  readonly isValid: boolean;
  /** Another column or a flag gives one of these. */
  readonly has: (...options: string[]) => boolean;
  readonly isSectioned: boolean;
}

const hasNotches = ({ has }: Evidence): boolean => has('notches') && has('notchDepth', 'notchWidth');
const hasHoles = ({ has }: Evidence): boolean => has('holes') && has('holeDiameter');
const isWords = ({ isValid, cells }: Evidence): boolean => isValid && !cells.some((text) => /\d/.test(text));

const SHOWN_BY: Readonly<Record<string, (evidence: Evidence) => boolean>> = {
  notches: hasNotches,
  notchDepth: hasNotches,
  notchWidth: hasNotches,
  notchFold: hasNotches,
  holes: hasHoles,
  holeDiameter: hasHoles,
  holeCircle: hasHoles,
  mount: isWords,
  layers: isWords,
  eachPart: (evidence) => isWords(evidence) && new Set(evidence.cells).size === 1,
  // A bare number may be a price band.
  band: ({ isValid, column: { heading, sense }, cells }) =>
    isValid &&
    (sense.unit !== undefined ||
      squashed(heading).includes(squashed(COLUMN_OPTIONS.band?.label ?? '')) ||
      cells.some((text) => termsIn(text).some(({ isNumber }) => !isNumber))),
  // Whole numbers may be days, or yes and no.
  settle: ({ isValid, cells }) => isValid && cells.some((text) => !Number.isInteger(numberIn(text))),
  // A stroke is a fraction of a millimetre, and a production line is not.
  lineWidth: ({ isValid, cells }) => isValid && cells.every((text) => /^0?[.,]/.test(text)),
  section: ({ isSectioned }) => isSectioned,
  bare: ({ isSectioned }) => isSectioned,
};

export const isNewer = (option: string): boolean => Object.hasOwn(SHOWN_BY, option);

/** Passes over each column that names a newer option and does not show that it means it. */
export function withoutUnrelated(
  columns: readonly Column[],
  body: readonly TableRow[],
  flags: Fields,
  isSectioned: boolean,
): Column[] {
  const rows = body.filter((row) => numbersIn(row) > 1);
  const has = (...options: string[]): boolean =>
    options.some((option) => option in flags || columns.some(({ sense }) => sense.meanings.includes(option)));
  return columns.map((column) => {
    const option = column.sense.meanings.find(isNewer);
    if (!option || column.isTold) return column;
    const cells = cellsUnder(column, rows);
    const isValid = cells.every((text) => readValue(option, text, 'mm') !== undefined);
    const isMeant = SHOWN_BY[option]?.({ column, cells, isValid, has, isSectioned });
    if (isMeant && (column.meaning || option !== 'section')) return column;
    // What else the heading names is still asked about, and a lone Hole diameter may be the bore.
    const bore = option === 'holeDiameter' && !has('root', 'pipe', 'nps', 'dn') ? ['root'] : [];
    const meanings = [...column.sense.meanings.filter((meaning) => !isNewer(meaning) && meaning !== 'name'), ...bore];
    const standing = meanings.length > 0 ? 'near' : 'reference';
    return { ...column, meaning: undefined, isUnrelated: true, sense: { ...column.sense, meanings, standing } };
  });
}
