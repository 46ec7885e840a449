import type { Strip } from '../develop/model.js';
import { refuse } from '../errors.js';
import { formatLength } from '../job/format.js';
import type { Entry } from '../job/model.js';
import { tightestRadius } from './tabs.js';

/** A cut as wide as the bore's radius is a slip of the unit, and would leave no bore to speak of. */
export function checkKerf({ kerf, units }: Entry, strip: Strip, coils: number): void {
  if (kerf === 0) return;
  const most = tightestRadius(strip, 'root', coils);
  if (kerf < most) return;
  refuse({
    option: 'kerf',
    message: `A cut ${formatLength(kerf, units)} wide cannot follow an inner radius of ${formatLength(most, units)}. Give the width of the cut itself, under that radius.`,
  });
}
