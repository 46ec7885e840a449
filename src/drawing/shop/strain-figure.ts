import { diametersOf, forecastOf } from '../../develop/forming/forecast.js';
import type { Size } from '../../geometry/bounds.js';
import { MM_PER_UNIT, round } from '../../job/format.js';
import { knownMaterial } from '../../job/materials.js';
import type { Section } from '../../job/model.js';
import { isTapered } from '../../job/model.js';
import type { Drawing } from '../model.js';
import { INKS } from '../pen.js';
import { chartItems, type Series } from '../plot.js';

const GREY = { line: INKS.part.stroke, fill: INKS.part.fill };
/** An elongation over this many times the peak would flatten the curve, and is left out. */
const MOST_HEADROOM = 3;

/** The strain from the inner to the outer edge of a sectional flight, at the place where it is greatest. */
export function strainFigure(section: Section, { width, height }: Size): Drawing | undefined {
  const worst = section.method === 'sectional' ? forecastOf(section)?.worstStrain : undefined;
  if (!worst) return undefined;
  const diameters = diametersOf(worst.formed).map((mm) => mm / MM_PER_UNIT[section.units]);
  const level = (y: number): Series['points'] => [diameters.at(-1) ?? 0, diameters[0] ?? 0].map((x) => ({ x, y }));
  const curve = worst.formed.strain.map((strain, node) => ({ x: diameters[node] ?? 0, y: 100 * strain }));
  const series: Series[] = [{ style: 'area', colour: GREY, points: [...curve, ...level(0)] }];
  const { elongation = Infinity } = knownMaterial(section.material, section.thickness) ?? {};
  if (elongation < MOST_HEADROOM * worst.peakStrain)
    series.push({
      label: 'least elongation of the material',
      style: 'dashed',
      colour: GREY,
      points: level(100 * elongation),
    });
  const title = isTapered(section)
    ? `Simulated strain at coil ${round(worst.u, 2)}`
    : 'Simulated strain across the flight';
  const chart = { title, x: `diameter (${section.units})`, y: 'strain (%)', series };
  return { title, width, height, items: chartItems(chart, { minX: 0, minY: 0, maxX: width, maxY: height }) };
}
