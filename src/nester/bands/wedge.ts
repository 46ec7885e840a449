import type { Band } from './band.js';
import type { SoftPacking } from './soft-packing.js';

const MOST_STEPS = 20;

/**
 * Whether the band overlaps another in a way that no small shift of it can mend, as when it passes through a slot that
 * is a little too narrow. Such a fit costs little, but would outlast any pressure.
 */
export function isWedged(band: Band, { bands, overlap }: SoftPacking): boolean {
  const { x, y, angle, offset, radius, rim } = band;
  overlap.work += bands.length;
  for (const other of bands) {
    if (other === band || !band.boxMeets(other)) continue;
    let steps = 0;
    for (let enough = 0; steps < MOST_STEPS; steps++) {
      overlap.energy = band.gradientX = band.gradientY = band.gradientTurn = 0;
      overlap.measurePair(band, other);
      enough ||= overlap.energy / 30;
      if (overlap.energy <= enough) break;
      // Polyak's step, which would clear a single contact with a little to spare.
      const { gradientX, gradientY } = band;
      const turn = (band.gradientTurn + offset * (rim.y * gradientX - rim.x * gradientY)) / radius;
      const share =
        (2.5 * overlap.energy) / (gradientX * gradientX + gradientY * gradientY + turn * turn + 0.05 * overlap.energy);
      band.x -= share * gradientX;
      band.y -= share * gradientY;
      band.angle -= (share * turn) / radius;
      band.update();
      overlap.work += 10;
    }
    if (steps === 0) continue;
    band.x = x;
    band.y = y;
    band.angle = angle;
    band.update();
    if (steps === MOST_STEPS) return true;
  }
  return false;
}
