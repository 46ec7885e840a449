import type { Ring } from '../../develop/model.js';
import { boundsOf, type Size } from '../../geometry/bounds.js';
import { type Contour, circle, contourOf, contoursOf, polyline } from '../../geometry/contour.js';
import { lerp, ORIGIN, type Point, polar, rotate, TURN, toRadians } from '../../geometry/point.js';
import { arcAbout, pointAt } from '../../geometry/segment.js';
import { placeContour, scaleContour } from '../../geometry/transform.js';
import { formatLength } from '../../job/format.js';
import type { Hand, Units } from '../../job/model.js';
import { handSign } from '../../job/model.js';
import type { Pattern } from '../../parts/model.js';
import type { Extra } from '../../report/features.js';
import type { Item, Typeface } from '../model.js';
import { CAP_HEIGHT, INKS, inked, LEADING, moved, rule, textAt } from '../pen.js';
import { ARROW, arrowhead, arrowheads, FIGURE_TEXT } from './dimension.js';

/** A part of a ring round the origin, as `ringStrip` lays it. */
export interface RingBlank {
  readonly ring: Ring;
  readonly pattern: Pattern;
  readonly hand: Hand;
  readonly units: Units;
  /** The angle that is dimensioned, and the lines of text that name it. */
  readonly sweep: number;
  readonly sweepText: readonly string[];
  readonly extras: readonly Extra[];
}

/** Text in a column beside the ring, and the leader that runs to it. */
interface Callout {
  readonly lines: readonly string[];
  readonly leader: readonly Point[];
}

const LINE = FIGURE_TEXT * LEADING;
/** mm from the ring to each column of text. */
const GUTTER = 6;

/** A stand-in has the bore, but none of the other holes. */
export const isWholeRing = ({ shape, standIn = shape }: Pattern): boolean => standIn.holes.length > 0;

export const chordOf = (radius: number, sweep: number): number => 2 * radius * Math.abs(Math.sin(sweep / 2));

/** Ichikawa's Fig. 3. All text stands clear of the ring, so that no shape of ring can put a line through it. */
export function ringFigure(blank: RingBlank, size: Size, typeface: Typeface): Item[] {
  const { ring, pattern, sweep, units } = blank;
  const show = (mm: number): string => formatLength(mm, units);
  const hasTangents = ring.tangentRadius > 0;
  const hasEnds = sweep < TURN;
  const radii = [
    { text: `R2 ${show(ring.outerRadius)}`, radius: ring.outerRadius, angle: toRadians(128) },
    { text: `R1 ${show(ring.innerRadius)}`, radius: ring.innerRadius, angle: toRadians(146) },
    { text: `R_g ${show(ring.tangentRadius)}`, radius: ring.tangentRadius, angle: toRadians(163) },
  ].filter(({ radius }) => radius > 0);
  const chords = [
    { side: 'inner', tangent: ring.rootTangent, radius: ring.innerRadius },
    { side: 'outer', tangent: ring.tipTangent, radius: ring.outerRadius },
  ]
    .filter(({ side, radius }) => hasEnds && radius > 0 && !(side === 'inner' && blank.extras.includes('square bore')))
    .map(({ side, tangent, radius }) => ({ tangent, lines: [`${side} chord`, show(chordOf(radius, sweep))] }));

  const texts = [...radii.map(({ text }) => text), ...blank.sweepText, ...chords.flatMap(({ lines }) => lines)];
  const column = Math.max(...texts.map((text) => typeface.width(text, FIGURE_TEXT))) + GUTTER + 1.5;
  const below = hasTangents ? 2 * LINE + 4 : 0;
  const box = boundsOf([pattern.shape.outline]);
  const extent = Math.max(ring.outerRadius, -box.minX, box.maxX, -box.minY, box.maxY);
  const reach = Math.max(1, Math.min(size.width / 2 - column, (size.height - below) / 2 - 1));
  const factor = reach / extent;

  // The construction is worked for the right hand. A left-hand part is turned half round, which mirrors it in x.
  const sign = handSign(blank.hand);
  const flip = (contour: Contour): Contour => ({
    ...contour,
    vertices: contour.vertices.map(({ x, y, bulge }) => ({ x: sign * x, y, bulge: sign * bulge })),
  });
  const drawn = (contour: Contour): Contour =>
    placeContour(scaleContour(contour, factor), { ...ORIGIN, angle: sign > 0 ? 0 : Math.PI });
  const onEnd = (tangent: number, turn: number): Point =>
    rotate({ x: tangent * factor, y: -ring.tangentRadius * factor }, turn);

  const thin: Contour[] = [rule(-1.5, 0, 1.5, 0), rule(0, -1.5, 0, 1.5)];
  const heads: Contour[] = [];
  const lettering: Item[] = [];
  const write = (text: string, x: number, middle: number, outward: number): void => {
    const anchor = outward * sign > 0 ? 'start' : 'end';
    lettering.push(
      textAt(text, sign * (x + outward), middle - (FIGURE_TEXT * CAP_HEIGHT) / 2, FIGURE_TEXT, { anchor }),
    );
  };

  const near = radii.map(({ text, radius, angle }): Callout => {
    heads.push(arrowhead(polar(radius * factor, angle), polar(2 * reach, angle)));
    return { lines: [text], leader: [polar(radius * factor, angle), polar(reach + 3, angle)] };
  });
  const far: Callout[] = [];
  if (hasEnds) {
    const first = hasTangents ? -Math.PI / 2 : 0;
    const inside = (hasTangents ? ring.tangentRadius : ring.innerRadius) * factor;
    const arc = arcAbout(ORIGIN, Math.max(Math.min(4.5, reach / 3), 0.6 * inside), first, sweep);
    const headShare = ARROW / (arc.radius * sweep);
    thin.push(contourOf([arc], false));
    if (headShare < 0.5) {
      heads.push(arrowhead(arc.from, pointAt(arc, headShare)), arrowhead(arc.to, pointAt(arc, 1 - headShare)));
    }
    for (const turn of [0, sweep]) {
      thin.push(polyline([ORIGIN, polar(Math.max(inside, arc.radius + 1), first + turn)]));
      if (hasTangents) thin.push(polyline([onEnd(0, turn), onEnd(ring.tipTangent, turn)]));
    }
    const spot = polar(arc.radius, Math.min(toRadians(45), first + sweep * 0.7));
    far.push({ lines: blank.sweepText, leader: [spot, polar(reach + 3, toRadians(45))] });
    for (const { tangent, lines } of chords) {
      const [a, b] = [onEnd(tangent, 0), onEnd(tangent, sweep)];
      thin.push(polyline([a, b]));
      heads.push(...arrowheads(a, b));
      far.push({ lines, leader: [lerp(a, b, sweep > toRadians(290) ? 0.5 : 0.25)] });
    }
    heads.push(...far.flatMap(({ leader }) => leader.slice(0, 1)).map((point) => circle(point, 0.4)));
  }
  for (const [callouts, outward] of [
    [near, -1],
    [far, 1],
  ] as const) {
    for (const [{ lines, leader }, level] of stacked(callouts, reach)) {
      const x = outward * (reach + GUTTER);
      thin.push(polyline([...leader, { x: x - outward * 3, y: level }, { x, y: level }]));
      for (const [index, line] of lines.entries()) write(line, x, level - index * LINE, outward);
    }
  }
  if (hasTangents) {
    [ring.rootTangent, ring.tipTangent].forEach((tangent, index) => {
      const level = -reach - 2.5 - index * (LINE + 0.5);
      const end = onEnd(tangent, 0);
      thin.push(rule(-2, level, end.x, level), rule(end.x, end.y, end.x, level - 1));
      if (index > 0) thin.push(rule(0, end.y, 0, level - 1));
      heads.push(...arrowheads({ x: 0, y: level }, { x: end.x, y: level }));
      write(`S${index + 1} ${show(tangent)}`, -2, level, -1);
    });
  }

  const items = [
    inked(contoursOf(pattern.shape).map(drawn), { ...INKS.part, stroke: 'none' }),
    inked(
      [...radii.map(({ radius }) => circle(ORIGIN, radius * factor)), ...pattern.marks.map((m) => drawn(m.contour))],
      INKS.faint,
    ),
    inked([...contoursOf(pattern.shape), ...pattern.slits].map(drawn), INKS.outline),
    inked(thin.map(flip), INKS.thin),
    ...heads.map((head) => inked([flip(head)], INKS.solid)),
    ...lettering,
  ];
  return moved(items, { x: size.width / 2, y: (size.height + below) / 2 });
}

/** The level of each callout's first line: that of its leader, or as near as the others and the ring's height allow. */
function stacked(callouts: readonly Callout[], reach: number): [Callout, number][] {
  const levelOf = ({ leader }: Callout): number => leader.at(-1)?.y ?? 0;
  const heightOf = ({ lines }: Callout): number => lines.length * LINE + 1.5;
  let ceiling = reach - 1;
  let needed = callouts.reduce((sum, callout) => sum + heightOf(callout), 0);
  return callouts
    .toSorted((a, b) => levelOf(b) - levelOf(a))
    .map((callout) => {
      const level = Math.min(ceiling, Math.max(levelOf(callout), needed - LINE - reach));
      ceiling = level - heightOf(callout);
      needed -= heightOf(callout);
      return [callout, level];
    });
}
