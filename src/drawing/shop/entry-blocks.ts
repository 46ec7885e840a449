import { boundsOf, type Size } from '../../geometry/bounds.js';
import { contoursOf } from '../../geometry/contour.js';
import { formatAngle, formatLength, plural, round } from '../../job/format.js';
import type { SectionPlan, SectorPlan } from '../../parts/model.js';
import { flightReport, sectorReport } from '../../report/screw.js';
import { flightRows, flightTitle, joined, sectorRows } from '../../report/wording.js';
import {
  abreast,
  aside,
  type Block,
  type Column,
  figure,
  heading,
  keyed,
  paragraph,
  space,
  stack,
  steps,
  title,
} from '../flow.js';
import type { Item } from '../model.js';
import { INKS, inked, QUIET_TEXT, viewport } from '../pen.js';
import { assemblySteps } from './assembly.js';
import { firstBlank, sectorBlank } from './blank-figure.js';
import { constructionSteps } from './construction.js';
import { coilsShown, formedFigure } from './formed-figure.js';
import { limitCaption, limitDiagram } from './limit-diagram.js';
import { extentOf, partFigures, spanOf } from './part-figures.js';
import { type RingBlank, ringFigure } from './ring-figure.js';
import { leftOut, partTable, pressTable, withoutLists } from './tables.js';
import { trialCard } from './trial-card.js';

/** mm. */
export const KEY_WIDTH = 24;
const BLANK_HEIGHT = { least: 66, most: 100 };
const SECTOR_HEIGHT = 60;
const PART_ROW = 56;
const BAND_HEIGHT = 10;
const VIEW_HEIGHT = 58;
const DIAGRAM_WIDTH = 68;
const CAPTION = 2.5;
const PARTS_A_ROW = 4;
const MOST_PARTS_DRAWN = 48;

const caption = (column: Column, text: string): Block => paragraph(column, text, CAPTION, QUIET_TEXT);

const blankPicture = (column: Column, blank: RingBlank, height: number): Block =>
  stack([space(1.5), figure(column, height - 3, (size) => ringFigure(blank, size, column.typeface)), space(1.5)]);

function taperedParts(column: Column, { flight, parts }: SectionPlan): Block[] {
  const drawn = parts.slice(0, MOST_PARTS_DRAWN);
  const extent = extentOf(drawn);
  const rows = Array.from({ length: Math.ceil(drawn.length / PARTS_A_ROW) }, (_, row) =>
    drawn.slice(row * PARTS_A_ROW, (row + 1) * PARTS_A_ROW),
  );
  return [
    heading(column, 'The blanks, in order from the start'),
    {
      ...caption(column, 'Their edges are spirals, so take them from the cutting files. A dot marks the starting end.'),
      leads: true,
    },
    ...rows.map((row) => figure(column, PART_ROW, (size) => partFigures(flight.strip, row, extent, size, PARTS_A_ROW))),
    ...leftOut(column, parts.length - drawn.length, 'parts follow in the same way'),
  ];
}

function crestBand(column: Column, { flight: { section }, thread, parts }: SectionPlan): Block[] {
  const part = parts.find(({ role }) => role === 'crest');
  if (!part || !thread?.band) return [];
  const { strip, width } = thread.band;
  const { from, to } = spanOf(part);
  const show = (mm: number): string => formatLength(mm, section.units);
  const lines = contoursOf(part.pattern.shape);
  const draw = (size: Size): Item[] => {
    const view = viewport(boundsOf(lines), { x: 0, y: 1, width: size.width, height: size.height - 2 });
    return [inked(lines.map(view.contour), { ...INKS.part, width: 0.2 })];
  };
  const text = `C1 is a parallelogram, ${show((to - from) * strip.midLength(0))} along each edge and ${show(width)} wide, with its ends ${formatAngle(Math.acos(1 / strip.slant))} from square.`;
  return [
    heading(column, 'The crest band'),
    stack([figure(column, BAND_HEIGHT, draw), space(1), paragraph(column, text)]),
  ];
}

function formedScrew(column: Column, { flight }: SectionPlan): Block[] {
  const { section } = flight;
  const left = { ...column, width: column.width - DIAGRAM_WIDTH - 6 };
  const right = { ...column, x: column.x + column.width - DIAGRAM_WIDTH, width: DIAGRAM_WIDTH };
  const coils = coilsShown(flight);
  const extent =
    coils < section.coils
      ? `The first ${round(coils, 2)} of ${plural(round(section.coils, 2), 'coil')}`
      : 'The whole screw';
  const slope = section.hand === 'right' ? 'falls' : 'rises';
  const view = `${extent}, with the start on the left. It is ${section.hand}-handed: in front of the shaft, the flight ${slope} to the right.`;
  return [
    heading(column, 'The formed screw, and the limit of its flank angle'),
    abreast([
      stack([figure(left, VIEW_HEIGHT, (size) => formedFigure(flight, size, column.typeface)), caption(left, view)]),
      stack([
        figure(right, VIEW_HEIGHT - 5, (size) => limitDiagram(flight, size)),
        caption(right, limitCaption(flight)),
      ]),
    ]),
  ];
}

/** The blank shrinks, within reason, so that the formed screw shares its page. `room` is what the two may take. */
function blankAndScrew(column: Column, plan: SectionPlan, room: number): Block[] {
  const blank = firstBlank(plan);
  const formed = formedScrew(column, plan);
  if (!blank) return [...taperedParts(column, plan), ...formed];
  const name = heading(column, `The blank${plan.thread ? ' of both flanks' : ''}, seen from its marked face`);
  const how = stack(steps(column, constructionSteps(blank)));
  const left = Math.floor(room - stack([name, how, ...formed]).height);
  const height = left < BLANK_HEIGHT.least ? BLANK_HEIGHT.most : Math.min(BLANK_HEIGHT.most, left);
  return [name, stack([blankPicture(column, blank, height), how]), ...formed];
}

export function screwBlocks(column: Column, plan: SectionPlan, name: string, pageHeight: number): Block[] {
  const { units, quantity } = plan.flight.section;
  const report = flightReport(plan);
  // The table of parts says more than the report's list of them.
  const rows = withoutLists(flightRows(report, units), ['Boards', 'Parts']);
  const head = stack([
    title(column, name),
    aside(column, joined([flightTitle(report, units), quantity > 1 && `${quantity} screws`])),
    space(2),
    ...keyed(column, rows, KEY_WIDTH),
  ]);
  return [
    { ...head, startsPage: true },
    ...blankAndScrew(column, plan, pageHeight - head.height),
    ...crestBand(column, plan),
    ...partTable(column, plan),
    ...pressTable(column, plan),
    ...trialCard(column, plan),
    heading(column, 'Assembly'),
    ...steps(column, assemblySteps(plan)),
  ];
}

export function sectorBlocks(column: Column, plan: SectorPlan, name: string): Block[] {
  const { units } = plan.member;
  const blank = sectorBlank(plan);
  const rows = keyed(column, sectorRows(sectorReport(plan), units), KEY_WIDTH);
  const how = steps(column, constructionSteps(blank));
  return [space(6), stack([title(column, name), ...rows, blankPicture(column, blank, SECTOR_HEIGHT), ...how])];
}
