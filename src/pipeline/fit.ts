import { within } from '../errors.js';
import { checkNominals } from '../inspect/fit/checks.js';
import { fitPlot } from '../inspect/fit/plot.js';
import { type FitReport, fitReport } from '../inspect/fit/report.js';
import { summarise } from '../inspect/fit/summary.js';
import { FIT_OPTIONS, type FitInput } from '../inspect/options.js';
import { readSettings } from '../inspect/settings.js';
import { stemOf } from '../job/stem.js';
import { type PointSource, readPoints } from '../read/points/points.js';
import { type OutputFile, plotFiles, withReport } from './output.js';

/** A table's bytes or text, or a list of `[x, y, z]` or `{ x, y, z }`. */
export type FitPoints = PointSource<'x' | 'y' | 'z'>;

export interface FitResult {
  readonly report: FitReport;
  /** The report is the last of them. */
  readonly files: readonly OutputFile[];
}

/** The least-squares helix through measured points, with a plot of their deviations. `fileName` is used in messages. */
export async function fitHelix(source: FitPoints, input: FitInput = {}, fileName = 'points'): Promise<FitResult> {
  const settings = readSettings(FIT_OPTIONS, input);
  checkNominals(settings);
  const { coordinates, rows, warnings } = await readPoints(source, [['x'], ['y'], ['z']], {
    fileName,
    units: settings.units,
  });
  const points = rows.map((_, index) => ({
    x: coordinates[3 * index] ?? 0,
    y: coordinates[3 * index + 1] ?? 0,
    z: coordinates[3 * index + 2] ?? 0,
  }));
  // Its matrix library is large, and nothing else needs it.
  const { fitPoints } = await import('../inspect/fit/fit.js');
  const fit = within({ place: fileName }, () => fitPoints(points, settings, settings.dropOutliers));
  const summary = summarise(fit, settings);
  const report = fitReport(fit, summary, rows, settings);
  const stem = stemOf(settings.name);
  const plot = await plotFiles(`${stem}-deviations`, fitPlot(fit, summary, report, settings), settings);
  return withReport(stem, { ...report, warnings: [...warnings, ...report.warnings] }, plot);
}
