import type { Flight, Strip } from '../develop/model.js';
import { polyline } from '../geometry/contour.js';
import { toDegrees } from '../geometry/point.js';
import { round } from '../job/format.js';
import type { Screw } from '../job/model.js';
import type { Feature, PlacedFeature } from './features/feature.js';
import type { Mark, Note, Part, Pattern, Role, Span, TextSpot } from './model.js';
import { lapStart } from './model.js';
import { type Outline, outlineOf } from './outline.js';
import { type PressLine, pressLinesIn, pressMarks } from './press-lines.js';
import { labelSpot, spotBeside } from './text-spots.js';

/** One run of parts along the shaft: a flight, a flank or the crest band. */
export interface Run {
  readonly screw: Screw;
  readonly role: Role;
  readonly strip: Strip;
  readonly spans: readonly Span[];
  readonly features: readonly Feature[];
  /** The surface whose press lines the parts carry; the crest band has none. */
  readonly pressed?: Flight;
}

interface Prepared {
  readonly pattern: Pattern;
  readonly bendNotes: readonly Note[];
  readonly startSpot: TextSpot;
  readonly endSpot: TextSpot;
}

const LETTERS: Partial<Record<Role, string>> = { 'flank A': 'A', 'flank B': 'B', crest: 'C' };

export const handMark = (screw: Screw): string => (screw.hand === 'right' ? 'RH' : 'LH');

/** What a part is called on its label and in the lists: `3`, or `A3` in a closed thread. */
export const partCode = (role: Role, number: number): string => `${LETTERS[role] ?? ''}${number}`;

function remembered<T>(store: Map<string, T>, places: readonly number[], make: () => T): T {
  // Rounded to about a ten-thousandth of a millimetre, which absorbs what summing many spans loses.
  const key = places.map((place) => round(place, 8)).join();
  const value = store.get(key) ?? make();
  store.set(key, value);
  return value;
}

export function partsAlong(run: Run): Part[] {
  const { screw, role, strip, spans } = run;
  const outlines = new Map<string, Outline>();
  const prepared = new Map<string, Prepared>();
  // Plain butt joints fit in any order; the rest must meet the right neighbour.
  const numbersJoints = !strip.uniform || screw.overlap > 0 || screw.paste > 0 || screw.bendLines > 0;
  const joint = (number: number): string | undefined => {
    if (number > 0 && number < spans.length) return numbersJoints ? `J${partCode(role, number)}` : undefined;
    if (strip.uniform) return undefined;
    return number === 0 ? 'START' : 'END';
  };

  return spans.map((span, index) => {
    // Congruent parts are all drawn from u = 0, so that they can share a pattern.
    const shift = strip.uniform ? span.from : 0;
    const local = { from: span.from - shift, to: span.to - shift, next: lapStart(span) - shift };
    const features = run.features.map((feature) => ({
      feature,
      stations: feature.stationsIn(span).map((u) => u - shift),
    }));
    const outlineKey = [local.from, local.to, ...features.flatMap(({ stations }) => [stations.length, ...stations])];
    const lines = (run.pressed ? pressLinesIn(run.pressed, span) : []).map((line) => ({ ...line, u: line.u - shift }));
    const { pattern, bendNotes, startSpot, endSpot } = remembered(
      prepared,
      [...outlineKey, local.next, lines[0]?.u ?? -1],
      () => {
        const outline = remembered(outlines, outlineKey, () => outlineOf(strip, local, screw.kerf, features));
        return prepare(run, local, outline, features, lines);
      },
    );
    const ends = [
      { text: joint(index), spot: startSpot },
      { text: joint(index + 1), spot: endSpot },
    ].filter((note): note is Note => note.text !== undefined);
    return {
      entry: screw,
      role,
      number: index + 1,
      quantity: screw.quantity * screw.starts,
      pattern,
      label: `${screw.name} #${partCode(role, index + 1)} ${handMark(screw)}`,
      notes: [...ends, ...bendNotes],
      span,
    };
  });
}

function prepare(
  { strip, pressed }: Run,
  span: Span,
  outline: Outline,
  features: readonly PlacedFeature[],
  lines: readonly PressLine[],
): Prepared {
  const lap = lapStart(span);
  const { root, tip } = strip.ruling(lap);
  const marks: Mark[] = [
    ...(lap < span.to ? [{ layer: 'MARK' as const, contour: polyline([root, tip]) }] : []),
    ...features.flatMap(({ feature, stations }) => feature.marks(stations, span)),
    ...(pressed ? lines.flatMap((line) => pressMarks(pressed, line)) : []),
  ];
  const bendNotes = lines.flatMap(({ u, angle }) => {
    if (angle === undefined) return [];
    const text = `${round(toDegrees(Math.abs(angle)), 2)}° ${angle > 0 ? 'up' : 'down'}`;
    return [{ text, spot: spotBeside(strip, span, u, 1, 0.72) }];
  });
  return {
    pattern: {
      ...outline,
      marks,
      labelSpot: labelSpot(
        strip,
        span,
        lines.map(({ u }) => u),
      ),
    },
    bendNotes,
    startSpot: spotBeside(strip, span, span.from, 1, 0.45),
    endSpot: spotBeside(strip, span, lap, -1, 0.45),
  };
}
