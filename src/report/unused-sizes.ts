import { quote } from '../errors.js';
import { writtenSections } from '../job/lists.js';
import { type Job, type Screw, type Section, sectionsOf } from '../job/model.js';
import { type Fields, isGiven } from '../job/option-table.js';

const FEATURES = [
  { count: 'notches', noun: 'notch', sizes: ['notchDepth', 'notchWidth', 'notchFold'] },
  { count: 'holes', noun: 'hole', sizes: ['holeDiameter', 'holeCircle'] },
] as const;

/**
 * A size with no count cuts nothing, and whoever gave it probably expects a notch or a hole. It passes where it is
 * given once for several screws or sections, and one of those uses it. `top` is the job as it is written.
 */
export function unusedSizes(job: Job, top: Fields, screw: Screw, written: Fields): string[] {
  return FEATURES.flatMap(({ count, noun, sizes }) => {
    const isSized = (fields: Fields, but: Fields = {}): boolean =>
      sizes.some((key) => isGiven(fields[key]) && Number(fields[key]) !== 0 && fields[key] !== but[key]);
    const isCut = (sections: readonly Section[]): boolean => sections.some((section) => section[count]);
    const advice = `a ${noun} size is given, but no ${count} are cut. Give the number of ${count} in each coil.`;
    const own = writtenSections(written).map((section) => section.own ?? {});
    const isIdle = !isCut(screw.sections) && isSized(written, isCut(sectionsOf(job)) ? top : {});
    if (isIdle) return `In ${quote(screw.name)}, ${advice}`;
    return screw.sections
      .filter((section) => !section[count] && isSized(own[(section.place ?? 1) - 1] ?? {}))
      .map(({ place }) => `In section ${place} of ${quote(screw.name)}, ${advice}`);
  });
}
