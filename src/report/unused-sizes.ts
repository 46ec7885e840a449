import { quote } from '../errors.js';
import { type WrittenEntry, writtenSections } from '../job/lists.js';
import { type Job, type Section, screwsOf, sectionsOf } from '../job/model.js';
import { type Fields, isGiven } from '../job/option-table.js';
import type { JobInput } from '../job/options.js';

const FEATURES = [
  { count: 'notches', noun: 'notch', sizes: ['notchDepth', 'notchWidth', 'notchFold'] },
  { count: 'holes', noun: 'hole', sizes: ['holeDiameter', 'holeCircle'] },
] as const;

type Feature = (typeof FEATURES)[number];

const isCutIn = (sections: readonly Section[], { count }: Feature): boolean =>
  sections.some((section) => section[count]);

const isSizedIn = (fields: Fields, { sizes }: Feature, but: Fields = {}): boolean =>
  sizes.some((key) => isGiven(fields[key]) && Number(fields[key]) !== 0 && fields[key] !== but[key]);

/**
 * A size with no count cuts nothing, and whoever gave it probably expects a notch or a hole. It passes where it is
 * given once for several screws or sections, and one of those uses it.
 */
export function unusedSizes(input: JobInput, entries: readonly WrittenEntry[], job: Job): string[] {
  const sharedSizes = FEATURES.map((feature) => (isCutIn(sectionsOf(job), feature) ? { ...input } : {}));
  return screwsOf(job).flatMap(({ name, number, sections }) => {
    const written = entries[number - 1]?.fields ?? {};
    const own = writtenSections(written).map((section) => section.own ?? {});
    return FEATURES.flatMap((feature, index) => {
      const { count, noun } = feature;
      const advice = `a ${noun} size is given, but no ${count} are cut. Give the number of ${count} in each coil.`;
      const isIdle = !isCutIn(sections, feature) && isSizedIn(written, feature, sharedSizes[index]);
      if (isIdle) return `In ${quote(name)}, ${advice}`;
      return sections
        .filter((section) => !section[count] && isSizedIn(own[(section.place ?? 1) - 1] ?? {}, feature))
        .map(({ place }) => `In section ${place} of ${quote(name)}, ${advice}`);
    });
  });
}
