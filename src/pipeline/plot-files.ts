import type { Drawing } from '../drawing/model.js';
import type { Format, Units } from '../job/model.js';
import { drawingFiles, type Output } from './output.js';

/** A plot is for people, so it is never written as DXF. */
export const plotFiles = (
  stem: string,
  plot: Drawing,
  { format, units }: { readonly format: readonly Format[]; readonly units: Units },
): Promise<Output> =>
  drawingFiles(stem, plot, { formats: format.filter((each) => each !== 'dxf'), dxfVersion: '2007', units });
