import type { ScrewPlan, SectorPlan } from '../../parts/model.js';
import { screwReport, sectorReport } from '../../report/screw.js';
import { screwChapters } from '../../report/screw-wording.js';
import { type Row, screwTitle, sectorRows } from '../../report/wording.js';
import { aside, type Block, type Column, heading, keyed, space, stack, steps, subtitle, title } from '../flow.js';
import { assemblySteps } from './assembly.js';
import { sectorBlank } from './blank-figure.js';
import { constructionSteps } from './construction.js';
import { blankPicture, sectionBlocks } from './section-blocks.js';
import { sideView } from './side-view.js';
import { withoutLists } from './tables.js';
import { trialCard } from './trial-card.js';

/** mm. */
export const KEY_WIDTH = 24;
const SECTOR_HEIGHT = 60;

/** What one screw may take. */
export interface Allowance {
  readonly pageHeight: number;
  /** In its side view. */
  readonly marks: number;
}

export function screwBlocks(column: Column, plan: ScrewPlan, name: string, { pageHeight, marks }: Allowance): Block[] {
  const { units } = plan.entry;
  const report = screwReport(plan);
  const { rows, sections } = screwChapters(report, units);
  // The table of parts says more than the report's list of them.
  const facts = (all: readonly Row[]): Block[] => keyed(column, withoutLists(all, ['Boards', 'Parts']), KEY_WIDTH);
  const head = stack([title(column, name), aside(column, screwTitle(report, units)), space(1)]);
  const opening = [{ ...head, startsPage: true }, ...sideView(column, plan, marks), space(2), ...facts(rows)];
  const room = pageHeight - stack(opening).height;
  return [
    ...opening,
    ...plan.sections.flatMap((section, index) => {
      const words = sections[index];
      const own = words ? [subtitle(column, words.title.replace(/^s/, 'S')), stack(facts(words.rows))] : [];
      return [...own, ...sectionBlocks(column, section, plan.sections.slice(0, index), room)];
    }),
    ...(sections.length > 1 ? [subtitle(column, 'The whole screw')] : []),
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
