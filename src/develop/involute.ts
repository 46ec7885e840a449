import { type Problem, refuse } from '../errors.js';
import { TURN, toDegrees, toRadians } from '../geometry/point.js';
import { cylindrical } from '../geometry/point3.js';
import { formatAngle, formatLength, type Rounding, round } from '../job/format.js';
import { LIMITS } from '../job/limits.js';
import type { Section } from '../job/model.js';
import { envelopeOf, fixedSide } from './envelope.js';
import type { Development, Surface } from './model.js';
import { ringOf, ringStrip } from './ring-strip.js';

// Ichikawa, "A Screw Surface of a Board" (1967). The equation numbers are his.

/** Angles are quoted to the minute, so one this little under the limit (the paper's own 13°16′) means the limit. */
const HALF_MINUTE = toRadians(0.5 / 60);

function meanLeadSlope(section: Section): number {
  const { inner, outer } = envelopeOf(section);
  return section.pitch / (TURN * ((inner.radius + outer.radius) / 2));
}

/** β_g from α (Eqs. 5 and 6). */
export const baseLeadAngleOf = (section: Section, flankAngle: number): number =>
  Math.atan(Math.hypot(Math.tan(flankAngle), meanLeadSlope(section)));

const flankAngleOf = (section: Section, baseSlopeSquared: number): number =>
  Math.atan(Math.sqrt(baseSlopeSquared - meanLeadSlope(section) ** 2));

/** r_g (Eq. 7). */
export const baseRadiusOf = (section: Section, baseLeadAngle: number): number =>
  section.pitch / (TURN * Math.tan(baseLeadAngle));

/** How far the surface has risen at a radius, in an axial section, since the base cylinder. */
export function riseAt(pitch: number, baseRadius: number, radius: number): number {
  const roll = Math.acos(Math.min(1, baseRadius / radius));
  return (pitch / TURN) * (Math.tan(roll) - roll);
}

export const angleFix = (limit: number, rounding: Rounding): Problem['fix'] => ({
  option: 'flankAngle',
  value: String(round(toDegrees(limit), 2, rounding)),
});

/**
 * The flank angles at which the root bends no tighter than allowed. With no least radius, the lower one is Eq. 22.
 * Squared, the bend radius is x·(r_b² + p² − p²x), where x = 1 / sin²β_g and p = P / 2π.
 */
function workingAngles(section: Section): { readonly least: number; readonly most: number } {
  const rootRadius = envelopeOf(section).inner.radius;
  const rise = (section.pitch / TURN) ** 2;
  const half = (rootRadius ** 2 + rise) / (2 * rise);
  const spread = Math.sqrt(half ** 2 - section.minBendRadius ** 2 / rise);
  if (!(half + spread > 1)) {
    const widest = half > 1 ? half * Math.sqrt(rise) : rootRadius;
    refuse({
      option: 'minBendRadius',
      message: `No flank angle gives the inner edge a bend radius as large as ${formatLength(section.minBendRadius, section.units)}. On this shaft the radius stays under ${formatLength(widest, section.units, 'down')}. Use thinner plate, a smaller bend radius or a larger shaft.`,
    });
  }
  const angleAt = (x: number): number => (x > 1 ? flankAngleOf(section, 1 / (x - 1)) : Math.PI / 2);
  return { least: angleAt(half + spread), most: angleAt(half - spread) };
}

function chooseFlankAngle(section: Section, least: number, most: number): number {
  const asked = section.flankAngle === 'min' ? least : section.flankAngle;
  const reason =
    section.minBendRadius > 0
      ? `the root would bend tighter than ${formatLength(section.minBendRadius, section.units)}`
      : 'no exact surface reaches the shaft';
  if (asked < least - HALF_MINUTE) {
    refuse({
      option: 'flankAngle',
      message: `${formatAngle(asked)} is under this screw's limit of ${formatAngle(least, 'up')}: below that, ${reason}. For a flight at 90° to the shaft, use the sectional method.`,
      fix: angleFix(least, 'up'),
    });
  }
  if (asked > most) {
    refuse({
      option: 'flankAngle',
      message: `${formatAngle(asked)} is over this screw's limit of ${formatAngle(most, 'down')}: above that, ${reason}.`,
      fix: angleFix(most, 'down'),
    });
  }
  return Math.max(asked, least);
}

function refuseThickPlate(section: Section): never {
  return refuse({
    option: 'thickness',
    message: `${formatLength(section.thickness, section.units)} plate is too thick: at this flank angle it fills the whole height of the flight. Use thinner plate or a larger outside diameter.`,
  });
}

export function developInvolute(section: Section): Development {
  const { inner, outer } = envelopeOf(section);
  const { least, most } = workingAngles(section);
  const flankAngle = chooseFlankAngle(section, least, most);
  const baseLeadAngle = baseLeadAngleOf(section, flankAngle);
  const [cos, sin] = [Math.cos(baseLeadAngle), Math.sin(baseLeadAngle)];
  const baseRadius = baseRadiusOf(section, baseLeadAngle);
  // Eqs. 9 and 10. At the limit the root lies on the base cylinder, where rounding would leave a false sliver.
  const onBase = flankAngle === least && section.minBendRadius === 0;
  const toShaft = onBase ? 0 : Math.sqrt(Math.max(0, inner.radius ** 2 - baseRadius ** 2)) / cos;
  const toOutside = Math.sqrt(outer.radius ** 2 - baseRadius ** 2) / cos;
  // The blank is the mid-surface. Cut square, its concave face meets the shaft and its convex face the outside.
  const faceShift = (section.thickness / 2) * (sin / cos);
  const bevelled = section.bevel && fixedSide(section);
  const rootTangent = bevelled === 'root' ? Math.max(0, toShaft - faceShift) : toShaft + faceShift;
  const tipTangent = bevelled === 'tip' ? toOutside + faceShift : toOutside - faceShift;
  if (toOutside - toShaft - 2 * faceShift < LIMITS.feature / 2) refuseThickPlate(section);
  // Eqs. 8 and 14.
  const ring = ringOf(baseRadius / cos ** 2, rootTangent, tipTangent, TURN * cos);

  // The concave face meets the shaft at azimuth 0 and height 0.
  const lag = Math.atan2(toShaft * cos, baseRadius);
  const surface: Surface = (u, across) => {
    const contact = cylindrical(baseRadius, TURN * u - lag, section.pitch * u);
    const forward = cylindrical(1, TURN * u - lag + Math.PI / 2, 0);
    const run = rootTangent + (tipTangent - rootTangent) * across;
    return {
      point: {
        x: contact.x + forward.x * run * cos,
        y: contact.y + forward.y * run * cos,
        z: contact.z + (run - toShaft) * sin - section.thickness / 2 / cos,
      },
      normal: { x: -forward.x * sin, y: -forward.y * sin, z: cos },
    };
  };
  const lean = riseAt(section.pitch, baseRadius, outer.radius) - riseAt(section.pitch, baseRadius, inner.radius);
  const bendRadius = (toShaft * cos) / sin;
  return {
    figures: { method: 'involute', flankAngle, limitFlankAngle: least, baseLeadAngle, baseRadius, lean, bendRadius },
    ring,
    strip: ringStrip(ring),
    surface,
    acrossInFlat: (_, across) => across,
  };
}
