import { formatAngle, formatLength } from '../../job/format.js';
import { partCode } from '../../parts/labels.js';
import type { Role, SectionPlan } from '../../parts/model.js';

type Step = string | false;

function codesOf({ parts }: SectionPlan, role: Role): string {
  const count = parts.filter((part) => part.role === role).length;
  return count === 1 ? `part ${partCode(role, 1)}` : `parts ${partCode(role, 1)} to ${partCode(role, count)}`;
}

function edgeSteps({ flight: { section }, bevels }: SectionPlan): Step[] {
  if (section.method === 'sectional' || section.thickness === 0) return [];
  const angle = bevels?.root;
  const by = angle ? ` by ${formatAngle(angle)} from square` : '';
  const crest = bevels?.crest === undefined ? undefined : formatAngle(bevels.crest);
  return [
    section.bevel
      ? `The inner edge has extra stock for a bevel. Take it off the marked face${by}, so that the edge lies flat on the shaft. Take nothing off the other face.`
      : `Leave the inner edge square. It touches the shaft at the marked face, and leaves a groove${angle ? ` of ${formatAngle(angle)}` : ''} at the other face. Grinding a bevel would make it loose; --bevel adds the material for one.`,
    crest !== undefined &&
      (section.crestWidth > 0
        ? `The square outer edges slope ${crest} from the crest band. Fill those grooves. Grinding them flat would make the diameter too small.`
        : `Mitre the outer edge of both flanks by ${crest} from square, so that they meet. Remove the material from the marked face.`),
  ];
}

function formingStep({ flight: { section, ring }, bendAngles }: SectionPlan): string {
  const way = section.hand === 'right' ? 'anticlockwise' : 'clockwise';
  const lift = `With the marked face up, a part runs ${way} from its start to its end, and the end rises.`;
  if (section.method === 'sectional') {
    const guides = section.bendLines > 0 ? ', working along the guide lines' : '';
    return `${lift} Press or pull it to the pitch${guides}, keeping it square to the shaft.`;
  }
  const [angle] = bendAngles;
  if (angle === undefined)
    return `${lift} Pull its ends apart to the pitch. It curves by itself, and the marked face becomes concave.`;
  return `${lift} Bend it on each press line${ring ? `, up by ${formatAngle(angle)}` : ' by the angle in the table'}.`;
}

function shaftStep({ flight: { section }, thread }: SectionPlan): string {
  if (section.wrap)
    return 'Fix the wrap around the shaft, printed side out, with its label at the start. Its lines show where the inner edge goes.';
  const show = (mm: number): string => formatLength(mm, section.units);
  const pitch = `${show(section.pitch)}${section.pitchEnd === section.pitch ? '' : ` changing to ${show(section.pitchEnd)}`}`;
  const helices =
    section.starts > 1
      ? `${section.starts} ${section.hand}-hand helices, evenly spaced around the shaft,`
      : `a ${section.hand}-hand helix on the shaft`;
  const second = thread ? ` Flank B's line lies ${show(thread.rootSpacing)} further along.` : '';
  return `Mark ${helices} with a pitch of ${pitch}.${second} --wrap writes a sheet for this.`;
}

function jointStep({ flight: { section }, spans }: SectionPlan): Step {
  if (spans.length < 2) return false;
  const show = (mm: number): string => formatLength(mm, section.units);
  if (section.overlap > 0)
    return `At each joint, lay the start of the next part on the marked face, up to the line (${show(section.overlap)}).`;
  if (section.weldGap > 0)
    return `At each joint, leave ${show(section.weldGap)} for the weld, measured along the middle of the flight.`;
  return 'Put the end of each part against the start of the next, with no gap.';
}

function fittingSteps(plan: SectionPlan): Step[] {
  const { section } = plan.flight;
  const fix = section.paste > 0 ? 'Glue' : 'Fit';
  if (!plan.thread) {
    const each = section.starts > 1 ? `, once for each of the ${section.starts} starts` : '';
    return [
      `${fix} ${codesOf(plan, 'flight')} along the helix from the start, with the marked face towards the far end${each}.`,
      jointStep(plan),
    ];
  }
  const hasBand = plan.thread.band !== undefined;
  const onTabs = section.paste > 0 ? ` onto the tabs of ${hasBand ? 'the band' : 'flank A'}` : '';
  return [
    `${fix} ${codesOf(plan, 'flank A')} along the first line from the start, with the marked face towards the far end.`,
    jointStep(plan),
    hasBand &&
      `${fix} the crest band, ${codesOf(plan, 'crest')}, along the outer edge of flank A with its marked face to the shaft${section.paste > 0 ? ' and its plain edge on the tabs of flank A' : ''}.`,
    `${fix} ${codesOf(plan, 'flank B')} along the second line from the far end, with the marked face inside the thread, and close the crest${onTabs}.${section.starts > 1 ? ` Do all this for each of the ${section.starts} starts.` : ''}`,
  ];
}

/** From the cut parts to the screw. The marked face is the one that is drawn, and carries the label. */
export function assemblySteps(plan: SectionPlan): string[] {
  const { section, ring } = plan.flight;
  const steps: Step[] = [
    ...edgeSteps(plan),
    section.paste > 0 &&
      `Score the fold lines, and fold every tab ${plan.thread ? 'up, towards' : 'down, away from'} the marked face.`,
    formingStep(plan),
    shaftStep(plan),
    ...fittingSteps(plan),
    `Check the pitch and the outside diameter${section.gauge && ring ? ' with the gauge' : ''} as you work${section.paste > 0 ? '' : ', and only then make the joints permanent'}.`,
  ];
  return steps.filter((step) => step !== false);
}
