import type { Flight, Strip } from '../develop/model.js';
import { polyline } from '../geometry/contour.js';
import { toDegrees } from '../geometry/point.js';
import type { Line } from '../geometry/segment.js';
import { round } from '../job/format.js';
import type { Section } from '../job/model.js';
import type { Feature, PlacedFeature } from './features/feature.js';
import { numbersJoints } from './labels.js';
import type { Mark, Note, Part, Pattern, Role, Span, TextSpot } from './model.js';
import { lapStart } from './model.js';
import { type Outline, outlineOf } from './outline.js';
import { CLEAR, type PressLine, pressLinesIn, pressMarks, solidStretches } from './press-lines.js';
import { labelSpot, spotBeside, spotsOn } from './text-spots.js';

/** One run of parts along the shaft: a flight, a flank or a band. */
export interface Run {
  readonly section: Section;
  readonly role: Role;
  readonly strip: Strip;
  readonly spans: readonly Span[];
  readonly features: readonly Feature[];
  /** The surface whose press lines the parts carry; a band has none. */
  readonly pressed?: Flight;
}

interface Prepared {
  readonly pattern: Pattern;
  readonly notes: readonly Note[];
  readonly jointSpots: Part['jointSpots'];
}

function remembered<T>(store: Map<string, T>, places: readonly number[], make: () => T): T {
  // Rounded to about a ten-thousandth of a millimetre, which absorbs what summing many spans loses.
  const key = places.map((place) => round(place, 8)).join();
  const value = store.get(key) ?? make();
  store.set(key, value);
  return value;
}

/** The parts of a run, as yet without their labels. */
export function partsAlong(run: Run): Part[] {
  const { section, role, strip, spans } = run;
  const outlines = new Map<string, Outline>();
  const prepared = new Map<string, Prepared>();
  return spans.map((span, index) => {
    // Congruent parts are all drawn from u = 0, so that they can share a pattern.
    const shift = strip.uniform ? span.from : 0;
    const local = { from: span.from - shift, to: span.to - shift, next: lapStart(span) - shift };
    const features = run.features.map((feature) => ({
      feature,
      stations: feature.stationsIn(span).map((u) => u - shift),
    }));
    const outlineKey = [local.from, local.to, ...features.flatMap(({ stations }) => [stations.length, ...stations])];
    const lines = (run.pressed ? pressLinesIn(run.pressed, { ...span, to: Math.min(span.to, section.coils) }) : []).map(
      (line) => ({ ...line, u: line.u - shift }),
    );
    const { pattern, notes, jointSpots } = remembered(prepared, [...outlineKey, local.next, lines[0]?.u ?? -1], () => {
      const outline = remembered(outlines, outlineKey, () => outlineOf(strip, local, section.kerf, features));
      return prepare(run, local, outline, features, lines, shift);
    });
    return {
      member: section,
      role,
      number: index + 1,
      quantity: section.quantity * section.starts,
      pattern,
      label: '',
      notes,
      span,
      jointSpots,
    };
  });
}

function prepare(
  { section, strip, pressed }: Run,
  span: Span,
  outline: Outline,
  features: readonly PlacedFeature[],
  lines: readonly PressLine[],
  shift: number,
): Prepared {
  const lap = lapStart(span);
  const openings = features.flatMap(({ feature }) =>
    (feature.openings ?? []).filter(({ from, to }) => to > span.from + shift && from < span.to + shift),
  );
  const rulingAt = (u: number): Line[] => {
    // A line that only grazes an opening, or runs along the side of a notch, stops short of it too.
    const [place, spare] = [u + shift, (CLEAR * strip.slant) / strip.midLength(u)];
    const met = openings.filter(({ from, to }) => from - spare <= place && place <= to + spare);
    return solidStretches(
      strip.ruling(u),
      met.map(({ gapAt }) => gapAt(place)),
    );
  };
  const marks: Mark[] = [
    ...(lap < span.to ? rulingAt(lap) : []).map(
      ({ from, to }): Mark => ({ layer: 'MARK', contour: polyline([from, to]) }),
    ),
    ...features.flatMap(({ feature, stations }) => feature.marks(stations, span)),
    ...(pressed ? lines.flatMap(({ u, angle }) => pressMarks(pressed.section, rulingAt(u), angle)) : []),
  ];
  const bendNotes = lines.flatMap(({ u, angle }) => {
    if (angle === undefined) return [];
    const text = `${round(toDegrees(Math.abs(angle)), 2)}° ${angle > 0 ? 'up' : 'down'}`;
    return [{ text, spot: spotBeside(strip, span, u, 1, 0.72) }];
  });
  const places = lines.map(({ u }) => u);
  const label = labelSpot(strip, span, places, openings.length > 0);
  const onPart = openings.length > 0 ? spotsOn(outline.shape) : (spot: TextSpot): TextSpot => spot;
  return {
    pattern: { ...outline, marks, labelSpot: onPart(label) },
    notes: [
      ...features.flatMap(({ feature, stations }) => feature.notes?.(stations) ?? []),
      ...bendNotes.map(({ text, spot }) => ({ text, spot: onPart(spot) })),
    ],
    jointSpots: numbersJoints(section)
      ? [onPart(spotBeside(strip, span, span.from, 1, 0.45)), onPart(spotBeside(strip, span, lap, -1, 0.45))]
      : undefined,
  };
}
