import Papa from 'papaparse';
import { isBand } from '../parts/model.js';
import { massIn, optional } from './figures.js';
import { flightsOf, type PartReport, type Report, type ScrewReport } from './model.js';
import { partFileTotals } from './part-files.js';

/** A spreadsheet would run a cell that begins so as a formula; a leading apostrophe keeps it text. */
const FORMULA = /^[\s\p{Cc}]*[=+\-@＝＋－＠]|^[\t\r]/u;

/** What one row can say: a run of a screw's parts, or a sector. */
type Line = Omit<Partial<PartReport>, 'role'> &
  Partial<Pick<ScrewReport, 'name' | 'method' | 'hand' | 'material' | 'thickness'>> & {
    readonly role: string;
    readonly section?: number;
    readonly ring: { readonly outerRadius: number; readonly innerRadius: number } | undefined;
  };

type Column = readonly [heading: string, cell: (line: Line) => string | number | undefined];

const linesOf = ({ screws, sectors }: Report): Line[] => [
  ...screws.flatMap((screw) =>
    flightsOf(screw).flatMap(({ number: section, method, hand, material, thickness, blank, parts }) =>
      parts.map((part) => ({
        ...part,
        name: screw.name,
        section,
        method,
        hand,
        material,
        thickness,
        ring: isBand(part.role) ? undefined : blank,
      })),
    ),
  ),
  ...sectors.map((sector) => ({ ...sector, role: 'sector', first: 1, last: 1, ring: sector })),
];

function fileColumns(report: Report, lines: readonly Line[]): Column[] {
  const totals = partFileTotals(report);
  // A file's total stands on its first row alone, so that the column adds up.
  const firsts = new Map(lines.toReversed().map((line) => [line.file, line]));
  const totalOn = (line: Line): number | undefined =>
    firsts.get(line.file) === line ? totals.get(line.file ?? '')?.quantity : undefined;
  return totals.size > 0
    ? [
        ['File', ({ file }) => file],
        ['Total of file', totalOn],
      ]
    : [];
}

/** Programs read these by their place, so a new one goes at the end. */
function columnsOf(report: Report, lines: readonly Line[]): Column[] {
  const { units } = report;
  const pounds: Column = ['Mass each (lb)', ({ mass }) => optional(mass, (kg) => massIn('in', kg))];
  const sections: Column = ['Section', ({ section }) => section];
  return [
    ['Name', ({ name }) => name],
    ['Part', ({ role }) => role],
    ['First no.', ({ first }) => first],
    ['Last no.', ({ last }) => last],
    ['Quantity', ({ quantity }) => quantity],
    ['Method', ({ method }) => method],
    ['Hand', ({ hand }) => hand],
    ['Material', ({ material }) => material],
    [`Thickness (${units})`, ({ thickness }) => thickness],
    [`Blank outer diameter (${units})`, ({ ring }) => ring && 2 * ring.outerRadius],
    [`Blank inner diameter (${units})`, ({ ring }) => ring && 2 * ring.innerRadius],
    ['Sweep (deg)', ({ sweep }) => sweep],
    ['Coils each', ({ coils }) => coils],
    [`Area each (${units}2)`, ({ area }) => area],
    ['Mass each (kg)', ({ mass }) => mass],
    [`Cut length each (${units})`, ({ cutLength }) => cutLength],
    [`Marked length each (${units})`, ({ markLength }) => markLength],
    ['Pierces each', ({ pierces }) => pierces],
    [`Weld length each (${units})`, ({ weldLength }) => weldLength],
    ...(units === 'in' ? [pounds] : []),
    ...fileColumns(report, lines),
    ...(lines.some(({ section }) => section) ? [sections] : []),
  ];
}

/** One row for each run of parts that are cut alike. The byte-order mark tells Excel that it is UTF-8. */
export function cutListCsv(report: Report): string {
  const lines = linesOf(report);
  const columns = columnsOf(report, lines);
  const fields = columns.map(([heading]) => heading);
  const data = lines.map((line) => columns.map(([, cell]) => cell(line)));
  const needsQuotes = (cell: unknown): boolean => /[;\t]/.test(String(cell));
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA, quotes: needsQuotes })}\r\n`;
}
