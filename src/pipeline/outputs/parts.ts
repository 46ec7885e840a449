import { layerWarnings, loneDrawing } from '../../drawing/sheet.js';
import { refuse } from '../../errors.js';
import { formatPlate } from '../../job/format.js';
import { grouped, LIMITS } from '../../job/limits.js';
import { countOf } from '../../parts/model.js';
import { partFormat } from '../drawn.js';
import { drawingFiles, type Output, together } from '../output.js';
import type { OutputKind } from './kind.js';

/** `STEM-part-01`, in each flat format: every different part alone, for a cutter who does the nesting. */
export const PART_FILES: OutputKind = {
  isWanted: ({ eachPart }) => eachPart,
  check(job) {
    if (!partFormat(job)) refuse({ option: 'format', message: 'A file for each part needs dxf, svg or pdf. Add one.' });
  },
  async make({ job, partFiles }) {
    if (partFiles.length > LIMITS.sheets) {
      refuse({
        option: 'eachPart',
        message: `The job has more than the limit of ${grouped(LIMITS.sheets)} different parts. Make several smaller jobs.`,
      });
    }
    const outputs: Output[] = [];
    for (const { stem, parts, piece } of partFiles) {
      const title = [piece.label, `cut ${countOf(parts)}`, formatPlate(parts[0].member, job.units)];
      const drawing = { ...loneDrawing(piece, job), title: title.filter(Boolean).join(', ') };
      outputs.push(await drawingFiles(stem, drawing, job));
    }
    const labels = partFiles.map(({ piece }) => piece.label);
    return together([...outputs, { files: [], warnings: layerWarnings(job, labels) }]);
  },
};
