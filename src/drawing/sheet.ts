import { type Bounds, boundsOf, type Size, sizeOf } from '../geometry/bounds.js';
import { type Contour, signedArea } from '../geometry/contour.js';
import { flatten } from '../geometry/flatten.js';
import { type Pose, placeContour } from '../geometry/transform.js';
import type { Job } from '../job/model.js';
import type { Fold, Piece } from '../parts/model.js';
import { engrave } from './engrave.js';
import type { Dash, Drawing, Layer, PathItem } from './model.js';

const DASHES: Readonly<Record<Fold, Dash>> = { valley: 'dashed', mountain: 'dash-dot' };
/** mm round a part that has a sheet to itself. */
const LONE_MARGIN = 5;

interface PlacedPiece {
  readonly part: Piece;
  readonly pose: Pose;
}

type Style = Partial<Pick<Job, 'cutOnly' | 'flatten'>>;

const encloses = (outer: Bounds, inner: Bounds): boolean =>
  outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;

/** Nothing is cut free while there is still work to do on it or inside it. */
function cutsInOrder(placed: readonly PlacedPiece[]): Contour[] {
  const parts = placed.map(({ part: { pattern }, pose }) => {
    const holes = pattern.shape.holes.map((hole) => placeContour(hole, pose));
    const slits = pattern.slits.map((slit) => placeContour(slit, pose));
    const outline = placeContour(pattern.shape.outline, pose);
    return { holes, inner: [...holes, ...slits], outline, box: boundsOf([outline]), area: signedArea(outline) };
  });
  const smallest = parts.reduce((least, { area }) => Math.min(least, area), Infinity);
  const bores = parts.flatMap(({ holes }) =>
    holes.filter((hole) => -signedArea(hole) > smallest).map((hole) => boundsOf([hole])),
  );
  const inBores = new Set(parts.filter(({ box }) => bores.some((bore) => encloses(bore, box))));
  const others = parts.filter((part) => !inBores.has(part));
  return [
    ...[...inBores].sort((a, b) => a.area - b.area).flatMap(({ inner, outline }) => [...inner, outline]),
    ...others.flatMap(({ inner }) => inner),
    ...others.map(({ outline }) => outline),
  ];
}

/** Labels and marks, then the cuts in working order. */
export function partItems(placed: readonly PlacedPiece[], style: Style = {}): PathItem[] {
  const path = (layer: Layer, contours: readonly Contour[], dash?: Dash): PathItem => ({
    kind: 'path',
    layer,
    dash,
    contours: contours.map((contour) => (style.flatten ? flatten(contour, style.flatten) : contour)),
  });
  const markings = (style.cutOnly ? [] : placed).flatMap(({ part, pose }) => [
    path(
      'LABEL',
      engrave(part).map((stroke) => placeContour(stroke, pose)),
    ),
    ...part.pattern.marks.map(({ layer, contour, fold }) =>
      path(layer, [placeContour(contour, pose)], fold && DASHES[fold]),
    ),
  ]);
  return [
    ...markings.filter(({ contours }) => contours.length > 0),
    ...cutsInOrder(placed).map((cut) => path('CUT', [cut])),
  ];
}

export function sheetDrawing(
  title: string,
  sheet: Size & { readonly placed: readonly PlacedPiece[] },
  style: Style,
): Drawing {
  return { title, width: sheet.width, height: sheet.height, items: partItems(sheet.placed, style) };
}

/** One part, unturned, on a sheet that just holds it. */
export function loneDrawing(part: Piece, style: Style): Drawing {
  const box = boundsOf([part.pattern.shape.outline]);
  const { width, height } = sizeOf(box);
  const pose = { x: LONE_MARGIN - box.minX, y: LONE_MARGIN - box.minY, angle: 0 };
  const sheet = { width: Math.ceil(width + 2 * LONE_MARGIN), height: Math.ceil(height + 2 * LONE_MARGIN) };
  return sheetDrawing(part.label, { ...sheet, placed: [{ part, pose }] }, style);
}
