import { barrelsOf } from '../../develop/barrel.js';
import { envelopeOf, radiusAt } from '../../develop/envelope.js';
import { footEnd } from '../../develop/foot.js';
import { onScrew } from '../../develop/meeting.js';
import { circle } from '../../geometry/contour.js';
import { lerp, type Point, TURN } from '../../geometry/point.js';
import { lastGood, pairs } from '../../geometry/sampling.js';
import { formatLength, lengthFigure, round } from '../../job/format.js';
import { grouped } from '../../job/limits.js';
import { lengthOf, type Screw, type Section, wholeLength } from '../../job/model.js';
import type { ScrewPlan, SectionPlan } from '../../parts/model.js';
import { type Block, type Column, caption } from '../flow.js';
import type { Item } from '../model.js';
import { INKS, inked, QUIET_TEXT, rule, textAt } from '../pen.js';
import { carrierFacets, type Detail, type Facet, flightFacets, inPaintingOrder, movedFacet } from './facets.js';
import { angleText, carrierName, type FittersMark, fittersMarks } from './fitters-marks.js';
import { NARROWEST_ORDINATE, ordinates } from './ordinates.js';
import { onPage, shaded, THINNEST } from './shading.js';

/** mm on the page: the screw's diameter in one row or in several, and the room for the heads and the sections' names. */
const TALLEST = { alone: 36, stacked: 24 };
const HEADS = 10;
const NAMES = 7;
const NAME_TEXT = 2.5;
const COILS_A_ROW = 50;
/** Of a row's length, by which it may run over so that the next is not a stub. */
const SLACK = 1.02;

/** A length of the screw, in mm from its start. */
interface Reach {
  readonly from: number;
  readonly to: number;
}

/** How far a flight reaches before and after the height of its root. */
function overhangOf({ flight: { section, surface }, thread }: SectionPlan): { before: number; after: number } {
  const rise = Math.max(...[0, section.coils].map((u) => surface(u, 1).point.z - surface(u, 0).point.z));
  const tongue = section.notches?.fold ? section.notches.width : 0;
  const plate = 2 * section.thickness;
  return { before: plate, after: plate + Math.max(thread?.rootWidth ?? 0, rise) + Math.max(section.band, tongue) };
}

/** The coils of a section that lie before `distance`. */
function coilsBefore(section: Section, distance: number): number {
  const { heightAt } = envelopeOf(section);
  const height = distance - section.start.distance;
  if (height >= lengthOf(section)) return section.coils;
  return height <= 0 ? 0 : lastGood(0, section.coils, (u) => heightAt(u) <= height);
}

const turnsBefore = ({ sections }: Screw, distance: number): number =>
  sections.reduce((sum, section) => sum + coilsBefore(section, distance) * section.starts, 0);

function facetsIn({ entry, sections }: ScrewPlan, { from, to }: Reach, detail: Detail): Facet[] {
  const flights = sections.flatMap((plan) => {
    const { before, after } = overhangOf(plan);
    const span = { from: coilsBefore(plan.member, from - after), to: coilsBefore(plan.member, to + before) };
    const facets = span.to > span.from ? flightFacets(plan, span, detail) : [];
    return facets.map((facet) => movedFacet(facet, (point) => onScrew(plan.member, point)));
  });
  // The last flight may be fixed a little past the end of its section.
  const last = sections.at(-1) ?? sections[0];
  const end = footEnd(last.flight) + (last.thread?.rootWidth ?? 0);
  const carrier = barrelsOf(entry)
    .map((barrel, index, all) => (index < all.length - 1 ? barrel : { ...barrel, to: Math.max(barrel.to, end) }))
    .filter((barrel) => barrel.to > from && barrel.from < to)
    .flatMap((barrel) => carrierFacets(entry, barrel, detail.thinnest));
  return inPaintingOrder(flights, carrier);
}

/** The part of a polygon on one side of an upright line. */
function cutAt(corners: readonly Point[], x: number, keep: 1 | -1): Point[] {
  const isKept = (point: Point): boolean => keep * (point.x - x) >= 0;
  return corners.flatMap((to, index) => {
    const from = corners.at(index - 1) ?? to;
    const crossing = isKept(from) === isKept(to) ? [] : [lerp(from, to, (x - from.x) / (to.x - from.x))];
    return isKept(to) ? [...crossing, to] : crossing;
  });
}

/** Rows of equal length, each ended early where it would have more than `most` marks. */
function rowsOf(whole: Reach, marks: readonly FittersMark[], coils: number, most: number): Reach[] {
  const length = (whole.to - whole.from) / Math.ceil(Math.max(marks.length / (0.9 * most), coils / COILS_A_ROW));
  const ends = [whole.from];
  for (let from = whole.from; from < whole.to; ends.push(from)) {
    const start = from;
    const [last, next] = marks.filter(({ distance }) => distance >= start).slice(most - 1);
    const crowded = last && next && next.distance > start ? (last.distance + next.distance) / 2 : Infinity;
    from = Math.min(crowded, start + SLACK * length >= whole.to ? whole.to : start + length);
  }
  return pairs(ends).map(([from, to]) => ({ from, to }));
}

/** A bracket over each stretch of a screw that lists them, with as much of its name as there is room for. */
function stretchNames({ typeface }: Column, screw: Screw, row: Reach, xOf: (z: number) => number, y: number): Item[] {
  return screw.stretches.flatMap((stretch) => {
    const [start, end] = [stretch.start.distance, stretch.start.distance + lengthOf(stretch)];
    const [left, right] = [xOf(Math.max(row.from, start)), xOf(Math.min(row.to, end))];
    if (!stretch.place || right <= left) return [];
    const what = stretch.kind === 'bare' ? 'bare' : `${stretch.hand} hand`;
    const name = [`section ${stretch.place}, ${what}`, `${stretch.place}, ${what}`, `${stretch.place}`].find(
      (text) => typeface.width(text, NAME_TEXT) < right - left - 1,
    );
    const ticks = [start, end].filter((z) => z >= row.from && z <= row.to).map((z) => rule(xOf(z), y, xOf(z), y - 1.5));
    return [
      inked([rule(left, y, right, y), ...ticks], INKS.thin),
      ...(name ? [textAt(name, (left + right) / 2, y + 1.2, NAME_TEXT, { anchor: 'middle', colour: QUIET_TEXT })] : []),
    ];
  });
}

/** Where a mark lies, as seen from the side. */
function placeOf(screw: Screw, { distance, turns = 1 / 2 }: FittersMark): Point {
  const barrels = barrelsOf(screw);
  const barrel = barrels.find(({ to }) => to >= distance) ?? barrels.at(-1);
  const [cos, sin] = [Math.cos(TURN * turns), Math.sin(TURN * turns)];
  const toFlat = screw.rootShape === 'square' ? Math.max(Math.abs(cos), Math.abs(sin)) : 1;
  return { x: distance, y: barrel ? (radiusAt(barrel.cone, distance) * cos) / toFlat : 0 };
}

function legend({ entry, sections }: ScrewPlan): string {
  const touching = ({ member: { method, mount, bevel } }: SectionPlan): string => {
    if (method === 'sectional') return 'the middle of the plate';
    return mount === 'drum' && !bevel ? 'the unmarked face' : 'the marked face';
  };
  const thick = sections.filter(({ member }) => member.thickness > 0);
  const faces = new Map(thick.map((plan) => [touching(plan), plan.member.method]));
  const where = [...faces].map(([face, method]) => (faces.size > 1 ? `${face} (${method})` : face)).join(' or ');
  const has = (key: 'weldGap' | 'overlap'): boolean => sections.some(({ member }) => member[key] > 0);
  const starts = [...new Set(sections.map(({ member }) => member.starts))].filter((count) => count > 1);
  return [
    `Distances are along the axis from the start, on the left, to where ${where || 'the flight'} meets the ${carrierName(entry)}.`,
    'Angles run clockwise as you look from the start: 0° is on top here, and 90° faces you.',
    entry.rootShape === 'square' && '0° is the middle of a flat.',
    entry.mount === 'drum' && 'The near half of the drum is cut away.',
    sections.some(({ spans }) => spans[0]?.next !== undefined) && 'A joint has the number of the part before it.',
    has('weldGap') && 'A weld gap is marked at its middle.',
    has('overlap') && 'A lap is marked where the next part starts.',
    sections[0].thread && 'The marks are those of flank A.',
    ...starts.map((count) => `With ${count} starts, repeat the marks every ${round(360 / count, 2)}°.`),
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * The whole screw from the side, with the distance and the angle of every mark. A long one runs on in several rows, up to
 * `most` marks and as many turns.
 */
export function sideView(column: Column, plan: ScrewPlan, most: number): Block[] {
  const { entry: screw, sections } = plan;
  const all = fittersMarks(plan);
  const ends = sections.flatMap((each) => {
    const [{ before, after }, { distance }] = [overhangOf(each), each.member.start];
    return [distance - before, distance + lengthOf(each.member) + after];
  });
  const [first, last] = [Math.min(0, ...ends), Math.max(wholeLength(screw.stretches), ...ends)];
  const isWithin = (z: number): boolean => turnsBefore(screw, z) <= most && z < (all[most]?.distance ?? Infinity);
  const whole = { from: first, to: isWithin(last) ? last : lastGood(first, last, isWithin) };
  const marks = all.filter(({ distance }) => distance <= whole.to);

  const [left, right] = [column.x + HEADS, column.x + column.width];
  const coils = screw.sections.reduce((sum, section) => sum + coilsBefore(section, whole.to), 0);
  const rows = rowsOf(whole, marks, coils, Math.floor((right - left) / NARROWEST_ORDINATE));
  const diameter = Math.max(...screw.stretches.flatMap(({ od, odEnd }) => [od, odEnd]));
  const longest = Math.max(...rows.map(({ from, to }) => to - from));
  const scale = Math.min((right - left - 4) / longest, TALLEST[rows.length > 1 ? 'stacked' : 'alone'] / diameter);
  const detail = { thinnest: THINNEST / scale, turns: turnsBefore(screw, whole.to) };
  const [above, radius] = [screw.sections[0].place ? NAMES : 2.5, (diameter * scale) / 2];

  const blocks = rows.map((row, index): Block => {
    const isLast = index === rows.length - 1;
    const own = marks.filter(({ distance }) => distance >= row.from && (isLast || distance < row.to));
    const xOf = (z: number): number => (left + right) / 2 + (z - (row.from + row.to) / 2) * scale;
    const columns = own.map(({ name, distance, turns }) => ({
      x: xOf(distance),
      texts: [name, `${lengthFigure(distance, screw.units)}`, turns === undefined ? '' : angleText(turns)],
    }));
    const figures = ordinates(['mark', screw.units, 'angle'], columns, [left, right], column.typeface);
    const draw = (top: number): Item[] => {
      const axis = top - above - radius;
      const seen = ({ x, y }: Point): Point => ({ x: xOf(x), y: axis + y * scale });
      const painted = facetsIn(plan, row, detail).flatMap((facet) => {
        const corners = cutAt(cutAt(facet.corners.map(onPage), row.from, 1), row.to, -1);
        return corners.length > 2 ? shaded(facet, corners.map(seen)) : [];
      });
      const places = own.map((mark) => seen(placeOf(screw, mark)));
      return [
        ...painted,
        ...stretchNames(column, screw, row, xOf, top - NAMES + 2.5),
        ...figures.draw((at) => places[at]?.y ?? axis, axis - radius - 0.5),
        ...places.map((place) => inked([circle(place, 0.45)], { ...INKS.thin, fill: '#ffffff' })),
      ];
    };
    return { height: above + 2 * radius + figures.height + 1.5, draw, leads: isLast };
  });
  const rest = `The view stops at ${formatLength(whole.to, screw.units)}, and leaves out ${grouped(all.length - marks.length)} of the marks.`;
  return [...blocks, caption(column, whole.to < last ? `${legend(plan)} ${rest}` : legend(plan))];
}
