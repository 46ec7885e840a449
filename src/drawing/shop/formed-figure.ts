import { envelopeOf } from '../../develop/envelope.js';
import type { Flight } from '../../develop/model.js';
import { boundsOfPoints, type Size } from '../../geometry/bounds.js';
import { type Contour, polyline } from '../../geometry/contour.js';
import { heading, type Point, TURN, withinTurn } from '../../geometry/point.js';
import { formatLength } from '../../job/format.js';
import { handSign } from '../../job/model.js';
import type { SectionPlan } from '../../parts/model.js';
import type { Item, Typeface } from '../model.js';
import { INKS, inked, rule, textAt, type Viewport, viewport } from '../pen.js';
import { arrowheads, FIGURE_TEXT } from './dimension.js';
import { facetsOf } from './facets.js';
import { onPage, shaded, THINNEST } from './shading.js';

/** mm on the page: round the screw for its dimensions. */
const BORDER = 8;
/** Over all starts. A tapered screw is shown whole up to the larger number, since its ends differ. */
const MOST_TURNS = 4;
const MOST_TAPERED_TURNS = 16;

export function coilsShown({ section, ring }: Flight): number {
  if (!ring) return Math.min(section.coils, MOST_TAPERED_TURNS / section.starts);
  const fitting = Math.max(2, Math.floor((3 * section.od) / section.pitch));
  return Math.min(section.coils, fitting, section.starts > 12 ? 0.5 : Math.ceil(MOST_TURNS / section.starts));
}

/** The pitch above the screw, the lean below it and the diameter to its left, where it does not change. */
function dimensions(
  flight: Flight,
  coils: number,
  view: Viewport,
  left: number,
  size: Size,
  typeface: Typeface,
): Item[] {
  const { section, figures, surface } = flight;
  const lines: Contour[] = [];
  const heads: Contour[] = [];
  const texts: Item[] = [];
  const span = (a: Point, b: Point): void => {
    lines.push(polyline([a, b]));
    heads.push(...arrowheads(a, b));
  };
  const level = (side: number): number => view.point({ x: 0, y: (side * section.od) / 2 }).y;
  const along = (name: string, a: Point, b: Point, side: number): void => {
    const [from, to, y] = [view.point(a), view.point(b), level(side) + 3 * side];
    const text = `${name} ${formatLength(b.x - a.x, section.units)}`;
    const half = typeface.width(text, FIGURE_TEXT) / 2;
    const x = Math.min(size.width - half, Math.max(left + half, (from.x + to.x) / 2));
    lines.push(...[from, to].map((end) => rule(end.x, end.y, end.x, y + 0.6 * side)));
    span({ x: from.x, y }, { x: to.x, y });
    texts.push(textAt(text, x, y + (side > 0 ? 1.5 : -1.2 - FIGURE_TEXT * 0.8), FIGURE_TEXT, { anchor: 'middle' }));
  };
  const hand = handSign(section.hand);
  const reaching = (azimuth: number): number =>
    withinTurn(hand * (azimuth - heading(surface(0, 1).point)) + 1e-9) / TURN;
  const tipAt = (u: number): Point => onPage(surface(u, 1).point);

  if (reaching(0) + 1 <= coils + 1e-6) along('pitch', tipAt(reaching(0)), tipAt(reaching(0) + 1), 1);
  if (figures.method === 'involute' && reaching(Math.PI) <= coils) {
    const tip = tipAt(reaching(Math.PI));
    along('lean', { x: tip.x - figures.lean, y: -envelopeOf(section).inner.radius }, tip, -1);
  }
  const x = left - 2;
  span({ x, y: level(-1) }, { x, y: level(1) });
  lines.push(...[-1, 1].map((side) => rule(x - 0.6, level(side), x + 4, level(side))));
  const upright = { anchor: 'middle', angle: Math.PI / 2 } as const;
  texts.push(textAt(`Ø ${formatLength(section.od, section.units)}`, x - 1.5, size.height / 2, FIGURE_TEXT, upright));
  return [inked(lines, INKS.thin), inked(heads, INKS.solid), ...texts];
}

/** A shaded side view, with the start on the left. */
export function formedFigure(plan: SectionPlan, size: Size, typeface: Typeface): Item[] {
  const { flight } = plan;
  const { section, ring } = flight;
  const coils = coilsShown(flight);
  const room = { x: BORDER, y: BORDER, width: size.width - BORDER - 1, height: size.height - 2 * BORDER };
  const radius = Math.max(section.od, section.odEnd) / 2;
  const roughScale = Math.min(room.height / (2 * radius), room.width / envelopeOf(section).heightAt(coils));
  const facets = facetsOf(plan, coils, THINNEST / roughScale);
  const { minX, maxX, minY, maxY } = boundsOfPoints(facets.flatMap(({ corners }) => corners.map(onPage)));
  const reach = Math.max(radius, -minY, maxY);
  const view = viewport({ minX, maxX, minY: -reach, maxY: reach }, room);
  const painted = facets.map((facet) => shaded(facet, facet.corners.map(onPage).map(view.point)));
  const left = view.point({ x: minX, y: 0 }).x;
  return ring ? [...painted, ...dimensions(flight, coils, view, left, size, typeface)] : painted;
}
