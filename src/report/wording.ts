import { formatLength, formatPlate, MM_PER_UNIT, plural, type Rounding, round } from '../job/format.js';
import type { Units } from '../job/model.js';
import { partCode } from '../parts/labels.js';
import { isBand } from '../parts/model.js';
import type { RollingReport } from './features.js';
import { formatRun } from './figures.js';
import type { FlightReport, PartReport, ScrewReport, SectorReport } from './model.js';
import { sectionalRows, simulationRows } from './sectional-wording.js';
import { tradeWordRows } from './trade-words.js';

/** A heading and what stands beside it: the terminal, the shop sheet and the page all show these. */
export type Row = readonly [heading: string, text: string];

/** Whether a flight is a whole screw, or one section of a screw that speaks for them all. */
type Scope = 'screw' | 'section';

/** A longer list is cut short; the JSON report has it all. */
const MOST_ROWS = 12;

export const length = (value: number, units: Units): string => formatLength(value * MM_PER_UNIT[units], units);
export const angle = (degrees: number, rounding?: Rounding): string => `${round(degrees, 2, rounding)}°`;
export const joined = (phrases: readonly (string | false | undefined)[]): string => phrases.filter(Boolean).join(', ');
export const plate = (of: { thickness: number; material?: string }, units: Units): string =>
  formatPlate({ thickness: of.thickness * MM_PER_UNIT[units], material: of.material }, units);

export function shortened(heading: string, lines: readonly string[]): Row[] {
  const hidden = lines.length - MOST_ROWS;
  const shown = hidden > 1 ? [...lines.slice(0, MOST_ROWS - 1), `… ${hidden} more …`, ...lines.slice(-1)] : lines;
  return shown.map((line, index) => [index === 0 ? heading : '', line]);
}

export function flightTitle(screw: FlightReport, units: Units): string {
  return joined([
    `${screw.hand}-hand ${screw.method} ${screw.thread ? 'thread' : 'flight'}${screw.mount ? ' in a drum' : ''}`,
    screw.starts > 1 && `${screw.starts} starts`,
    plate(screw, units),
  ]);
}

export function screwTitle(screw: ScrewReport, units: Units): string {
  const { sections, mount, quantity } = screw;
  const what = sections
    ? `${plural(sections.length, 'section')} ${mount ? 'in one drum' : 'on one shaft'}`
    : flightTitle(screw, units);
  return joined([what, quantity > 1 && `${quantity} screws`]);
}

const partCodes = ({ role, first, last }: PartReport): string =>
  first === last ? partCode(role, first) : `${partCode(role, first)}–${partCode(role, last)}`;

function partRows(screw: FlightReport): Row[] {
  const noun = screw.split === 'board' && screw.blank ? 'board' : 'part';
  const lines = screw.parts.map((part) => {
    const what = isBand(part.role)
      ? `${part.role === 'crest' ? 'crest' : 'edge'} band`
      : `${angle(part.sweep)}${screw.blank && part.sweep === 360 ? ' (whole ring)' : ''}`;
    return `no. ${partCodes(part)}: ${what}, ${plural(round(part.coils, 3), 'coil')}${part.last > part.first ? ' each' : ''}, cut ${part.quantity}`;
  });
  const own = screw.parts.filter(({ role }) => role === 'flight' || role === 'flank A');
  const count = own.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  const each = `per ${screw.thread ? 'flank' : 'flight'}`;
  // A section counts its joint to the next one.
  const summary =
    screw.joints < count
      ? `${plural(count, noun)}${screw.joints > 0 ? ` and ${plural(screw.joints, 'joint')}` : ''} ${each}`
      : `${plural(count, noun)} ${each}, ${count > 1 ? 'the last of them ' : ''}joined to the next section`;
  return [[noun === 'board' ? 'Boards' : 'Parts', summary], ...shortened('', lines)];
}

function formingRows(flight: FlightReport, units: Units, scope: Scope): Row[] {
  const { involute, pressLines, thread, end, thickness } = flight;
  const rows: Row[] = [];
  if (involute) {
    const lean = `${end ? 'up to ' : ''}${length(involute.lean, units)}`;
    const isLeast = involute.flankAngle === involute.limitFlankAngle;
    const limit = isLeast ? 'the least that works' : `the limit is ${angle(involute.limitFlankAngle, 'up')}`;
    rows.push(
      ['Flank angle', `${angle(involute.flankAngle)}${end ? ' at the start' : ''} (${limit})`],
      [
        'Lean',
        flight.mount
          ? `The outer edge stands ${lean} along the axis from the inner edge.`
          : `The tip stands ${lean} along the shaft from the root.`,
      ],
    );
    if (thickness > 0) rows.push(['Bending', `tightest inside radius ${length(involute.bendRadius, units)}`]);
    if (involute.rootBevel !== undefined) {
      const crest =
        involute.crestBevel !== undefined &&
        `${thread?.crestWidth ? 'a groove of ' : ''}${angle(involute.crestBevel)} at the crest`;
      rows.push(['Bevels', `${joined([`${angle(involute.rootBevel)} at the root`, crest])}, from square`]);
    }
  }
  if (involute?.drumBevel !== undefined) rows.push(['Bevels', `${angle(involute.drumBevel)} at the drum, from square`]);
  rows.push(...sectionalRows(flight, units), ...(scope === 'screw' ? simulationRows([flight]) : []));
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

function featureRows({ notches, holes, band }: FlightReport, units: Units): Row[] {
  const show = (value: number): string => length(value, units);
  const rows: Row[] = [];
  if (notches) {
    const { perCoil, count, depth, width, fold } = notches;
    const sizes = `${perCoil} per coil (${count} in all), ${show(depth)} deep and ${show(width)} wide`;
    rows.push(fold ? ['Tongues', `${sizes}, each bent up ${angle(fold)}`] : ['Notches', sizes]);
  }
  if (holes) {
    const where = holes.circle ? `on Ø ${show(holes.circle)}` : 'along the middle of the flight';
    rows.push(['Holes', `${holes.perCoil} per coil (${holes.count} in all), Ø ${show(holes.diameter)}, ${where}`]);
  }
  if (band) {
    const range = (key: keyof RollingReport, word: (value: number) => string): string =>
      [...new Set([band, band.end ?? band].map((at) => word(at[key])))].join(' to ');
    rows.push(
      ['Band', `${show(band.height)} high, on the marked face along the free edge`],
      [
        '',
        `Roll it to an inside radius of ${range('radius', show)}, fed ${range('skew', angle)} off square. Along the strip, its radius is then ${range('lengthwiseRadius', show)}.`,
      ],
    );
  }
  return rows;
}

const kerfRows = ({ kerf }: { kerf: number }, units: Units): Row[] =>
  kerf > 0 ? [['Kerf', `${length(kerf, units)} is already included in the lines. Do not offset them again.`]] : [];

export function flightRows(screw: FlightReport, units: Units, scope: Scope = 'screw'): Row[] {
  const { blank, end, involute } = screw;
  const show = (value: number): string => length(value, units);
  const changing = (start: number, last = start): string =>
    last === start ? show(start) : `${show(start)} to ${show(last)}`;
  const rows: Row[] = [
    [
      'Screw',
      `${screw.mount ? 'drum' : 'outside'} Ø ${changing(screw.od, end?.od)}, ${screw.mount ? 'free edge Ø' : screw.rootShape ? 'square shaft' : 'shaft Ø'} ${changing(screw.root, end?.root)}, pitch ${changing(screw.pitch, end?.pitch)}`,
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
  const seams = scope === 'screw' ? 'per screw, with each seam counted once' : 'for this section';
  const weld: Row = ['Weld', `${formatRun(screw.weldLength, units)} ${seams}`];
  return [
    ...rows,
    ...formingRows(screw, units, scope),
    ...featureRows(screw, units),
    ...partRows(screw),
    weld,
    ...kerfRows(screw, units),
  ];
}

export function sectorRows(sector: SectorReport, units: Units): Row[] {
  const radii = `radii ${length(sector.innerRadius, units)} and ${length(sector.outerRadius, units)}`;
  return [
    ['Ring part', joined([radii, angle(sector.sweep), plate(sector, units), `cut ${sector.quantity}`])],
    ...tradeWordRows(sector.tradeWords, units),
    ...kerfRows(sector, units),
  ];
}
