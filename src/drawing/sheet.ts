import { boundsOf, type Size, sizeOf } from '../geometry/bounds.js';
import type { Contour } from '../geometry/contour.js';
import { withEndsClear } from '../geometry/open-ends.js';
import { type Pose, placeContour } from '../geometry/transform.js';
import type { Job, LayerChoice } from '../job/model.js';
import type { Fold, Mark, Piece } from '../parts/model.js';
import { MARK_CLEARANCE, writtenPattern } from '../parts/written.js';
import { cutsInOrder } from './cut-order.js';
import { engrave, letteringWarnings } from './engrave.js';
import { type Dash, type Drawing, isCut, type Layer, type PathItem } from './model.js';

const DASHES: Readonly<Record<Fold, Dash>> = { valley: 'dashed', mountain: 'dash-dot' };
const USUAL_LAYERS: readonly LayerChoice[] = ['cut', 'bend', 'mark', 'label'];
/** mm round a part that has a sheet to itself. */
const LONE_MARGIN = 5;

interface PlacedPiece {
  readonly part: Piece;
  readonly pose: Pose;
}

type Style = Partial<Pick<Job, 'cutOnly' | 'flatten' | 'layers' | 'lineWidth'>>;

/** The layers that a cutter's file may hold. */
export function layersOf({ cutOnly, layers = USUAL_LAYERS }: Style): Layer[] {
  const all = layers.map((choice) => choice.toUpperCase() as Uppercase<LayerChoice>);
  return cutOnly ? all.filter(isCut) : all;
}

export const layerOf = ({ layer, fold }: Mark, layers: readonly Layer[]): Layer =>
  fold === 'mountain' && layers.includes('DOWN') ? 'DOWN' : layer;

/** What the user should know of the layers, where the labels hold these `names`. */
export function layerWarnings(style: Style, names: readonly string[]): string[] {
  const layers = layersOf(style);
  return [
    ...(layers.includes('LABEL') ? letteringWarnings(names) : []),
    ...(layers.includes('CUT') ? [] : ['The layers do not include cut, so the files hold no outlines to cut.']),
  ];
}

/** mm. bCNC joins points that lie within 0.02 % of their distance from the origin, so a large sheet needs more. */
function cutClearanceFor(placed: readonly PlacedPiece[]): number {
  const slitted = placed.filter(({ part }) => part.pattern.slits.length > 0);
  const { maxX, maxY } = boundsOf(slitted.map(({ part, pose }) => placeContour(part.pattern.shape.outline, pose)));
  return Math.max(1, Math.ceil(Math.hypot(Math.max(0, maxX), Math.max(0, maxY)) / 480)) / 10;
}

/** Labels and marks, then the cuts in working order. */
export function partItems(placed: readonly PlacedPiece[], style: Style = {}): PathItem[] {
  const layers = layersOf(style);
  const clearance = cutClearanceFor(placed);
  const written = placed.map(({ part, pose }) => ({
    ...part,
    pattern: writtenPattern(part.pattern, style.flatten, clearance),
    pose,
  }));
  const path = (layer: Layer, contours: readonly Contour[], dash?: Dash): PathItem[] =>
    layers.includes(layer) && contours.length > 0 ? [{ kind: 'path', layer, dash, contours }] : [];
  const markings = written.flatMap(({ pose, ...part }) => {
    const strokes = layers.includes('LABEL') ? withEndsClear(engrave(part), [], MARK_CLEARANCE, 'short') : [];
    return [
      ...path(
        'LABEL',
        strokes.map((stroke) => placeContour(stroke, pose)),
      ),
      ...part.pattern.marks.flatMap((mark) =>
        path(layerOf(mark, layers), [placeContour(mark.contour, pose)], mark.fold && DASHES[mark.fold]),
      ),
    ];
  });
  const { inner, outlines } = cutsInOrder(written);
  return [
    ...markings,
    ...inner.flatMap((cut) => path(layers.includes('INNER') ? 'INNER' : 'CUT', [cut])),
    ...outlines.flatMap((cut) => path('CUT', [cut])),
  ];
}

export function sheetDrawing(
  title: string,
  sheet: Size & { readonly placed: readonly PlacedPiece[] },
  style: Style,
): Drawing {
  const { width, height, placed } = sheet;
  return { title, width, height, items: partItems(placed, style), lineWidth: style.lineWidth };
}

/** Parts one above the other, unturned and centred, on a sheet that just holds them. The first gives its title. */
export function stackedDrawing(parts: readonly Piece[], style: Style): Drawing {
  const boxed = parts.map((part) => ({ part, box: boundsOf([part.pattern.shape.outline]) }));
  const widest = Math.max(...boxed.map(({ box }) => sizeOf(box).width));
  let top = LONE_MARGIN;
  const placed = boxed.map(({ part, box }) => {
    const { width, height } = sizeOf(box);
    const pose = { x: LONE_MARGIN + (widest - width) / 2 - box.minX, y: top - box.minY, angle: 0 };
    top += height + LONE_MARGIN;
    return { part, pose };
  });
  const sheet = { width: Math.ceil(widest + 2 * LONE_MARGIN), height: Math.ceil(top), placed };
  return sheetDrawing(parts[0]?.label ?? '', sheet, style);
}

export const loneDrawing = (part: Piece, style: Style): Drawing => stackedDrawing([part], style);
