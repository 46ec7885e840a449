import { ProblemList, refuse } from '../../errors.js';
import { toRadians } from '../../geometry/point.js';
import { plural, round } from '../../job/format.js';
import { optional } from '../../report/figures.js';
import type { WiresSettings } from '../options.js';
import { oneOf } from '../settings.js';
import { fineMm } from '../wording.js';
import { axialAngleOf, grooveOf, leadAngleOf, pitchOf, type Thread } from './model.js';
import { type Profiles, shapeOf } from './shape.js';

export interface Specimen {
  readonly nominal: Thread;
  /** The same thread, cut to another pitch diameter. */
  readonly at: (pitchDiameter: number) => Thread;
  /** Of the crest and the root over the pitch line, where they are known. */
  readonly crest: number | undefined;
  readonly root: number | undefined;
}

/** Between flanks nearer to parallel than this, a wire has no definite seat. */
const LEAST_GROOVE_ANGLE = toRadians(1);
/** A pitch typed as 0.0833 for 1/12 still divides its lead. */
const STARTS_SLACK = 0.002;
/** In modules. */
const DEDENDUM = 1.2;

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

/** Half the pitch; but an involute worm of JIS B 1723 is thicker, by Morozumi and Yaejima's Eq. 24. */
function standardThickness({ module }: WiresSettings, thread: Omit<Thread, 'thickness'>): number {
  const half = pitchOf(thread) / 2;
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

/** Under the pitch line: a worm's dedendum, or as much for a groove of this width, unless its flanks meet sooner. */
function usualDepth(thread: Thread, module = (2 * grooveOf(thread)) / Math.PI): number {
  const [first, second] = thread.flanks;
  return Math.min(DEDENDUM * module, grooveOf(thread) / (first.at(0).slope + second.at(0).slope));
}

function check(thread: Thread, { pitchDiameter, module, od, root, units }: WiresSettings): void {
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
    'The flanks are parallel, or nearly so, so a wire cannot rest between them. Wires need an included angle of at least 1°.',
  );
  insist(
    od === undefined || od > pitchDiameter,
    'od',
    `${show(od ?? 0)} is not larger than the pitch diameter of ${show(pitchDiameter)}. Give the diameter of the crests.`,
  );
  insist(
    root === undefined || root < pitchDiameter,
    'root',
    `${show(root ?? 0)} is not smaller than the pitch diameter of ${show(pitchDiameter)}. Give the diameter at the bottom of the groove.`,
  );
  const depth = usualDepth(thread, module);
  insist(
    root !== undefined || !(depth >= thread.pitchRadius),
    'pitchDiameter',
    `${show(pitchDiameter)} is too small for a pitch of ${show(pitchOf(thread))}: a groove of the usual depth, ${show(depth)} under the pitch line, would reach the axis. Check both values and the unit. If the groove is shallower, give its root diameter.`,
  );
  insist(
    thread.pitchRadius + thread.taper * thread.position > thread.pitchRadius / 10,
    'position',
    `At ${show(thread.position)} the diameter of the cone is almost zero. Give a position on the thread.`,
  );
  problems.throwIfAny();
}
