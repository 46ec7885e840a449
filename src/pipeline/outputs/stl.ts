import { screwSolid, solidThickness } from '../../develop/solid.js';
import { refuse } from '../../errors.js';
import { formatLength } from '../../job/format.js';
import { grouped, LIMITS } from '../../job/limits.js';
import { type Job, screwsOf } from '../../job/model.js';
import { screwsIn } from '../../parts/model.js';
import { renderStl } from '../../render/stl.js';
import { type Output, together } from '../output.js';
import { type NestedJob, type OutputKind, stemForScrew } from './kind.js';

function checkStlSize(job: Job): void {
  const turns = screwsOf(job).reduce((sum, { coils, starts }) => sum + coils * starts, 0);
  if (turns <= LIMITS.solidCoils) return;
  refuse({
    option: 'format',
    message: `stl takes at most ${grouped(LIMITS.solidCoils)} coils in a job, and this one has ${grouped(Math.ceil(turns))}. Leave it out, or give fewer coils.`,
  });
}

function stlFiles({ job, layout }: NestedJob): Output {
  const screws = screwsIn(layout.plan);
  if (screws.length === 0) return { files: [], warnings: ['Plain ring parts form no screw, so there is no STL.'] };
  return together(
    screws.map(({ entry, flight }) => {
      const { shaft, flights } = screwSolid(flight);
      const name = `${stemForScrew(job, '', entry)}.stl`;
      const isFilledOut = flight.screw.thickness === 0 && flight.screw.flanks === 1;
      const note = `A solid needs a thickness, so the flight in ${name} is ${formatLength(solidThickness(flight), job.units)} thick.`;
      return { files: [{ name, bytes: renderStl([shaft, ...flights]) }], warnings: isFilledOut ? [note] : [] };
    }),
  );
}

/** `STEM.stl`: each formed screw as a solid. */
export const STL_FILES: OutputKind = {
  isWanted: ({ formats }) => formats.includes('stl'),
  checkJob: checkStlSize,
  make: stlFiles,
};
