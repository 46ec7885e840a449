import type { Problem } from '../errors.js';
import { SAME_POINT } from '../geometry/tolerances.js';
import { formatLength } from './format.js';
import { grouped, LIMITS } from './limits.js';
import { isTapered, lengthOf, type Section } from './model.js';

// Values of a section that can each be read, but do not go together.

function noRoomForFlight(section: Section, option: string, root: number, od: number): Problem | undefined {
  const most = od - section.clearance - 2 * LIMITS.feature;
  if (root <= most + SAME_POINT) return undefined;
  const show = (mm: number): string => formatLength(mm, section.units);
  const clearance = section.clearance > 0 ? ` with ${show(section.clearance)} of clearance` : '';
  const cure = most >= LIMITS.feature ? `a shaft of at most ${formatLength(most, section.units, 'down')}, or ` : '';
  return {
    option,
    message: `A shaft of ${show(root)}${clearance} leaves no flight inside an outside diameter of ${show(od)}. Give ${cure}a larger outside diameter.`,
  };
}

export function conflictIn(section: Section): Problem | undefined {
  const show = (mm: number): string => formatLength(mm, section.units);
  const noRoom =
    noRoomForFlight(section, 'root', section.root, section.od) ??
    noRoomForFlight(section, section.rootEnd === section.root ? 'odEnd' : 'rootEnd', section.rootEnd, section.odEnd);
  if (noRoom) return noRoom;
  if (lengthOf(section) > LIMITS.length) {
    const most = Math.floor((section.coils * LIMITS.length) / lengthOf(section));
    return {
      option: 'coils',
      message: `${section.coils} coils make a screw over the limit of ${LIMITS.length / 1000} m. Give at most ${grouped(most)} coils. For more screws, give a quantity.`,
    };
  }
  if (section.overlap > 0 && section.weldGap > 0) {
    return {
      option: 'weldGap',
      message: `A joint cannot have both a gap of ${show(section.weldGap)} and an overlap of ${show(section.overlap)}. Give one of the two.`,
    };
  }
  if (section.crestWidth > 0 && section.flanks === 1) {
    return {
      option: 'crestWidth',
      message: `A crest of ${show(section.crestWidth)} lies between two flanks, and this screw has one.`,
      // A tapered screw cannot have two.
      fix: isTapered(section) ? { option: 'crestWidth', value: '0' } : { option: 'flanks', value: '2' },
    };
  }
  if (section.coils * section.bendLines > LIMITS.pressLines) {
    return {
      option: 'bendLines',
      message: `${section.bendLines} per coil make more than the limit of ${grouped(LIMITS.pressLines)} lines on one flight. Give fewer lines or fewer coils.`,
    };
  }
  if (section.bendLines > 0 && section.bendLines < 3) {
    return {
      option: 'bendLines',
      message: `${section.bendLines} press lines per coil cannot form a screw. Give at least 3.`,
      fix: { option: 'bendLines', value: '24' },
    };
  }
  return featureConflictIn(section) ?? (section.rootShape === 'square' ? squareConflictIn(section) : undefined);
}

function featureConflictIn(section: Section): Problem | undefined {
  const { notches, holes, band, mount, rootShape, flanks, coils } = section;
  const feature = [
    notches && 'notches',
    holes && 'holes',
    band > 0 && 'a band',
    mount === 'drum' && 'a drum',
    rootShape === 'square' && 'a square shaft',
    section.place !== undefined && 'sections',
  ].find(Boolean);
  if (flanks === 2 && feature) {
    return {
      option: 'flanks',
      message: `A closed thread cannot have ${feature}.`,
      fix: { option: 'flanks', value: '1' },
    };
  }
  if (notches && band > 0)
    return { option: 'band', message: 'A band and notches both need the free edge. Give one of the two.' };
  const most = isTapered(section) ? LIMITS.taperedOpenings : LIMITS.openings;
  if (coils * ((notches?.perCoil ?? 0) + (holes?.perCoil ?? 0)) <= most) return undefined;
  return {
    option: holes ? 'holes' : 'notches',
    message: `This makes more than the limit of ${grouped(most)} notches and holes in one flight. Give fewer of them, or fewer coils.`,
  };
}

function squareConflictIn(section: Section): Problem | undefined {
  const { mount, starts, paste, bevel, clearance, thickness, units } = section;
  if (mount === 'drum') {
    return {
      option: 'rootShape',
      message: 'A flight in a drum has no shaft.',
      fix: { option: 'rootShape', value: 'round' },
    };
  }
  if (4 % starts !== 0) {
    return {
      option: 'starts',
      message: `${starts} starts would each meet a square shaft differently. Give 1, 2 or 4.`,
    };
  }
  if (paste > 0)
    return {
      option: 'paste',
      message: 'Glue tabs are made only for a round shaft.',
      fix: { option: 'paste', value: '0' },
    };
  if (bevel)
    return { option: 'bevel', message: 'One bevel fits only a round shaft.', fix: { option: 'bevel', value: 'false' } };
  for (const [option, root, od] of [
    ['root', section.root, section.od],
    ['rootEnd', section.rootEnd, section.odEnd],
  ] as const) {
    // The corners of the bore must leave a web of metal.
    const most = (od - 2 * (Math.max(1, thickness) + thickness)) / Math.SQRT2 - clearance;
    if (root <= most) continue;
    const cure = most >= LIMITS.feature ? `at most ${formatLength(most, units, 'down')} across the flats, or ` : '';
    return {
      option,
      message: `The corners of a square shaft of ${formatLength(root, units)} would cut through a flight of ${formatLength(od, units)}. Give ${cure}a larger outside diameter.`,
    };
  }
  return undefined;
}
