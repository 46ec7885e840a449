import { round } from '../job/format.js';
import type { Units } from '../job/model.js';
import type { IdealDiesReport, SectionalReport } from './sectional.js';
import type { Row } from './wording.js';

export const SIMULATED =
  'These figures are simulated, in ideal dies with no spring-back, and have not been tried in steel. A flight that is pulled along its pipe behaves differently.';

/** To about 0.1 mm. */
export const roughly = (value: number, units: Units): string => `${round(value, units === 'mm' ? 1 : 3)} ${units}`;

function along(atCoil: number | undefined, coils: number): string {
  if (atCoil === undefined) return '';
  if (atCoil === 0) return ' at the start';
  return atCoil === round(coils, 3) ? ' at the far end' : ` after ${round(atCoil, 2)} coils`;
}

function misfit(dies: IdealDiesReport, coils: number, units: Units): string {
  const show = (value: number): string => roughly(value, units);
  const error = `${show(Math.abs(dies.boreError))} too ${dies.boreError > 0 ? 'loose' : 'tight'}`;
  const turn = round(100 * (dies.coils - 1), 1);
  const reach = turn === 0 ? '' : `, ${Math.abs(turn)} % ${turn < 0 ? 'short of' : 'over'} a turn`;
  const grip = dies.gripPitch === undefined ? '' : ` It would grip the shaft at a pitch of ${show(dies.gripPitch)}.`;
  return `Pressed square, this blank comes out ${error}${along(dies.atCoil, coils)}: bore ${show(dies.bore)}, outside Ø ${show(dies.od)}${reach}.${grip}`;
}

function fitRows({ settle, idealDies }: SectionalReport, coils: number, units: Units): Row[] {
  if (!idealDies || idealDies.fits) return [];
  const advice =
    settle === 0
      ? 'If you press it in dies, set settle to 1. Form one trial part first: it gives the settle for your press.'
      : 'If this settle came from a trial on your press, keep it. If not, form one trial part first.';
  return [
    ['In ideal dies', misfit(idealDies, coils, units)],
    ['What to do', advice],
  ];
}

/** `coils` is the length of the screw. */
export function sectionalRows(report: SectionalReport, coils: number, units: Units): Row[] {
  const { stretch, settle, peakStrain, peakStrainAt } = report;
  const rows: Row[] = [
    [
      'Stretch',
      `It stands square to the shaft. The ${settle === 0 ? 'flat' : 'textbook'} blank and the formed flight differ in length by up to ${round(stretch, 2)} %.`,
    ],
  ];
  if (settle !== 0) rows.push(['Settle', `${settle} (0 is the textbook blank, and 1 fits in ideal dies)`]);
  if (peakStrain === undefined || !peakStrainAt) {
    const unknown =
      'The forming model finds no rest near this diameter, so it gives no fit and no strain. Hold the flight to its shaft as you form it, and try one part first.';
    return [...rows, ['In ideal dies', unknown]];
  }
  const { place, diameter, atCoil } = peakStrainAt;
  const where = { root: 'the inner edge', middle: `Ø ${roughly(diameter, units)}`, tip: 'the outer edge' }[place];
  return [
    ...rows,
    ['Peak strain', `${round(peakStrain, 1)} %, on ${where}${along(atCoil, coils)}`],
    ...fitRows(report, coils, units),
    ['', SIMULATED],
  ];
}
