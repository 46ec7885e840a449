import { type Bounds, boundsOf } from '../geometry/bounds.js';
import { NEST_SLACK } from '../geometry/tolerances.js';
import { placeContour } from '../geometry/transform.js';
import type { NestedSheet, NestRequest, Placement } from './model.js';
import { forNearBoxes } from './verify/broad-phase.js';
import { type Blank, blankOf, pairFault, relativePose } from './verify/pair.js';

// The verifier reads the true shapes, never the stand-ins, and shares no code with the search.

function remembered<Value>(store: Map<string, Value>, key: string, make: () => Value): Value {
  if (!store.has(key)) store.set(key, make());
  return store.get(key)!;
}

function stockFaults({ stock }: NestRequest, sheets: readonly NestedSheet[]): string[] {
  if (stock.length === 0) return sheets.length > 1 ? [`With no stock, ${sheets.length} sheets are made, not one.`] : [];
  const faults: string[] = [];
  const used = stock.map(() => 0);
  sheets.forEach((sheet, index) => {
    const source = stock[sheet.stock ?? -1];
    if (source?.width === sheet.width && source.height === sheet.height) used[sheet.stock!]!++;
    else faults.push(`Sheet ${index + 1} is not a sheet of the stock.`);
  });
  stock.forEach(({ count = Infinity }, index) => {
    if (used[index]! > count) faults.push(`Stock ${index + 1} has ${count} sheets, but ${used[index]} are used.`);
  });
  return faults;
}

function quantityFaults({ items }: NestRequest, sheets: readonly NestedSheet[]): string[] {
  const placed = items.map(() => 0);
  for (const { placements } of sheets) for (const { item } of placements) placed[item]!++;
  return items.flatMap(({ quantity }, item) =>
    placed[item] === quantity ? [] : [`Item ${item + 1} is placed ${placed[item]} times, not ${quantity}.`],
  );
}

/** Checks sheets one by one, and remembers its verdicts: a lattice has many pairs of parts but few kinds of pair. */
function sheetChecker({ items, gap, margin }: NestRequest): (sheet: NestedSheet) => string[] {
  const blanks: Blank[] = items.map(({ shape }) => blankOf(shape));
  const turnedBoxes = new Map<string, Bounds>();
  const verdicts = new Map<string, string | undefined>();

  const boxOf = ({ item, x, y, angle }: Placement): Bounds => {
    const box = remembered(turnedBoxes, `${item} ${angle}`, () =>
      boundsOf([placeContour(items[item]!.shape.outline, { x: 0, y: 0, angle })]),
    );
    return { minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y };
  };
  const faultBetween = (a: Placement, b: Placement): string | undefined => {
    const pose = relativePose(a, b);
    // Poses with one key differ by a tenth of the slack at most, even 100 m from a part's origin.
    const place = `${Math.round(pose.x * 2e6)} ${Math.round(pose.y * 2e6)} ${Math.round(pose.angle * 2e11)}`;
    return remembered(verdicts, `${a.item} ${b.item} ${place}`, () =>
      pairFault(blanks[a.item]!, blanks[b.item]!, pose, gap),
    );
  };

  return ({ width, height, placements }) => {
    const faults: string[] = [];
    const boxes = placements.map(boxOf);
    boxes.forEach((box, part) => {
      const toEdge = Math.min(box.minX, box.minY, width - box.maxX, height - box.maxY);
      if (toEdge >= margin - NEST_SLACK) return;
      faults.push(`part ${part + 1} is ${toEdge.toFixed(5)} mm from the edge, less than the margin of ${margin} mm`);
    });
    forNearBoxes(boxes, gap, (a, b) => {
      const fault = faultBetween(placements[a]!, placements[b]!);
      if (fault) faults.push(`parts ${a + 1} and ${b + 1} ${fault}`);
    });
    return faults;
  };
}

const samePlacements = (a: readonly Placement[], b: readonly Placement[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ item, x, y, angle }, at) => item === b[at]!.item && x === b[at]!.x && y === b[at]!.y && angle === b[at]!.angle,
  );

/**
 * The faults of the nested sheets, as sentences. A sheet with `sameAs` is compared with that sheet, not measured
 * again.
 */
export function verifyNest(request: NestRequest, sheets: readonly NestedSheet[]): string[] {
  const isReal = ({ item, x, y, angle }: Placement): boolean => item in request.items && Number.isFinite(x + y + angle);
  const unreal = sheets.findIndex(({ placements }) => !placements.every(isReal));
  if (unreal >= 0) return [`Sheet ${unreal + 1} holds a part that was not ordered or has no position.`];

  const check = sheetChecker(request);
  const sheetFaults = sheets.flatMap((sheet, index) => {
    if (sheet.sameAs !== undefined) {
      const first = sheet.sameAs < index ? sheets[sheet.sameAs] : undefined;
      if (!first || !samePlacements(first.placements, sheet.placements)) {
        return [`Sheet ${index + 1} is marked as a repeat of sheet ${sheet.sameAs + 1}, but does not repeat it.`];
      }
      if (first.width === sheet.width && first.height === sheet.height) return [];
    }
    return check(sheet).map((fault) => `On sheet ${index + 1}, ${fault}.`);
  });
  return [...stockFaults(request, sheets), ...quantityFaults(request, sheets), ...sheetFaults];
}
