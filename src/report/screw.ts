import type { Flight } from '../develop/model.js';
import { TURN } from '../geometry/point.js';
import { isTapered, screwLength } from '../job/entries.js';
import { countOf, type Part, type ScrewPlan, type SectorPlan } from '../parts/model.js';
import { type Drawn, pieceReport } from './cutting.js';
import { areaIn, degrees, figure, lengthIn, massOf, optional } from './figures.js';
import type { BlankReport, PartReport, ScrewReport, SectorReport } from './model.js';
import { sectionalReport } from './sectional.js';
import { tradeWordsReport } from './trade-words.js';
import { type Welds, weldsOf } from './weld.js';

function blankReport({ ring, screw }: Flight): BlankReport | undefined {
  if (!ring) return undefined;
  const length = (mm: number): number => lengthIn(screw.units, mm);
  const tangents = screw.method === 'involute' && {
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

function partReports({ flight: { screw, strip }, parts }: ScrewPlan, weldOf: Welds, drawn?: Drawn): PartReport[] {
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
      sweep: role === 'crest' ? 0 : degrees(strip.turning(to) - strip.turning(from)),
      area: areaIn(screw.units, pattern.area),
      mass: optional(massOf(screw, pattern.area), figure),
      weldLength: lengthIn(screw.units, weldOf(row) / row.length),
      ...(drawn && pieceReport(row, drawn)),
    };
  });
}

export function screwReport(plan: ScrewPlan, drawn?: Drawn): ScrewReport {
  const { screw, figures } = plan.flight;
  const { name, method, hand, starts, quantity } = screw;
  const length = (mm: number): number => lengthIn(screw.units, mm);
  const weldOf = weldsOf(plan);
  const angles = plan.bendAngles.toSorted((a, b) => a - b);
  return {
    name,
    method,
    hand,
    od: length(screw.od),
    root: length(screw.root),
    pitch: length(screw.pitch),
    end: isTapered(screw)
      ? { od: length(screw.odEnd), root: length(screw.rootEnd), pitch: length(screw.pitchEnd) }
      : undefined,
    coils: figure(screw.coils),
    length: length(screwLength(screw)),
    starts,
    quantity,
    thickness: length(screw.thickness),
    material: screw.material || undefined,
    kerf: length(screw.kerf),
    tradeWords: tradeWordsReport(screw.tradeWords, screw.units),
    split: plan.split,
    joints: plan.spans.length - 1,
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
          }
        : undefined,
    sectional: figures.method === 'sectional' ? sectionalReport(screw, figures) : undefined,
    thread: optional(plan.thread, ({ rootWidth }) => ({
      rootWidth: length(rootWidth),
      crestWidth: length(screw.crestWidth),
    })),
    pressLines:
      screw.bendLines > 0
        ? {
            perCoil: screw.bendLines,
            leastAngle: optional(angles[0], degrees),
            greatestAngle: optional(angles.at(-1), degrees),
          }
        : undefined,
    parts: partReports(plan, weldOf, drawn),
  };
}

export function sectorReport({ entry: sector, parts: [part] }: SectorPlan, drawn?: Drawn): SectorReport {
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
