import { layoutRows } from '../../report/layout-wording.js';
import type { Report, ScrewReport } from '../../report/model.js';
import { orderRows } from '../../report/order.js';
import { partFileRows } from '../../report/part-files.js';
import { type Row, screwRows, screwTitle, sectorRows } from '../../report/wording.js';
import { section, warningLines } from './print.js';

/** Adds what only the command can say, since it speaks in flags. */
function withHints({ thread }: ScrewReport, rows: readonly Row[]): Row[] {
  const hints: Readonly<Record<string, string | undefined>> = {
    Lean: thread ? undefined : 'A flight from --method sectional stands square to the shaft, but must be stretched.',
    'What to do': 'The flag is --settle, and flightcut trial works out your value from the trial part.',
    Bevels: 'Without --bevel the blank fits with square edges; with it, the root has stock for its bevel.',
  };
  return rows.flatMap((row): Row[] => {
    const hint = hints[row[0]];
    return hint ? [row, ['', hint]] : [row];
  });
}

export function reportLines(report: Report): string[] {
  const { screws, sectors, layout, units, order, warnings } = report;
  const files = partFileRows(report);
  return [
    ...screws.flatMap((screw) =>
      section(`${screw.name}: ${screwTitle(screw, units)}`, withHints(screw, screwRows(screw, units))),
    ),
    ...sectors.flatMap((sector) => section(sector.name, sectorRows(sector, units))),
    ...(layout ? section('Stock', layoutRows(layout, units)) : []),
    ...(files.length > 0 ? section('A file for each part', files) : []),
    ...(order ? section(`Read from ${order.file}`, orderRows(order, screws.length)) : []),
    ...warningLines(warnings),
  ];
}
