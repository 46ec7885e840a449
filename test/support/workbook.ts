import { strToU8, zipSync } from 'fflate';

/** Text, a number, or the inside of a `<c>` element with its attributes, as in `t="e"><v>#REF!</v>`. */
export type Cell = string | number | null | { xml: string };

export interface Sheet {
  name?: string;
  rows: Cell[][];
  hidden?: boolean;
  active?: boolean;
  /** XML to follow the rows, and the sheet's data. */
  moreRows?: string;
  after?: string;
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(cell: Cell, reference: string): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === 'object') return `<c r="${reference}" ${cell.xml}</c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
}

/** The least xlsx file that holds these sheets. Style 1 is a date, 2 shows inches and 3 metres. */
export function workbookOf(...sheets: Sheet[]): Uint8Array {
  const each = (xml: (sheet: Sheet, number: number) => string) =>
    sheets.map((sheet, index) => xml(sheet, index + 1)).join('');
  const files: Record<string, string> = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView activeTab="${Math.max(
      0,
      sheets.findIndex(({ active }) => active),
    )}"/></bookViews><sheets>${each(({ name, hidden }, number) => `<sheet name="${name ?? `Sheet${number}`}" sheetId="${number}"${hidden ? ' state="hidden"' : ''} r:id="rId${number}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, number) => `<Relationship Id="rId${number}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${number}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="# ?/8\\&quot;"/><numFmt numFmtId="165" formatCode="0.00&quot; m&quot;"/></numFmts><cellXfs count="4"><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
  };
  for (const [index, { rows, moreRows = '', after = '' }] of sheets.entries()) {
    const rowXml = (cells: Cell[], row: number) =>
      `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${row + 1}`)).join('')}</row>`;
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}${moreRows}</sheetData>${after}</worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
