import { strToU8, zipSync } from 'fflate';

/** Text, a number, or the inside of a `<c>` element with its attributes, as in `t="e"><v>#REF!</v>`. */
export type Cell = string | number | null | { xml: string } | Styled;

/** A value with a number format, or struck out. */
export interface Styled {
  value: string | number;
  format?: string;
  struck?: boolean;
}

export interface Sheet {
  name?: string;
  rows: Cell[][];
  hidden?: boolean;
  active?: boolean;
  /** XML to follow the rows, and the sheet's data. */
  moreRows?: string;
  after?: string;
  /** Notes on cells, by address. */
  comments?: Record<string, string>;
  textBox?: string;
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** A styled cell adds its style to `styles`. */
function cellXml(cell: Cell, reference: string, styles: Omit<Styled, 'value'>[]): string {
  if (cell === null) return '';
  if (typeof cell === 'object' && 'xml' in cell) return `<c r="${reference}" ${cell.xml}</c>`;
  const [value, style] = typeof cell === 'object' ? [cell.value, ` s="${styles.push(cell) - 1}"`] : [cell, ''];
  if (typeof value === 'number') return `<c r="${reference}"${style}><v>${value}</v></c>`;
  return `<c r="${reference}"${style} t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
}

function stylesXml(styles: Omit<Styled, 'value'>[]): string {
  const formats = styles.map(({ format }, at) =>
    format ? `<numFmt numFmtId="${164 + at}" formatCode="${escaped(format)}"/>` : '',
  );
  const cells = styles.map(
    ({ format, struck }, at) => `<xf numFmtId="${format ? 164 + at : at === 1 ? 16 : 0}" fontId="${struck ? 1 : 0}"/>`,
  );
  const conditional = '<dxfs><dxf><numFmt numFmtId="999" formatCode="0.0&quot; in&quot;"/></dxf></dxfs>';
  return `<styleSheet ${MAIN}><numFmts>${formats.join('')}</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>${cells.join('')}</cellXfs>${conditional}</styleSheet>`;
}

/** The least xlsx file that holds these sheets. Style 1 is a date, 2 shows inches and 3 metres. Conditional format 0 shows inches. */
export function workbookOf(...sheets: Sheet[]): Uint8Array {
  const each = (xml: (sheet: Sheet, number: number) => string) =>
    sheets.map((sheet, index) => xml(sheet, index + 1)).join('');
  const files: Record<string, string> = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView activeTab="${Math.max(
      0,
      sheets.findIndex(({ active }) => active),
    )}"/></bookViews><sheets>${each(({ name, hidden }, number) => `<sheet name="${name ?? `Sheet${number}`}" sheetId="${number}"${hidden ? ' state="hidden"' : ''} r:id="rId${number}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, number) => `<Relationship Id="rId${number}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${number}.xml"/>`)}</Relationships>`,
  };
  const styles: Omit<Styled, 'value'>[] = [{}, {}, { format: '# ?/8\\"' }, { format: '0.00" m"' }];
  for (const [index, { rows, moreRows = '', after = '', comments, textBox }] of sheets.entries()) {
    const notes = Object.entries(comments ?? {}).map(
      ([ref, text]) => `<comment ref="${ref}"><text><t>${escaped(text)}</t></text></comment>`,
    );
    const parts = {
      ...(comments && {
        [`comments${index}.xml`]: `<comments><commentList>${notes.join('')}</commentList></comments>`,
      }),
      ...(textBox && {
        [`drawings/drawing${index}.xml`]: `<xdr:wsDr><xdr:txBody><a:p><a:t>${escaped(textBox)}</a:t></a:p></xdr:txBody></xdr:wsDr>`,
      }),
    };
    for (const [path, xml] of Object.entries(parts)) files[`xl/${path}`] = xml;
    const links = Object.keys(parts).map((path, id) => `<Relationship Id="rId${id}" Target="../${path}"/>`);
    if (links.length > 0)
      files[`xl/worksheets/_rels/sheet${index + 1}.xml.rels`] = `<Relationships>${links.join('')}</Relationships>`;
    const rowXml = (cells: Cell[], row: number) =>
      `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${row + 1}`, styles)).join('')}</row>`;
    files[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}${moreRows}</sheetData>${after}</worksheet>`;
  }
  files['xl/styles.xml'] = stylesXml(styles);
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
