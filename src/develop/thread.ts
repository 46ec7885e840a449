import { refuse, unlessRefused } from '../errors.js';
import { add, polar, TURN } from '../geometry/point.js';
import { lastGood } from '../geometry/sampling.js';
import { lineBetween } from '../geometry/segment.js';
import { SAME_POINT } from '../geometry/tolerances.js';
import { formatLength, lengthFigure } from '../job/format.js';
import { LIMITS } from '../job/limits.js';
import type { Section } from '../job/model.js';
import { envelopeOf } from './envelope.js';
import { axialThickness, developFlight } from './flight.js';
import { stripForHand } from './hand.js';
import type { Flight, Ruling, Strip } from './model.js';
import { axialProfile } from './profile.js';

/** Two flanks that meet at the crest, or at a band that forms a flat crest. */
export interface Thread {
  /** Along the shaft, over the outer faces. */
  readonly rootWidth: number;
  /** From the first flank's root line to the second's: along the shaft at equal azimuth, and in coils at the start. */
  readonly rootSpacing: number;
  readonly rootLead: number;
  /** Lies flush between the flanks. Its `root` edge meets the first flank; `width` is square to its edges. */
  readonly band?: { readonly strip: Strip; readonly width: number };
}

function rootWidthOf(flight: Flight): number {
  const { below, above } = axialProfile(flight)(envelopeOf(flight.section).inner.radius);
  return above - below;
}

export function developThread(flight: Flight): Thread {
  const { section } = flight;
  if (!flight.ring) {
    refuse({
      option: 'flanks',
      message:
        '2 flanks meet at the crest only where the diameters and the pitch stay the same. Leave out the end values.',
      fix: { option: 'flanks', value: '1' },
    });
  }
  const rootWidth = rootWidthOf(flight);
  if (rootWidth > section.pitch / section.starts) refuseCrossing(section, rootWidth);
  const tip = flight.surface(0, 1).point;
  // An involute flank is marked where its inner face meets the shaft, a sectional one along its middle.
  const inset = axialThickness(flight) * (section.method === 'involute' ? 2 : 1);
  const rootLead = (2 * Math.abs(Math.atan2(tip.y, tip.x))) / TURN;
  const needsBand = section.crestWidth > 0 || section.method === 'sectional';
  return { rootWidth, rootSpacing: rootWidth - inset, rootLead, band: needsBand ? crestBand(flight) : undefined };
}

function refuseCrossing(section: Section, rootWidth: number): never {
  const spacing = section.pitch / section.starts;
  // Too low a flight is refused for other reasons; the search must go on upward from there.
  const fits = (od: number): boolean =>
    unlessRefused(() => rootWidthOf(developFlight({ ...section, od, odEnd: od })) <= spacing) ?? true;
  const smallest = section.root + section.clearance;
  const largest = lastGood(smallest, section.od, fits);
  const show = (mm: number): string => formatLength(mm, section.units);
  const cause = `The thread would be ${show(rootWidth)} wide at the root, with ${show(spacing)} from one turn to the next, so the flanks of two turns would cross.`;
  if (section.crestWidth + 2 * section.thickness >= spacing || largest - smallest < 4 * LIMITS.feature) {
    refuse({ option: 'crestWidth', message: `${cause} Give a narrower crest or a longer pitch.` });
  }
  return refuse({
    option: 'od',
    message: `${cause} The largest outside diameter that works is ${formatLength(largest, section.units, 'down')}.`,
    fix: { option: 'od', value: String(lengthFigure(largest, section.units, 'down')) },
  });
}

/** A helical band on the outside cylinder unrolls to a parallelogram. It is drawn from inside, like the flanks. */
function crestBand(flight: Flight): Thread['band'] {
  const { section } = flight;
  const plates = (2 * section.thickness) / flight.surface(0, 1).normal.z;
  const axialWidth = section.crestWidth - plates;
  if (axialWidth < LIMITS.feature - SAME_POINT) {
    const least = plates + LIMITS.feature;
    refuse({
      option: 'crestWidth',
      message: `${formatLength(section.crestWidth, section.units)} leaves no room for a band between the two flanks. Give at least ${formatLength(least, section.units, 'up')}${section.method === 'involute' ? ', or 0 for a sharp crest' : ''}.`,
    });
  }
  const round = Math.PI * (section.od - section.thickness);
  const coilLength = Math.hypot(round, section.pitch);
  const axial = polar(axialWidth, Math.atan2(section.pitch, round) - Math.PI / 2);
  const ruling = (u: number): Ruling => {
    const root = { x: coilLength * u, y: 0 };
    return { root, tip: add(root, axial) };
  };
  const strip: Strip = {
    uniform: true,
    ruling,
    edge: (side, from, to) => [lineBetween(ruling(from)[side], ruling(to)[side])],
    midLength: () => coilLength,
    slant: coilLength / round,
    turning: () => 0,
  };
  return { strip: stripForHand(strip, section.hand), width: Math.abs(axial.y) };
}
