import { round } from '../job/format.js';
import type { Units } from '../job/model.js';
import { type Extra, extrasOf } from './features.js';
import type { FlightReport } from './model.js';
import type { IdealDiesReport } from './sectional.js';
import type { Row } from './wording.js';

const SIMULATED = 'These figures are simulated, in ideal dies with no spring-back, and have not been tried in steel.';
const PULLED = 'A flight that is pulled along its pipe behaves differently.';

/** Such as `1, 2 and 4`. */
export const listed = (words: readonly (string | number)[]): string =>
  [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(' and ');

export const plainRingNote = (extras: readonly Extra[]): string =>
  `The model is of the plain ring, without the ${listed(extras)}.`;

/** To about 0.1 mm. */
export const roughly = (value: number, units: Units): string => `${round(value, units === 'mm' ? 1 : 3)} ${units}`;

function along(atCoil: number | undefined, coils: number): string {
  if (atCoil === undefined) return '';
  if (atCoil === 0) return ' at the start';
  return atCoil === round(coils, 3) ? ' at the far end' : ` after ${round(atCoil, 2)} coils`;
}

function misfit(dies: IdealDiesReport, { coils, rootShape }: FlightReport, units: Units): string {
  const show = (value: number): string => roughly(value, units);
  const { odError, boreError } = dies;
  const [bore, od] = [`${rootShape ? 'across the flats' : 'bore'} ${show(dies.bore)}`, `outside Ø ${show(dies.od)}`];
  const [error, sizes] =
    odError === undefined
      ? [`${show(Math.abs(boreError))} too ${boreError > 0 ? 'loose' : 'tight'}`, `${bore}, ${od}`]
      : [`${show(Math.abs(odError))} too ${odError > 0 ? 'large' : 'small'} for the drum`, `${od}, ${bore}`];
  const turn = round(100 * (dies.coils - 1), 1);
  const reach = turn === 0 ? '' : `, ${Math.abs(turn)} % ${turn < 0 ? 'short of' : 'over'} a turn`;
  const grip = dies.gripPitch === undefined ? '' : ` It would grip the shaft at a pitch of ${show(dies.gripPitch)}.`;
  return `Pressed square, this blank comes out ${error}${along(dies.atCoil, coils)}: ${sizes}${reach}.${grip}`;
}

/** The figures of one flight. `simulationRows` says what they are worth. */
export function sectionalRows(flight: FlightReport, units: Units): Row[] {
  if (!flight.sectional) return [];
  const { stretch, settle, peakStrain, peakStrainAt, idealDies } = flight.sectional;
  const carrier = flight.mount ? 'drum' : 'shaft';
  const rows: Row[] = [
    [
      'Stretch',
      `It stands square to the ${flight.mount ? 'axis' : 'shaft'}. The ${settle === 0 ? 'flat' : 'textbook'} blank and the formed flight differ in length by up to ${round(stretch, 2)} %.`,
    ],
  ];
  if (settle !== 0) rows.push(['Settle', `${settle} (0 is the textbook blank, and 1 fits in ideal dies)`]);
  if (peakStrain === undefined || !peakStrainAt) {
    const unknown = `The forming model finds no rest near this diameter, so it gives no fit and no strain. Hold the flight to its ${carrier} as you form it, and try one part first.`;
    return [...rows, ['In ideal dies', unknown]];
  }
  const { place, diameter, atCoil } = peakStrainAt;
  const where = { root: 'the inner edge', middle: `Ø ${roughly(diameter, units)}`, tip: 'the outer edge' }[place];
  rows.push(['Peak strain', `${round(peakStrain, 1)} %, on ${where}${along(atCoil, flight.coils)}`]);
  return idealDies?.fits === false ? [...rows, ['In ideal dies', misfit(idealDies, flight, units)]] : rows;
}

/** The advice and the caveat, once for all the flights of a screw. */
export function simulationRows(flights: readonly FlightReport[]): Row[] {
  const simulated = flights.filter(({ sectional }) => sectional?.idealDies);
  if (simulated.length === 0) return [];
  const misfits = simulated.filter(({ sectional }) => !sectional?.idealDies?.fits);
  const advice = misfits.some(({ sectional }) => sectional?.settle === 0)
    ? 'If you press it in dies, set settle to 1. Form one trial part first: it gives the settle for your press.'
    : 'If this settle came from a trial on your press, keep it. If not, form one trial part first.';
  const extras = [...new Set(simulated.flatMap(extrasOf))];
  const isOnPipe = simulated.some(({ mount, rootShape }) => !mount && !rootShape);
  const caveat = [SIMULATED, extras.length > 0 && plainRingNote(extras), isOnPipe && PULLED];
  return [...(misfits.length > 0 ? [['What to do', advice] as const] : []), ['', caveat.filter(Boolean).join(' ')]];
}
