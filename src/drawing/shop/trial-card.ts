import { forecastOf } from '../../develop/forming/forecast.js';
import { slidingClearance } from '../../develop/forming/trial-part.js';
import { circle, polyline } from '../../geometry/contour.js';
import { add, type Point, polar, TURN } from '../../geometry/point.js';
import { spaced } from '../../geometry/sampling.js';
import { formatLength, MM_PER_UNIT, round } from '../../job/format.js';
import type { Section } from '../../job/model.js';
import { handSign, isTapered } from '../../job/model.js';
import type { ScrewPlan, SectionPlan } from '../../parts/model.js';
import { extrasOf } from '../../report/features.js';
import { plainRingNote } from '../../report/sectional-wording.js';
import { abreast, type Block, BODY, type Column, figure, heading, paragraph, space, stack, steps } from '../flow.js';
import type { Item } from '../model.js';
import { INKS, inked, QUIET_TEXT, rule, textAt } from '../pen.js';
import { arrowheads, FIGURE_TEXT } from './dimension.js';
import { strainFigure } from './strain-figure.js';

/** mm on the page. The pictures are not to scale. */
const PICTURE = { width: 96, height: 46, outer: 17, inner: 7, pitch: 32 };
const LINE_HEIGHT = 7;
/** Of the gap between the ends, in turns. */
const GAP = 0.04;
/** In turns from the joint. The mean of these two diameters is close to the mean along the edge. */
const MARKS = { A: 1 / 8, B: 3 / 8, C: 5 / 8, D: 7 / 8 };

const centred = (text: string, { x, y }: Point, colour?: string): Item =>
  textAt(text, x, y - 1, FIGURE_TEXT, { anchor: 'middle', colour });

/** `sense` is 1 for a right hand. */
function fromAbove(centre: Point, sense: number, hasBore: boolean): Item[] {
  const at = (radius: number, turn: number): Point => add(centre, polar(radius, TURN * (sense * turn - 1 / 4)));
  const edge = (radius: number): Point[] => spaced(GAP / 2, 1 - GAP / 2, 72).map((turn) => at(radius, turn));
  const diagonals = [MARKS.A, MARKS.B].map(
    (turn) => [at(PICTURE.outer, turn), at(PICTURE.outer, turn + 1 / 2)] as const,
  );
  const inBore = (hasBore ? [MARKS.A, MARKS.B] : []).flatMap((turn) =>
    arrowheads(at(PICTURE.inner, turn), at(PICTURE.inner, turn + 1 / 2)),
  );
  return [
    inked([polyline([...edge(PICTURE.outer), ...edge(PICTURE.inner).reverse()], true)], INKS.part),
    inked(
      diagonals.map((ends) => polyline(ends)),
      INKS.thin,
    ),
    inked([...inBore, ...diagonals.flatMap(([from, to]) => arrowheads(from, to))], INKS.solid),
    ...Object.entries(MARKS).map(([name, turn]) => centred(name, at(PICTURE.outer + 3, turn))),
    centred('from above', { x: centre.x, y: 2 }, QUIET_TEXT),
  ];
}

/** Seen square to the line from A to C, so that both lie on the outline. */
function fromTheSide(centre: Point, sense: number): Item[] {
  const at = (radius: number, turn: number): Point =>
    add(centre, { x: sense * radius * Math.cos(TURN * (turn - MARKS.A)), y: PICTURE.pitch * (turn - 1 / 2) });
  const band = (from: number, to: number): Item => {
    const edge = (radius: number): Point[] => spaced(from, to, 24).map((turn) => at(radius, turn));
    return inked([polyline([...edge(PICTURE.outer), ...edge(PICTURE.inner).reverse()], true)], INKS.part);
  };
  const [low, high] = [at(PICTURE.outer, MARKS.A), at(PICTURE.outer, MARKS.C)];
  const x = centre.x + PICTURE.outer + 8;
  return [
    band(MARKS.A, MARKS.C),
    band(GAP / 2, MARKS.A),
    band(MARKS.C, 1 - GAP / 2),
    inked([rule(centre.x, centre.y - PICTURE.outer - 1, centre.x, centre.y + PICTURE.outer + 1)], INKS.faint, 'dashed'),
    inked([...[low, high].map((end) => rule(end.x, end.y, x + 1.5, end.y)), rule(x, low.y, x, high.y)], INKS.thin),
    inked([...arrowheads({ x, y: low.y }, { x, y: high.y }), circle(low, 0.6), circle(high, 0.6)], INKS.solid),
    centred('A', add(low, { x: 2.2 * sense, y: 2.5 })),
    centred('C', add(high, { x: -2.2 * sense, y: 2.5 })),
    textAt('½ pitch', x + 3.6, (low.y + high.y) / 2, FIGURE_TEXT, { anchor: 'middle', angle: TURN / 4 }),
    centred('from the side', { x: centre.x, y: 2 }, QUIET_TEXT),
  ];
}

function picture({ hand, rootShape }: Section): Item[] {
  const [sense, y] = [handSign(hand), PICTURE.height / 2 + 2];
  return [...fromAbove({ x: 20, y }, sense, rootShape === 'round'), ...fromTheSide({ x: 63, y }, sense)];
}

/** A name, and a line to write on after each of `heads`. */
function blanks({ x, width }: Column, name: string, heads: readonly string[], units: string): Block {
  const indent = 24;
  const cell = (width - indent) / heads.length;
  return {
    height: LINE_HEIGHT,
    draw(top) {
      const y = top - LINE_HEIGHT + 1.5;
      const cells = heads.flatMap((head, index) => {
        const left = x + indent + index * cell;
        const [from, to] = [left + cell * 0.42, left + cell - 9];
        return [
          textAt(head, from - 1.5, y, BODY, { anchor: 'end', colour: QUIET_TEXT }),
          inked([rule(from, y - 0.5, to, y - 0.5)], INKS.thin),
          textAt(units, to + 1, y, BODY, { colour: QUIET_TEXT }),
        ];
      });
      return [textAt(name, x, y, BODY), ...cells];
    },
  };
}

function clearanceStep(section: Section): string {
  const { units, clearance } = section;
  const given = `this job has ${clearance > 0 ? formatLength(clearance, units) : 'none'}`;
  if (section.mount === 'drum')
    return `The outside diameter must fit the drum, and its widest place is larger than its mean. Try the coil in the drum, to see what clearance it needs; ${given}.`;
  if (section.rootShape === 'square')
    return `A square bore has no diameter, so measure only the outside. Try the coil on its bar, to see what clearance it needs; ${given}.`;
  const needed = slidingClearance(section);
  const advice =
    needed === undefined
      ? 'Try the coil on its pipe, to see what clearance it needs'
      : `To slide onto the pipe, allow a clearance of about ${round(needed / MM_PER_UNIT[units], 2)} ${units}`;
  return `The tightest place of a bore is smaller than its mean. ${advice}; ${given}.`;
}

function trialSteps({ flight: { section }, split }: SectionPlan): string[] {
  const coil = `${isTapered(section) ? 'the first coil' : 'one coil'}${section.place ? ` of section ${section.place}` : ''}`;
  const extras = extrasOf(section);
  const bridge = section.notches ? ' Bridge any notch that is in the way.' : '';
  const tack = split !== 'board' && split > 1 ? ' Tack its parts together.' : '';
  return [
    `Form ${coil} as you will form the rest.${tack}${section.notches?.fold ? ' Leave its tongues flat.' : ''} Prop it over paper with its axis upright. Mark A to D, a quarter turn apart, starting 45° from the joint.`,
    `A formed coil is not quite round. Measure both diameters, A–C and B–D, and take the mean. Opposite edges are at different heights, so bring them down to the paper with a square.${bridge}`,
    'Measure the rise from A to C and from B to D, on one face. Their sum is the pitch. Do not measure between the ends, which may not make a whole turn.',
    `Give the results to flightcut trial, with this job (cut with settle ${section.settle}), or type them under Trial part on the page. Then cut with the settle that it gives.`,
    clearanceStep(section),
    ...(extras.length > 0 ? [`${plainRingNote(extras)} Check the first corrected part too.`] : []),
  ];
}

/** The section that shows the settle best: a whole coil of a plain ring if there is one, and then the most strained. */
function triedSection(sectional: readonly SectionPlan[]): SectionPlan | undefined {
  const merit = ({ member }: SectionPlan): number =>
    4 * Number(member.coils >= 1) +
    2 * Number(extrasOf(member).length === 0) +
    (forecastOf(member)?.worstStrain.peakStrain ?? -8);
  return sectional.toSorted((a, b) => merit(b) - merit(a))[0];
}

/** For a screw with a sectional flight: what to measure on a first part, and the strain that forming it takes. */
export function trialCard(column: Column, { sections }: ScrewPlan): Block[] {
  const sectional = sections.filter(({ member }) => member.method === 'sectional');
  const plan = triedSection(sectional);
  if (!plan) return [];
  const { section } = plan.flight;
  const hasBore = section.rootShape === 'round';
  const flags = `${sectional.length > 1 ? ` --section ${section.place}` : ''}${hasBore ? ' --measured-bore …' : ''}`;
  const right = { ...column, x: column.x + PICTURE.width, width: column.width - PICTURE.width };
  const pictures = abreast([
    figure(column, PICTURE.height, () => picture(section)),
    figure(right, PICTURE.height, (size) => [...(strainFigure(section, size)?.items ?? [])]),
  ]);
  const { units } = section;
  return [
    heading(column, 'Trial card: form one coil before you cut the rest'),
    stack([
      space(1),
      pictures,
      space(1),
      ...steps(column, trialSteps(plan)),
      ...(hasBore ? [blanks(column, 'Bore', ['A–C', 'B–D', 'mean'], units)] : []),
      blanks(column, 'Outside Ø', ['A–C', 'B–D', 'mean'], units),
      blanks(column, 'Pitch', ['rise A–C', 'rise B–D', 'sum'], units),
      space(2),
      paragraph(column, `flightcut trial JOB${flags} --measured-od … --measured-pitch …   gives settle  __________`),
    ]),
  ];
}
