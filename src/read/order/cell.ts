import { quote, refuse } from '../../errors.js';
import { UNCALCULATED } from '../table/model.js';
import { COLUMN_OPTIONS } from './words.js';

const MONTH = '(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*';
/** What spreadsheets make of 7/8 and 3.5: `8-Jul`, `Jul-08`, `03. Mai`, `07/08/2026`, `2026-07-08`. */
const DATE = new RegExp(
  `^(\\d{1,2}[-. /]* ?${MONTH}\\b|${MONTH}[-. /]+\\d|\\d{1,4}([-./])\\d{1,2}\\4\\d{1,4}\\b)`,
  'i',
);
/** Days since 1900, for the years 2000 to 2050: a date that has lost its format. */
const DAY_COUNTS = [36_526, 54_789] as const;

/** People mark a cell that they mean to leave empty. */
export const isBlank = (text: string): boolean => /^([-–—]*|n\/a)$/i.test(text);

/** Refuses what a spreadsheet has done to a cell, which the option's own message would not explain. */
export function checkCell(text: string, key: string): void {
  if (text === UNCALCULATED)
    refuse('This formula has no saved result. Open the workbook in a spreadsheet, and save it again.');
  if (/^#(N\/A|[A-Z/0]+[!?]|#+)$/.test(text)) refuse(`The spreadsheet shows the error ${text} here. Mend the cell.`);
  const { measures } = COLUMN_OPTIONS[key]?.kind ?? {};
  if (measures === 'text') return;
  const cure = 'Format the column as text and type it again, or type a decimal.';
  if (DATE.test(text))
    refuse(`${quote(text)} is a date: the spreadsheet probably made it from a fraction such as 7/8. ${cure}`);
  const isDayCount = /^\d{5}$/.test(text) && Number(text) >= DAY_COUNTS[0] && Number(text) <= DAY_COUNTS[1];
  if (isDayCount && measures === 'length' && key !== 'length') {
    refuse(
      `${text} looks like a date that the spreadsheet made from a fraction. ${cure} If it is right, add its unit.`,
    );
  }
  if (key === 'gauge' && Number(text) > 1) {
    refuse(
      `The gauge option takes yes or no, and ${text} looks like a gauge of plate. Head the column Thickness, and give a length.`,
    );
  }
}
