import { letteringWarnings } from '../../drawing/engrave.js';
import { formatLength, round } from '../../job/format.js';
import { grouped } from '../../job/limits.js';
import type { StarWheelSettings } from '../options.js';
import { fineMm, present } from '../wording.js';
import { type Interference, interferenceOf } from './interference.js';
import { footOfTooth } from './parts.js';
import { type Crest, crestOf } from './profile.js';
import { checkWheel, MOST_TEETH, type Teeth, teethOf } from './wheel.js';

export interface Analysis {
  readonly crest: Crest;
  readonly interference: Interference;
  readonly teeth: Teeth;
  /** Of the wheel to cut, if there is one. */
  readonly teethToCut: number | undefined;
  readonly warnings: readonly string[];
}

export function analyse(settings: StarWheelSettings): Analysis {
  checkWheel(settings);
  const { units, wheelRootRadius } = settings;
  const crest = crestOf(settings);
  const teeth = teethOf(settings);
  const { exact, whole, nearest } = teeth;
  const foot = whole === undefined ? wheelRootRadius : footOfTooth(settings, whole).radius;
  const radii = nearest.map(
    (wheel) =>
      `${fineMm(wheel.wheelRadius, units)} with a root radius of ${fineMm(wheel.wheelRootRadius, units)} (${wheel.teeth} teeth)`,
  );
  const isTooMany = exact > MOST_TEETH + 0.5;
  const warnings = present([
    whole === undefined &&
      `This lead puts ${round(exact, 3)} teeth on the wheel. That is not a whole number, so no file is written for the wheel. The nearest wheel radii that work are ${radii.join(' and ')}.`,
    isTooMany && `A wheel of over ${grouped(MOST_TEETH)} teeth gets no file. Give a longer lead or a smaller wheel.`,
    crest.width === 0 &&
      `The worm’s flanks meet in a sharp crest at a radius of ${formatLength(crest.radius, units)}. For a flat crest, give shallower teeth, a smaller tooth angle or a longer lead.`,
    foot > wheelRootRadius &&
      `The wheel’s teeth meet each other at a radius of ${formatLength(foot, units)}, outside the root circle.`,
    ...letteringWarnings(settings.cutOnly ? [] : [settings.name]),
  ]);
  return {
    crest,
    interference: interferenceOf(settings, crest),
    teeth,
    teethToCut: isTooMany ? undefined : whole,
    warnings,
  };
}
