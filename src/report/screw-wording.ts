import { plural, round } from '../job/format.js';
import type { Units } from '../job/model.js';
import { formatRun } from './figures.js';
import type { BareReport, ScrewReport, SectionReport } from './model.js';
import { listed, simulationRows } from './sectional-wording.js';
import { angle, flightRows, flightTitle, joined, length, type Row, shortened } from './wording.js';

// The words for a screw that lists its sections.

const MOST_NAMED = 8;
/** Rows that mean the same under the screw as under a section. */
const SHARABLE = [
  'Screw',
  'Blank',
  'One coil',
  'Ends',
  'Flank angle',
  'Lean',
  'Bending',
  'Bevels',
  'Stretch',
  'Settle',
  'Peak strain',
  'In ideal dies',
  'Press lines',
  'Kerf',
];

function stretchLine(stretch: SectionReport | BareReport, units: Units): string {
  const along = `${stretch.number}: from ${length(stretch.start, units)}, ${length(stretch.length, units)} long`;
  if (stretch.bare) return `${along}, bare`;
  const { pitch, end, hand, coils } = stretch;
  const pitches = [...new Set([pitch, end?.pitch ?? pitch])].map((value) => length(value, units)).join(' to ');
  return joined([along, `${plural(round(coils, 3), 'coil')} ${hand}-hand`, `pitch ${pitches}`]);
}

function formingRows(sections: readonly SectionReport[]): Row[] {
  const strainOf = ({ sectional }: SectionReport): number => sectional?.peakStrain ?? -1;
  const [worst] = sections.toSorted((a, b) => strainOf(b) - strainOf(a));
  if (!worst || strainOf(worst) < 0) return [];
  const misfits = sections.filter(({ sectional }) => sectional?.idealDies?.fits === false).map(({ number }) => number);
  const which =
    misfits.length > MOST_NAMED
      ? `${misfits.length} sections`
      : `section${misfits.length > 1 ? 's' : ''} ${listed(misfits)}`;
  const where = sections.every((each) => strainOf(each) === strainOf(worst)) ? '' : `, in section ${worst.number}`;
  const fit = misfits.length > 0 ? ` In ideal dies, the blanks of ${which} would not fit.` : '';
  return [
    ['Forming', `The greatest strain is ${round(strainOf(worst), 1)} %${where}.${fit}`],
    ...simulationRows(sections),
  ];
}

/** `shared` are rows that hold for every section. */
export function screwRows(screw: ScrewReport, units: Units, shared: readonly Row[] = []): Row[] {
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
    ...shared,
    ['Weld', `${formatRun(weldLength, units)} per screw, with each seam counted once`],
    ...formingRows(sections.filter((section) => !section.bare)),
  ];
}

const sectionTitle = (section: SectionReport, units: Units): string =>
  `section ${section.number}: ${flightTitle(section, units)}`;

export function sectionRows(section: SectionReport, units: Units): Row[] {
  const start: Row = [
    'Starts at',
    `${length(section.start, units)} along the screw, and ${angle(section.startAngle)} round it`,
  ];
  return [start, ...flightRows(section, units, 'section')];
}

export interface ScrewChapters {
  readonly rows: readonly Row[];
  /** One for each flight that the screw lists. */
  readonly sections: readonly { readonly title: string; readonly rows: readonly Row[] }[];
}

/** All the words for a screw. A row that every section would have is given once, under the screw. */
export function screwChapters(screw: ScrewReport, units: Units): ScrewChapters {
  const sections = (screw.sections ?? [])
    .filter((section) => !section.bare)
    .map((section) => ({ title: sectionTitle(section, units), rows: sectionRows(section, units) }));
  const isIn = (rows: readonly Row[], [key, text]: Row): boolean =>
    rows.some((row) => row[0] === key && row[1] === text);
  const shared = (sections[1]?.rows ?? []).filter(
    (row) => SHARABLE.includes(row[0]) && sections.every(({ rows }) => isIn(rows, row)),
  );
  return {
    rows: screwRows(screw, units, shared),
    sections: sections.map(({ title, rows }) => ({ title, rows: rows.filter((row) => !isIn(shared, row)) })),
  };
}
