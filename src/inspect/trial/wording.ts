import { MM_PER_UNIT, round } from '../../job/format.js';
import { length, type Row } from '../../report/wording.js';
import { present } from '../wording.js';
import { SLIP } from './judge.js';
import type { TrialReport } from './report.js';

export function trialRows({ units, cutSettle, measured, settle, slip }: TrialReport): Row[] {
  const show = (value: number): string => length(value, units);
  const { pitch, bore, od, atCoil } = measured;
  const taken = present([
    `pitch ${show(pitch)}`,
    bore !== undefined && `bore ${show(bore)}`,
    od !== undefined && `outside Ø ${show(od)}`,
    atCoil !== undefined && `${round(atCoil, 3)} coils from the start`,
  ]);
  const tape = units === 'mm' ? `${SLIP} mm` : `${round(SLIP / MM_PER_UNIT.in, 2)} in`;
  return present<Row>([
    ['Cut with', `settle ${cutSettle}`],
    ['Measured', taken.join(', ')],
    [
      'Your settle',
      settle === undefined ? 'not found' : `${settle} (0 is the textbook blank, and 1 fits in ideal dies)`,
    ],
    slip !== undefined && [
      'How sure',
      `A slip of ${tape} in one measurement moves it by up to ${round(slip, 2, 'up')}.`,
    ],
    settle !== undefined && [
      '',
      'The correction comes from a simulation, and has not been tried in steel. Form the next part in the same way, and check it before you cut the rest.',
    ],
  ]);
}
