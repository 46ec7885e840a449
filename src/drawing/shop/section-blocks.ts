import { plural, round } from '../../job/format.js';
import type { SectionPlan } from '../../parts/model.js';
import { abreast, type Block, type Column, caption, figure, heading, paragraph, space, stack, steps } from '../flow.js';
import { bandBlocks } from './band-blocks.js';
import { firstBlank } from './blank-figure.js';
import { constructionSteps } from './construction.js';
import { coilsShown, formedFigure } from './formed-figure.js';
import { limitCaption, limitDiagram } from './limit-diagram.js';
import { extentOf, flightParts, partFigures } from './part-figures.js';
import { type RingBlank, ringFigure } from './ring-figure.js';
import { leftOut, partTable, pressTable } from './tables.js';

/** mm. */
const BLANK_HEIGHT = { least: 60, most: 100 };
const PART_ROW = 56;
const VIEW_HEIGHT = 58;
const DIAGRAM_WIDTH = 68;
const STEPS_WIDTH = 62;
const PARTS_A_ROW = 4;
const MOST_PARTS_DRAWN = 48;

export const blankPicture = (column: Column, blank: RingBlank, height: number): Block =>
  stack([space(1.5), figure(column, height - 3, (size) => ringFigure(blank, size, column.typeface)), space(1.5)]);

function taperedParts(column: Column, plan: SectionPlan): Block[] {
  const parts = flightParts(plan);
  const drawn = parts.slice(0, MOST_PARTS_DRAWN);
  const extent = extentOf(drawn);
  const rows = Array.from({ length: Math.ceil(drawn.length / PARTS_A_ROW) }, (_, row) =>
    drawn.slice(row * PARTS_A_ROW, (row + 1) * PARTS_A_ROW),
  );
  const { strip } = plan.flight;
  return [
    heading(column, 'The blanks, in order from the start'),
    {
      ...caption(column, 'Their edges are spirals, so take them from the cutting files. A dot marks the starting end.'),
      leads: true,
    },
    ...rows.map((row) => figure(column, PART_ROW, (size) => partFigures(strip, row, extent, size, PARTS_A_ROW))),
    ...leftOut(column, parts.length - drawn.length, 'parts follow in the same way'),
  ];
}

/** A sectional flight has no lean and no flank angle, so the side view says all of it. */
function leaningFlight(column: Column, plan: SectionPlan): Block[] {
  const { flight, member: section } = plan;
  const { figures } = flight;
  if (figures.method !== 'involute') return [];
  const left = { ...column, width: column.width - DIAGRAM_WIDTH - 6 };
  const right = { ...column, x: column.x + column.width - DIAGRAM_WIDTH, width: DIAGRAM_WIDTH };
  const coils = coilsShown(flight);
  const extent =
    coils < section.coils
      ? `The first ${round(coils, 2)} of ${plural(round(section.coils, 2), 'coil')}`
      : `The whole ${section.place ? 'section' : 'screw'}`;
  const slope = section.hand === 'right' ? 'falls' : 'rises';
  const view = `${extent}, with the start on the left. It is ${section.hand}-handed: on the near side, the flight ${slope} to the right.`;
  return [
    heading(column, 'The formed flight, and the limit of its flank angle'),
    abreast([
      stack([figure(left, VIEW_HEIGHT, (size) => formedFigure(plan, size, column.typeface)), caption(left, view)]),
      stack([
        figure(right, VIEW_HEIGHT - 5, (size) => limitDiagram(flight, figures, size)),
        caption(right, limitCaption(flight, figures)),
      ]),
    ]),
  ];
}

/** Only the steps that differ from those of the screw's first ring. */
function construction(column: Column, blank: RingBlank, earlier: readonly SectionPlan[]): Block {
  const own = constructionSteps(blank);
  const model = earlier.find(({ flight }) => flight.ring);
  const known = model && firstBlank(model);
  if (!known) return stack(steps(column, own));
  const before = constructionSteps(known);
  const changed = steps(column, own).filter((_, index) => own[index] !== before[index]);
  const lead = `Lay it out as in section ${model.member.place}${changed.length > 0 ? ', except:' : '.'}`;
  return own.length < before.length ? stack(steps(column, own)) : stack([paragraph(column, lead), ...changed]);
}

const cutsOf = ({ parts: [first] }: SectionPlan): string =>
  JSON.stringify([first?.pattern.shape, first?.pattern.slits]);

/** A lone blank shrinks, within reason, to fit the `room` that is left on its page. One of several has its steps beside it. */
function blankBlocks(column: Column, plan: SectionPlan, earlier: readonly SectionPlan[], room: number): Block[] {
  const blank = firstBlank(plan);
  if (!blank) return taperedParts(column, plan);
  const cuts = cutsOf(plan);
  const twin = earlier.find((other) => other.flight.ring?.sweep === blank.ring.sweep && cutsOf(other) === cuts);
  if (twin) return [paragraph(column, `Its first blank is the same as that of section ${twin.member.place}.`)];
  const isOneOfMany = plan.member.place !== undefined || blank.extras.length > 0;
  const whose = plan.thread ? ' of both flanks' : isOneOfMany ? ` of part ${plan.parts[0]?.number}` : '';
  const name = heading(column, `The blank${whose}, seen from its marked face`);
  if (plan.member.place) {
    const picture = blankPicture({ ...column, width: column.width - STEPS_WIDTH - 3 }, blank, BLANK_HEIGHT.least);
    const beside = { ...column, x: column.x + column.width - STEPS_WIDTH, width: STEPS_WIDTH };
    return [name, abreast([picture, stack([space(1.5), construction(beside, blank, earlier)])])];
  }
  const how = construction(column, blank, earlier);
  const left = Math.floor(room - name.height - how.height);
  const height = left < BLANK_HEIGHT.least ? BLANK_HEIGHT.most : Math.min(BLANK_HEIGHT.most, left);
  return [name, stack([blankPicture(column, blank, height), how])];
}

/** The blank, the band and the parts of one section. What the `earlier` ones have shown is not shown again. */
export function sectionBlocks(
  column: Column,
  plan: SectionPlan,
  earlier: readonly SectionPlan[],
  room: number,
): Block[] {
  const leansAlike = ({ flight }: SectionPlan): boolean =>
    JSON.stringify(flight.figures) === JSON.stringify(plan.flight.figures);
  return [
    ...blankBlocks(column, plan, earlier, room),
    ...(earlier.some(leansAlike) ? [] : leaningFlight(column, plan)),
    ...bandBlocks(column, plan),
    ...partTable(column, plan),
    ...pressTable(column, plan),
  ];
}
