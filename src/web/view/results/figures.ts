import { html, type TemplateResult } from 'lit-html';
import { lengthFigure, MM_PER_UNIT, plural, round } from '../../../job/format.js';
import { formatRun } from '../../../report/figures.js';
import type { FlightReport } from '../../../report/model.js';
import type { State } from '../../session/state.js';
import { nestStanding, previewStanding, type Standing } from '../../session/state.js';
import type { Preview } from '../../worker/preview.js';

type Figure = readonly [name: string, value: number | string, unit?: string];

const partsPerFlight = ({ parts }: FlightReport): number =>
  parts.reduce((sum, { role, first, last }) => sum + (role === 'flight' ? last - first + 1 : 0), 0);

/** The few numbers that a fabricator looks for first. */
export function keyFigures({ screw, stretch, isWholeScrew, flight, sector, units }: Preview): Figure[] {
  const length = (name: string, value: number): Figure => [
    name,
    lengthFigure(value * MM_PER_UNIT[units], units),
    units,
  ];
  if (screw?.sections && isWholeScrew) {
    return [
      length('Length', screw.length),
      ['Sections', screw.sections.length],
      ['Coils', round(screw.coils, 3)],
      ['Joints', screw.joints],
    ];
  }
  if (stretch?.bare) return [length('Starts at', stretch.start), length('Bare length', stretch.length)];
  const ring = flight?.blank ?? sector;
  const figures: (Figure | undefined | false)[] = [
    ring && length('Blank outer Ø', 2 * ring.outerRadius),
    ring && !flight?.rootShape && length('Blank inner Ø', 2 * ring.innerRadius),
    flight?.blank && ['One coil', `${round(flight.blank.sweepPerCoil, 2)}°`],
    flight?.end && length('Length', flight.length),
    flight?.end && ['Coils', round(flight.coils, 3)],
    flight?.end && ['Parts per flight', partsPerFlight(flight)],
    flight?.involute && length(flight.end ? 'Greatest lean' : 'Lean', flight.involute.lean),
    flight?.sectional && ['Stretch', round(flight.sectional.stretch, 2), '%'],
    sector && ['Sweep', `${round(sector.sweep, 2)}°`],
    sector && ['Quantity', sector.quantity],
  ];
  return figures.filter((figure): figure is Figure => Boolean(figure));
}

const cell = ([name, value, unit]: Figure, standing: Standing): TemplateResult =>
  html`<div data-standing=${standing ?? 'current'}><dt>${name}</dt><dd>${value} <small>${unit}</small></dd></div>`;

function nestFigures({ nest }: State): Figure[] {
  if (!nest) return ['Sheets', 'Yield'].map((name) => [name, '–']);
  const { parts, sheets, usedYield, cutLength } = nest.layout;
  if (sheets.length === 0) {
    return [
      ['Parts', parts],
      ['Cut length', formatRun(cutLength, nest.units)],
    ];
  }
  return [
    [`${plural(parts, 'part')} on`, sheets.length, sheets.length === 1 ? 'sheet' : 'sheets'],
    [sheets.some(({ remnant }) => remnant) ? 'Yield less remnant' : 'Yield', round(usedYield, 1), '%'],
  ];
}

export function figures(state: State): TemplateResult {
  return html`
    <dl class="figures">
      ${state.preview && keyFigures(state.preview).map((figure) => cell(figure, previewStanding(state)))}
      ${nestFigures(state).map((figure) => cell(figure, nestStanding(state)))}
    </dl>`;
}
