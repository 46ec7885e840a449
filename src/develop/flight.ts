import { refuse } from '../errors.js';
import { formatLength } from '../job/format.js';
import { LIMITS } from '../job/limits.js';
import type { Section } from '../job/model.js';
import { isTapered } from '../job/model.js';
import { stripForHand, surfaceForHand } from './hand.js';
import { developInvolute } from './involute.js';
import type { Development, Flight } from './model.js';
import { developSectional } from './sectional.js';
import { developTaperedInvolute } from './tapered-involute.js';
import { developTaperedSectional } from './tapered-sectional.js';

export function developFlight(section: Section): Flight {
  const development = developRightHand(section);
  const flight = {
    ...development,
    section,
    strip: stripForHand(development.strip, section.hand),
    surface: surfaceForHand(development.surface, section.hand),
  };
  checkRoomForPlate(flight);
  if (flight.ring && flight.ring.outerRadius > LIMITS.length) {
    refuse({
      option: 'pitch',
      message: `${formatLength(section.pitch, section.units)} is too long a pitch for this shaft: the blank's radius would be over the limit of ${LIMITS.length / 1000} m. Check the pitch and its unit.`,
    });
  }
  return flight;
}

function developRightHand(section: Section): Development {
  if (section.method === 'involute')
    return isTapered(section) ? developTaperedInvolute(section) : developInvolute(section);
  return isTapered(section) ? developTaperedSectional(section) : developSectional(section);
}

/** The plate's thickness along the shaft, where it is greatest: at the root. */
export const axialThickness = ({ section, surface }: Flight, u = 0): number =>
  section.thickness / surface(u, 0).normal.z;

function checkRoomForPlate(flight: Flight): void {
  const { section } = flight;
  for (const [u, pitch] of [
    [0, section.pitch],
    [section.coils, section.pitchEnd],
  ] as const) {
    const crowding = axialThickness(flight, u) / (pitch / section.starts);
    if (crowding < 1) continue;
    refuse({
      option: 'thickness',
      message: `${formatLength(section.thickness, section.units)} plate leaves no room between turns that are ${formatLength(pitch / section.starts, section.units)} apart. Use plate under ${formatLength(section.thickness / crowding, section.units, 'down')}, or a longer pitch.`,
    });
  }
}
