import { envelopeOf } from '../../develop/envelope.js';
import { type Blank, type Coil, coilAt, widthOf } from '../../develop/forming/blank.js';
import { settledBlanks } from '../../develop/forming/settle.js';
import { refuse } from '../../errors.js';
import { formatLength, round } from '../../job/format.js';
import type { Section } from '../../job/model.js';
import { SETTLE } from '../../job/options.js';
import type { Measured } from './measured.js';
import { settleShown } from './settle.js';

/** mm: how far a tape slips. */
export const SLIP = 0.5;
/** Of settle, for one slip: past the first the answer is rough, and past the second it is no answer. */
const ROUGH = 0.2;
const USELESS = 0.5;
/** The two diameters may disagree by this many mm, or by this share of their difference, since neither edge is round. */
const DISAGREEMENT = { length: 2, share: 0.015 };
/** A formed part further off than this share of the outside diameter, or of the pitch, is of another job or unit. */
const FAR_OFF = 0.5;
/** Slips that may explain a settle outside its range. */
const MOST_SLIPS = 4;

const OPTION_OF = { pitch: 'measuredPitch', bore: 'measuredBore', od: 'measuredOd' } as const;

export interface Verdict {
  /** Undefined if the trial tells nothing. */
  readonly settle?: number;
  /** The most that one slip in one measurement moves it. */
  readonly slip?: number;
  readonly warnings: readonly string[];
}

const takenIn = (measured: Measured): [keyof Measured, number][] =>
  (['pitch', 'bore', 'od'] as const).flatMap((key) => (measured[key] === undefined ? [] : [[key, measured[key]]]));

function checkSize(measured: Measured, { rootRadius, tipRadius, pitch }: Coil, { units }: Section): void {
  const ordered = { pitch, bore: 2 * rootRadius, od: 2 * tipRadius };
  for (const [key, value] of takenIn(measured)) {
    if (Math.abs(value - ordered[key]) < FAR_OFF * ordered[key === 'pitch' ? key : 'od']) continue;
    refuse({
      option: OPTION_OF[key],
      message: `${formatLength(value, units)} is too far from the job's ${formatLength(ordered[key], units)}. Check the unit, and that this is the job that was cut.`,
    });
  }
}

/** Forming hardly changes the width of the plate, so the two diameters check each other. */
function checkWidth({ bore, od }: Measured, cut: Blank, { units }: Section): void {
  if (bore === undefined || od === undefined) return;
  const expected = 2 * widthOf(cut);
  if (Math.abs(od - bore - expected) <= Math.max(DISAGREEMENT.length, DISAGREEMENT.share * expected)) return;
  const show = (mm: number): string => formatLength(mm, units);
  const cupped = od - bore < expected ? ' A flight that has cupped is narrower too; press it square.' : '';
  refuse({
    option: 'measuredOd',
    message: `The measurements contradict each other. The blank is ${show(widthOf(cut))} wide, so a bore of ${show(bore)} goes with an outside diameter of about ${show(bore + expected)}, not ${show(od)}. Measure both again, square to the axis.${cupped}`,
  });
}

function refuseSettle(settle: number, measured: Measured): never {
  return refuse({
    option: measured.bore === undefined ? 'measuredOd' : 'measuredBore',
    message: `The diameter and the pitch contradict each other: this blank would form them only at a settle of ${round(settle, 1)}, and a press gives about 0 to 1. Measure both again, and check the kerf, and that this is the job and the settle that were cut.`,
  });
}

/** What the part at `u` of a screw says about the shop's settle. */
export function judge(section: Section, u: number, measured: Measured): Verdict {
  const cut = settledBlanks(section).blankAt(u);
  checkSize(measured, coilAt(envelopeOf(section), u), section);
  checkWidth(measured, cut, section);
  const settleOf = (taken: Measured): number => settleShown(cut, taken, section.thickness) ?? NaN;
  const settle = settleOf(measured);
  const slipped = takenIn(measured).flatMap(([key, value]) =>
    [-SLIP, SLIP].map((by) => settleOf({ ...measured, [key]: value + by })),
  );
  const slip = Math.max(...slipped.map((other) => Math.abs(other - settle)));
  if (Number.isNaN(slip)) {
    const why = 'the forming model finds no blank that comes to rest at the measured size';
    return { warnings: [`This trial tells nothing about settle: ${why}. Check the measurements.`] };
  }
  const beyond = Math.max(SETTLE.least - settle, settle - SETTLE.most);
  if (beyond > (slip > USELESS ? MOST_SLIPS * slip : 0)) refuseSettle(settle, measured);
  if (slip > USELESS) {
    const why = 'it changes this blank by less than a tape can show';
    const cure = 'Cut this screw as it is. To find your settle, try a flight with a longer pitch or a thinner shaft.';
    return { slip, warnings: [`This trial tells nothing about settle: ${why}. ${cure}`] };
  }
  const rough = 'Settle changes this blank only a little, so the value is rough. Use it for this screw only.';
  return { settle: round(settle, 3), slip, warnings: slip > ROUGH ? [rough] : [] };
}
