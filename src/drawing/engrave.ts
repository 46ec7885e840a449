import { type Bounds, boundsMeet, boundsOfSegment } from '../geometry/bounds.js';
import { type Contour, contoursOf, segmentsOf, type Vertex } from '../geometry/contour.js';
import { leftOf, type Point, subtract } from '../geometry/point.js';
import { distanceToSegment, pointAt, type Segment, segmentLength, slice, tangentAt } from '../geometry/segment.js';
import { memoByObject } from '../memo.js';
import type { Note, Pattern, Piece, TextSpot } from '../parts/model.js';
import { ASCENT, DESCENT, strokeText } from './lettering/stroke-text.js';

/** In cap heights: how far the letters reach from their track, and the room kept round it between probes. */
const LETTER_REACH = Math.max(ASCENT - 0.5, DESCENT + 0.5);
const PROBE_STEP = 0.25;
const ROOM = LETTER_REACH + PROBE_STEP / 2;
/** mm. A smaller note could not be read. */
const LEAST_NOTE = 0.8;

interface Obstacle {
  readonly segment: Segment;
  readonly box: Bounds;
  readonly radius: number;
}

/** A line of text, centred on `track` and as long as it. */
interface Setting {
  readonly track: Segment;
  readonly height: number;
}

const obstacle = (segment: Segment, radius = 0): Obstacle => ({ segment, box: boundsOfSegment(segment), radius });

/** Probes outward from the middle of the track, shrinking the text until nothing lies within its reach. */
function tallestOn(track: Segment, width: number, most: number, obstacles: readonly Obstacle[]): number {
  const box = boundsOfSegment(track);
  const near = obstacles.filter((other) => boundsMeet(box, other.box, most * ROOM + other.radius));
  const length = segmentLength(track);
  const allowedAt = (fromMiddle: number): number => {
    const point = pointAt(track, 0.5 + fromMiddle / length);
    return near.reduce(
      (least, { segment, radius }) => Math.min(least, (distanceToSegment(segment, point) - radius) / ROOM),
      most,
    );
  };
  let height = Math.min(allowedAt(0), length / width);
  for (let clear = 0; clear < (width * height) / 2; ) {
    const probe = Math.min(clear + height * PROBE_STEP, (width * height) / 2);
    height = Math.min(height, Math.max(Math.min(allowedAt(probe), allowedAt(-probe)), (2 * clear) / width));
    clear = probe;
  }
  return height;
}

function setIn(spot: TextSpot, width: number, obstacles: readonly Obstacle[]): Setting | undefined {
  let best: Setting | undefined;
  for (const track of spot.tracks) {
    const height = tallestOn(track, width, spot.height, obstacles);
    if (height <= (best?.height ?? 0) * 1.1) continue;
    const half = (width * height) / 2 / segmentLength(track);
    best = { track: slice(track, 0.5 - half, 0.5 + half), height };
    if (height > spot.height * 0.9) break;
  }
  return best;
}

function settingsFor(pattern: Pattern, texts: readonly { spot: TextSpot; width: number }[]): (Setting | undefined)[] {
  const lines = [...contoursOf(pattern.shape), ...pattern.slits, ...pattern.marks.map(({ contour }) => contour)];
  const obstacles = lines.flatMap(segmentsOf).map((segment) => obstacle(segment));
  return texts.map(({ spot, width }, index) => {
    const setting = width > 0 ? setIn(spot, width, obstacles) : undefined;
    if (!setting || (index > 0 && setting.height < LEAST_NOTE)) return undefined;
    obstacles.push(obstacle(setting.track, setting.height * 0.6));
    return setting;
  });
}

/** Takes a point of a text of this `width` onto its track. It makes no point on the way, as a large order has millions. */
function placeOn({ track, height }: Setting, width: number): (point: Point) => Vertex {
  if (track.kind === 'line') {
    const [run, up] = [subtract(track.to, track.from), leftOf(tangentAt(track, 0))];
    return ({ x, y }) => {
      const [share, rise] = [x / width, (y - 0.5) * height];
      return { x: track.from.x + run.x * share + up.x * rise, y: track.from.y + run.y * share + up.y * rise, bulge: 0 };
    };
  }
  const { centre, radius, startAngle, sweep } = track;
  return ({ x, y }) => {
    const angle = startAngle + sweep * (x / width);
    const reach = radius - Math.sign(sweep) * (y - 0.5) * height;
    return { x: centre.x + reach * Math.cos(angle), y: centre.y + reach * Math.sin(angle), bulge: 0 };
  };
}

/** Parts that share a pattern differ only in their digits, which are all of one width. */
const settingsOnce = memoByObject<Pattern, (Setting | undefined)[]>();

/** A part's label and notes as single strokes in its own frame: inside its outline, clear of its lines and of each other. */
export function engrave({ pattern, label, notes }: Piece): Contour[] {
  const all: Note[] = [{ text: label, spot: pattern.labelSpot }, ...notes];
  const texts = all.map(({ text, spot }) => ({ spot, ...strokeText(text) }));
  const key = texts.map(({ width, spot }) => `${width}@${spot.tracks[0]?.from.x},${spot.tracks[0]?.from.y}`).join();
  const settings = settingsOnce(pattern, key, () => settingsFor(pattern, texts));
  return texts.flatMap(({ strokes, width }, index) => {
    const setting = settings[index];
    if (!setting) return [];
    const place = placeOn(setting, width);
    return strokes.map((stroke) => ({ vertices: stroke.map(place), closed: false }));
  });
}

export function letteringWarnings(names: readonly string[]): string[] {
  const missing = new Set(names.flatMap((name) => strokeText(name).missing));
  return missing.size > 0
    ? [`The engraving letters lack ${[...missing].join(' ')}, so the labels show ? instead.`]
    : [];
}
