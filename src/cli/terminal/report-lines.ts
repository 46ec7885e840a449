import type { Units } from '../../job/model.js';
import { layoutRows } from '../../report/layout-wording.js';
import type { Report, ScrewReport } from '../../report/model.js';
import { orderRows } from '../../report/order.js';
import { partFileRows } from '../../report/part-files.js';
import { screwChapters } from '../../report/screw-wording.js';
import { type Row, screwTitle, sectorRows } from '../../report/wording.js';
import { chapter, warningLines } from './print.js';

/** Adds what only the command can say, since it speaks in flags. Each hint is given once for a screw. */
function hinter({ thread }: ScrewReport): (rows: readonly Row[]) => Row[] {
  const hints: Record<string, string | undefined> = {
    Lean: thread ? undefined : 'A flight from --method sectional stands square to the shaft, but must be stretched.',
    'What to do': 'The flag is --settle, and flightcut trial works out your value from the trial part.',
    Bevels: 'Without --bevel the blank fits with square edges; with it, the fixed edge has stock for its bevel.',
  };
  return (rows) =>
    rows.flatMap((row): Row[] => {
      const hint = hints[row[0]];
      delete hints[row[0]];
      return hint ? [row, ['', hint]] : [row];
    });
}

function screwLines(screw: ScrewReport, units: Units): string[] {
  const { rows, sections } = screwChapters(screw, units);
  const withHints = hinter(screw);
  return [
    ...chapter(`${screw.name}: ${screwTitle(screw, units)}`, withHints(rows)),
    ...sections.flatMap((section) => chapter(`${screw.name}, ${section.title}`, withHints(section.rows))),
  ];
}

export function reportLines(report: Report): string[] {
  const { screws, sectors, layout, units, order, warnings } = report;
  const files = partFileRows(report);
  return [
    ...screws.flatMap((screw) => screwLines(screw, units)),
    ...sectors.flatMap((sector) => chapter(sector.name, sectorRows(sector, units))),
    ...(layout ? chapter('Stock', layoutRows(layout, units)) : []),
    ...(files.length > 0 ? chapter('A file for each part', files) : []),
    ...(order ? chapter(`Read from ${order.file}`, orderRows(order, screws.length)) : []),
    ...warningLines(warnings),
  ];
}
