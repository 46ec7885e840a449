import { strToU8, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { LIMITS } from '../../job/limits.js';
import { tidyCell } from './model.js';
import { wordsInFormat } from './number-format.js';
import { checkCellCount, mark, type Sheet, type SheetMarks } from './sheet.js';
import { addressOf, footprint, isStruck, mendCells, stylesIn, withAddresses } from './xlsx-cells.js';
import { attribute, elementsIn, isOn, openingOf, tagsIn, textIn } from './xml.js';

type Files = ReadonlyMap<string, string>;

export const isXlsxPart = (path: string): boolean =>
  /^xl\/((worksheets|chartsheets|drawings|comments)\/)?(_rels\/)?[^/]+\.xml(\.rels)?$/.test(path);

/** The paths of the files that a file refers to, by their ids. */
function linksOf(files: Files, path: string): Map<string | undefined, string> {
  const relations = tagsIn(files.get(path.replace(/[^/]+$/, '_rels/$&.rels')) ?? '', 'Relationship');
  const pathOf = (target = ''): string => target.replace(/^(\/?xl\/|\.\.\/|\/)?/, 'xl/');
  return new Map(relations.map((tag) => [attribute(tag, 'Id'), pathOf(attribute(tag, 'Target'))]));
}

/** The first and last row and column, from 0. */
function rangeOf(reference = ''): [number, number, number, number] {
  const [first = '', last = first] = reference.split(':');
  return [...addressOf(first), ...addressOf(last)];
}

const paragraphsIn = (xml: string): string => tidyCell(elementsIn(xml, 'p').map(textIn).join('; '));

/** Text boxes, and the head and foot of the printed page. */
function captionsOf(xml: string, linked: readonly string[]): NonNullable<Sheet['captions']> {
  const printed = (name: string): string =>
    tidyCell(textIn(elementsIn(xml, name).join(' ')).replace(/&("[^"]*"|K\w{6}|\d+|[A-Z])/g, ' '));
  return [
    ...linked
      .flatMap((part) => elementsIn(part, 'txBody'))
      .map((box) => ({ name: 'a text box', text: paragraphsIn(box) })),
    { name: 'the head of the page', text: printed('oddHeader') },
    { name: 'the foot of the page', text: printed('oddFooter') },
  ];
}

/** Conditions are not worked out, so every cell in their range may be shown so. */
function markConditions(
  xml: string,
  styles: string,
  values: readonly unknown[][],
  marks: SheetMarks,
): NonNullable<Sheet['captions']> {
  const formats = elementsIn(styles, 'dxf');
  let budget = LIMITS.cells;
  return elementsIn(xml, 'conditionalFormatting').flatMap((rules) => {
    const used = tagsIn(rules, 'cfRule').map((rule) => formats[Number(attribute(rule, 'dxfId'))] ?? '');
    const codes = used.flatMap((format) => tagsIn(format, 'numFmt').map((tag) => attribute(tag, 'formatCode') ?? ''));
    const mayShow = codes.map(wordsInFormat).join(' ').trim();
    const ranges = attribute(openingOf(rules), 'sqref')?.split(' ') ?? [];
    for (const [top, left, bottom, right] of mayShow ? ranges.map(rangeOf) : []) {
      for (let row = top; row <= Math.min(bottom, values.length - 1); row++) {
        for (let column = left; column <= Math.min(right, (values[row]?.length ?? 0) - 1); column++) {
          if (budget-- < 0) throw new Error('Its conditional formats overlap.');
          if (typeof values[row]?.[column] === 'number') mark(marks, row, column, { mayShow });
        }
      }
    }
    return used.some(isStruck)
      ? { name: `cells ${ranges[0]}`, text: 'A conditional format may show rows as struck out' }
      : [];
  });
}

export async function xlsxSheets(written: Files): Promise<Sheet[]> {
  const files = new Map([...written].map(([path, xml]) => [path, /sheetData/.test(xml) ? withAddresses(xml) : xml]));
  checkCellCount([...files.values()].reduce((sum, xml) => sum + (/sheetData/.test(xml) ? footprint(xml) : 0), 0));
  const [workbook = '', styles = '', strings = ''] = ['workbook', 'styles', 'sharedStrings'].map((name) =>
    files.get(`xl/${name}.xml`),
  );
  const book = {
    styles: stylesIn(styles),
    strings: elementsIn(strings, 'si'),
    isUncalculated: isOn(attribute(tagsIn(workbook, 'calcPr')[0] ?? '', 'fullCalcOnLoad')),
  };
  const paths = linksOf(files, 'xl/workbook.xml');
  const listed = tagsIn(workbook, 'sheet');
  if (listed.length > files.size) throw new Error('It lists more sheets than it holds.');
  const sheets = listed.map((tag) => {
    const [path, marks] = [paths.get(attribute(tag, '\\w+:id')) ?? '', new Map() as SheetMarks];
    const xml = files.get(path) ?? '';
    if (xml) files.set(path, mendCells(xml, book, marks));
    return { tag, path, xml, marks };
  });
  const mended = Object.fromEntries([...files].map(([path, xml]) => [path, strToU8(xml)]));
  const read = await readXlsx(zipSync(mended, { level: 0 }).buffer as ArrayBuffer);
  const active = Number(attribute(tagsIn(workbook, 'workbookView')[0] ?? '', 'activeTab') ?? 0);

  return sheets.map(({ tag, path, xml, marks }, index) => {
    const values: unknown[][] = read[index]?.data ?? [];
    const linked = [...new Set(linksOf(files, path).values())].map((part) => files.get(part) ?? '');
    for (const comment of linked.flatMap((part) => elementsIn(part, 'comment'))) {
      const [row, column] = rangeOf(attribute(openingOf(comment), 'ref'));
      mark(marks, row, column, { comment: tidyCell(textIn(comment)) });
    }
    const hidden = tagsIn(xml, 'row').filter((row) => /\shidden="(1|true)"/.test(row));
    return {
      name: attribute(tag, 'name') ?? '',
      isHidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
      isActive: index === active,
      values,
      marks,
      merges: tagsIn(xml, 'mergeCell').map((merge) => {
        const [top, left, bottom] = rangeOf(attribute(merge, 'ref'));
        return [top, bottom, left] as const;
      }),
      hiddenRows: new Set(hidden.map((row) => Number(attribute(row, 'r')))),
      isFiltered: /<(\w+:)?filterColumn\b|\sfilterMode="(1|true)"/.test(xml),
      captions: [...captionsOf(xml, linked), ...markConditions(xml, styles, values, marks)],
    };
  });
}
