import type { Size } from '../../geometry/bounds.js';
import { plural } from '../../job/format.js';
import type { Entry, Job } from '../../job/model.js';
import { PAPERS } from '../../job/quantity.js';
import { entryPlans } from '../../parts/model.js';
import { layoutRows } from '../../report/layout-wording.js';
import type { Report } from '../../report/model.js';
import { orderRows } from '../../report/order.js';
import type { Layout } from '../../sheets/model.js';
import { aside, type Block, type Column, heading, keyed, paginate, paragraph, title } from '../flow.js';
import type { Drawing, Typeface } from '../model.js';
import { INKS, inked, QUIET_TEXT, rule, textAt } from '../pen.js';
import { shortened } from '../text-fit.js';
import { commandBlock } from './command-block.js';
import { KEY_WIDTH, screwBlocks, sectorBlocks } from './entry-blocks.js';
import { sheetPictures } from './sheet-pictures.js';
import { cutList, entryNumber, leftOut, partFileTable, withoutLists } from './tables.js';

/** mm. */
const MARGIN = 15;
const FOOT = 18;
const FOOT_TEXT = 2.3;
/** An entry that starts after so many flights and ring parts stands in the cut list only. */
const MOST_MEMBERS = 100;
/** In the side view of one screw, and in those of a whole order. */
const MOST_MARKS = { screw: 400, order: 6000 };
const MOST_WARNINGS = 40;
const ENTRY_NOUNS: Readonly<Record<Entry['kind'], string>> = { screw: 'screw', sector: 'ring part' };
const US_PAPERS = ['letter', 'legal', 'tabloid'];

/** A paper that the job names decides; failing that, its unit does. */
function pageFor({ print, stock, units }: Job): Size {
  const named = [print.paper?.name, ...stock.map(({ paper }) => paper)].find((name) => name && name in PAPERS);
  return PAPERS[(named ? US_PAPERS.includes(named) : units === 'in') ? 'letter' : 'a4'] as Size;
}

function entryBlocks(column: Column, job: Job, { plan }: Layout, pageHeight: number): Block[] {
  const nameOf = (entry: Entry): string => [entryNumber(job, entry), entry.name].filter(Boolean).join('. ');
  const last = plan[MOST_MEMBERS - 1]?.member.number ?? Infinity;
  const shown = entryPlans(job, plan).slice(0, last);
  const hidden = job.entries.length - shown.length;
  const marks = Math.min(MOST_MARKS.screw, Math.floor(MOST_MARKS.order / shown.length));
  return [
    ...shown.flatMap((planned) =>
      planned.kind === 'screw'
        ? screwBlocks(column, planned, nameOf(planned.entry), { pageHeight, marks })
        : sectorBlocks(column, planned, nameOf(planned.member)),
    ),
    ...leftOut(column, hidden, `entries are in the cut list, and their figures are in ${job.stem}.json`),
  ];
}

function orderBlocks(column: Column, { order, screws }: Report): Block[] {
  if (!order) return [];
  const rows = [['File', order.file] as const, ...orderRows(order, screws.length)];
  return [heading(column, 'How the order was read'), ...keyed(column, rows, KEY_WIDTH)];
}

function jobBlocks(column: Column, job: Job, layout: Layout, report: Report): Block[] {
  // Each sheet's own line stands over its picture.
  const rows = withoutLists(report.layout ? layoutRows(report.layout, job.units) : [], ['Sheets']);
  const warnings = report.warnings.slice(0, MOST_WARNINGS).map((warning) => paragraph(column, warning));
  const command = commandBlock(column, report.job, job.stem);
  return [
    ...cutList(column, job, layout.plan),
    ...partFileTable(column, report),
    ...orderBlocks(column, report),
    ...(warnings.length > 0 ? [heading(column, 'Take note'), ...warnings] : []),
    ...leftOut(column, report.warnings.length - warnings.length, `notes are in ${job.stem}.json`),
    heading(column, 'To make these files again'),
    command,
    heading(column, 'Stock'),
    ...keyed(column, rows, KEY_WIDTH).map((row) => ({ ...row, leads: rows.length <= 4 })),
    ...sheetPictures(column, job, layout),
  ];
}

/** One screw comes before its lists. An order opens with them, since they say what is in it. */
export function* shopPages(job: Job, layout: Layout, report: Report, typeface: Typeface): Generator<Drawing> {
  const { width, height } = pageFor(job);
  const column = { x: MARGIN, width: width - 2 * MARGIN, typeface };
  const room = height - MARGIN - FOOT;
  const [entries, lists] = [entryBlocks(column, job, layout, room), jobBlocks(column, job, layout, report)];
  const contents = Object.entries(ENTRY_NOUNS).flatMap(([kind, noun]) => {
    const { length } = job.entries.filter((entry) => entry.kind === kind);
    return length > 0 ? [plural(length, noun)] : [];
  });
  const blocks =
    job.entries.length > 1
      ? [title(column, job.name), aside(column, contents.join(' and ')), ...lists, ...entries]
      : [...entries, ...lists];
  const pages = paginate(blocks, room);
  const name = shortened(job.name, column.width / 2, FOOT_TEXT, typeface);
  for (const [index, { draw }] of pages.entries()) {
    const place = `flightcut ${report.flightcut} · shop sheet, page ${index + 1} of ${pages.length}`;
    const foot = [
      inked([rule(MARGIN, FOOT - 4, width - MARGIN, FOOT - 4)], INKS.faint),
      textAt(name, MARGIN, FOOT - 8, FOOT_TEXT, { colour: QUIET_TEXT }),
      textAt(place, width - MARGIN, FOOT - 8, FOOT_TEXT, { colour: QUIET_TEXT, anchor: 'end' }),
    ];
    yield { title: job.name, width, height, items: [...draw(height - MARGIN), ...foot] };
  }
}
