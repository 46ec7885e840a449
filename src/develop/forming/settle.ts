import { refuse } from '../../errors.js';
import { spaced } from '../../geometry/sampling.js';
import { formatLength } from '../../job/format.js';
import type { Section } from '../../job/model.js';
import { isTapered } from '../../job/model.js';
import { envelopeOf } from '../envelope.js';
import type { Development } from '../model.js';
import { type Blank, coilAt, textbookBlank, widthOf } from './blank.js';
import type { Pressed } from './press.js';
import { remembered } from './remembered.js';
import { type Balanced, balancedBlank } from './rest.js';

/** The plain ring for each place along a sectional flight. */
export interface Blanks extends Pick<Development, 'acrossInFlat'> {
  readonly blankAt: (u: number) => Blank;
}

/** The balanced blank at one place, and its inner radius, width and sweep as shares of the textbook's. */
interface Station {
  readonly u: number;
  readonly balanced: Balanced;
  readonly inner: number;
  readonly width: number;
  readonly sweep: number;
}

/** Along a taper the stations are doubled until they foretell the next ones to this many mm. */
const TAPER_TOLERANCE = 0.005;
const INTERVALS = { least: 4, most: 64 };

const balancedOnce = remembered(balancedBlank);

function refuseSettle(message: string): never {
  return refuse({ option: 'settle', message, fix: { option: 'settle', value: '0' } });
}

function stationAt(section: Section, u: number): Station {
  const coil = coilAt(envelopeOf(section), u);
  const textbook = textbookBlank(coil);
  const show = (mm: number): string => formatLength(mm, section.units);
  const balanced =
    balancedOnce(coil, section.thickness) ??
    refuseSettle(
      `The forming model finds no blank that comes to rest at a bore of ${show(2 * coil.rootRadius)} and a pitch of ${show(coil.pitch)}. Dies alone do not set the diameter of such a flight, so cut the textbook blank and pull it onto its shaft.`,
    );
  const inner = balanced.innerRadius / textbook.innerRadius;
  return { u, balanced, inner, width: widthOf(balanced) / widthOf(textbook), sweep: balanced.sweep / textbook.sweep };
}

/** The polynomial through stations at Chebyshev's points, in barycentric form. Past the ends it stays level. */
function between(stations: readonly Station[], at: number, value: (station: Station) => number): number {
  const u = Math.max(0, Math.min(at, stations.at(-1)?.u ?? 0));
  let [sum, total] = [0, 0];
  for (const [index, station] of stations.entries()) {
    if (u === station.u) return value(station);
    const weight = ((index % 2 ? -1 : 1) * (index % (stations.length - 1) ? 2 : 1)) / (u - station.u);
    sum += weight * value(station);
    total += weight;
  }
  return sum / total;
}

function stationsAlong(section: Section): Station[] {
  if (!isTapered(section)) return [stationAt(section, 0)];
  const inIntervals = (count: number): Station[] =>
    spaced(0, Math.PI, count).map((angle) => stationAt(section, (section.coils * (1 - Math.cos(angle))) / 2));
  for (let count = INTERVALS.least, coarse = inIntervals(count); ; count *= 2) {
    const fine = inIntervals(2 * count);
    const isForetold = ({ u, inner, balanced }: Station): boolean =>
      Math.abs(between(coarse, u, (station) => station.inner) - inner) * balanced.innerRadius < TAPER_TOLERANCE;
    if (2 * count >= INTERVALS.most || fine.every(isForetold)) return fine;
    coarse = fine;
  }
}

function flatShare({ flat, formed }: Pressed, across: number): number {
  const offset = across * (formed.at(-1) ?? 0);
  const next = Math.max(1, formed.findLastIndex((edge, node) => edge <= offset && node < formed.length - 1) + 1);
  const [from = 0, to = 0] = formed.slice(next - 1);
  const [flatFrom = 0, flatTo = 0] = flat.slice(next - 1);
  return (flatFrom + ((offset - from) / (to - from)) * (flatTo - flatFrom)) / (flat.at(-1) ?? 0);
}

/** textbook + settle × (balanced − textbook). At settle 0 the model is not asked, so every such screw can be cut. */
export function settledBlanks(section: Section): Blanks {
  const { settle } = section;
  const envelope = envelopeOf(section);
  const textbookAt = (u: number): Blank => textbookBlank(coilAt(envelope, u));
  if (settle === 0) return { blankAt: textbookAt, acrossInFlat: (_, across) => across };
  const stations = stationsAlong(section);
  const settled = (plain: number, balanced: number): number => plain + settle * (balanced - plain);
  if (stations.some(({ inner, width, sweep }) => [inner, width, sweep].some((share) => settled(1, share) <= 0)))
    refuseSettle(`${settle} leaves no ring for this flight. Give a value from 0 to 1.`);
  return {
    blankAt(u) {
      const share = (of: 'inner' | 'width' | 'sweep'): number =>
        settled(
          1,
          between(stations, u, (station) => station[of]),
        );
      const textbook = textbookAt(u);
      const innerRadius = textbook.innerRadius * share('inner');
      const outerRadius = innerRadius + widthOf(textbook) * share('width');
      return { innerRadius, outerRadius, sweep: textbook.sweep * share('sweep') };
    },
    acrossInFlat: (u, across) =>
      settled(
        across,
        between(stations, u, ({ balanced }) => flatShare(balanced, across)),
      ),
  };
}
