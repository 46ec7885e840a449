import { TURN } from '../../geometry/point.js';
import { formatLength } from '../../job/format.js';
import { listed } from '../../report/sectional-wording.js';
import { chordOf, isWholeRing, type RingBlank } from './ring-figure.js';

/** A chord near the diameter meets the circle too flatly to mark it, so a wider angle takes two steps. */
const WIDEST_STEP = TURN / 3;

/** How to lay a ring part out with a compass and a rule, seen from its marked face. */
export function constructionSteps({ ring, pattern, sweep, hand, units, extras }: RingBlank): string[] {
  const show = (mm: number): string => formatLength(mm, units);
  const hasTangents = ring.tangentRadius > 0;
  const circles = `About one centre, draw the circles ${hasTangents ? 'R_g, ' : ''}R1 and R2.`;
  if (sweep >= TURN) return [circles];

  const [forward, back] = hand === 'right' ? ['anticlockwise', 'clockwise'] : ['clockwise', 'anticlockwise'];
  const angle = Math.min(sweep, TURN - sweep);
  const strides = angle > WIDEST_STEP ? 2 : 1;
  const stride = show(chordOf(ring.outerRadius, angle / strides));
  const way = angle === sweep ? `${forward}, along the part` : `${back}, across the gap`;
  const ends = hasTangents
    ? `With the compass at S2, strike from each mark across R_g, on the ${back} side. Rule from the mark to that crossing: this tangent is an end, and meets R1 at S1 from the crossing.`
    : 'Rule from each mark to the centre: these radii are the ends.';
  const isSquare = extras.includes('square bore');
  const plainOnly = `This gives the plain ring only. Take the ${listed(extras)} from the cutting files, part by part.${isSquare ? ' R1 is not an edge: the bore lies outside it.' : ''}`;
  const finish = isWholeRing(pattern)
    ? 'Cut a whole ring open on the first end only; the second shows where one coil stops. The table has the chords of shorter parts.'
    : 'Check the inner chord between the two ends.';
  return [
    circles,
    `Mark a point on R2. From it, step off ${strides > 1 ? `two chords of ${stride}` : `the outer chord, ${stride},`} ${way}.`,
    ends,
    ...(isSquare ? [] : [finish]),
    ...(extras.length > 0 ? [plainOnly] : []),
  ];
}
