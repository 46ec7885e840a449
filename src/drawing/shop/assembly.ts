import { barrelsOf } from '../../develop/barrel.js';
import { formatAngle, formatLength } from '../../job/format.js';
import { lengthOf } from '../../job/model.js';
import { partCode } from '../../parts/labels.js';
import type { Role, ScrewPlan, SectionPlan } from '../../parts/model.js';
import { misfitAt } from '../../parts/screw-plan.js';
import { numberList } from '../part-groups.js';
import { carrierName } from './fitters-marks.js';

type Step = string | false | undefined;

/** Such as `parts 1–4, 9`. */
function partNames(sections: readonly SectionPlan[], role: Role): string {
  const numbers = sections.flatMap(({ parts }) =>
    parts.filter((part) => part.role === role).map(({ number }) => number),
  );
  return `part${numbers.length > 1 ? 's' : ''} ${numberList(numbers, (number) => partCode(role, number), Infinity)}`;
}

/** Each different step once. One that does not hold for the whole screw names its parts. */
function forSections({ sections }: ScrewPlan, stepOf: (plan: SectionPlan) => Step): string[] {
  const groups = new Map<string, SectionPlan[]>();
  for (const plan of sections) {
    const step = stepOf(plan);
    if (step) groups.set(step, [...(groups.get(step) ?? []), plan]);
  }
  return [...groups].map(([step, own]) =>
    own.length === sections.length ? step : `For ${partNames(own, 'flight')}: ${step}`,
  );
}

function fixedEdgeStep({ member: section, bevels }: SectionPlan): Step {
  if (section.method === 'sectional' || section.thickness === 0) return false;
  if (section.rootShape === 'square') return 'Leave the edge of the bore square. It is cut to clear the bar.';
  const [edge, angle, place, touching, other] =
    section.mount === 'drum'
      ? ['outer', bevels?.drum, 'drum', 'unmarked', 'marked']
      : ['inner', bevels?.root, 'shaft', 'marked', 'other'];
  return section.bevel
    ? `The ${edge} edge has extra stock for a bevel. Take it off the ${touching} face${angle ? ` by ${formatAngle(angle)} from square` : ''}, so that the edge lies flat on the ${place}. Take nothing off the ${other} face.`
    : `Leave the ${edge} edge square. It touches the ${place} at the ${touching} face, and leaves a groove${angle ? ` of ${formatAngle(angle)}` : ''} at the ${other} face. Grinding a bevel would make it loose; --bevel adds the material for one.`;
}

function crestStep({ member: section, bevels }: SectionPlan): Step {
  if (bevels?.crest === undefined) return false;
  const crest = formatAngle(bevels.crest);
  return section.crestWidth > 0
    ? `The square outer edges slope ${crest} from the crest band. Fill those grooves. Grinding them flat would make the diameter too small.`
    : `Mitre the outer edge of both flanks by ${crest} from square, so that they meet. Remove the material from the marked face.`;
}

function tabStep({ member: { paste, mount }, thread, band }: SectionPlan): Step {
  if (paste === 0) return false;
  if (thread || mount === 'drum') return 'Score the fold lines, and fold every tab up, towards the marked face.';
  return band
    ? 'Score the fold lines. Fold the inner tabs down, away from the marked face, and the outer tabs up.'
    : 'Score the fold lines, and fold every tab down, away from the marked face.';
}

function windingStep({ member: { hand } }: SectionPlan): Step {
  const way = hand === 'right' ? 'anticlockwise' : 'clockwise';
  return `With the marked face up, a part runs ${way} from its start to its end, and the end rises.`;
}

function formingStep({ flight: { section, ring }, bendAngles }: SectionPlan): Step {
  const pitch = `${section.place ? "its section's" : 'the'} pitch`;
  if (section.method === 'sectional') {
    const guides = section.bendLines > 0 ? ', working along the guide lines' : '';
    return `Press or pull each part to ${pitch}${guides}, keeping it square to the axis.`;
  }
  const [angle] = bendAngles;
  if (angle === undefined)
    return `Pull the ends of each part apart to ${pitch}. It curves by itself, and the marked face becomes concave.`;
  return `Bend each part on every press line${ring ? `, up by ${formatAngle(angle)}` : ' by the angle in the table'}.`;
}

const tongueStep = ({ member: { notches } }: SectionPlan): Step =>
  notches !== undefined &&
  notches.fold > 0 &&
  `After forming, bend each tongue on its line by ${formatAngle(notches.fold)}, up from the marked face.`;

const holeStep = ({ member: { holes, method } }: SectionPlan): Step =>
  holes !== undefined &&
  method === 'sectional' &&
  'Forming stretches the holes a little. If they take bolts, try one in the first part.';

function wrapStep({ entry }: ScrewPlan): string {
  const panels = barrelsOf(entry).length;
  const isSquare = entry.rootShape === 'square';
  return [
    isSquare && 'Crease the wrap on its corner lines.',
    entry.mount === 'drum'
      ? 'Lay the wrap inside the drum, printed side towards the axis, with its label at the start.'
      : `Fix the wrap around the ${carrierName(entry)}, printed side out, with its label at the start.`,
    panels > 1 && `Its ${panels} panels are numbered from the start: lay them edge to edge, with their seams in line.`,
    isSquare ? 'The seam lies on the corner at 315°.' : 'The seam lies at 0°.',
    `Its lines show where the ${entry.mount === 'drum' ? 'outer' : 'inner'} edge goes, from the start mark of the side view.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function markingStep({ entry, sections }: ScrewPlan): string {
  const [{ member: section, thread }] = sections;
  const show = (mm: number): string => formatLength(mm, entry.units);
  const pitch = `${show(section.pitch)}${section.pitchEnd === section.pitch ? '' : ` changing to ${show(section.pitchEnd)}`}`;
  const helices =
    section.starts > 1
      ? `${section.starts} evenly spaced ${section.hand}-hand helices`
      : `a ${section.hand}-hand helix`;
  const lines =
    sections.length > 1
      ? 'helices, each with the hand and the pitch of its section'
      : `${helices} with a pitch of ${pitch}`;
  const second = thread ? ` Flank B's line lies ${show(thread.rootSpacing)} further along.` : '';
  const along = entry.mount === 'drum' ? 'inside the drum' : `along the ${carrierName(entry)}`;
  return `Rule a line ${along} for 0°, and make the marks of the side view. They lie on ${lines}.${second} --wrap writes a sheet for this.`;
}

function jointStep({ member: section, spans }: SectionPlan): Step {
  if (spans[0]?.next === undefined) return false;
  const show = (mm: number): string => formatLength(mm, section.units);
  if (section.overlap > 0)
    return `At each joint, lay the start of the next part on the marked face, up to the line (${show(section.overlap)}).`;
  if (section.weldGap > 0)
    return `At each joint, leave ${show(section.weldGap)} for the weld, measured along the middle of the flight.`;
  return 'Put the end of each part against the start of the next, with no gap.';
}

/** What happens between one flight and the next, where that is more than a joint. */
function meetingSteps(screw: ScrewPlan): Step[] {
  const show = (mm: number): string => formatLength(mm, screw.entry.units);
  return screw.sections.flatMap(({ member: section, parts }, index): Step[] => {
    const before = screw.sections[index - 1]?.member;
    const number = parts[0]?.number ?? 0;
    if (!before) return [];
    const both = `parts ${number - 1} and ${number}`;
    if (!section.handBefore) {
      const bare = section.start.distance - before.start.distance - lengthOf(before);
      return [`Leave ${show(bare)} bare between ${both}. Part ${number} starts at its own mark and angle.`];
    }
    const misfit = misfitAt(screw, index);
    return [
      section.hand !== before.hand &&
        `At J${number - 1}, ${both} are of opposite hands and meet in a V, with no lap. Mitre the ends where they touch.`,
      misfit &&
        `At J${number - 1}, the ends of ${both} lie ${show(misfit.root)} apart at the inner edge, and ${show(misfit.tip)} at the outer edge.`,
    ];
  });
}

const fixing = ({ sections }: ScrewPlan): string => (sections.every(({ member }) => member.paste > 0) ? 'Glue' : 'Fit');

function threadSteps(screw: ScrewPlan): Step[] {
  const { sections } = screw;
  const [plan] = sections;
  const { paste, starts } = plan.member;
  const [fix, hasBand] = [fixing(screw), plan.thread?.band !== undefined];
  const onTabs = paste > 0 ? ` onto the tabs of ${hasBand ? 'the band' : 'flank A'}` : '';
  return [
    `${fix} ${partNames(sections, 'flank A')} along the first line from the start, with the marked face towards the far end.`,
    jointStep(plan),
    hasBand &&
      `${fix} the crest band, ${partNames(sections, 'crest')}, along the outer edge of flank A with its marked face to the shaft${paste > 0 ? ' and its plain edge on the tabs of flank A' : ''}.`,
    `${fix} ${partNames(sections, 'flank B')} along the second line from the far end, with the marked face inside the thread, and close the crest${onTabs}.${starts > 1 ? ` Do all this for each of the ${starts} starts.` : ''}`,
  ];
}

function flightSteps(screw: ScrewPlan): Step[] {
  const { entry, sections } = screw;
  const fix = fixing(screw);
  const where = entry.mount === 'drum' ? ' inside the drum,' : '';
  const free = entry.mount === 'drum' ? 'inner' : 'outer';
  return [
    `${fix} ${partNames(sections, 'flight')}${where} along the helix from the start, with the marked face towards the far end.`,
    entry.rootShape === 'square' &&
      'A square bore cannot turn on the bar. Set the START end of each part at its angle before you slide it on.',
    ...forSections(screw, ({ member: { starts } }) => starts > 1 && `Fit one set for each of the ${starts} starts.`),
    ...forSections(screw, jointStep),
    ...meetingSteps(screw),
    sections.some(({ band }) => band) &&
      `Roll the band, ${partNames(sections, 'band')}, to the radius under Band. ${fix} it in order on the marked face of the flight, flush with the ${free} edge, with its own marked face towards the axis.`,
  ];
}

function checkingStep({ entry, sections }: ScrewPlan): string {
  const hasGauge = sections.some(({ member, flight, band }) => member.gauge && flight.ring && !band);
  const diameter = entry.mount === 'drum' ? 'the diameter of the free edge' : 'the outside diameter';
  const isGlued = sections.every(({ member }) => member.paste > 0);
  return `Check the pitch and ${diameter}${hasGauge ? ' with the gauge' : ''} as you work${isGlued ? '' : ', and only then make the joints permanent'}.`;
}

/** From the cut parts to the whole screw. The marked face is the one that is drawn, and carries the label. */
export function assemblySteps(screw: ScrewPlan): string[] {
  const shaping = [fixedEdgeStep, crestStep, tabStep, windingStep, formingStep, tongueStep, holeStep];
  return [
    ...shaping.flatMap((stepOf) => forSections(screw, stepOf)),
    screw.entry.wrap ? wrapStep(screw) : markingStep(screw),
    ...(screw.sections[0].thread ? threadSteps(screw) : flightSteps(screw)),
    checkingStep(screw),
  ].filter((step) => typeof step === 'string');
}
