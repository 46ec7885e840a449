import { envelopeOf } from '../develop/envelope.js';
import { coilAt } from '../develop/forming/blank.js';
import { diametersOf, forecastOf, gripPitchAt, type Outcome } from '../develop/forming/forecast.js';
import type { SectionalFigures } from '../develop/model.js';
import { lengthFigure, round } from '../job/format.js';
import { knownMaterial } from '../job/materials.js';
import type { Section } from '../job/model.js';
import { isTapered } from '../job/model.js';
import { optional, percent } from './figures.js';

/** How the blank comes out of ideal dies at the ordered pitch; on a taper, where its bore is furthest off. */
export interface IdealDiesReport {
  /** Means along the edges. */
  readonly bore: number;
  readonly od: number;
  /** The bore less the ordered one, which is the shaft with its clearance. Positive is loose. */
  readonly boreError: number;
  /** In a drum: the outside diameter less the ordered one, which is the drum less its clearance. Positive is tight. */
  readonly odError?: number;
  /** The error at the fixed edge is within 0.5 mm or the clearance. */
  readonly fits: boolean;
  /** What the blank for one coil makes. */
  readonly coils: number;
  /** If it does not fit: the pitch at which it would grip a round shaft. */
  readonly gripPitch?: number;
  /** On a taper, in coils from the start. */
  readonly atCoil?: number;
}

export interface SectionalReport {
  /** The worst difference in length between the textbook blank and the formed flight. */
  readonly stretch: number;
  readonly settle: number;
  /** The rest is simulated, and is left out if the blank does not come to rest near the ordered screw. */
  readonly peakStrain?: number;
  readonly peakStrainAt?: {
    readonly place: 'root' | 'middle' | 'tip';
    readonly diameter: number;
    readonly atCoil?: number;
  };
  readonly idealDies?: IdealDiesReport;
}

/** mm on a diameter: a smaller error is lost among those of the cut and the press. */
const SMALL_ERROR = 0.5;

export function sectionalReport(section: Section, { mismatch }: SectionalFigures): SectionalReport {
  const known = { stretch: percent(-mismatch), settle: section.settle };
  const forecast = forecastOf(section);
  if (!forecast) return known;
  const { worstFit, worstStrain } = forecast;
  const diameters = diametersOf(worstFit.formed);
  const ordered = coilAt(envelopeOf(section), worstFit.u);
  const odError = section.mount === 'drum' ? (diameters.at(-1) ?? 0) - 2 * ordered.tipRadius : undefined;
  const canGrip = section.mount === 'shaft' && section.rootShape === 'round';
  const fits = Math.abs(odError ?? worstFit.boreError) <= Math.max(SMALL_ERROR, section.clearance);
  // A simulation does not earn the report's usual six decimals.
  const length = (mm: number): number => lengthFigure(mm, section.units);
  const atCoil = ({ u }: Outcome): number | undefined => (isTapered(section) ? round(u, 3) : undefined);
  const { strain } = worstStrain.formed;
  const peak = strain.indexOf(worstStrain.peakStrain);
  return {
    ...known,
    peakStrain: round(100 * worstStrain.peakStrain, 2),
    peakStrainAt: {
      place: peak === 0 ? 'root' : peak === strain.length - 1 ? 'tip' : 'middle',
      diameter: length(diametersOf(worstStrain.formed)[peak] ?? 0),
      atCoil: atCoil(worstStrain),
    },
    idealDies: {
      bore: length(diameters[0] ?? 0),
      od: length(diameters.at(-1) ?? 0),
      boreError: length(worstFit.boreError),
      odError: optional(odError, length),
      fits,
      coils: round(worstFit.coils, 4),
      gripPitch: fits || !canGrip ? undefined : optional(gripPitchAt(section, worstFit.u), length),
      atCoil: atCoil(worstFit),
    },
  };
}

/** A test bar starts to neck at about this share of its elongation, and a cut edge may crack from there on. */
const NEAR_ELONGATION = 2 / 3;

export function strainWarnings(section: Section): string[] {
  const material = section.method === 'sectional' ? knownMaterial(section.material, section.thickness) : undefined;
  if (material?.elongation === undefined) return [];
  const peak = forecastOf(section)?.worstStrain.peakStrain ?? 0;
  if (peak < NEAR_ELONGATION * material.elongation) return [];
  return [
    `Forming strains the plate by up to ${round(100 * peak, 1)} %. That is ${peak < material.elongation ? 'near' : 'over'} the ${round(100 * material.elongation, 1)} % least elongation of ${material.name}, so it may crack. Grind the cut edges smooth and try one part; or use a larger ${section.mount === 'drum' ? 'inner diameter' : 'shaft'}, a shorter pitch or a more ductile plate.`,
  ];
}
