import { developFlight } from '../develop/flight.js';
import type { Flight } from '../develop/model.js';
import { bevelsOf } from '../develop/section.js';
import { developThread, type Thread } from '../develop/thread.js';
import { formatAngle, formatLength, plural, round } from '../job/format.js';
import type { Screw } from '../job/model.js';
import { checkKerf } from './curvature.js';
import { pasteFor } from './features/paste.js';
import type { Part, ScrewPlan, Span } from './model.js';
import { pressLinesIn } from './press-lines.js';
import { boardSpans, equalSpans, lieFlat } from './spans.js';
import { partsAlong } from './strip-parts.js';

/** A last part is a sliver under this share of the part before it, or under this many mm along its middle. */
const SLIVER_SHARE = 0.03;
const SLIVER_LENGTH = 3;

/** `longest` is the longest straight part that the stock can take, which decides how a crest band is split. */
export function planScrew(screw: Screw, longest = Infinity): ScrewPlan {
  const flight = developFlight(screw);
  checkKerf(screw, flight.strip, screw.coils);
  const thread = screw.flanks === 2 ? developThread(flight) : undefined;
  const asked = screw.split === 'auto' ? 'board' : screw.split;
  const equal = asked === 'board' ? undefined : equalSpans(flight.strip, screw, asked);
  const fitsFlat = equal && lieFlat(flight.strip, screw, equal);
  const spans = equal && fitsFlat ? equal : boardSpans(flight.strip, screw);
  const resplit = equal && !fitsFlat;
  return {
    kind: 'screw',
    entry: screw,
    flight,
    split: resplit ? 'board' : asked,
    spans,
    parts: partsFor(flight, spans, thread, resplit || asked === 'board' ? 1 : asked, longest),
    thread,
    bevels: bevelsOf(flight),
    bendAngles: pressLinesIn(flight, { from: 0, to: screw.coils }).flatMap(({ angle }) => angle ?? []),
    warnings: [
      ...(resplit
        ? ['With this split, a part would overlap itself when flat. So each part is cut as long as possible instead.']
        : []),
      ...sliverWarning(flight, spans, resplit || asked === 'board' ? 'board' : 'part'),
      ...(screw.coils < SLIVER_SHARE
        ? [`The whole flight is only ${round(screw.coils, 4)} of a coil. Check its length and the unit.`]
        : []),
      ...idleOptions(screw),
    ],
  };
}

function partsFor(
  flight: Flight,
  spans: readonly Span[],
  thread: Thread | undefined,
  perCoil: number,
  longest: number,
): Part[] {
  const { screw, strip } = flight;
  const paste = pasteFor(flight, thread);
  const run = { screw, strip, spans, pressed: flight, features: paste.root };
  if (!thread) return partsAlong({ ...run, role: 'flight' });
  const flanks = [
    ...partsAlong({ ...run, role: 'flank A', features: [...paste.root, ...paste.crest] }),
    ...partsAlong({ ...run, role: 'flank B' }),
  ];
  if (!thread.band) return flanks;
  const band = thread.band.strip;
  const room = Math.max(longest / 2, longest - screw.overlap - screw.crestWidth - screw.kerf);
  const bandSpans = equalSpans(band, screw, Math.max(perCoil, Math.ceil(band.midLength(0) / room)));
  return [...flanks, ...partsAlong({ screw, role: 'crest', strip: band, spans: bandSpans, features: paste.band })];
}

function sliverWarning({ screw, strip }: Flight, spans: readonly Span[], noun: string): string[] {
  const [before, last] = [spans.at(-2), spans.at(-1)];
  if (!before || !last) return [];
  const gain = screw.coils - before.to;
  if (gain > (before.to - before.from) * SLIVER_SHARE && gain * strip.midLength(last.from) > SLIVER_LENGTH) return [];
  const sweep = formatAngle(strip.turning(last.to) - strip.turning(last.from));
  const length = formatLength((last.to - last.from) * strip.midLength(last.from), screw.units);
  return [
    `The last ${noun} is a sliver of ${sweep} (${length} along its middle). Without it, ${plural(spans.length - 1, noun)} would give ${round(before.to, 6, 'down')} coils.`,
  ];
}

/** Options that a job may carry for another method, and that do nothing here. */
function idleOptions(screw: Screw): string[] {
  const isSquare = screw.method === 'sectional';
  return [
    ...(isSquare && screw.flankAngle !== 'min' && screw.flankAngle > 0
      ? ['A sectional flight stands square to the shaft, so the flank angle is not used.']
      : []),
    ...(!isSquare && screw.settle !== 0 ? ['An involute flight is not stretched, so settle is not used.'] : []),
    ...(screw.bevel && (isSquare || screw.thickness === 0)
      ? ['Only an involute flight with a thickness needs a bevel, so no extra material is added for one.']
      : []),
  ];
}
