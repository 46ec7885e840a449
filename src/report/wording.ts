import { formatLength, formatPlate, MM_PER_UNIT, plural, type Rounding, round } from '../job/format.js';
import type { Units } from '../job/model.js';
import { partCode } from '../parts/strip-parts.js';
import { formatRun } from './figures.js';
import type { PartReport, ScrewReport, SectorReport } from './model.js';
import { sectionalRows } from './sectional-wording.js';
import { tradeWordRows } from './trade-words.js';

/** A heading and what stands beside it: the terminal, the shop sheet and the page all show these. */
export type Row = readonly [heading: string, text: string];

/** A longer list is cut short; the JSON report has it all. */
const MOST_ROWS = 12;

export const length = (value: number, units: Units): string => formatLength(value * MM_PER_UNIT[units], units);
const angle = (degrees: number, rounding?: Rounding): string => `${round(degrees, 2, rounding)}°`;
export const joined = (phrases: readonly (string | false | undefined)[]): string => phrases.filter(Boolean).join(', ');
export const plate = (of: { thickness: number; material?: string }, units: Units): string =>
  formatPlate({ thickness: of.thickness * MM_PER_UNIT[units], material: of.material }, units);

export function shortened(heading: string, lines: readonly string[]): Row[] {
  const hidden = lines.length - MOST_ROWS;
  const shown = hidden > 1 ? [...lines.slice(0, MOST_ROWS - 1), `… ${hidden} more …`, ...lines.slice(-1)] : lines;
  return shown.map((line, index) => [index === 0 ? heading : '', line]);
}

export function screwTitle(screw: ScrewReport, units: Units): string {
  return joined([
    `${screw.hand}-hand ${screw.method} ${screw.thread ? 'thread' : 'flight'}`,
    screw.starts > 1 && `${screw.starts} starts`,
    plate(screw, units),
    screw.quantity > 1 && `${screw.quantity} screws`,
  ]);
}

const partCodes = ({ role, first, last }: PartReport): string =>
  first === last ? partCode(role, first) : `${partCode(role, first)}–${partCode(role, last)}`;

function partRows(screw: ScrewReport): Row[] {
  const noun = screw.split === 'board' && screw.blank ? 'board' : 'part';
  const lines = screw.parts.map((part) => {
    const what =
      part.role === 'crest'
        ? 'crest band'
        : `${angle(part.sweep)}${screw.blank && part.sweep === 360 ? ' (whole ring)' : ''}`;
    return `no. ${partCodes(part)}: ${what}, ${plural(round(part.coils, 3), 'coil')}${part.last > part.first ? ' each' : ''}, cut ${part.quantity}`;
  });
  const summary = `${plural(screw.joints + 1, noun)} and ${plural(screw.joints, 'joint')} per ${screw.thread ? 'flank' : 'flight'}`;
  return [[noun === 'board' ? 'Boards' : 'Parts', summary], ...shortened('', lines)];
}

function formingRows(
  { involute, sectional, pressLines, thread, end, thickness, coils }: ScrewReport,
  units: Units,
): Row[] {
  const rows: Row[] = [];
  if (involute) {
    const lean = `${end ? 'up to ' : ''}${length(involute.lean, units)}`;
    const isLeast = involute.flankAngle === involute.limitFlankAngle;
    const limit = isLeast ? 'the least that works' : `the limit is ${angle(involute.limitFlankAngle, 'up')}`;
    rows.push(
      ['Flank angle', `${angle(involute.flankAngle)}${end ? ' at the start' : ''} (${limit})`],
      ['Lean', `The tip stands ${lean} along the shaft from the root.`],
    );
    if (thickness > 0) rows.push(['Bending', `tightest inside radius ${length(involute.bendRadius, units)}`]);
    if (involute.rootBevel !== undefined) {
      const crest =
        involute.crestBevel !== undefined &&
        `${thread?.crestWidth ? 'a groove of ' : ''}${angle(involute.crestBevel)} at the crest`;
      rows.push(['Bevels', `${joined([`${angle(involute.rootBevel)} at the root`, crest])}, from square`]);
    }
  }
  if (sectional) rows.push(...sectionalRows(sectional, coils, units));
  if (thread)
    rows.push([
      'Thread',
      `${length(thread.rootWidth, units)} wide at the root, ${length(thread.crestWidth, units)} at the crest`,
    ]);
  if (pressLines) {
    const { perCoil, leastAngle, greatestAngle } = pressLines;
    const range = [
      ...new Set([leastAngle, greatestAngle].flatMap((value) => (value === undefined ? [] : angle(value)))),
    ];
    const bends = range.length > 0 ? `each bent up ${range.join(' to ')}` : 'as guides only';
    rows.push(['Press lines', `${perCoil} per coil, ${bends}`]);
  }
  return rows;
}

const kerfRows = ({ kerf }: { kerf: number }, units: Units): Row[] =>
  kerf > 0 ? [['Kerf', `${length(kerf, units)} is already included in the lines. Do not offset them again.`]] : [];

export function screwRows(screw: ScrewReport, units: Units): Row[] {
  const { blank, end, involute } = screw;
  const show = (value: number): string => length(value, units);
  const changing = (start: number, last = start): string =>
    last === start ? show(start) : `${show(start)} to ${show(last)}`;
  const rows: Row[] = [
    [
      'Screw',
      `outside Ø ${changing(screw.od, end?.od)}, shaft Ø ${changing(screw.root, end?.root)}, pitch ${changing(screw.pitch, end?.pitch)}`,
    ],
    ...tradeWordRows(screw.tradeWords, units),
    ['Length', `${plural(round(screw.coils, 4), 'coil')}, ${show(screw.length)}`],
  ];
  if (blank) {
    rows.push(
      [
        'Blank',
        `outer Ø ${show(2 * blank.outerRadius)}, inner Ø ${show(2 * blank.innerRadius)} (R2 ${show(blank.outerRadius)}, R1 ${show(blank.innerRadius)})`,
      ],
      ['One coil', `θ ${angle(blank.sweepPerCoil)}; a whole board gives n = ${round(blank.coilsPerBoard, 4)} coils`],
    );
  }
  if (involute && blank) {
    const { tangentRadius = 0, rootTangent = 0, tipTangent = 0 } = blank;
    rows.push([
      'Ends',
      `tangents to R_g ${show(tangentRadius)}, from S1 ${show(rootTangent)} to S2 ${show(tipTangent)}`,
    ]);
  }
  const weld: Row = ['Weld', `${formatRun(screw.weldLength, units)} per screw, with each seam counted once`];
  return [...rows, ...formingRows(screw, units), ...partRows(screw), weld, ...kerfRows(screw, units)];
}

export function sectorRows(sector: SectorReport, units: Units): Row[] {
  const radii = `radii ${length(sector.innerRadius, units)} and ${length(sector.outerRadius, units)}`;
  return [
    ['Ring part', joined([radii, angle(sector.sweep), plate(sector, units), `cut ${sector.quantity}`])],
    ...tradeWordRows(sector.tradeWords, units),
    ...kerfRows(sector, units),
  ];
}
