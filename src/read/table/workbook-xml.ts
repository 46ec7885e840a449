// What read-excel-file needs doing for it. It reads an error or an uncalculated formula as an empty cell, which
// would take the default; it fills memory up to the furthest cell; and it knows nothing of units in number formats, or of
// merged or hidden things.
import { refuse } from '../../errors.js';
import { grouped, LIMITS } from '../../job/limits.js';
import { tidy } from '../../job/number.js';
import { mmPer } from '../../job/quantity.js';
import { UNCALCULATED } from './model.js';

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];

/** Up to the next tag, so that a `>` inside an attribute hides nothing. */
const tagsIn = (xml: string, names: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?(?:${names})\\s[^<]*`, 'g')) ?? [];

/** Row and column, from 0. */
function addressOf(reference: string): [number, number] {
  const [, letters = '', digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!digits) throw new Error(`A cell has the address ${reference}.`);
  return [Number(digits) - 1, [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

/** The cells that reading this sheet would set aside memory for. */
function footprint(xml: string): number {
  let [rows, filledRows, filledColumns] = [0, 0, 0];
  for (const tag of tagsIn(xml, 'row|c')) {
    for (const [, reference = ''] of tag.matchAll(/\sr\s*=\s*["']([^"']*)/g)) {
      const [row, column] = addressOf(reference);
      rows = Math.max(rows, row + 1);
      if (column < 0 || tag.trimEnd().endsWith('/>')) continue;
      [filledRows, filledColumns] = [Math.max(filledRows, row + 1), Math.max(filledColumns, column + 1)];
    }
  }
  return 4 * rows + filledRows * filledColumns;
}

export function checkFootprint(files: Iterable<string>): void {
  if ([...files].reduce((sum, xml) => sum + footprint(xml), 0) <= LIMITS.cells) return;
  refuse(
    `This workbook is over the limit of ${grouped(LIMITS.cells)} cells. Delete any cells that lie far from the table, or save its sheet as CSV.`,
  );
}

const textCell = (prefix: string, attributes: string, text: string): string =>
  `<${prefix}c r="${attribute(` ${attributes}`, 'r')}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;

export function withFaultsAsText(xml: string): string {
  const uncalculated =
    /<(\w+:|)c (?![^<>]*t="str")([^<>]*)><\1f\b[^<>]*>(?:[^<]*<\/\1f>)?(?:<\1v ?\/>|<\1v><\/\1v>)?<\/\1c>/g;
  return xml
    .replace(/<(?:\w+:)?c [^<>]*>/g, (tag) => tag.replace(' t="e"', ' t="str"'))
    .replace(uncalculated, (_, prefix: string, attributes: string) => textCell(prefix, attributes, UNCALCULATED));
}

/** Starts the text that stands for a number shown with a unit. It is a private character, which no cell holds. */
export const SHOWN_WITH_UNIT = '\ue000';

/** For each cell style, the unit that its number format shows, as `0" ft"` and `# ?/8\"` do. */
export function unitsOfStyles(styles: string): (string | undefined)[] {
  const formats = new Map(
    [...styles.matchAll(/<(?:\w+:)?numFmt\s[^<]*/g)].map(([tag]) => {
      const code = /formatCode="([^"]*)"/.exec(tag)?.[1]?.replaceAll('&quot;', '"').replaceAll('&apos;', "'") ?? '';
      const literals = [...(code.split(';')[0] ?? '').matchAll(/"([^"]*)"|\\(.)|('+)/g)].map(
        (match) => match[1] ?? match[2] ?? match[3],
      );
      const shown = tidy(literals.join('').slice(0, 20)).replace(/^[ø⌀] ?/, '');
      return [attribute(tag, 'numFmtId'), mmPer(shown) === undefined ? undefined : shown];
    }),
  );
  const cellStyles = styles.slice(Math.max(0, styles.search(/<(\w+:)?cellXfs\b/))).match(/<(?:\w+:)?xf\b[^<]*/g) ?? [];
  return cellStyles.map((tag) => formats.get(attribute(tag, 'numFmtId')));
}

export function withShownUnits(xml: string, units: readonly (string | undefined)[]): string {
  if (!units.some(Boolean)) return xml;
  const numbers =
    /<(\w+:|)c (?![^<>]*t="[^n])([^<>]*[^<>/])>(?:<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?)?<\1v>([^<]+)<\/\1v><\/\1c>/g;
  return xml.replace(numbers, (cell, prefix: string, attributes: string, value: string) => {
    const unit = units[Number(attribute(` ${attributes}`, 's') ?? 0)];
    return unit
      ? textCell(prefix, attributes, `${SHOWN_WITH_UNIT}${Number(Number(value).toPrecision(15))} ${unit}`)
      : cell;
  });
}

export interface SheetFacts {
  readonly isHidden: boolean;
  /** It was showing when the workbook was saved. */
  readonly isActive: boolean;
  readonly hiddenRows: ReadonlySet<number>;
  /** Cells merged down a column, by their first row, last row and column, from 0. */
  readonly merges: readonly (readonly [number, number, number])[];
}

/** In the workbook's order. */
export function sheetFacts(files: ReadonlyMap<string, string>): SheetFacts[] {
  const relations = tagsIn(files.get('xl/_rels/workbook.xml.rels') ?? '', 'Relationship');
  const paths = new Map(
    relations.map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target')?.replace(/^(\/?xl)?\/?/, 'xl/')]),
  );
  const sheets = tagsIn(files.get('xl/workbook.xml') ?? '', 'sheet');
  if (sheets.length > files.size) throw new Error('It lists more sheets than it holds.');
  const active = Number(
    attribute(tagsIn(files.get('xl/workbook.xml') ?? '', 'workbookView')[0] ?? '', 'activeTab') ?? 0,
  );
  return sheets.map((tag, index) => {
    const xml = files.get(paths.get(attribute(tag, '\\w+:id')) ?? '') ?? '';
    const hidden = tagsIn(xml, 'row').filter((row) => /\shidden="(1|true)"/.test(row));
    const hiddenRows = new Set(hidden.map((row) => Number(attribute(row, 'r'))));
    const merges = tagsIn(xml, 'mergeCell').map((merge) => {
      const [first = '', last = first] = attribute(merge, 'ref')?.split(':') ?? [];
      const [[top, column], [bottom]] = [addressOf(first), addressOf(last)];
      return [top, bottom, column] as const;
    });
    return { isHidden: /hidden/i.test(attribute(tag, 'state') ?? ''), isActive: index === active, hiddenRows, merges };
  });
}
