import { boundsOf, type Size, sizeOf } from '../geometry/bounds.js';
import { placeContour } from '../geometry/transform.js';
import { OutOfStock, PartTooLarge } from './errors.js';
import { fitsSheet, fittingAngle } from './fit.js';
import type { NestControl, NestedSheet, NestRequest, Placement } from './model.js';

/** Lays the parts' boxes in rows, and takes what it places from `left`. */
function fillRows({ items, gap, margin }: NestRequest, left: number[], sheet: Size): NestedSheet {
  const placements: Placement[] = [];
  const used = { width: 0, height: 0 };
  let x = margin;
  let y = margin;
  items.forEach(({ shape }, item) => {
    const angle = left[item] ? fittingAngle(shape, sheet, margin) : undefined;
    if (angle === undefined) return;
    const box = boundsOf([placeContour(shape.outline, { x: 0, y: 0, angle })]);
    const { width, height } = sizeOf(box);
    for (; left[item]! > 0; left[item]!--) {
      if (x + width + margin > sheet.width + 1e-6) [x, y] = [margin, used.height + gap];
      if (y + height + margin > sheet.height + 1e-6) return;
      placements.push({ item, x: x - box.minX, y: y - box.minY, angle });
      used.width = Math.max(used.width, x + width);
      used.height = Math.max(used.height, y + height);
      x += width + gap;
    }
  });
  return { width: Math.ceil(used.width + margin), height: Math.ceil(used.height + margin), placements };
}

/** Places every part, or throws PartTooLarge or OutOfStock. */
export async function nest(request: NestRequest, control: NestControl = {}): Promise<NestedSheet[]> {
  control.signal?.throwIfAborted();
  const { items, stock, gap, margin } = request;
  const left = items.map(({ quantity }) => quantity);
  const unplaced = (): number => left.reduce((sum, count) => sum + count, 0);
  if (unplaced() === 0) return [];
  if (stock.length === 0) {
    const sizes = items.map(({ shape }) => sizeOf(boundsOf([shape.outline])));
    const area = sizes.reduce((sum, size, item) => sum + (size.width + gap) * (size.height + gap) * left[item]!, 0);
    const width = sizes.reduce((most, size) => Math.max(most, size.width), Math.sqrt(1.5 * area)) + 2 * margin;
    return [fillRows(request, left, { width, height: Infinity })];
  }
  const tooLarge = items.findIndex(({ shape }) => !stock.some((sheet) => fitsSheet(shape, sheet, margin)));
  if (tooLarge >= 0) throw new PartTooLarge(tooLarge);
  const sheets: NestedSheet[] = [];
  const offered = [...stock.entries()].sort(([, a], [, b]) => Number(b.remnant ?? 0) - Number(a.remnant ?? 0));
  for (const [index, { width, height, count = Infinity }] of offered) {
    for (let taken = 0; taken < count; taken++) {
      const { placements } = fillRows(request, left, { width, height });
      if (placements.length === 0) break;
      sheets.push({ width, height, stock: index, placements });
    }
  }
  if (unplaced() > 0) throw new OutOfStock(unplaced());
  control.onProgress?.(1);
  return sheets;
}
