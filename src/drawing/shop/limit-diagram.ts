import { envelopeOf } from '../../develop/envelope.js';
import type { Flight, InvoluteFigures } from '../../develop/model.js';
import type { Size } from '../../geometry/bounds.js';
import { type Contour, circle, polyline, rectangle } from '../../geometry/contour.js';
import { type Point, TURN, toRadians } from '../../geometry/point.js';
import { spaced } from '../../geometry/sampling.js';
import { formatAngle, round } from '../../job/format.js';
import type { Item } from '../model.js';
import { INKS, inked, QUIET_TEXT, rule, textAt } from '../pen.js';

const TEXT = 2.3;
/** mm for the figures and the name of each axis. */
const AXES = 11;
const CURVE_STEPS = 14;

/** Ichikawa's Eq. 25: the least flank angle from r_b / r_a and the lead angle β_b on the shaft. */
const limitAngle = (ratio: number, leadAngle: number): number =>
  Math.atan((Math.tan(leadAngle) * Math.sqrt((1 + 3 * ratio) * (1 - ratio))) / (1 + ratio));

function placeOf({ section }: Flight): { readonly ratio: number; readonly leadAngle: number } {
  const { inner, outer } = envelopeOf(section);
  return { ratio: inner.radius / outer.radius, leadAngle: Math.atan2(section.pitch, TURN * inner.radius) };
}

export function limitCaption(flight: Flight, figures: InvoluteFigures): string {
  const { ring } = flight;
  const { ratio, leadAngle } = placeOf(flight);
  const limit = limitAngle(ratio, leadAngle);
  const curves = `Ichikawa's Fig. 7. Each curve starts at its lead angle on the shaft; the heavy one is this screw's${ring ? '' : ' at its start'}, ${formatAngle(leadAngle)}.`;
  const bare = `○ Its limit is ${formatAngle(limit, 'up')}.`;
  const made = formatAngle(figures.flankAngle);
  const isOver = (angle: number): boolean => angle - limit > toRadians(0.02);
  if (!isOver(figures.flankAngle)) return `${curves} ● It is made at its limit, ${made}.`;
  const raised = isOver(figures.limitFlankAngle)
    ? ` The ${ring ? 'bend radius' : 'rest of the screw'} raises that.`
    : '';
  return `${curves} ${bare}${raised} ● It is made at ${made}.`;
}

/** Ichikawa's Fig. 7. A curve meets the left axis at its own lead angle, so the axis names the curves too. */
export function limitDiagram(flight: Flight, { flankAngle }: InvoluteFigures, size: Size): Item[] {
  const [width, height] = [size.width - AXES - 2, size.height - AXES];
  const foot = AXES - 2;
  const at = (ratio: number, angle: number): Point => ({
    x: AXES + ratio * width,
    y: foot + (angle / (TURN / 4)) * height,
  });
  // The steps crowd to the right, where a curve plunges.
  const curve = (leadAngle: number): Contour =>
    polyline(spaced(1, 0, CURVE_STEPS).map((step) => at(1 - step ** 2.5, limitAngle(1 - step ** 2.5, leadAngle))));
  const { ratio, leadAngle } = placeOf(flight);
  const [ratios, degrees] = [spaced(0, 1, 5), spaced(0, 80, 8)];
  const levelOf = (degree: number): number => at(0, toRadians(degree)).y;
  const grid = [
    ...ratios.map((share) => rule(at(share, 0).x, foot, at(share, 0).x, foot + height)),
    ...degrees.map((degree) => rule(AXES, levelOf(degree), AXES + width, levelOf(degree))),
  ];
  const quiet = { anchor: 'middle', colour: QUIET_TEXT } as const;
  return [
    inked(grid, { stroke: '#d0d0d0', width: 0.1 }),
    inked([rectangle(AXES, foot, width, height), ...degrees.slice(1).map(toRadians).map(curve)], INKS.thin),
    inked([curve(leadAngle)], { ...INKS.outline, width: 0.45 }),
    inked([circle(at(ratio, limitAngle(ratio, leadAngle)), 1.2)], { ...INKS.outline, fill: '#ffffff' }),
    inked([circle(at(ratio, flankAngle), 0.75)], INKS.solid),
    ...ratios.map((share) => textAt(`${round(share, 1)}`, at(share, 0).x, foot - 3.6, TEXT, { anchor: 'middle' })),
    ...degrees
      .filter((degree) => degree % 20 === 0)
      .map((degree) => textAt(`${degree}°`, AXES - 1.6, levelOf(degree) - 0.8, TEXT, { anchor: 'end' })),
    textAt('shaft Ø / outside Ø', AXES + width / 2, 1.6, TEXT, quiet),
    textAt('flank angle', 3, foot + height / 2, TEXT, { ...quiet, angle: Math.PI / 2 }),
  ];
}
