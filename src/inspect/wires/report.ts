import type { Units } from '../../job/model.js';
import { degrees, lengthIn, optional } from '../../report/figures.js';
import type { FileReport } from '../../report/model.js';
import { VERSION } from '../../version.js';
import type { WiresSettings } from '../options.js';
import { type Approximation, approximateWires, handbookWire, simpleMeasurement } from './approximations.js';
import { localRadius, type Measuring, overWires, pitchDiameterFor } from './measure.js';
import { axialAngleOf, type Form, leadAngleOf, normalAngleOf, pitchOf, type Thread } from './model.js';
import type { Specimen } from './thread.js';

// Lengths are in the report's `units` and angles in degrees. A key that does not apply is left out.

export interface HandbookReport {
  /** The wire in hand, or else W = T cos B / cos A_n. */
  readonly wire: number;
  /** Measurements over that wire: by the simple formula, and by Buckingham's for an involute helicoid. */
  readonly simple: number;
  readonly buckingham: number;
  /** Simple less Buckingham. */
  readonly difference: number;
  /** What each makes of the user's measurement. */
  readonly simplePitchDiameter?: number;
  readonly buckinghamPitchDiameter?: number;
}

export interface WiresReport {
  readonly flightcut: string;
  readonly kind: 'wires';
  readonly name: string;
  readonly units: Units;
  readonly thread: {
    readonly form: Form;
    readonly pitchDiameter: number;
    readonly od?: number;
    readonly pitch: number;
    readonly lead: number;
    readonly starts: number;
    readonly thickness: number;
    /** The angles are those at the pitch diameter. */
    readonly leadAngle: number;
    readonly axialAngle: number;
    readonly normalAngle: number;
    readonly secondAngle?: number;
    readonly flankRadius?: number;
    readonly secondFlankRadius?: number;
    readonly taper?: number;
    readonly position?: number;
  };
  /** 2c₀: it touches on the pitch diameter. */
  readonly bestWire?: number;
  /** `error` is the formula's wire less the best wire. */
  readonly approximations?: readonly {
    readonly formula: Approximation;
    readonly wire: number;
    readonly error: number;
  }[];
  /** 2c_min: its top is level with the crest. */
  readonly smallestWire?: number;
  /** It touches at the edge of the crest. */
  readonly largestWire?: number;
  /** The wire in hand, or else the best wire. The next three are for it. */
  readonly wire: number;
  /** M, at the nominal pitch diameter. */
  readonly overWires: number;
  /** On the first flank and on the second. */
  readonly contactDiameters: readonly number[];
  /** `error` is this pitch diameter less the nominal one. */
  readonly measured?: { readonly overWires: number; readonly pitchDiameter: number; readonly error: number };
  readonly handbook?: HandbookReport;
  readonly warnings: readonly string[];
  readonly files: readonly FileReport[];
}

function handbookReport(
  specimen: Specimen,
  { wire: used }: Measuring,
  settings: WiresSettings,
): HandbookReport | undefined {
  const { nominal } = specimen;
  const { measured, units } = settings;
  const length = (mm: number): number => lengthIn(units, mm);
  const wire = settings.wire === undefined && measured === undefined ? handbookWire(nominal) : used;
  const simple = (thread: Thread): number => simpleMeasurement(thread, wire);
  const buckingham = (thread: Thread): number => overWires({ ...thread, form: 'involute' }, wire);
  const inverse = (formula: (thread: Thread) => number): number | undefined =>
    optional(measured === undefined ? undefined : pitchDiameterFor(specimen, measured, formula), length);
  if (Number.isNaN(buckingham(nominal))) return undefined;
  return {
    wire: length(wire),
    simple: length(simple(nominal)),
    buckingham: length(buckingham(nominal)),
    difference: length(simple(nominal) - buckingham(nominal)),
    simplePitchDiameter: inverse(simple),
    buckinghamPitchDiameter: inverse(buckingham),
  };
}

export function wiresReport(specimen: Specimen, measuring: Measuring, settings: WiresSettings): WiresReport {
  const { nominal: thread, crest } = specimen;
  const { name, units, measured, pitchDiameter } = settings;
  const { bestWire, seat } = measuring;
  const length = (mm: number): number => lengthIn(units, mm);
  const isGeneral = thread.form === 'general';
  const approximations = (best: number): WiresReport['approximations'] =>
    approximateWires(thread)
      .filter(([, wire]) => wire > 0)
      .map(([formula, wire]) => ({ formula, wire: length(wire), error: length(wire - best) }));
  return {
    flightcut: VERSION,
    kind: 'wires',
    name,
    units,
    thread: {
      form: thread.form,
      pitchDiameter: length(pitchDiameter),
      od: optional(crest, (height) => length(pitchDiameter + 2 * height)),
      pitch: length(pitchOf(thread)),
      lead: length(thread.lead),
      starts: thread.starts,
      thickness: length(thread.thickness),
      leadAngle: degrees(leadAngleOf(thread)),
      axialAngle: degrees(axialAngleOf(thread.flanks[0])),
      normalAngle: degrees(normalAngleOf(thread)),
      secondAngle: isGeneral ? degrees(axialAngleOf(thread.flanks[1])) : undefined,
      flankRadius: optional(thread.flanks[0].radius, length),
      secondFlankRadius: optional(thread.flanks[1].radius, length),
      ...(thread.taper !== 0 && { taper: degrees(settings.taper), position: length(thread.position) }),
    },
    bestWire: optional(bestWire, length),
    approximations: isGeneral ? undefined : optional(bestWire, approximations),
    smallestWire: optional(measuring.smallestWire, length),
    largestWire: optional(measuring.largestWire, length),
    wire: length(measuring.wire),
    overWires: length(measuring.overWires),
    contactDiameters: seat.contacts.map((height) => length(2 * (localRadius(thread) + height))),
    measured: optional(measuring.pitchDiameter, (found) => ({
      overWires: length(measured ?? 0),
      pitchDiameter: length(found),
      error: length(found - pitchDiameter),
    })),
    handbook: isGeneral ? undefined : handbookReport(specimen, measuring, settings),
    warnings: measuring.warnings,
    files: [],
  };
}
