import type { Side } from '../../develop/model.js';
import { distance, toDegrees } from '../../geometry/point.js';
import { formatAngle, formatPlate, lengthFigure, MM_PER_UNIT, round } from '../../job/format.js';
import { grouped } from '../../job/limits.js';
import type { Job, Member } from '../../job/model.js';
import { partCode } from '../../parts/labels.js';
import {
  countOf,
  cutAlike,
  type Group,
  isBand,
  type Part,
  type Plan,
  partsOf,
  type SectionPlan,
  stripOf,
} from '../../parts/model.js';
import { pressLinesIn } from '../../parts/press-lines.js';
import { MASS_UNITS, massIn, massOf, total } from '../../report/figures.js';
import type { Report } from '../../report/model.js';
import { partFileTotals, usersOf } from '../../report/part-files.js';
import type { Row } from '../../report/wording.js';
import { aside, type Block, type Column, caption, heading, keyed, table } from '../flow.js';
import { codesOf } from '../part-groups.js';
import { flightParts, hasSquareBore, measuresOf, spanOf } from './part-figures.js';
import { isWholeRing } from './ring-figure.js';

const MOST_PART_ROWS = 200;
const MOST_CUT_ROWS = 2000;
/** Parts, and lines of each, in a table of press lines. */
const MOST_PRESSED_PARTS = 60;
const MOST_ANGLES = 200;

export const leftOut = (column: Column, count: number, what: string): Block[] =>
  count > 0 ? [aside(column, `${grouped(count)} more ${what}.`)] : [];

/** The rows, less the lines that continue one of `keys`. */
export function withoutLists(rows: readonly Row[], keys: readonly string[]): Row[] {
  let current = '';
  return rows.filter(([key]) => {
    current = key || current;
    return key !== '' || !keys.includes(current);
  });
}

/** In an order of several entries, each has a number, which leads the marks of its parts. */
export const entryNumber = (job: Job, member: Pick<Member, 'number'>): number | undefined =>
  job.entries.length > 1 ? member.number : undefined;

/** What a sheet's picture calls a part: `A3`, or `2.A3` in an order. */
export const markOf = (part: Part, member: number | undefined): string =>
  [member, part.span && partCode(part.role, part.number)].filter(Boolean).join('.');

export function partTable(column: Column, plan: SectionPlan): Block[] {
  const {
    flight: { section, strip, ring },
    parts,
  } = plan;
  const show = (mm: number): string => `${lengthFigure(mm, section.units)}`;
  const groups = cutAlike(parts);
  const rows = groups.slice(0, MOST_PART_ROWS).map((group) => {
    const [part] = group;
    const { from, to } = spanOf(part);
    const band = isBand(part.role) ? stripOf(plan, part.role) : undefined;
    const { edges, ends } = measuresOf(band ?? strip, { from, to });
    const isCutBack = (side: Side): boolean => side === 'root' && !band && hasSquareBore(section);
    const sides = ['tip', 'root'] as const;
    const lengths = sides.map((side) => (isCutBack(side) ? '–' : show(edges[side])));
    const chords = sides.map((side) =>
      band || isCutBack(side) || isWholeRing(part.pattern)
        ? '–'
        : show(distance(strip.ruling(from)[side], strip.ruling(to)[side])),
    );
    const angle = band ? '–' : formatAngle(strip.turning(to) - strip.turning(from));
    const widths = isCutBack('root') ? '–' : ring ? show(ends[0]) : ends.map(show).join(', ');
    return [codesOf(group, 3), `${round(to - from, 3)}`, angle, ...chords, ...lengths, widths];
  });
  const heads = [
    'No.',
    'Coils',
    'Angle',
    'Outer chord',
    'Inner chord',
    'Outer edge',
    'Inner edge',
    ring ? 'End' : 'Ends',
  ];
  return [
    heading(column, `Parts (${section.units}, finished size${section.paste > 0 ? ' without tabs' : ''})`),
    ...table(column, heads, rows),
    ...(section.notches ? [caption(column, 'An edge is measured as if it had no notches.')] : []),
    ...(plan.band ? [caption(column, 'The inner edge of a band is the one that stands on the flight.')] : []),
    ...leftOut(column, groups.length - rows.length, 'parts are in the cutting files'),
  ];
}

/** For a tapered flight, whose lines each have an angle of their own. */
export function pressTable(column: Column, plan: SectionPlan): Block[] {
  const { flight, bendAngles } = plan;
  const parts = flightParts(plan);
  if (flight.ring || bendAngles.length === 0) return [];
  const rows = parts.slice(0, MOST_PRESSED_PARTS).map((part) => {
    const angles = pressLinesIn(flight, spanOf(part)).map(({ angle = 0 }) => toDegrees(angle).toFixed(2));
    const rest = angles.length > MOST_ANGLES ? `, and ${angles.length - MOST_ANGLES} more` : '';
    return [`no. ${part.number}`, `${angles.slice(0, MOST_ANGLES).join(', ')}${rest}` || 'none'] as const;
  });
  return [
    heading(
      column,
      `Press lines (degrees ${bendAngles.some((angle) => angle < 0) ? 'up, or down if negative' : 'up'}, from the start of each part)`,
    ),
    ...keyed(column, rows, 15),
    ...leftOut(column, parts.length - rows.length, 'parts have their angles engraved beside the lines'),
  ];
}

export function cutList(column: Column, job: Job, plan: Plan): Block[] {
  const massUnit = MASS_UNITS[job.units];
  const shown = (kg: number | undefined): string => (kg === undefined ? '' : massIn(job.units, kg).toFixed(3));
  const massOfAll = (group: Group): number | undefined =>
    massOf(group[0].member, group[0].pattern.area * countOf(group));
  const [areaUnit, perArea] = job.units === 'mm' ? ['cm²', 100] : ['in²', MM_PER_UNIT.in ** 2];
  const parts = partsOf(plan);
  const groups = cutAlike(parts);
  const rows = groups.slice(0, MOST_CUT_ROWS).map((group) => {
    const [{ member, pattern, span }] = group;
    const mark = [entryNumber(job, member), span && codesOf(group, 3)].filter(Boolean).join('.');
    const plate = formatPlate(member, job.units);
    const area = (pattern.area / perArea).toFixed(1);
    return [
      mark,
      member.name,
      plate,
      `${countOf(group)}`,
      area,
      shown(massOf(member, pattern.area)),
      shown(massOfAll(group)),
    ];
  });
  const mass = total(groups.map(massOfAll));
  const sum = ['', 'In all', '', `${countOf(parts)}`, '', '', shown(mass)];
  return [
    heading(column, 'Cut list'),
    ...table(
      column,
      ['No.', 'Name', 'Plate', 'Cut', `${areaUnit} each`, `${massUnit} each`, massUnit],
      [...rows, sum],
      3,
    ),
    ...leftOut(column, groups.length - rows.length, `rows count in the total, and are listed in ${job.stem}.json`),
    ...(mass === undefined ? [aside(column, 'A mass needs both a thickness and a density.')] : []),
  ];
}

export function partFileTable(column: Column, report: Report): Block[] {
  const totals = [...partFileTotals(report)];
  if (totals.length === 0) return [];
  const rows = totals
    .slice(0, MOST_CUT_ROWS)
    .map(([file, total]) => [file, usersOf(total), total.plate, `${total.quantity}`]);
  return [
    heading(column, 'A file for each part'),
    ...table(column, ['File', 'For', 'Plate', 'Cut'], rows, 3),
    ...leftOut(column, totals.length - rows.length, 'files are in the cut list'),
  ];
}
