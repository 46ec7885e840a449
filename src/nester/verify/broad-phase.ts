import { type Bounds, boundsMeet } from '../../geometry/bounds.js';

/** Calls `visit` once for each pair of boxes within `reach` of each other, lower index first. */
export function forNearBoxes(boxes: readonly Bounds[], reach: number, visit: (a: number, b: number) => void): void {
  const area = boxes.reduce((sum, box) => sum + (box.maxX - box.minX + reach) * (box.maxY - box.minY + reach), 0);
  const cellSize = Math.sqrt(area / boxes.length);
  const cellOf = (length: number): number => Math.floor(length / cellSize);
  const columns = new Map<number, Map<number, number[]>>();
  const lastMet = new Int32Array(boxes.length).fill(-1);
  boxes.forEach((box, index) => {
    for (let x = cellOf(box.minX); x <= cellOf(box.maxX + reach); x++) {
      const column = columns.get(x) ?? new Map<number, number[]>();
      columns.set(x, column);
      for (let y = cellOf(box.minY); y <= cellOf(box.maxY + reach); y++) {
        const cell = column.get(y) ?? [];
        column.set(y, cell);
        for (const other of cell) {
          if (lastMet[other] !== index && boundsMeet(box, boxes[other]!, reach)) visit(other, index);
          lastMet[other] = index;
        }
        cell.push(index);
      }
    }
  });
}
