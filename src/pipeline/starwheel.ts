import { loneDrawing } from '../drawing/sheet.js';
import { STAR_WHEEL_OPTIONS, type StarWheelInput } from '../inspect/options.js';
import { readSettings } from '../inspect/settings.js';
import { analyse } from '../inspect/starwheel/analysis.js';
import { wheelPart, wormGauge } from '../inspect/starwheel/parts.js';
import { starWheelPlot } from '../inspect/starwheel/plot.js';
import { type StarWheelReport, starWheelReport } from '../inspect/starwheel/report.js';
import { stemOf } from '../job/stem.js';
import type { Piece } from '../parts/model.js';
import { drawingFiles, type Output, type OutputFile, plotFiles, together, withReport } from './output.js';

export interface StarWheelResult {
  readonly report: StarWheelReport;
  /** The report is the last of them. */
  readonly files: readonly OutputFile[];
}

/** The worm that mates with a star wheel and their interference, with cutting files for the wheel and for a gauge. */
export async function starWheel(input: StarWheelInput): Promise<StarWheelResult> {
  const settings = readSettings(STAR_WHEEL_OPTIONS, input);
  const analysis = analyse(settings);
  const report = starWheelReport(analysis, settings);
  const stem = stemOf(settings.name);
  const cutting = (suffix: string, part: Piece): Promise<Output> =>
    drawingFiles(`${stem}-${suffix}`, loneDrawing(part, settings), { ...settings, formats: settings.format });
  const { crest, teethToCut } = analysis;
  const outputs = [
    await plotFiles(`${stem}-plot`, starWheelPlot(analysis, report, settings), settings),
    await cutting('worm-gauge', wormGauge(settings, crest)),
    ...(teethToCut === undefined ? [] : [await cutting('wheel', wheelPart(settings, teethToCut))]),
  ];
  return withReport(stem, report, together(outputs));
}
