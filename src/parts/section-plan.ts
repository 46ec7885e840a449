import { developBand } from '../develop/band.js';
import { developFlight } from '../develop/flight.js';
import type { Flight, Strip } from '../develop/model.js';
import { bevelsOf } from '../develop/profile.js';
import { developThread } from '../develop/thread.js';
import { refuse, unlessRefused } from '../errors.js';
import { lastGood } from '../geometry/sampling.js';
import { formatAngle, formatLength, plural, round } from '../job/format.js';
import { LIMITS } from '../job/limits.js';
import type { Section } from '../job/model.js';
import { checkKerf } from './curvature.js';
import { cutFeatures } from './features/flight-features.js';
import { pasteFor } from './features/paste.js';
import { checkFits } from './features/row.js';
import { labelled } from './labels.js';
import type { Part, Role, SectionPlan, Span } from './model.js';
import { pressLinesIn } from './press-lines.js';
import { advance } from './reach.js';
import { boardSpans, endsOf, equalSpans, lieFlat } from './spans.js';
import { partsAlong } from './strip-parts.js';

/** A last part is a sliver under this share of the part before it, or under this many mm along its middle. */
const SLIVER_SHARE = 0.03;
const SLIVER_LENGTH = 3;

type Cutting = Pick<SectionPlan, 'features' | 'spans' | 'split'>;

/** The features of a flight, and its parts between them. Undefined if they leave no place for a joint. */
function cutUp(flight: Flight, asked: SectionPlan['split']): Cutting | undefined {
  const { section, strip } = flight;
  const ends = endsOf(strip, section);
  // Where two sections lap, the one plate would cover a notch or a hole in the other.
  const from = Math.max(ends.from, advance(strip, 0, section.lapBefore));
  const features = cutFeatures(flight, { from, to: Math.min(ends.to, section.coils) });
  const course = { ends, zones: features.flatMap(({ zones = [] }) => zones) };
  // The two ends of a square bore do not match, so one cut cannot part such a ring.
  const cut =
    section.rootShape === 'square' ? { ...section, slit: Math.max(section.slit, 1 + 2 * section.kerf) } : section;
  const equal = asked === 'board' ? undefined : equalSpans(strip, section, asked, course);
  if (equal && lieFlat(strip, cut, equal)) return { features, spans: equal, split: asked };
  const spans = boardSpans(strip, cut, course);
  return spans && { features, spans, split: 'board' };
}

/** A joint follows a ruling, so holes can bar it although they are clear of each other and of the notches. */
function refuseCrowded(flight: Flight, asked: SectionPlan['split']): never {
  const { section } = flight;
  const { holes } = section;
  const [fault, cure] = ['no joint could pass between the holes', 'Give fewer notches or holes, or as many of each.'];
  if (holes) {
    const fits = (diameter: number): boolean =>
      Boolean(unlessRefused(() => cutUp({ ...flight, section: { ...section, holes: { ...holes, diameter } } }, asked)));
    const least = Math.max(LIMITS.feature, 2 * section.kerf);
    checkFits(
      section,
      'holeDiameter',
      holes.diameter,
      fits(least) ? lastGood(least, holes.diameter, fits, 10) : 0,
      fault,
      cure,
    );
  }
  return refuse({ option: 'notches', message: 'No place is left for a joint. Give fewer or narrower notches.' });
}

/** `longest` is the longest straight part that the stock can take, which decides how a band is split. */
export function planSection(section: Section, longest = Infinity): SectionPlan {
  const flight = developFlight(section);
  const { strip } = flight;
  checkKerf(section, strip, section.coils);
  const thread = section.flanks === 2 ? developThread(flight) : undefined;
  const band = section.band > 0 ? developBand(flight) : undefined;
  const asked = section.split === 'auto' ? 'board' : section.split;
  const { features, spans, split } = cutUp(flight, asked) ?? refuseCrowded(flight, asked);
  const made = { flight, spans, thread, band, features, split };
  const plan: SectionPlan = {
    ...made,
    kind: 'section',
    member: section,
    parts: partsFor(made, longest),
    bevels: bevelsOf(flight),
    bendAngles: pressLinesIn(flight, { from: 0, to: section.coils }).flatMap(({ angle }) => angle ?? []),
    warnings: [
      ...(split === asked
        ? []
        : ['With this split, a part would overlap itself when flat. So each part is cut as long as possible instead.']),
      ...sliverWarning(flight, spans, split === 'board' ? 'board' : 'part'),
      ...(section.coils < SLIVER_SHARE
        ? [`The whole flight is only ${round(section.coils, 4)} of a coil. Check its length and the unit.`]
        : []),
      ...features.flatMap(({ warnings = [] }) => warnings),
      ...idleOptions(section),
    ],
  };
  return labelled([plan])[0] ?? plan;
}

function partsFor(
  {
    flight,
    spans,
    thread,
    band,
    features,
    split,
  }: Pick<SectionPlan, 'flight' | 'spans' | 'thread' | 'band' | 'features' | 'split'>,
  longest: number,
): Part[] {
  const { section, strip } = flight;
  const paste = pasteFor(flight, thread);
  const run = { section, strip, spans, pressed: flight, features: [...paste.fixed, ...paste.free, ...features] };
  const bandParts = (role: Role, flat: Strip | undefined, height: number): Part[] => {
    if (!flat) return [];
    const room = Math.max(longest / 2, longest - section.overlap - height - section.kerf);
    const coil = Math.max(flat.midLength(0), flat.midLength(section.coils));
    const perCoil = Math.max(split === 'board' ? 1 : split, Math.ceil(coil / room));
    const ends = endsOf(flat, section.hasBandAfter ? section : { ...section, handAfter: undefined });
    const pieces = equalSpans(flat, section, perCoil, { ends, zones: [] });
    return partsAlong({ section, role, strip: flat, spans: pieces, features: paste.band });
  };
  if (!thread) return [...partsAlong({ ...run, role: 'flight' }), ...bandParts('band', band?.strip, section.band)];
  return [
    ...partsAlong({ ...run, role: 'flank A' }),
    ...partsAlong({ ...run, role: 'flank B', features: paste.fixed }),
    ...bandParts('crest', thread.band?.strip, section.crestWidth),
  ];
}

function sliverWarning({ section, strip }: Flight, spans: readonly Span[], noun: string): string[] {
  const [before, last] = [spans.at(-2), spans.at(-1)];
  if (!before || !last) return [];
  const gain = section.coils - before.to;
  if (gain > (before.to - before.from) * SLIVER_SHARE && gain * strip.midLength(last.from) > SLIVER_LENGTH) return [];
  const sweep = formatAngle(strip.turning(last.to) - strip.turning(last.from));
  const length = formatLength((last.to - last.from) * strip.midLength(last.from), section.units);
  return [
    `The last ${noun} is a sliver of ${sweep} (${length} along its middle). Without it, ${plural(spans.length - 1, noun)} would give ${round(before.to, 6, 'down')} coils.`,
  ];
}

/** Options that a job may carry for another method, and that do nothing here. */
function idleOptions(section: Section): string[] {
  const isSquare = section.method === 'sectional';
  return [
    ...(isSquare && section.flankAngle !== 'min' && section.flankAngle > 0
      ? ['A sectional flight stands square to the shaft, so the flank angle is not used.']
      : []),
    ...(!isSquare && section.settle !== 0 ? ['An involute flight is not stretched, so settle is not used.'] : []),
    ...(section.bevel && (isSquare || section.thickness === 0)
      ? ['Only an involute flight with a thickness needs a bevel, so no extra material is added for one.']
      : []),
  ];
}
