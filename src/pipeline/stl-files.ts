import { screwSolid, solidThickness } from '../develop/solid.js';
import { refuse } from '../errors.js';
import { formatLength } from '../job/format.js';
import { grouped, LIMITS } from '../job/limits.js';
import type { Job } from '../job/model.js';
import type { Plan } from '../parts/model.js';
import { renderStl } from '../render/stl.js';
import { stemForScrew } from './aids.js';
import { type Output, together } from './output.js';

export function checkStlSize({ formats, screws }: Job): void {
  const turns = screws.reduce((sum, { coils, starts }) => sum + coils * starts, 0);
  if (!formats.includes('stl') || turns <= LIMITS.solidCoils) return;
  refuse({
    option: 'format',
    message: `stl takes at most ${grouped(LIMITS.solidCoils)} coils in a job, and this one has ${grouped(Math.ceil(turns))}. Leave it out, or give fewer coils.`,
  });
}

export function stlFiles(job: Job, { screws }: Plan): Output {
  if (!job.formats.includes('stl')) return together([]);
  if (screws.length === 0) return { files: [], warnings: ['Plain ring parts form no screw, so there is no STL.'] };
  return together(
    screws.map(({ flight }, index) => {
      const { shaft, flights } = screwSolid(flight);
      const name = `${stemForScrew(job, '', index)}.stl`;
      const isFilledOut = flight.screw.thickness === 0 && flight.screw.flanks === 1;
      const note = `A solid needs a thickness, so the flight in ${name} is ${formatLength(solidThickness(flight), job.units)} thick.`;
      return { files: [{ name, bytes: renderStl([shaft, ...flights]) }], warnings: isFilledOut ? [note] : [] };
    }),
  );
}
