import type { Drawing } from '../../drawing/model.js';
import { type Chart, COLOURS, type Series } from '../../drawing/plot.js';
import { plotPage } from '../../drawing/plot-page.js';
import { type Point, TURN } from '../../geometry/point.js';
import { MM_PER_UNIT } from '../../job/format.js';
import type { FitSettings } from '../options.js';
import { present } from '../wording.js';
import type { Fit } from './fit.js';
import { type Foot, squaredMiss } from './helix.js';
import type { FitReport } from './report.js';
import { type Summary, startAngle } from './summary.js';

import { fitSections } from './wording.js';

/** mm: a chart shows at least this much, so that rounding does not look like a fault. */
const LEAST_RANGE = 0.001;

export function fitPlot(
  fit: Fit,
  summary: Summary,
  report: FitReport,
  { tolerance, dropOutliers }: FitSettings,
): Drawing {
  const { radius, rise } = fit.helix;
  const { units } = report;
  const start = startAngle(fit, summary);
  const dropped = new Set(dropOutliers ? fit.outliers : []);
  const feet = fit.feet.filter((_, index) => !dropped.has(index));
  const isOver = (foot: Foot): boolean => squaredMiss(foot) > (tolerance ?? Infinity) ** 2;
  const [inside, outside] = [feet.filter((foot) => !isOver(foot)), feet.filter(isOver)];
  const level = (mm: number): Point[] => [0, report.turns].map((x) => ({ x, y: mm / MM_PER_UNIT[units] }));

  const chart = (title: string, value: (foot: Foot) => number, limit?: number): Chart => {
    const dots = (some: readonly Foot[]): Point[] =>
      some.map((foot) => ({ x: Math.abs(foot.angle - start) / TURN, y: value(foot) / MM_PER_UNIT[units] }));
    const label = (text: string): string | undefined => (limit === undefined ? undefined : text);
    return {
      title,
      x: 'Turns along the helix',
      y: units,
      leastHeight: LEAST_RANGE / MM_PER_UNIT[units],
      series: present<Series>([
        { style: 'dashed', colour: COLOURS.grey, points: level(0) },
        limit !== undefined && { label: 'Tolerance', style: 'line', colour: COLOURS.red, points: level(limit) },
        inside.length > 0 && { label: label('Within it'), style: 'dots', colour: COLOURS.blue, points: dots(inside) },
        outside.length > 0 && { label: label('Over it'), style: 'dots', colour: COLOURS.red, points: dots(outside) },
      ]),
    };
  };
  return plotPage({
    title: 'Deviations from the least-squares helix',
    name: report.name,
    sections: fitSections(report),
    note: `Radial is positive outward. Axial is positive in the direction of the axis given above. ± is one standard deviation.${dropped.size > 0 ? ` Outliers left out: ${dropped.size}.` : ''}`,
    charts: [
      [chart('Distance from the helix', (foot) => Math.sqrt(squaredMiss(foot)), tolerance)],
      [
        chart('Radial deviation', ({ radial }) => radial),
        chart('Axial deviation', ({ across }) => (across * Math.hypot(radius, rise)) / radius),
      ],
    ],
  });
}
