import { spaced } from '../../geometry/sampling.js';
import type { Section } from '../../job/model.js';
import { isTapered } from '../../job/model.js';
import { envelopeOf } from '../envelope.js';
import { coilAt } from './blank.js';
import { remembered } from './remembered.js';
import { type Formed, formBlank, gripPitch } from './rest.js';
import { settledBlanks } from './settle.js';

/** A taper is tried at the ends of this many equal stretches. */
const TAPER_STRETCHES = 4;

/** How the blank at one place of a sectional flight comes out of ideal dies. */
export interface Outcome {
  readonly u: number;
  readonly formed: Formed;
  /** The formed bore less the ordered one, which has the clearance in it. */
  readonly boreError: number;
  /** What the blank for one coil makes. */
  readonly coils: number;
  readonly peakStrain: number;
}

export interface Forecast {
  /** The places with the largest error and the largest strain, which differ only on a taper. */
  readonly worstFit: Outcome;
  readonly worstStrain: Outcome;
}

const formOnce = remembered(formBlank);
const gripOnce = remembered(gripPitch);

function outcomesOf(section: Section): Outcome[] | undefined {
  const { blankAt } = settledBlanks(section);
  const outcomes: Outcome[] = [];
  for (const u of isTapered(section) ? spaced(0, section.coils, TAPER_STRETCHES) : [0]) {
    const [blank, ordered] = [blankAt(u), coilAt(envelopeOf(section), u)];
    const formed = formOnce(blank, ordered, section.thickness);
    if (!formed) return undefined;
    const boreError = 2 * (formed.rootRadius - ordered.rootRadius);
    outcomes.push({ u, formed, boreError, coils: blank.sweep / formed.sweep, peakStrain: Math.max(...formed.strain) });
  }
  return outcomes;
}

/** Undefined if some part of the flight does not come to rest near the ordered screw. */
export function forecastOf(section: Section): Forecast | undefined {
  const outcomes = outcomesOf(section);
  if (!outcomes) return undefined;
  const worstFit = outcomes.reduce((a, b) => (Math.abs(b.boreError) > Math.abs(a.boreError) ? b : a));
  const worstStrain = outcomes.reduce((a, b) => (b.peakStrain > a.peakStrain ? b : a));
  return { worstFit, worstStrain };
}

/** The pitch at which the blank at `u` would grip the bare shaft, if one near the ordered pitch does. */
export function gripPitchAt(section: Section, u: number): number | undefined {
  const { rootRadius, pitch } = coilAt(envelopeOf(section), u);
  return gripOnce(settledBlanks(section).blankAt(u), rootRadius - section.clearance / 2, pitch, section.thickness);
}

/** The diameter of the formed flight at each of its strains. */
export const diametersOf = ({ rootRadius, formed }: Formed): number[] =>
  formed.map((offset) => 2 * (rootRadius + offset));
