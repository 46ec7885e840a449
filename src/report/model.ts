import type { Hand, Method, Units } from '../job/model.js';
import type { JobInput } from '../job/options.js';
import type { FeaturesReport } from './features.js';
import type { OrderReport } from './order.js';
import type { SectionalReport } from './sectional.js';
import type { TradeWordReport } from './trade-words.js';

// Lengths are in the report's `units` and areas in their squares; angles are in degrees, masses in kg, and
// yield and stretch in per cent. A key that does not apply is left out.

/** The cutter's work, as far as its layers are written. */
export interface CuttingReport {
  readonly cutLength: number;
  /** Of labels, marks and press lines. */
  readonly markLength: number;
  /** One for each path that is cut. */
  readonly pierces: number;
}

/** Of one piece. Where labels differ, the marked length is their mean. */
interface PieceReport extends Partial<CuttingReport> {
  /** With `eachPart`. */
  readonly file?: string;
}

/** Parts in a row that are cut alike, and that share a file if they have one. */
export interface PartReport extends PieceReport {
  readonly role: 'flight' | 'flank A' | 'flank B' | 'crest' | 'band';
  /** Their numbers along the shaft. */
  readonly first: number;
  readonly last: number;
  /** Pieces to cut, over all those numbers, starts and screws. */
  readonly quantity: number;
  /** The rest is for one piece. */
  readonly coils: number;
  /** The angle between its two ends. */
  readonly sweep: number;
  readonly area: number;
  readonly mass?: number;
  /** Its share of the screw's. */
  readonly weldLength: number;
}

export interface BlankReport {
  /** R1 and R2. */
  readonly innerRadius: number;
  readonly outerRadius: number;
  /** θ. */
  readonly sweepPerCoil: number;
  /** n. */
  readonly coilsPerBoard: number;
  /** R_g, S1 and S2, for an involute flight. */
  readonly tangentRadius?: number;
  readonly rootTangent?: number;
  readonly tipTangent?: number;
}

export interface InvoluteReport {
  readonly flankAngle: number;
  readonly limitFlankAngle: number;
  /** β_g and r_g. */
  readonly baseLeadAngle: number;
  readonly baseRadius: number;
  readonly lean: number;
  readonly bendRadius: number;
  /** From a square edge. */
  readonly rootBevel?: number;
  readonly crestBevel?: number;
  /** Of the outer edge, in a drum. */
  readonly drumBevel?: number;
}

/** The flight of a plain screw, or of one section. */
export interface FlightReport extends FeaturesReport {
  readonly method: Method;
  readonly hand: Hand;
  readonly od: number;
  readonly root: number;
  readonly pitch: number;
  /** The values at the far end, where any differs. */
  readonly end?: { readonly od: number; readonly root: number; readonly pitch: number };
  readonly coils: number;
  readonly length: number;
  readonly starts: number;
  readonly thickness: number;
  readonly material?: string;
  readonly kerf: number;
  /** What each pipe size, gauge or share became. */
  readonly tradeWords?: readonly TradeWordReport[];
  readonly split: 'board' | number;
  /** In one flight. That of a section counts the joint to the next. */
  readonly joints: number;
  /** In one screw, with each seam counted once: along the shaft, across the joints, and along a closed crest. */
  readonly weldLength: number;
  /** Left out for a tapered screw or a changing pitch, whose parts all differ. */
  readonly blank?: BlankReport;
  readonly involute?: InvoluteReport;
  readonly sectional?: SectionalReport;
  readonly thread?: { readonly rootWidth: number; readonly crestWidth: number };
  /** Positive angles bend up. */
  readonly pressLines?: { readonly perCoil: number; readonly leastAngle?: number; readonly greatestAngle?: number };
  readonly parts: readonly PartReport[];
}

interface StretchReport {
  /** In the screw's list, from 1. */
  readonly number: number;
  /** Its distance from the start of the screw. */
  readonly start: number;
  readonly length: number;
}

export interface BareReport extends StretchReport {
  readonly bare: true;
}

/** Angles on a screw are counted from its start, anticlockwise as seen from the far end. */
export interface SectionReport extends StretchReport, FlightReport {
  readonly bare?: undefined;
  readonly startAngle: number;
  /** How far its two corners lie from those of the flight that it is joined to, if they do not meet. */
  readonly misfit?: { readonly root: number; readonly tip: number };
  /** Where each joint meets the shaft or the drum. Joint n follows part n. */
  readonly jointPlaces: readonly { readonly number: number; readonly distance: number; readonly angle: number }[];
}

/**
 * With several sections, `coils`, `length`, `joints`, `weldLength` and `parts` are of the whole screw, `end` is its far
 * end, and the other values are those of its first flight. Each blank and its forming are then under `sections` alone.
 */
export interface ScrewReport extends FlightReport {
  readonly name: string;
  readonly quantity: number;
  /** Only for a screw that lists them. */
  readonly sections?: readonly (SectionReport | BareReport)[];
}

export interface SectorReport extends PieceReport {
  readonly name: string;
  readonly innerRadius: number;
  readonly outerRadius: number;
  readonly sweep: number;
  readonly quantity: number;
  readonly thickness: number;
  readonly material?: string;
  readonly kerf: number;
  readonly tradeWords?: readonly TradeWordReport[];
  /** Of one piece. */
  readonly area: number;
  readonly mass?: number;
}

export interface SheetReport {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  readonly thickness: number;
  readonly material?: string;
  readonly gap: number;
  readonly margin: number;
  readonly parts: number;
  readonly yield: number;
  /** Given with a remnant: the yield of the rest of the sheet. */
  readonly usedYield?: number;
  /** True where the sheet is an offcut from the stock list. */
  readonly fromRemnant?: boolean;
  /** The first sheet with the same cuts. */
  readonly sameAs?: number;
  /** The largest rectangle left, by its lower left corner. */
  readonly remnant?: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  readonly price?: number;
}

export interface SplitReport {
  readonly screws: readonly string[];
  readonly split: 'board' | number;
  readonly joints: number;
  readonly sheets: number;
  readonly stockArea: number;
  readonly chosen: boolean;
}

export interface LayoutReport extends CuttingReport {
  /** Empty, with yields of 0, for `eachPart` with no stock. */
  readonly sheets: readonly SheetReport[];
  readonly parts: number;
  /** Finished parts over whole sheets, by area. */
  readonly yield: number;
  /** The same, over the sheets less their remnants. */
  readonly usedYield: number;
  /** Given when every part has a thickness and a density. */
  readonly partsMass?: number;
  readonly stockMass?: number;
  /** Given when every sheet but the remnants has a price. */
  readonly cost?: number;
  /** What each gauge in the stock list became. */
  readonly tradeWords?: readonly TradeWordReport[];
  /** What `split: auto` weighed. */
  readonly splits?: readonly SplitReport[];
}

export interface FileReport {
  readonly name: string;
  /** Shows later whether the file is still as it was written. The report's own is its `crc32`. */
  readonly crc32?: string;
}

export interface Report {
  /** The release that wrote it. */
  readonly flightcut: string;
  /** Tells it from the reports of the inspection commands. */
  readonly kind: 'job';
  readonly name: string;
  readonly units: Units;
  readonly screws: readonly ScrewReport[];
  readonly sectors: readonly SectorReport[];
  /** `calc` leaves it out when the job names no stock, unless `eachPart` is set. */
  readonly layout?: LayoutReport;
  /** Only for a job that was read from an order list. */
  readonly order?: OrderReport;
  readonly warnings: readonly string[];
  readonly files: readonly FileReport[];
  /** The job with every default written out and each `auto` split chosen; it makes the same parts again. */
  readonly job: JobInput;
  /** Of the written report without this key. */
  readonly crc32?: string;
}

/** The flights of a screw, each with the number of its section if it has one. */
export const flightsOf = (screw: ScrewReport): readonly (FlightReport & { readonly number?: number })[] =>
  screw.sections?.filter((section) => !section.bare) ?? [screw];
