// OpenDocument spreadsheets. They store each cell's text as it is shown, so no number format needs working out.
import { LIMITS } from '../../job/limits.js';
import { tidyCell, UNCALCULATED } from './model.js';
import { shownWith } from './number-format.js';
import { type CellFacts, checkCellCount, mark, type Sheet, type SheetMarks, shownAs } from './sheet.js';
import { attribute, elementsIn, openingOf, splitAt, tagsIn, textIn } from './xml.js';

export const isOdsPart = (path: string): boolean => path === 'content.xml' || path === 'settings.xml';

const CELL = '(?:covered-)?table-cell';

const countIn = (tag: string, name: string): number => Math.max(1, Number(attribute(tag, `table:number-${name}`)) || 1);
const shownText = (xml: string): string =>
  tidyCell(
    elementsIn(xml.replace(/<text:(s|tab|line-break)\b[^<>]*>/g, ' '), 'p')
      .map(textIn)
      .join(' '),
  );
const without = (xml: string, name: string, isGone: (element: string) => boolean = () => true): string =>
  splitAt(xml, name)
    .filter((piece, at) => at % 2 === 0 || !isGone(piece))
    .join('');

function cellIn(
  xml: string,
  struckStyles: ReadonlySet<string | undefined>,
  fallbackStyle?: string,
): { value: unknown; facts: CellFacts } {
  const tag = openingOf(xml);
  const isOut = (span: string): boolean => struckStyles.has(attribute(openingOf(span), 'text:style-name'));
  const own = without(xml, 'annotation');
  const [whole, standing] = [shownText(own), shownText(without(own, 'span', isOut))];
  const comment = shownText(elementsIn(xml, 'annotation').join(''));
  const isAllStruck =
    whole !== '' && (standing === '' || struckStyles.has(attribute(tag, 'table:style-name') ?? fallbackStyle));
  const struck = standing === whole || isAllStruck ? '' : elementsIn(own, 'span').filter(isOut).map(textIn).join('');
  const facts = { ...(comment && { comment }), ...(isAllStruck && { isAllStruck }), ...(struck && { struck }) };
  const [type, number] = [attribute(tag, 'office:value-type'), Number(attribute(tag, 'office:value'))];
  if (type === 'date') return { value: attribute(tag, 'office:date-value')?.slice(0, 10), facts };
  if (!type && !whole && attribute(tag, 'table:formula')) return { value: UNCALCULATED, facts };
  if (Number.isNaN(number) || whole.startsWith('#')) return { value: standing || whole || null, facts };
  const [, before = '', after = ''] = /^(\D*)\d(?:.*\d)?(\D*)$/.exec(whole) ?? [];
  const shown = shownWith(type === 'percentage' ? number * 100 : number, before.replace(/[.,-]+$/, ''), after);
  return { value: number, facts: { ...facts, ...(shown && shownAs(shown)) } };
}

export function odsSheets(files: ReadonlyMap<string, string>): Sheet[] {
  const content = files.get('content.xml') ?? '';
  if (tagsIn(content, 'spreadsheet').length === 0) throw new Error('It is no spreadsheet.');
  const stylesWith = (property: RegExp): Set<string | undefined> =>
    new Set(
      elementsIn(content, 'style').flatMap((style) =>
        property.test(style) ? (attribute(style, 'style:name') ?? []) : [],
      ),
    );
  const [struckStyles, hiddenStyles] = [
    stylesWith(/text-line-through-style="(?!none)/),
    stylesWith(/table:display="false"/),
  ];
  const active = /config:name="ActiveTable"[^<>]*>([^<]*)/.exec(files.get('settings.xml') ?? '')?.[1];
  let cellCount = 0;

  return elementsIn(content, 'table').map((table) => {
    const [values, marks, hiddenRows] = [[] as unknown[][], new Map() as SheetMarks, new Set<number>()];
    const merges: [number, number, number][] = [];
    let next = 0;
    for (const rowXml of elementsIn(table, 'table-row')) {
      const [first, tag] = [next, openingOf(rowXml)];
      next += countIn(tag, 'rows-repeated');
      const rowStyle = attribute(tag, 'table:default-cell-style-name');
      const isHidden = /collapse|filter/.test(attribute(tag, 'table:visibility') ?? '');
      let nextColumn = 0;
      for (const cellXml of elementsIn(rowXml, CELL)) {
        const [left, cellTag] = [nextColumn, openingOf(cellXml)];
        nextColumn += countIn(cellTag, 'columns-repeated');
        const { value, facts } = cellIn(cellXml, struckStyles, rowStyle);
        if (value === null) continue;
        cellCount += (next - first) * (nextColumn - (values[first]?.length ?? 0));
        checkCellCount(next > LIMITS.rows ? Infinity : cellCount);
        for (let row = first; row < next; row++) {
          const cells = values[row] ?? [];
          values[row] = cells;
          if (isHidden) hiddenRows.add(row + 1);
          for (let column = left; column < nextColumn; column++) {
            cells[column] = value;
            if (Object.keys(facts).length > 0) mark(marks, row, column, facts);
          }
        }
        const height = countIn(cellTag, 'rows-spanned');
        if (height > 1) merges.push([first, first + height - 1, left]);
      }
    }
    const name = attribute(openingOf(table), 'table:name') ?? '';
    const isHidden = hiddenStyles.has(attribute(openingOf(table), 'table:style-name'));
    const isFiltered = table.includes('table:visibility="filter"');
    const captions = elementsIn(table, 'shapes').map((shapes) => ({ name: 'a text box', text: shownText(shapes) }));
    return {
      name,
      isHidden,
      isActive: name === textIn(active ?? ''),
      values,
      marks,
      merges,
      hiddenRows,
      isFiltered,
      captions,
    };
  });
}
