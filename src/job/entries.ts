import { refuse } from '../errors.js';
import { conflictIn } from './conflicts.js';
import { formatLength } from './format.js';
import { LIMITS } from './limits.js';
import { knownMaterial } from './materials.js';
import type { Member, Placing, Section, Sector } from './model.js';
import { type Fields, readingsIn, readOptions } from './option-table.js';
import { SCREW_OPTIONS, SECTOR_OPTIONS } from './options.js';

/** The least bend radius on a square shaft, as a share of its width. With none, a ruling would lie along each flat. */
const SQUARE_BEND = 1 / 50;

export type Identity = Pick<Member, 'name' | 'number' | 'origin' | 'units' | 'gap' | 'margin'>;

/** The name stays as it was written, since it decides which parts share a sheet. */
function materialOf({
  material = '',
  density,
}: Partial<Pick<Member, 'material' | 'density'>>): Pick<Member, 'material' | 'density'> {
  return { material: material.trim(), density: density ?? knownMaterial(material)?.density };
}

function needed(size: number | undefined, option: 'notchDepth' | 'notchWidth' | 'holeDiameter'): number {
  return size ?? refuse({ option, message: `Missing. Give the ${SCREW_OPTIONS[option].label.toLowerCase()}.` });
}

export function readSection(written: Fields, identity: Identity, placing: Placing): Section {
  const { units } = identity;
  const { length, notchDepth, notchWidth, notchFold, holeDiameter, holeCircle, ...values } = readOptions(
    SCREW_OPTIONS,
    written,
    units,
  );
  if (length !== undefined && values.coils !== undefined) {
    refuse({
      option: 'length',
      message: `${formatLength(length, units)} is given together with ${values.coils} coils. Give one of the two.`,
    });
  }
  const pitchEnd = values.pitchEnd ?? values.pitch;
  const section: Section = {
    ...values,
    ...identity,
    ...placing,
    kind: 'section',
    notches:
      values.notches > 0
        ? {
            perCoil: values.notches,
            depth: needed(notchDepth, 'notchDepth'),
            width: needed(notchWidth, 'notchWidth'),
            fold: notchFold,
          }
        : undefined,
    holes:
      values.holes > 0
        ? { perCoil: values.holes, diameter: needed(holeDiameter, 'holeDiameter'), circle: holeCircle }
        : undefined,
    ...materialOf(values),
    tradeWords: readingsIn(SCREW_OPTIONS, written, units),
    odEnd: values.odEnd ?? values.od,
    rootEnd: values.rootEnd ?? values.root,
    pitchEnd,
    coils: length === undefined ? (values.coils ?? 1) : (2 * length) / (values.pitch + pitchEnd),
    minBendRadius: Math.max(
      values.minBendRadius ?? values.thickness,
      values.rootShape === 'square' ? values.root * SQUARE_BEND : 0,
    ),
    split: values.split ?? (values.method === 'sectional' ? 1 : 'board'),
    flanks: values.flanks === 2 ? 2 : 1,
  };
  const conflict = conflictIn(section);
  return conflict ? refuse(conflict) : section;
}

export function readSector(written: Fields, identity: Identity): Sector {
  const { units } = identity;
  const values = readOptions(SECTOR_OPTIONS, written, units);
  if (values.outerRadius - values.innerRadius < LIMITS.feature) {
    const [inner, outer] = [values.innerRadius, values.outerRadius].map((mm) => formatLength(mm, units));
    refuse({
      option: 'innerRadius',
      message: `${inner} leaves no ring inside an outer radius of ${outer}. Give a smaller inner radius.`,
    });
  }
  return {
    ...values,
    ...identity,
    kind: 'sector',
    ...materialOf(values),
    tradeWords: readingsIn(SECTOR_OPTIONS, written, units),
  };
}
