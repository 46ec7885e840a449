import { refuse } from '../../errors.js';
import { formatLength } from '../../job/format.js';
import { grouped, LIMITS } from '../../job/limits.js';
import { type Job, screwsOf } from '../../job/model.js';
import { screwPlans } from '../../parts/model.js';
import { renderStl } from '../../render/stl.js';
import { solidThickness } from '../../solid/flights.js';
import { screwSolid, turnsOf } from '../../solid/screw.js';
import { type Output, together } from '../output.js';
import { type NestedJob, type OutputKind, stemForScrew } from './kind.js';

function checkStlSize(job: Job): void {
  const turns = screwsOf(job).reduce((sum, screw) => sum + turnsOf(screw), 0);
  if (turns <= LIMITS.solidCoils) return;
  refuse({
    option: 'format',
    message: `stl takes at most ${grouped(LIMITS.solidCoils)} coils in a job, and this one has ${grouped(Math.ceil(turns))}. Leave it out, or give fewer coils.`,
  });
}

function stlFiles({ job, layout }: NestedJob): Output {
  const screws = screwPlans(job, layout.plan);
  if (screws.length === 0) return { files: [], warnings: ['Plain ring parts form no screw, so there is no STL.'] };
  return together(
    screws.map((screw) => {
      const { carrier, flights } = screwSolid(screw);
      const name = `${stemForScrew(job, '', screw.entry, screws.length)}.stl`;
      const warnings = screw.entry.sections
        .filter(({ thickness, flanks }) => thickness === 0 && flanks === 1)
        .map(
          (section) =>
            `A solid needs a thickness, so the flight in ${name} is ${formatLength(solidThickness(section), job.units)} thick.`,
        );
      return { files: [{ name, bytes: renderStl([...carrier, ...flights]) }], warnings };
    }),
  );
}

/** `STEM.stl`: each formed screw as a solid. */
export const STL_FILES: OutputKind = {
  isWanted: ({ formats }) => formats.includes('stl'),
  checkJob: checkStlSize,
  make: stlFiles,
};
