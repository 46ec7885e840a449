import { formatSize, MM_PER_UNIT, plural, round } from '../job/format.js';
import type { Units } from '../job/model.js';
import { formatRun, MASS_UNITS, massIn } from './figures.js';
import type { LayoutReport, SheetReport, SplitReport } from './model.js';
import { tradeWordRows } from './trade-words.js';
import { joined, length, plate, type Row, shortened } from './wording.js';

export const sizeText = ({ width, height }: { width: number; height: number }, units: Units): string =>
  formatSize({ width: width * MM_PER_UNIT[units], height: height * MM_PER_UNIT[units] }, units);
const splitName = (split: 'board' | number): string =>
  split === 'board' ? 'whole boards' : `${plural(split, 'part')} per coil`;

/** Sheets in a row with the same cuts share a line. */
function sheetLines(sheets: readonly SheetReport[], units: Units): string[] {
  const runs: { sheet: SheetReport; last: SheetReport }[] = [];
  for (const sheet of sheets) {
    const run = runs.at(-1);
    if (run && sheet.sameAs === (run.sheet.sameAs ?? run.sheet.number)) run.last = sheet;
    else runs.push({ sheet, last: sheet });
  }
  return runs.map(({ sheet, last }) => {
    const numbers = last === sheet ? `${sheet.number}` : `${sheet.number}–${last.number} (same pattern)`;
    return `no. ${numbers}: ${joined([
      `${sizeText(sheet, units)}${sheet.fromRemnant ? ' remnant' : ''}`,
      plate(sheet, units),
      plural(sheet.parts, 'part'),
      `${round(sheet.yield, 1)} %`,
      sheet.sameAs !== undefined && `same pattern as no. ${sheet.sameAs}`,
      last.remnant && `leaves ${sizeText(last.remnant, units)}`,
    ])}`;
  });
}

function splitLine(trial: SplitReport, units: Units): string {
  const area = units === 'mm' ? `${round(trial.stockArea / 1e6, 2)} m²` : `${round(trial.stockArea / 144, 1)} ft²`;
  return `${splitName(trial.split)}: ${plural(trial.sheets, 'sheet')} (${area}), ${plural(trial.joints, 'joint')}${trial.chosen ? ', chosen' : ''}`;
}

/** A sheet that is mostly remnant has a low yield, though little of it is lost. */
export const yieldText = (of: Pick<SheetReport, 'yield' | 'usedYield'>): string => {
  const [whole, used] = [round(of.yield, 1), round(of.usedYield ?? of.yield, 1)];
  return used === whole ? `${whole} %` : `${whole} % (${used} % without the remnant)`;
};

export function layoutSummary(layout: LayoutReport): string {
  const parts = plural(layout.parts, 'part');
  return layout.sheets.length > 0
    ? `${parts} on ${plural(layout.sheets.length, 'sheet')}, yield ${yieldText(layout)}`
    : `${parts}, not nested`;
}

const cuttingLine = ({ cutLength, markLength, pierces }: LayoutReport, units: Units): string =>
  joined([
    `${formatRun(cutLength, units)} of cut`,
    plural(pierces, 'pierce'),
    markLength > 0 && `${formatRun(markLength, units)} of marks and labels`,
  ]);

export function layoutRows(layout: LayoutReport, units: Units): Row[] {
  const spacings = new Set(
    layout.sheets.map(({ gap, margin }) => `gap ${length(gap, units)}, margin ${length(margin, units)}`),
  );
  const rows: Row[] = [
    ['Sheets', layoutSummary(layout)],
    ...shortened('', sheetLines(layout.sheets, units)),
    ...tradeWordRows(layout.tradeWords, units),
    ...shortened('Spacing', [...spacings]),
    ['Cutting', cuttingLine(layout, units)],
  ];
  const mass = (kg: number): string => `${round(massIn(units, kg), 2)} ${MASS_UNITS[units]}`;
  if (layout.partsMass !== undefined) {
    const stock = layout.stockMass === undefined ? '' : ` from ${mass(layout.stockMass)} of stock`;
    rows.push(['Mass', `${mass(layout.partsMass)} of parts${stock}`]);
  }
  if (layout.cost !== undefined) rows.push(['Cost', layout.cost.toFixed(2)]);
  const splits = (layout.splits ?? []).map(
    (trial, index): Row => [index === 0 ? 'Splits tried' : '', splitLine(trial, units)],
  );
  return [...rows, ...splits];
}
