import type { NestControl } from '../../nester/model.js';
import { Remote } from './remote.js';

/** The nester has no more searches than this under way at once. */
const MOST_WORKERS = 4;

/** Workers for the nester's tasks. One core is left to the page; with no two to spare, there is no pool. */
export function createWorkerPool(cores: number): NestControl['runTask'] {
  const size = Math.min(MOST_WORKERS, cores - 1);
  if (!(size > 1)) return undefined;
  const members = Array.from({ length: size }, () => ({ remote: new Remote(), load: 0 }));
  return async (task) => {
    const member = members.reduce((idlest, other) => (other.load < idlest.load ? other : idlest));
    member.load++;
    try {
      return await member.remote.call('runTask', task);
    } finally {
      member.load--;
    }
  };
}
