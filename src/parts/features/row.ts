import { rulingAtTurns, turnsAt } from '../../develop/chart.js';
import type { Flight } from '../../develop/model.js';
import { refuse } from '../../errors.js';
import { SAME_ANGLE } from '../../geometry/tolerances.js';
import { formatLength, lengthFigure, plural } from '../../job/format.js';
import { LIMITS } from '../../job/limits.js';
import type { Section } from '../../job/model.js';
import type { Span } from '../model.js';

// Notches and holes stand in rows, evenly round the shaft.

/** mm. Metal narrower than the plate is thick burns away or tears, and so does paper under a millimetre. */
export const leastWeb = ({ thickness }: Section): number => Math.max(1, thickness);

/** mm between two notches or holes, so that a joint can lie there with a web on each side. */
export const jointRoom = (section: Section): number => 2.1 * leastWeb(section) + section.overlap + section.weldGap;

/**
 * The stations of a row that follows the line `acrossAt`. The first is half a space from the start of the screw, so
 * that a joint at a whole coil falls between two, and the spacing runs on from one section to the next.
 */
export function rowStations(flight: Flight, perCoil: number, acrossAt: (u: number) => number): number[] {
  const { start, coils } = flight.section;
  const origin = turnsAt(flight, 0, acrossAt(0));
  const stations: number[] = [];
  for (let index = Math.ceil(start.coils * perCoil - 0.5 - SAME_ANGLE); ; index++) {
    const turns = (index + 0.5) / perCoil - start.coils;
    const u = flight.strip.uniform ? turns : rulingAtTurns(flight, acrossAt, origin + turns);
    if (!(u < coils - SAME_ANGLE)) return stations;
    stations.push(u);
  }
}

/** How far something reaches before and after its station. On a plain ring that is worked out once. */
export function extentsOf({ strip }: Flight, stations: readonly number[], extentAt: (u: number) => Span): Span[] {
  const [first] = stations;
  if (!strip.uniform || first === undefined) return stations.map(extentAt);
  const { from, to } = extentAt(first);
  return stations.map((u) => ({ from: u + from - first, to: u + to - first }));
}

/** An end of a section cannot move aside as a joint does, so what would leave a sliver there is left out. */
export function insideEnds(
  { from, to }: Span,
  stations: readonly number[],
  zones: readonly Span[],
  noun: string,
): { stations: number[]; zones: Span[]; warnings: string[] } {
  const fits = zones.map((zone) => zone.from >= from && zone.to <= to);
  const lost = fits.filter((isInside) => !isInside).length;
  const what = plural(lost, noun);
  return {
    stations: stations.filter((_, index) => fits[index]),
    zones: zones.filter((_, index) => fits[index]),
    warnings:
      lost > 0
        ? [`${what} would leave a sliver at an end of the flight, and ${lost > 1 ? 'are' : 'is'} left out.`]
        : [],
  };
}

export const stationsWithin = (stations: readonly number[], { from, to }: Span): number[] =>
  stations.filter((u) => u > from && u < to);

/** Refuses a size that is over `most`, and offers that. */
export function checkFits(
  section: Section,
  option: string,
  size: number,
  most: number,
  fault: string,
  otherwise: string,
): void {
  if (size <= most + 1e-9) return;
  const { units } = section;
  const cause = `At ${formatLength(size, units)}, ${fault}.`;
  if (!(most > Math.max(LIMITS.feature, 2 * section.kerf)))
    refuse({ option, message: `${cause} No size fits. ${otherwise}` });
  refuse({
    option,
    message: `${cause} The most that fits is ${formatLength(most, units, 'down')}.`,
    fix: { option, value: String(lengthFigure(most, units, 'down')) },
  });
}
