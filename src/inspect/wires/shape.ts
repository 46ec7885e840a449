import { refuse } from '../../errors.js';
import { toRadians } from '../../geometry/point.js';
import { pairs } from '../../geometry/sampling.js';
import type { WiresSettings } from '../options.js';
import { oneOf } from '../settings.js';
import { fineMm } from '../wording.js';
import { arcFlank, type Flank, involuteFlank, straightFlank, tabledFlank } from './flanks.js';
import { axialAngleOf, leadAngleOf, riseOf, type Thread } from './model.js';

/** Pairs of a radius and a place along the axis, one after another. */
type Profile = Float64Array;
export interface Profiles {
  readonly profile?: Profile;
  readonly secondProfile?: Profile;
}

const WORM_ANGLE = toRadians(20);

function tabled(profile: Profile, option: string, { pitchDiameter, units }: WiresSettings): Flank {
  const knots = Array.from({ length: profile.length / 2 }, (_, index) => ({
    height: (profile[2 * index] ?? 0) - pitchDiameter / 2,
    along: profile[2 * index + 1] ?? 0,
  })).sort((a, b) => a.height - b.height);
  const radius = (height: number): string => fineMm(height + pitchDiameter / 2, units);
  const [first, last] = [knots[0], knots.at(-1)];
  if (!first || !last || first === last) refuse({ option, message: 'A flank needs at least 2 points. Add more.' });
  const [twin] = pairs(knots).find(([a, b]) => a.height === b.height) ?? [];
  if (twin)
    refuse({
      option,
      message: `Two points have the radius ${radius(twin.height)}. Give one flank, with each radius once.`,
    });
  if (first.height > 0 || last.height < 0) {
    refuse({
      option,
      message: `Its radii run from ${radius(first.height)} to ${radius(last.height)}, and do not include the pitch radius of ${radius(0)}. Give radii, not diameters, both above and below it.`,
    });
  }
  // Either flank may be drawn facing either way: a groove widens outward.
  const facing = last.along < first.along ? -1 : 1;
  return tabledFlank(knots.map(({ height, along }) => ({ height, along: along * facing })));
}

/** The axial angle of the first flank, given the lead angle. */
function angleRule(settings: WiresSettings, isInvolute: boolean, isTabled: boolean): (leadAngle: number) => number {
  const keys = ['pressureAngle', 'axialAngle', 'normalAngle'] as const;
  const key = oneOf(settings, keys, 'The pressure, axial and normal angles each define the flank.');
  if (isTabled && (key || settings.flankRadius)) {
    refuse({
      option: key ?? 'flankRadius',
      message: 'The profile gives the whole shape of the flank. Leave this out.',
    });
  }
  if (!key && !isTabled && settings.module === undefined) {
    refuse({
      option: 'axialAngle',
      message: 'Missing. Give the axial or the normal angle of a flank: 30 for a 60° thread, 14.5 for an Acme thread.',
    });
  }
  const angle = (key && settings[key]) ?? WORM_ANGLE;
  const isNormal = key === 'normalAngle' || (key !== 'axialAngle' && isInvolute);
  return (leadAngle) => (isNormal ? Math.atan(Math.tan(angle) / Math.cos(leadAngle)) : angle);
}

/** The form that the options describe, and its two flanks on a cylinder of any size. */
export function shapeOf(
  settings: WiresSettings,
  profiles: Profiles,
): Pick<Thread, 'form'> & { flanks: (blank: Pick<Thread, 'lead' | 'pitchRadius'>) => Thread['flanks'] } {
  const { flankRadius, secondAngle, secondFlankRadius, taper } = settings;
  const first = profiles.profile && tabled(profiles.profile, 'profile', settings);
  const second = profiles.secondProfile && tabled(profiles.secondProfile, 'secondProfile', settings);
  const secondDiffers = secondAngle !== undefined || secondFlankRadius !== undefined;
  const isGeneral = Boolean(first || second || flankRadius || taper) || secondDiffers;
  const named = settings.form ?? (settings.normalAngle === undefined || isGeneral ? 'archimedean' : 'involute');
  if (isGeneral && named === 'involute') {
    refuse({
      option: 'form',
      message:
        'An involute worm has two equal flanks of its own shape, and no taper. Leave out the form, to describe the flanks in the axial section.',
    });
  }
  if (second && secondDiffers) {
    refuse({
      option: 'secondProfile',
      message: 'It gives the whole shape of the second flank. Leave out that flank’s angle and radius.',
    });
  }
  const axialAngle = angleRule(settings, named === 'involute', Boolean(first));
  const plain = (angle: number, radius = 0): Flank => (radius ? arcFlank(angle, radius) : straightFlank(angle));
  return {
    form: isGeneral ? 'general' : named,
    flanks(blank) {
      const angle = first ? axialAngleOf(first) : axialAngle(leadAngleOf(blank));
      const one =
        named === 'involute'
          ? involuteFlank(angle, blank.pitchRadius, riseOf(blank))
          : (first ?? plain(angle, flankRadius));
      return [one, second ?? (secondDiffers ? plain(secondAngle ?? angle, secondFlankRadius ?? flankRadius) : one)];
    },
  };
}
