import { plural, round } from '../../job/format.js';
import type { Row } from '../../report/wording.js';
import { type Chapter, fine, present, signed } from '../wording.js';
import type { Approximation } from './approximations.js';
import type { WiresReport } from './report.js';

const FORMS = { archimedean: 'Archimedean thread', involute: 'Involute thread', general: 'Thread' } as const;
const FORMULAS: Readonly<Record<Approximation, string>> = {
  'virtual gear': 'Virtual gear, 2c₀′',
  'lead corrected': 'Lead corrected, 2c₀″',
  'axial section': 'Axial section, 2c₀‴',
};

const angle = (degrees: number): string => `${round(degrees, 3)}°`;

function threadSection({ thread, units }: WiresReport): Chapter {
  const { axialAngle, normalAngle, secondAngle = axialAngle, od, taper, position = 0 } = thread;
  const arc = (radius?: number): string =>
    radius ? `${fine(Math.abs(radius), units)} ${radius > 0 ? 'convex' : 'concave'}` : 'none';
  const arcs = [...new Set([thread.flankRadius, thread.secondFlankRadius])];
  const angles =
    secondAngle === axialAngle
      ? `${angle(axialAngle)} axial, ${angle(normalAngle)} normal`
      : `${angle(axialAngle)} and ${angle(secondAngle)}, axial`;
  return [
    `${FORMS[thread.form]}, ${plural(thread.starts, 'start')}`,
    present<Row>([
      ['Pitch diameter', fine(thread.pitchDiameter, units)],
      od !== undefined && ['Outside diameter', fine(od, units)],
      ['Lead', `${fine(thread.lead, units)}, at ${angle(thread.leadAngle)}`],
      ['Thickness', `${fine(thread.thickness, units)}, at a pitch of ${fine(thread.pitch, units)}`],
      ['Flank angles', angles],
      arcs.some(Boolean) && ['Flank arcs', arcs.map(arc).join(' and ')],
      taper !== undefined && ['Taper', `${angle(taper)} a side, wire at ${fine(position, units)}`],
    ]),
  ];
}

function wireSection(report: WiresReport): Chapter {
  const { units, bestWire, smallestWire, largestWire, measured } = report;
  const contacts = [...new Set(report.contactDiameters.map((diameter) => fine(diameter, units)))];
  return [
    'Wires, exact',
    present<Row>([
      bestWire !== undefined && ['Best wire', fine(bestWire, units)],
      smallestWire !== undefined && ['Smallest wire', fine(smallestWire, units)],
      largestWire !== undefined && ['Largest wire', fine(largestWire, units)],
      ['Over wires', `${fine(report.overWires, units)} with wires of ${fine(report.wire, units)}`],
      ['Touching at', `Ø ${contacts.join(' and ')}`],
      measured && ['Measured', fine(measured.overWires, units)],
      measured && ['Pitch diameter', `${fine(measured.pitchDiameter, units)} (${signed(measured.error, units)})`],
    ]),
  ];
}

/** The thread and its exact wires come first, and then the short formulas. */
export function wiresSections(report: WiresReport): Chapter[] {
  const { units, approximations, handbook } = report;
  const giving = (pitchDiameter?: number): string =>
    pitchDiameter === undefined ? '' : `; the measurement gives a pitch diameter of ${fine(pitchDiameter, units)}`;
  return present<Chapter>([
    threadSection(report),
    wireSection(report),
    approximations && [
      'Best wire by Morozumi and Yaejima’s approximations, with their errors',
      approximations.map(({ formula, wire, error }) => [
        FORMULAS[formula],
        `${fine(wire, units)} (${signed(error, units)})`,
      ]),
    ],
    handbook && [
      `Over wires of ${fine(handbook.wire, units)}, by Machinery’s Handbook`,
      [
        ['Simple', fine(handbook.simple, units) + giving(handbook.simplePitchDiameter)],
        ['Buckingham', fine(handbook.buckingham, units) + giving(handbook.buckinghamPitchDiameter)],
        ['Difference', signed(handbook.difference, units)],
      ],
    ],
  ]);
}
