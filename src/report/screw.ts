import type { Flight } from '../develop/model.js';
import { TURN } from '../geometry/point.js';
import { isTapered, lengthOf, wholeLength } from '../job/model.js';
import { countOf, isBand, type Part, type ScrewPlan, type SectionPlan, type SectorPlan } from '../parts/model.js';
import { jointsOf, misfitAt } from '../parts/screw-plan.js';
import { type Drawn, pieceReport } from './cutting.js';
import { featuresReport } from './features.js';
import { areaIn, degrees, figure, lengthIn, massOf, optional } from './figures.js';
import type {
  BareReport,
  BlankReport,
  FlightReport,
  PartReport,
  ScrewReport,
  SectionReport,
  SectorReport,
} from './model.js';
import { sectionalReport } from './sectional.js';
import { tradeWordsReport } from './trade-words.js';
import { type Welds, weldsOf } from './weld.js';

function blankReport({ ring, section }: Flight): BlankReport | undefined {
  if (!ring) return undefined;
  const length = (mm: number): number => lengthIn(section.units, mm);
  const tangents = section.method === 'involute' && {
    tangentRadius: length(ring.tangentRadius),
    rootTangent: length(ring.rootTangent),
    tipTangent: length(ring.tipTangent),
  };
  return {
    innerRadius: length(ring.innerRadius),
    outerRadius: length(ring.outerRadius),
    sweepPerCoil: degrees(ring.sweep),
    coilsPerBoard: figure(TURN / ring.sweep),
    ...tangents,
  };
}

function partReports({ flight: { section, strip }, parts }: SectionPlan, weldOf: Welds, drawn?: Drawn): PartReport[] {
  const rows: [Part, ...Part[]][] = [];
  for (const part of parts) {
    const row = rows.at(-1);
    if (row?.[0].pattern.shape === part.pattern.shape && drawn?.fileOf(row[0]) === drawn?.fileOf(part)) row.push(part);
    else rows.push([part]);
  }
  return rows.map((row) => {
    const [{ role, number, pattern, span: { from, to } = { from: 0, to: 0 } }] = row;
    return {
      role: role as PartReport['role'],
      first: number,
      last: number + row.length - 1,
      quantity: countOf(row),
      coils: figure(to - from),
      sweep: isBand(role) ? 0 : degrees(strip.turning(to) - strip.turning(from)),
      area: areaIn(section.units, pattern.area),
      mass: optional(massOf(section, pattern.area), figure),
      weldLength: lengthIn(section.units, weldOf(row) / row.length),
      ...(drawn && pieceReport(row, drawn)),
    };
  });
}

function flightReport(plan: SectionPlan, drawn?: Drawn): FlightReport {
  const { section, figures } = plan.flight;
  const { method, hand, starts } = section;
  const length = (mm: number): number => lengthIn(section.units, mm);
  const weldOf = weldsOf(plan);
  const angles = plan.bendAngles.toSorted((a, b) => a - b);
  return {
    method,
    hand,
    od: length(section.od),
    root: length(section.root),
    pitch: length(section.pitch),
    end: isTapered(section)
      ? { od: length(section.odEnd), root: length(section.rootEnd), pitch: length(section.pitchEnd) }
      : undefined,
    coils: figure(section.coils),
    length: length(lengthOf(section)),
    starts,
    thickness: length(section.thickness),
    material: section.material || undefined,
    kerf: length(section.kerf),
    tradeWords: tradeWordsReport(section.tradeWords, section.units),
    split: plan.split,
    joints: plan.spans.filter(({ next }) => next !== undefined).length,
    weldLength: length(weldOf(plan.parts) * starts),
    blank: blankReport(plan.flight),
    involute:
      figures.method === 'involute'
        ? {
            flankAngle: degrees(figures.flankAngle),
            limitFlankAngle: degrees(figures.limitFlankAngle),
            baseLeadAngle: degrees(figures.baseLeadAngle),
            baseRadius: length(figures.baseRadius),
            lean: length(figures.lean),
            bendRadius: length(figures.bendRadius),
            rootBevel: optional(plan.bevels?.root, degrees),
            crestBevel: optional(plan.bevels?.crest, degrees),
            drumBevel: optional(plan.bevels?.drum, degrees),
          }
        : undefined,
    sectional: figures.method === 'sectional' ? sectionalReport(section, figures) : undefined,
    thread: optional(plan.thread, ({ rootWidth }) => ({
      rootWidth: length(rootWidth),
      crestWidth: length(section.crestWidth),
    })),
    pressLines:
      section.bendLines > 0
        ? {
            perCoil: section.bendLines,
            leastAngle: optional(angles[0], degrees),
            greatestAngle: optional(angles.at(-1), degrees),
          }
        : undefined,
    ...featuresReport(plan),
    parts: partReports(plan, weldOf, drawn),
  };
}

function stretchReports(screw: ScrewPlan, flights: readonly FlightReport[]): (SectionReport | BareReport)[] {
  const { stretches, sections, units } = screw.entry;
  const length = (mm: number): number => lengthIn(units, mm);
  const angle = (turns: number): number => degrees(TURN * (turns - Math.floor(turns))) % 360;
  return stretches.map((stretch, place) => {
    const along = { number: place + 1, start: length(stretch.start.distance), length: length(lengthOf(stretch)) };
    const index = stretch.kind === 'section' ? sections.indexOf(stretch) : -1;
    const [plan, flight] = [screw.sections[index], flights[index]];
    if (!plan || !flight) return { ...along, bare: true };
    return {
      ...along,
      startAngle: angle(stretch.start.turns),
      misfit: optional(misfitAt(screw, index), ({ root, tip }) => ({ root: length(root), tip: length(tip) })),
      ...flight,
      jointPlaces: jointsOf(plan).map(({ number, distance, turns }) => ({
        number,
        distance: length(distance),
        angle: angle(turns),
      })),
    };
  });
}

/** What can be said of several flights as one. */
function wholeOf(first: FlightReport, flights: readonly FlightReport[]): FlightReport {
  const { method, hand, od, root, pitch, starts, thickness, material, kerf, split, mount, rootShape } = first;
  const sum = (key: 'coils' | 'length' | 'joints' | 'weldLength'): number =>
    figure(flights.reduce((all, flight) => all + flight[key], 0));
  const last = flights.at(-1) ?? first;
  const end = { od: (last.end ?? last).od, root: (last.end ?? last).root, pitch: (last.end ?? last).pitch };
  return {
    ...{ method, hand, od, root, pitch, starts, thickness, material, kerf, split, mount, rootShape },
    end: end.od === od && end.root === root && end.pitch === pitch ? undefined : end,
    coils: sum('coils'),
    length: sum('length'),
    joints: sum('joints'),
    weldLength: sum('weldLength'),
    parts: flights.flatMap(({ parts }) => parts),
  };
}

export function screwReport(screw: ScrewPlan, drawn?: Drawn): ScrewReport {
  const { name, quantity, stretches, units } = screw.entry;
  const [plan, ...others] = screw.sections;
  const first = flightReport(plan, drawn);
  if (plan.member.place === undefined) return { name, quantity, ...first };
  const flights = [first, ...others.map((other) => flightReport(other, drawn))];
  const length = lengthIn(units, wholeLength(stretches));
  return {
    name,
    quantity,
    ...(others.length > 0 ? wholeOf(first, flights) : first),
    length,
    sections: stretchReports(screw, flights),
  };
}

export function sectorReport({ member: sector, parts: [part] }: SectorPlan, drawn?: Drawn): SectorReport {
  const length = (mm: number): number => lengthIn(sector.units, mm);
  return {
    name: sector.name,
    innerRadius: length(sector.innerRadius),
    outerRadius: length(sector.outerRadius),
    sweep: degrees(sector.sweep),
    quantity: sector.quantity,
    thickness: length(sector.thickness),
    material: sector.material || undefined,
    kerf: length(sector.kerf),
    tradeWords: tradeWordsReport(sector.tradeWords, sector.units),
    area: areaIn(sector.units, part.pattern.area),
    mass: optional(massOf(sector, part.pattern.area), figure),
    ...(drawn && pieceReport([part], drawn)),
  };
}
