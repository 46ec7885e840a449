import { refuse } from '../errors.js';
import { isTapered } from '../job/entries.js';
import { formatLength } from '../job/format.js';
import { LIMITS } from '../job/limits.js';
import type { Screw } from '../job/model.js';
import { stripForHand, surfaceForHand } from './hand.js';
import { developInvolute } from './involute.js';
import type { Development, Flight } from './model.js';
import { developSectional } from './sectional.js';
import { developTaperedInvolute } from './tapered-involute.js';
import { developTaperedSectional } from './tapered-sectional.js';

export function developFlight(screw: Screw): Flight {
  const development = developRightHand(screw);
  const flight = {
    ...development,
    screw,
    strip: stripForHand(development.strip, screw.hand),
    surface: surfaceForHand(development.surface, screw.hand),
  };
  checkRoomForPlate(flight);
  if (flight.ring && flight.ring.outerRadius > LIMITS.length) {
    refuse({
      option: 'pitch',
      message: `${formatLength(screw.pitch, screw.units)} is too long a pitch for this shaft: the blank's radius would be over the limit of ${LIMITS.length / 1000} m. Check the pitch and its unit.`,
    });
  }
  return flight;
}

function developRightHand(screw: Screw): Development {
  if (screw.method === 'involute') return isTapered(screw) ? developTaperedInvolute(screw) : developInvolute(screw);
  return isTapered(screw) ? developTaperedSectional(screw) : developSectional(screw);
}

/** The plate's thickness along the shaft, where it is greatest: at the root. */
export const axialThickness = ({ screw, surface }: Flight, u = 0): number => screw.thickness / surface(u, 0).normal.z;

function checkRoomForPlate(flight: Flight): void {
  const { screw } = flight;
  for (const [u, pitch] of [
    [0, screw.pitch],
    [screw.coils, screw.pitchEnd],
  ] as const) {
    const crowding = axialThickness(flight, u) / (pitch / screw.starts);
    if (crowding < 1) continue;
    refuse({
      option: 'thickness',
      message: `${formatLength(screw.thickness, screw.units)} plate leaves no room between turns that are ${formatLength(pitch / screw.starts, screw.units)} apart. Use plate under ${formatLength(screw.thickness / crowding, screw.units, 'down')}, or a longer pitch.`,
    });
  }
}
