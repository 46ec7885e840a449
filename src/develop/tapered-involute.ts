import { refuse } from '../errors.js';
import { TURN, toRadians } from '../geometry/point.js';
import { along3, cylindrical } from '../geometry/point3.js';
import { lastGood, spaced } from '../geometry/sampling.js';
import { formatAngle, formatLength, round } from '../job/format.js';
import { LIMITS } from '../job/limits.js';
import type { Section } from '../job/model.js';
import { envelopeOf } from './envelope.js';
import { type Generatrix, generatrices } from './generatrix.js';
import { angleFix, baseLeadAngleOf, baseRadiusOf } from './involute.js';
import type { Development, Surface } from './model.js';
import { cellFor, taperedStrip } from './tapered-strip.js';

/** What decides whether the surface exists changes slowly along the shaft, and not at all with the azimuth. */
const STATIONS = 96;
const STEEPEST = 89;

interface Fault {
  readonly u: number;
  readonly cause: string;
}

/** The surface must also exist where it laps over the next section, to the end of the strip's last cell. */
function lapCoils({ hand, handAfter, overlap, rootEnd, pitchEnd, coils }: Section): number {
  // A lap is measured further out than the root, so this is ample.
  const lap = handAfter === hand ? overlap / Math.hypot(Math.PI * rootEnd, pitchEnd) : 0;
  return Math.ceil(lap / cellFor(coils)) * cellFor(coils);
}

/** The inside bend radius where it is tightest on the line at `u`; negative where neighbouring lines cross. */
function bendRadiusAt(section: Section, baseLeadAngle: number, lineAt: (u: number) => Generatrix, u: number): number {
  const step = section.coils * 1e-7;
  const from = Math.min(u, section.coils + lapCoils(section) - step);
  const line = lineAt(u);
  const fanning = (lineAt(from + step).turning - lineAt(from).turning) / step;
  const slope = Math.tan(baseLeadAngle);
  const spacing = line.travel.y + Math.min(0, fanning * (line.toTip + (section.thickness / 2) * slope));
  return spacing / Math.abs(fanning) / slope;
}

function firstFault(section: Section, flankAngle: number): Fault | undefined {
  const baseLeadAngle = baseLeadAngleOf(section, flankAngle);
  const lineAt = generatrices(section, baseLeadAngle);
  const shaftSlope = envelopeOf(section).inner.slope;
  const causeAt = (u: number): string | undefined => {
    const line = lineAt(u);
    if (!(line.travel.y > 0)) return 'the root climbs more steeply than the flight can';
    if (Math.cos(line.swing) <= shaftSlope * Math.tan(baseLeadAngle)) return 'the flight would lean into the shaft';
    const width = line.toTip - line.toRoot;
    if (!(width > LIMITS.feature / 2 && width < LIMITS.length))
      return 'the flight would not reach its outside diameter';
    const bendRadius = bendRadiusAt(section, baseLeadAngle, lineAt, u);
    if (!(bendRadius > 0)) return 'its straight lines would cross';
    return bendRadius < section.minBendRadius
      ? `it would bend tighter than ${formatLength(section.minBendRadius, section.units)}`
      : undefined;
  };
  let sound: number | undefined;
  for (const station of spaced(0, section.coils + lapCoils(section), STATIONS)) {
    const cause = causeAt(station);
    if (cause) return { u: sound === undefined ? 0 : lastGood(sound, station, (u) => !causeAt(u), 16), cause };
    sound = station;
  }
  return undefined;
}

/** In whole hundredths of a degree, as it is quoted: exactly at the limit, the lines would fan out infinitely fast. */
function leastFlankAngle(section: Section): number | undefined {
  const works = (degrees: number): boolean => !firstFault(section, toRadians(degrees));
  const step = 0.5;
  const first = spaced(0, STEEPEST, STEEPEST / step).find(works);
  if (first === undefined) return undefined;
  const limit = lastGood(first, Math.max(0, first - step), works, 14);
  return toRadians(round(limit + 0.001, 2, 'up'));
}

function refuseAngle(section: Section, flankAngle: number, fault: Fault, least: number | undefined): never {
  const place = `${formatLength(envelopeOf(section).heightAt(fault.u), section.units)} along the shaft (coil ${round(fault.u, 2)})`;
  const cure =
    least === undefined
      ? 'No flank angle works along the whole screw. Use less taper, or the sectional method.'
      : `The smallest angle that works along the whole screw is ${formatAngle(least)}.`;
  return refuse({
    option: 'flankAngle',
    message: `At ${formatAngle(flankAngle)} there is no exact surface from ${place}: ${fault.cause}. ${cure}`,
    fix: least === undefined ? { option: 'method', value: 'sectional' } : angleFix(least, 'nearest'),
  });
}

/** Ichikawa's surface generalised: the surface of constant slope through the root curve, which bending alone forms. */
export function developTaperedInvolute(section: Section): Development {
  const least = leastFlankAngle(section);
  const flankAngle = section.flankAngle === 'min' ? (least ?? toRadians(45)) : section.flankAngle;
  const fault = firstFault(section, flankAngle);
  if (fault) refuseAngle(section, flankAngle, fault, least);

  const baseLeadAngle = baseLeadAngleOf(section, flankAngle);
  const [cos, sin] = [Math.cos(baseLeadAngle), Math.sin(baseLeadAngle)];
  const lineAt = generatrices(section, baseLeadAngle);
  const surface: Surface = (u, across) => {
    const { radius, height, swing, toRoot, toTip } = lineAt(u);
    const start = cylindrical(radius, TURN * u, height - section.thickness / 2 / cos);
    const direction = cylindrical(cos, TURN * u + swing, sin);
    return {
      point: along3(start, direction, toRoot + (toTip - toRoot) * across),
      normal: cylindrical(-sin, TURN * u + swing, cos),
    };
  };
  const leanAt = (u: number): number => {
    const { radius, swing, toTip } = lineAt(u);
    const run = toTip + (section.bevel && section.mount === 'drum' ? -0.5 : 0.5) * section.thickness * (sin / cos);
    const ahead = Math.atan2(run * cos * Math.sin(swing), radius + run * cos * Math.cos(swing)) / TURN;
    const { heightAt } = envelopeOf(section);
    return run * sin - (heightAt(u + ahead) - heightAt(u));
  };
  const stations = spaced(0, section.coils, STATIONS);
  return {
    figures: {
      method: 'involute',
      flankAngle,
      limitFlankAngle: Math.min(least ?? flankAngle, flankAngle),
      baseLeadAngle,
      baseRadius: baseRadiusOf(section, baseLeadAngle),
      lean: Math.max(...stations.map(leanAt)),
      bendRadius: Math.min(...stations.map((u) => bendRadiusAt(section, baseLeadAngle, lineAt, u))),
    },
    strip: taperedStrip(lineAt, section.coils),
    surface,
    acrossInFlat: (_, across) => across,
  };
}
