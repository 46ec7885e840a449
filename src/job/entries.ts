import { type Problem, refuse } from '../errors.js';
import { SAME_POINT } from '../geometry/tolerances.js';
import { formatLength } from './format.js';
import { grouped, LIMITS } from './limits.js';
import { knownMaterial } from './materials.js';
import type { Entry, Screw, Sector } from './model.js';
import { type Fields, readingsIn, readOptions } from './option-table.js';
import { SCREW_OPTIONS, SECTOR_OPTIONS } from './options.js';

export type Identity = Pick<Entry, 'name' | 'number' | 'origin' | 'units' | 'gap' | 'margin'>;

/** The name stays as it was written, since it decides which parts share a sheet. */
function materialOf({
  material = '',
  density,
}: Partial<Pick<Entry, 'material' | 'density'>>): Pick<Entry, 'material' | 'density'> {
  return { material: material.trim(), density: density ?? knownMaterial(material)?.density };
}

export function readScrew(written: Fields, identity: Identity): Screw {
  const { units } = identity;
  const { length, ...values } = readOptions(SCREW_OPTIONS, written, units);
  if (length !== undefined && values.coils !== undefined) {
    refuse({
      option: 'length',
      message: `${formatLength(length, units)} is given together with ${values.coils} coils. Give one of the two.`,
    });
  }
  const pitchEnd = values.pitchEnd ?? values.pitch;
  const screw: Screw = {
    ...values,
    ...identity,
    kind: 'screw',
    ...materialOf(values),
    tradeWords: readingsIn(SCREW_OPTIONS, written, units),
    odEnd: values.odEnd ?? values.od,
    rootEnd: values.rootEnd ?? values.root,
    pitchEnd,
    coils: length === undefined ? (values.coils ?? 1) : (2 * length) / (values.pitch + pitchEnd),
    minBendRadius: values.minBendRadius ?? values.thickness,
    split: values.split ?? (values.method === 'sectional' ? 1 : 'board'),
    flanks: values.flanks === 2 ? 2 : 1,
  };
  const conflict = conflictIn(screw);
  return conflict ? refuse(conflict) : screw;
}

export const isTapered = (screw: Screw): boolean =>
  screw.odEnd !== screw.od || screw.rootEnd !== screw.root || screw.pitchEnd !== screw.pitch;

export const screwLength = (screw: Screw): number => (screw.coils * (screw.pitch + screw.pitchEnd)) / 2;

function noRoomForFlight(screw: Screw, option: string, root: number, od: number): Problem | undefined {
  const most = od - screw.clearance - 2 * LIMITS.feature;
  if (root <= most + SAME_POINT) return undefined;
  const show = (mm: number): string => formatLength(mm, screw.units);
  const clearance = screw.clearance > 0 ? ` with ${show(screw.clearance)} of clearance` : '';
  const cure = most >= LIMITS.feature ? `a shaft of at most ${formatLength(most, screw.units, 'down')}, or ` : '';
  return {
    option,
    message: `A shaft of ${show(root)}${clearance} leaves no flight inside an outside diameter of ${show(od)}. Give ${cure}a larger outside diameter.`,
  };
}

function conflictIn(screw: Screw): Problem | undefined {
  const show = (mm: number): string => formatLength(mm, screw.units);
  const noRoom =
    noRoomForFlight(screw, 'root', screw.root, screw.od) ??
    noRoomForFlight(screw, screw.rootEnd === screw.root ? 'odEnd' : 'rootEnd', screw.rootEnd, screw.odEnd);
  if (noRoom) return noRoom;
  if (screwLength(screw) > LIMITS.length) {
    const most = Math.floor((screw.coils * LIMITS.length) / screwLength(screw));
    return {
      option: 'coils',
      message: `${screw.coils} coils make a screw over the limit of ${LIMITS.length / 1000} m. Give at most ${grouped(most)} coils. For more screws, give a quantity.`,
    };
  }
  if (screw.overlap > 0 && screw.weldGap > 0) {
    return {
      option: 'weldGap',
      message: `A joint cannot have both a gap of ${show(screw.weldGap)} and an overlap of ${show(screw.overlap)}. Give one of the two.`,
    };
  }
  if (screw.crestWidth > 0 && screw.flanks === 1) {
    return {
      option: 'crestWidth',
      message: `A crest of ${show(screw.crestWidth)} lies between two flanks, and this screw has one.`,
      // A tapered screw cannot have two.
      fix: isTapered(screw) ? { option: 'crestWidth', value: '0' } : { option: 'flanks', value: '2' },
    };
  }
  if (screw.coils * screw.bendLines > LIMITS.pressLines) {
    return {
      option: 'bendLines',
      message: `${screw.bendLines} per coil make more than the limit of ${grouped(LIMITS.pressLines)} lines on one flight. Give fewer lines or fewer coils.`,
    };
  }
  if (screw.bendLines > 0 && screw.bendLines < 3) {
    return {
      option: 'bendLines',
      message: `${screw.bendLines} press lines per coil cannot form a screw. Give at least 3.`,
      fix: { option: 'bendLines', value: '24' },
    };
  }
  return undefined;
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
