import { type Dash, type Drawing, type Item, LAYERS, type Layer, type TextItem } from '../drawing/model.js';

/** Laser software tells operations apart by colour. `index` is the AutoCAD colour of the same hue. */
export const LAYER_COLOURS: Record<Layer, { readonly hex: string; readonly index: number }> = {
  LABEL: { hex: '#000000', index: 7 },
  MARK: { hex: '#00a000', index: 3 },
  BEND: { hex: '#0000ff', index: 5 },
  DOWN: { hex: '#00ffff', index: 4 },
  INNER: { hex: '#ff00ff', index: 6 },
  CUT: { hex: '#ff0000', index: 1 },
};

/** Fine enough to cut along, and heavy enough for an office printer. */
export const LINE_WIDTH = 0.2;

/** Lengths in mm, drawn and skipped by turns. */
export const DASH_PATTERNS: Record<Dash, readonly number[]> = {
  dashed: [2, 1],
  'dash-dot': [3, 0.8, 0.4, 0.8],
};

export const TEXT_COLOUR = '#000000';

export interface LayerRun {
  readonly layer: Layer;
  readonly items: Item[];
}

const layerOf = (item: Item): Layer => (item.kind === 'path' ? item.layer : 'LABEL');

/**
 * A cutter's sheet gives each layer once, in working order. A page for people keeps the order of its items, since a
 * fill hides what lies under it, so a layer may come several times.
 */
export function layerRuns({ items }: Drawing): LayerRun[] {
  const forCutter = items.every((item) => item.kind === 'path' && !item.ink);
  const ordered = forCutter ? LAYERS.flatMap((layer) => items.filter((item) => layerOf(item) === layer)) : items;
  const runs: LayerRun[] = [];
  for (const item of ordered) {
    const last = runs.at(-1);
    if (last?.layer === layerOf(item)) last.items.push(item);
    else runs.push({ layer: layerOf(item), items: [item] });
  }
  return runs;
}

/** The share of a line of text that lies before its anchor. */
export const anchorShare = ({ anchor = 'start' }: TextItem): number => ({ start: 0, middle: 0.5, end: 1 })[anchor];
