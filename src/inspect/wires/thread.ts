import { ProblemList, refuse } from '../../errors.js';
import { toRadians } from '../../geometry/point.js';
import { pairs } from '../../geometry/sampling.js';
import { plural, round } from '../../job/format.js';
import type { Values } from '../../job/option-table.js';
import { optional } from '../../report/figures.js';
import type { WIRES_OPTIONS } from '../options.js';
import { fineMm } from '../wording.js';
import { arcFlank, type Flank, involuteFlank, straightFlank, tabledFlank } from './flanks.js';
import { axialAngleOf, grooveOf, leadAngleOf, pitchOf, riseOf, type Thread } from './model.js';

export type WiresSettings = Values<typeof WIRES_OPTIONS>;

/** Pairs of a radius and a place along the axis, one after another. */
export type Profile = Float64Array;
export interface Profiles {
  readonly profile?: Profile;
  readonly secondProfile?: Profile;
}

export interface Specimen {
  readonly nominal: Thread;
  /** The same thread, cut to another pitch diameter. */
  readonly at: (pitchDiameter: number) => Thread;
  /** Of the crest and the root over the pitch line, where they are known. */
  readonly crest: number | undefined;
  readonly root: number | undefined;
}

const WORM_ANGLE = toRadians(20);
/** Between flanks nearer to parallel than this, a wire has no definite seat. */
const LEAST_GROOVE_ANGLE = toRadians(1);
/** A pitch typed as 0.0833 for 1/12 still divides its lead. */
const STARTS_SLACK = 0.002;

function oneOf<Key extends keyof WiresSettings>(
  settings: WiresSettings,
  keys: readonly Key[],
  what: string,
): Key | undefined {
  const [first, second] = keys.filter((key) => settings[key] !== undefined);
  if (second) refuse({ option: second, message: `${what} Give only one.` });
  return first;
}

function leadAndStarts(settings: WiresSettings): Pick<Thread, 'lead' | 'starts'> {
  oneOf(settings, ['module', 'pitch'], 'The module and the pitch say the same thing.');
  const { module, lead, starts, units } = settings;
  const pitch = module === undefined ? settings.pitch : Math.PI * module;
  if (lead === undefined) {
    if (pitch === undefined) refuse({ option: 'module', message: 'Missing. Give the module, the pitch or the lead.' });
    return { lead: pitch * (starts ?? 1), starts: starts ?? 1 };
  }
  if (pitch === undefined) return { lead, starts: starts ?? 1 };
  const whole = starts ?? Math.max(1, Math.round(lead / pitch));
  if (Math.abs(lead / (pitch * whole) - 1) > STARTS_SLACK) {
    refuse({
      option: 'lead',
      message: `${fineMm(lead, units)} is ${round(lead / pitch, 3)} pitches, but with ${plural(whole, 'start')} it must be ${fineMm(pitch * whole, units)}. Correct it, or leave it out.`,
    });
  }
  return { lead, starts: whole };
}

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
      message: `Its radii run from ${radius(first.height)} to ${radius(last.height)}, and miss the pitch radius of ${radius(0)}. Give radii, not diameters, on both sides of it.`,
    });
  }
  // Either flank may be drawn facing either way: a groove widens outward.
  const facing = last.along < first.along ? -1 : 1;
  return tabledFlank(knots.map(({ height, along }) => ({ height, along: along * facing })));
}

/** The axial angle of the first flank, given the lead angle. */
function angleRule(settings: WiresSettings, isInvolute: boolean, isTabled: boolean): (leadAngle: number) => number {
  const keys = ['pressureAngle', 'axialAngle', 'normalAngle'] as const;
  const key = oneOf(settings, keys, 'The pressure, axial and normal angles each fix the flank.');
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

function shapeOf(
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

/** Half the pitch; but an involute worm of JIS B 1723 is thicker, by Morozumi and Yaejima's Eq. 24. */
function standardThickness({ module }: WiresSettings, thread: Omit<Thread, 'thickness'>): number {
  const half = thread.lead / thread.starts / 2;
  if (module === undefined || thread.form !== 'involute') return half;
  return half + 2 * module * thread.flanks[0].at(0).slope * (1 - Math.cos(leadAngleOf(thread)));
}

export function specimenOf(settings: WiresSettings, profiles: Profiles): Specimen {
  const { pitchDiameter, module, od, root, position } = settings;
  const { lead, starts } = leadAndStarts(settings);
  const { form, flanks } = shapeOf(settings, profiles);
  const shaped = (diameter: number): Omit<Thread, 'thickness'> => {
    const blank = { lead, pitchRadius: diameter / 2 };
    return { ...blank, starts, form, flanks: flanks(blank), taper: Math.tan(settings.taper), position };
  };
  const thickness = settings.thickness ?? standardThickness(settings, shaped(pitchDiameter));
  const at = (diameter: number): Thread => ({ ...shaped(diameter), thickness });
  const heightOf = (diameter: number): number => (diameter - pitchDiameter) / 2;
  const nominal = at(pitchDiameter);
  check(nominal, settings);
  return { nominal, at, crest: optional(od, heightOf) ?? module, root: optional(root, heightOf) };
}

function check(thread: Thread, { pitchDiameter, od, root, units }: WiresSettings): void {
  const show = (mm: number): string => fineMm(mm, units);
  const problems = new ProblemList();
  const insist = (holds: boolean, option: string, message: string): void => {
    if (!holds) problems.add({ option, message });
  };
  insist(
    grooveOf(thread) > 0,
    'thickness',
    `A thread ${show(thread.thickness)} thick leaves no groove at a pitch of ${show(pitchOf(thread))}. Give less than the pitch.`,
  );
  insist(
    axialAngleOf(thread.flanks[0]) + axialAngleOf(thread.flanks[1]) >= LEAST_GROOVE_ANGLE,
    'axialAngle',
    'The flanks are parallel, or nearly so, and a wire finds no seat between them. Wires need an included angle of at least 1°.',
  );
  insist(
    od === undefined || od > pitchDiameter,
    'od',
    `${show(od ?? 0)} is not over the pitch diameter of ${show(pitchDiameter)}. Give the diameter of the crests.`,
  );
  insist(
    root === undefined || root < pitchDiameter,
    'root',
    `${show(root ?? 0)} is not under the pitch diameter of ${show(pitchDiameter)}. Give the diameter at the bottom of the groove.`,
  );
  insist(
    thread.pitchRadius + thread.taper * thread.position > thread.pitchRadius / 10,
    'position',
    `At ${show(thread.position)} the cone has shrunk to almost nothing. Give a place on the thread.`,
  );
  problems.throwIfAny();
}
