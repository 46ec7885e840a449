import { rollingAt } from '../develop/band.js';
import { isTapered } from '../job/model.js';
import type { Opening } from '../parts/features/feature.js';
import type { SectionPlan } from '../parts/model.js';
import { degrees, lengthIn, optional } from './figures.js';

export interface RollingReport {
  /** Of the cylinder that the band lies on, measured on its face towards the axis. */
  readonly radius: number;
  /** The angle by which the strip goes into the rolls off square. */
  readonly skew: number;
  /** Of its curve along its own length, which a template laid along the strip must have. */
  readonly lengthwiseRadius: number;
}

/** A `count` is for one flight. */
export interface FeaturesReport {
  /** Each is left out for a round shaft. */
  readonly mount?: 'drum';
  readonly rootShape?: 'square';
  readonly notches?: {
    readonly perCoil: number;
    readonly count: number;
    readonly depth: number;
    readonly width: number;
    readonly fold?: number;
  };
  readonly holes?: {
    readonly perCoil: number;
    readonly count: number;
    readonly diameter: number;
    readonly circle?: number;
  };
  /** `end` gives the rolling at the far end, where the flight changes along its length. */
  readonly band?: RollingReport & { readonly height: number; readonly end?: RollingReport };
}

/** What is cut in a blank beyond its plain ring. */
export type Extra = 'square bore' | 'notches' | 'tongues' | 'holes';

/** Of a section, or of its report. */
export function extrasOf(of: { rootShape?: string; notches?: { fold?: number }; holes?: object }): Extra[] {
  return [
    ...(of.rootShape === 'square' ? (['square bore'] as const) : []),
    ...(of.notches ? ([of.notches.fold ? 'tongues' : 'notches'] as const) : []),
    ...(of.holes ? (['holes'] as const) : []),
  ];
}

export function featuresReport({ member: section, flight, features, band }: SectionPlan): FeaturesReport {
  const length = (mm: number): number => lengthIn(section.units, mm);
  const openings = features.flatMap((feature) => feature.openings ?? []);
  const count = (...kinds: Opening['kind'][]): number => openings.filter(({ kind }) => kinds.includes(kind)).length;
  return {
    mount: section.mount === 'drum' ? 'drum' : undefined,
    rootShape: section.rootShape === 'square' ? 'square' : undefined,
    notches: optional(section.notches, ({ perCoil, depth, width, fold }) => ({
      perCoil,
      count: count('notch', 'tongue'),
      depth: length(depth),
      width: length(width),
      fold: fold > 0 ? degrees(fold) : undefined,
    })),
    holes: optional(section.holes, ({ perCoil, diameter, circle }) => ({
      perCoil,
      count: count('hole'),
      diameter: length(diameter),
      circle: optional(circle, length),
    })),
    band: optional(band, (made) => {
      const rolling = (u: number): RollingReport => {
        const { radius, skew } = rollingAt(flight, made, u);
        return { radius: length(radius), skew: degrees(skew), lengthwiseRadius: length(radius / Math.cos(skew) ** 2) };
      };
      return {
        height: length(section.band),
        ...rolling(0),
        end: isTapered(section) ? rolling(section.coils) : undefined,
      };
    }),
  };
}
