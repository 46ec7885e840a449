import { type Dash, type Drawing, LAYERS, type Layer } from '../drawing/model.js';
import type { Contour } from '../geometry/contour.js';
import type { Units } from '../job/model.js';
import { decimal } from './decimal.js';
import { DASH_PATTERNS } from './style.js';

/** A group code and its value. */
export type Tag = readonly [code: number, value: string | number];

export interface LineType {
  readonly name: string;
  /** Positive is drawn and negative skipped. */
  readonly pattern: readonly number[];
}

export interface DxfPolyline {
  readonly layer: Layer;
  readonly lineType: string | undefined;
  readonly contour: Contour;
}

/** What both versions of DXF say about a sheet. */
export interface DxfSheet {
  /** Writes mm in the file's unit. */
  length(mm: number): string;
  readonly header: Readonly<Record<string, readonly Tag[]>>;
  /** The record of a viewport that opens on the whole sheet. */
  readonly view: readonly Tag[];
  readonly lineTypes: readonly LineType[];
  /** Only those in use, in working order. */
  readonly layers: readonly Layer[];
  /** In the order of the layers, and within a layer in that of the items. */
  readonly polylines: readonly DxfPolyline[];
}

const LINE_TYPE_NAMES: Record<Dash, string> = { dashed: 'DASHED', 'dash-dot': 'DASHDOT' };
const UNITS = { mm: { size: 1, places: 6, code: 4 }, in: { size: 25.4, places: 8, code: 1 } };

/** The rest of a viewport, which strict readers need whole: a usual lens, and no clipping, twist, snap or grid. */
const PLAIN_VIEW: readonly Tag[] = [
  [42, 50],
  ...[43, 44, 50, 51, 71].map((code): Tag => [code, 0]),
  [72, 1000],
  [73, 1],
  [74, 3],
  ...[75, 76, 77, 78].map((code): Tag => [code, 0]),
];

/** Twelve places keep an arc on a 100 m chord within a nanometre. */
export const bulgeText = (bulge: number): string => decimal(bulge, 12);

export function dxfSheet({ width, height, items }: Drawing, units: Units): DxfSheet {
  const length = (mm: number): string => decimal(mm / UNITS[units].size, UNITS[units].places);
  const point = (code: number, x: number, y: number): Tag[] => [
    [code, length(x)],
    [code + 10, length(y)],
  ];
  const polylines = LAYERS.flatMap((layer) =>
    items.flatMap((item) => {
      if (item.kind !== 'path' || item.layer !== layer) return [];
      const lineType = item.dash && LINE_TYPE_NAMES[item.dash];
      return item.contours
        .filter(({ vertices }) => vertices.length > 1)
        .map((contour) => ({ layer, lineType, contour }));
    }),
  );
  return {
    length,
    header: {
      DWGCODEPAGE: [[3, 'ANSI_1252']],
      INSUNITS: [[70, UNITS[units].code]],
      MEASUREMENT: [[70, units === 'mm' ? 1 : 0]],
      EXTMIN: [...point(10, 0, 0), [30, 0]],
      EXTMAX: [...point(10, width, height), [30, 0]],
      LIMMIN: point(10, 0, 0),
      LIMMAX: point(10, width, height),
    },
    view: [
      [2, '*ACTIVE'],
      [70, 0],
      [10, 0],
      [20, 0],
      [11, 1],
      [21, 1],
      ...point(12, width / 2, height / 2),
      // Snap base, snap spacing and grid spacing.
      ...point(13, 0, 0),
      ...point(14, 10, 10),
      ...point(15, 10, 10),
      // Looking down z, at the origin.
      [16, 0],
      [26, 0],
      [36, 1],
      ...point(17, 0, 0),
      [37, 0],
      [40, length(height * 1.1)],
      [41, decimal(width / height)],
      ...PLAIN_VIEW,
    ],
    lineTypes: (['dashed', 'dash-dot'] as const).map((dash) => ({
      name: LINE_TYPE_NAMES[dash],
      pattern: DASH_PATTERNS[dash].map((mm, index) => Number(length(index % 2 === 0 ? mm : -mm))),
    })),
    layers: LAYERS.filter((layer) => polylines.some((polyline) => polyline.layer === layer)),
    polylines,
  };
}
