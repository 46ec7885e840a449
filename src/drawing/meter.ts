import { contourLength } from '../geometry/contour.js';
import type { Job } from '../job/model.js';
import { countOf, groupBy, type Part, type Piece } from '../parts/model.js';
import { type Cutting, sumOfCutting } from '../report/cutting.js';
import { isCut } from './model.js';
import { partItems } from './sheet.js';

/** Parts that share a pattern differ only in their digits, so past this many a sample stands for them all. */
const MOST_MEASURED = 50;
/** Spreads a sample evenly, and never in step with the tens. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

function cuttingOf(piece: Piece, job: Job): Cutting {
  const cutting = { cutLength: 0, markLength: 0, pierces: 0 };
  for (const { layer, contours } of partItems([{ part: piece, pose: { x: 0, y: 0, angle: 0 } }], job)) {
    const length = contours.reduce((sum, contour) => sum + contourLength(contour), 0);
    cutting[isCut(layer) ? 'cutLength' : 'markLength'] += length;
    if (isCut(layer)) cutting.pierces += contours.length;
  }
  return cutting;
}

function sampleOf(parts: readonly Part[]): readonly Part[] {
  if (parts.length <= MOST_MEASURED) return parts;
  const places = Array.from({ length: MOST_MEASURED }, (_, step) => ((step + 0.5) * GOLDEN_RATIO) % 1);
  return places.flatMap((place) => parts[Math.floor(place * parts.length)] ?? []);
}

/** Measures all the pieces of some parts, from the lines that a cutter's file gets. `drawnAs` gives what is drawn for a part. */
export function meterFor(job: Job): (parts: readonly Part[], drawnAs?: (part: Part) => Piece) => Cutting {
  const known = new Map<Piece, Cutting>();
  const measured = (piece: Piece): Cutting => {
    const cutting = known.get(piece) ?? cuttingOf(piece, job);
    known.set(piece, cutting);
    return cutting;
  };
  return (parts, drawnAs = (part) => part) =>
    sumOfCutting(
      groupBy(parts, (part) => drawnAs(part).pattern).flatMap((group) => {
        const sample = sampleOf(group);
        const weight = countOf(group) / countOf(sample);
        return sample.map((part) => [measured(drawnAs(part)), part.quantity * weight] as const);
      }),
    );
}
