import type { Units } from '../job/model.js';
import { countOf, type Group, type Part } from '../parts/model.js';
import { figure, lengthIn } from './figures.js';
import type { CuttingReport } from './model.js';

/** The cutter's work, in mm. */
export type Cutting = CuttingReport;

/** What the report must be told of the drawings, which are made at a later stage. */
export interface Drawn {
  /** Of all the pieces of these parts: in their own files if they have any. */
  readonly listed: (parts: readonly Part[]) => Cutting;
  /** The same, on the sheets if there are any. */
  readonly laidOut: (parts: readonly Part[]) => Cutting;
  readonly fileOf: (part: Part) => string | undefined;
}

export function sumOfCutting(terms: readonly (readonly [Cutting, times: number])[]): Cutting {
  const sum = (key: keyof Cutting): number => terms.reduce((total, [each, times]) => total + each[key] * times, 0);
  return { cutLength: sum('cutLength'), markLength: sum('markLength'), pierces: sum('pierces') };
}

export const cuttingReport = ({ cutLength, markLength, pierces }: Cutting, units: Units): CuttingReport => ({
  cutLength: lengthIn(units, cutLength),
  markLength: lengthIn(units, markLength),
  pierces: figure(pierces),
});

/** For one piece of a row of the cut list. */
export const pieceReport = (row: Group, drawn: Drawn): CuttingReport & { file: string | undefined } => ({
  ...cuttingReport(sumOfCutting([[drawn.listed(row), 1 / countOf(row)]]), row[0].member.units),
  file: drawn.fileOf(row[0]),
});
