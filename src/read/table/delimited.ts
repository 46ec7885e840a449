import Papa from 'papaparse';
import { refuse } from '../../errors.js';
import { grouped, LIMITS } from '../../job/limits.js';
import { placeIn, type Table, type TableRow, tidyCell } from './model.js';

/** The earlier wins a tie. A space stands for any run of spaces and tabs. */
const SEPARATORS = ['\t', ';', ',', '|', ' '];
/** Characters that are enough to show the separator. */
const SAMPLE = 20_000;

export function parseTableText(text: string, fileName: string): Table {
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t ]*\n/i.exec(text) ?? [];
  const body = text.slice(hint.length);
  const separator = declared ?? separatorOf(body);
  checkExtent(body, separator);
  const { records, brokenAt } = split(body, separator);
  if (brokenAt !== undefined) {
    refuse({
      place: placeIn({ fileName }, { number: brokenAt + 1 }),
      message:
        'A cell opens with a quotation mark and does not end with one. Add the closing mark, or remove the opening one.',
    });
  }
  const rows: TableRow[] = [];
  records.forEach((record, index) => {
    const cells = record.map(trimmed);
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0)
      rows.push({ number: index + 1, cells, commas: separator === ',' ? record.length - 1 : undefined });
  });
  return { fileName, rows, pointIsDecimal: separator === ',' };
}

function checkExtent(text: string, separator: string): void {
  const countOf = (mark: string): number => {
    let count = 0;
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
    return count;
  };
  for (let start = 0, end = 0; end < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    if (end - start > LIMITS.line)
      refuse(`A line is longer than the limit of ${grouped(LIMITS.line)} characters. Put each item in its own row.`);
  }
  const marks = separator === ' ' ? countOf(' ') + countOf('\t') : countOf(separator);
  if (countOf('\n') <= LIMITS.rows && marks <= LIMITS.cells) return;
  refuse(
    `This file is over the limit of ${grouped(LIMITS.rows)} rows or ${grouped(LIMITS.cells)} cells. Split it into smaller files.`,
  );
}

function split(text: string, separator: string): { records: string[][]; brokenAt?: number } {
  if (separator === ' ') {
    // A unit in brackets belongs to the heading before it, and the mark of `# x y z` to the heading after it.
    const lines = text.replace(/^(#|%|\/\/) +(?=[a-z])/gim, '$1').split('\n');
    return { records: lines.map((line) => line.trim().split(/(?<![ \t])[ \t]+(?![ \t([])/)) };
  }
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  return { records: data, brokenAt: errors.find(({ type }) => type === 'Quotes')?.row };
}

function trimmed(cell: string): string {
  if (!/[^!#-~]/.test(cell)) return cell;
  const text = tidyCell(cell);
  // After a stray space, the parser leaves a cell's quotation marks on it; exports write ="007" to keep text.
  return /^(\s+|=)"[^"]*"\s*$/.test(cell) ? text.replace(/^=?"|"$/g, '').trim() : text;
}

/** The separator that leaves most cells whole. Counting columns would split `1,5;2,5` at its decimal commas. */
function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLE);
  const scores = SEPARATORS.map((separator) =>
    split(sample, separator)
      .records.filter((record) => record.length > 1)
      .flat()
      .reduce((score, cell) => score + evidenceOf(cell.trim(), separator), 0),
  );
  const best = Math.max(...scores);
  return best > 0 ? (SEPARATORS[scores.indexOf(best)] ?? ',') : ';';
}

/** 1 for a cell that looks whole, and −2 for one that looks like the halves of two numbers. */
function evidenceOf(cell: string, separator: string): number {
  if (separator === ' ') return /^[-+−]?\d+([.,]\d+)?(e[-+]?\d+)?$/i.test(cell) ? 1 : 0;
  if (separator === ',' && /^\d+[;\t| ]+[-+−]?\d+$/.test(cell)) return -2;
  return cell !== '' && !/[;\t|]|(?<!\d),|,(?!\d)/.test(cell) ? 1 : 0;
}
