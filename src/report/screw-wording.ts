import { plural, round } from '../job/format.js';
import type { Units } from '../job/model.js';
import { formatRun } from './figures.js';
import type { BareReport, ScrewReport, SectionReport } from './model.js';
import { angle, flightRows, flightTitle, joined, length, type Row, shortened } from './wording.js';

// The words for a screw that lists its sections.

function stretchLine(stretch: SectionReport | BareReport, units: Units): string {
  const along = `${stretch.number}: from ${length(stretch.start, units)}, ${length(stretch.length, units)} long`;
  if (stretch.bare) return `${along}, bare`;
  const { pitch, end, hand, coils } = stretch;
  const pitches = [...new Set([pitch, end?.pitch ?? pitch])].map((value) => length(value, units)).join(' to ');
  return joined([along, `${plural(round(coils, 3), 'coil')} ${hand}-hand`, `pitch ${pitches}`]);
}

export function screwRows(screw: ScrewReport, units: Units): Row[] {
  const { sections, coils, joints, weldLength } = screw;
  if (!sections) return flightRows(screw, units);
  return [
    [
      'Length',
      `${length(screw.length, units)}, with ${plural(round(coils, 4), 'coil')} and ${plural(joints, 'joint')}`,
    ],
    ...shortened(
      'Sections',
      sections.map((stretch) => stretchLine(stretch, units)),
    ),
    ['Weld', `${formatRun(weldLength, units)} per screw, with each seam counted once`],
  ];
}

export const sectionTitle = (section: SectionReport, units: Units): string =>
  `section ${section.number}: ${flightTitle(section, units)}`;

export function sectionRows(section: SectionReport, units: Units): Row[] {
  const start: Row = [
    'Starts at',
    `${length(section.start, units)} along the screw, and ${angle(section.startAngle)} round it`,
  ];
  return [start, ...flightRows(section, units)];
}
