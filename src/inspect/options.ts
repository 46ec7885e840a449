import type { Kind } from '../job/kinds.js';
import { angle, choice, count, length, listOf, onOff } from '../job/kinds.js';
import { LIMITS } from '../job/limits.js';
import type { OptionTable, Values, Written } from '../job/option-table.js';
import { COMMON_OPTIONS, MATERIAL_OPTIONS, OUTPUT_OPTIONS, SHAPE_OPTIONS } from '../job/options.js';

/** Instrument threads and their wires are finer than any flight. */
const fine = length(0.01);
const metric: Kind<number> = { ...fine, read: (text) => fine.read(text, 'mm') };
const signed: Kind<number> = { ...length(-LIMITS.length), schema: { type: ['number', 'string'] } };
const flankAngle = angle(0, 55);
const tolerance = length(0.00001);

const name = { ...COMMON_OPTIONS.name, help: 'Name on the plot, and start of the file names' } as const;
const units = { ...COMMON_OPTIONS.units, help: 'Unit of the report, and of numbers written without a unit' } as const;
const plotFormat = { ...OUTPUT_OPTIONS.format, kind: listOf(choice(['svg', 'pdf'])), default: 'svg,pdf' } as const;

export const THREAD_OPTIONS = {
  form: {
    kind: choice(['archimedean', 'involute'], { za: 'archimedean', zi: 'involute' }),
    label: 'Form',
    help: 'Archimedean flanks are straight in the axial section; involute flanks are those of a helical gear',
    otherwise: 'archimedean; involute with a normal angle',
  },
  pitchDiameter: { kind: length(), label: 'Pitch diameter', help: 'Nominal pitch diameter', required: true },
  module: { kind: metric, label: 'Module', help: 'Axial module of a worm, in mm even if the units are inches' },
  pitch: { kind: fine, label: 'Pitch', help: 'From one thread to the next, instead of the module' },
  lead: { kind: fine, label: 'Lead', help: 'Advance in one turn', otherwise: 'the pitch times the starts' },
  starts: { kind: count(1, 100), label: 'Starts', help: 'Threads side by side', otherwise: '1, or lead over pitch' },
  pressureAngle: {
    kind: flankAngle,
    label: 'Pressure angle',
    help: 'Half the included angle: axial if archimedean, normal if involute',
    otherwise: '20 with a module',
  },
  axialAngle: { kind: flankAngle, label: 'Axial angle', help: 'Half the included angle, in a plane through the axis' },
  normalAngle: { kind: flankAngle, label: 'Normal angle', help: 'Half the included angle, square to the thread' },
  thickness: {
    kind: fine,
    label: 'Thread thickness',
    help: 'Axial thickness of the thread at the pitch diameter',
    otherwise: 'half the pitch; more for an involute worm given by its module',
  },
  od: {
    kind: length(),
    label: 'Outside diameter',
    help: 'Outside diameter, to find the wires that fit',
    otherwise: 'two modules over the pitch diameter, with a module',
  },
  root: { kind: length(), label: 'Root diameter', help: 'Root diameter, to check that the wire clears it' },
} as const satisfies OptionTable;

export const FLANK_OPTIONS = {
  flankRadius: { kind: signed, label: 'Flank radius', help: 'Radius of an arc flank: convex, or concave if negative' },
  secondAngle: {
    kind: flankAngle,
    label: 'Second flank angle',
    help: 'Axial angle of the second flank',
    otherwise: 'as the first',
  },
  secondFlankRadius: {
    kind: signed,
    label: 'Second flank radius',
    help: 'Arc radius of the second flank; 0 is straight',
    otherwise: 'as the first',
  },
  taper: {
    kind: angle(-30, 30),
    label: 'Taper',
    help: 'Half angle of the pitch cone; if positive, the first flank faces the small end',
    default: 0,
  },
  position: {
    kind: signed,
    label: 'Position',
    help: 'On a taper, how far the wire’s groove lies along the axis from the plane of the pitch diameter',
    default: 0,
  },
} as const satisfies OptionTable;

export const MEASURING_OPTIONS = {
  wire: { kind: fine, label: 'Wire', help: 'Diameter of the wires that you use', otherwise: 'the best wire' },
  measured: { kind: length(), label: 'Measurement', help: 'A measurement over the wires, to find the pitch diameter' },
} as const satisfies OptionTable;

export const WIRES_OUTPUT = {
  name: { ...name, default: 'wires' },
  units,
  plot: {
    kind: onOff,
    label: 'Plot',
    help: 'Also write a drawing of the wire in its groove, and the report',
    default: false,
  },
  format: plotFormat,
} as const satisfies OptionTable;

export const NOMINAL_OPTIONS = {
  diameter: { kind: length(), label: 'Nominal diameter', help: 'Nominal diameter of the helix through the points' },
  lead: { kind: fine, label: 'Nominal lead', help: 'Nominal lead; also used to choose if several leads fit' },
  hand: { kind: SHAPE_OPTIONS.hand.kind, label: 'Nominal hand', help: 'Nominal hand' },
  tolerance: {
    kind: tolerance,
    label: 'Tolerance',
    help: 'Largest error allowed for each point, for the diameter and for the lead',
  },
  diameterTolerance: {
    kind: tolerance,
    label: 'Diameter tolerance',
    help: 'Plus or minus, on the diameter',
    otherwise: 'the tolerance',
  },
  leadTolerance: {
    kind: tolerance,
    label: 'Lead tolerance',
    help: 'Plus or minus, on the lead',
    otherwise: 'the tolerance',
  },
  dropOutliers: {
    kind: onOff,
    label: 'Drop outliers',
    help: 'Leave out points that lie far off the helix of the others',
    default: false,
  },
} as const satisfies OptionTable;

export const FIT_OUTPUT = {
  name: { ...name, default: 'fit' },
  units,
  format: plotFormat,
} as const satisfies OptionTable;

export const WHEEL_OPTIONS = {
  wheelRadius: {
    kind: length(),
    label: 'Wheel radius',
    help: 'Radius of the wheel at the tips of its teeth',
    required: true,
  },
  wheelRootRadius: {
    kind: length(),
    label: 'Wheel root radius',
    help: 'Radius at the bottom of the teeth',
    required: true,
  },
  width: { kind: length(), label: 'Wheel width', help: 'Thickness of the wheel', required: true },
  toothAngle: {
    kind: angle(1, 80),
    label: 'Tooth angle',
    help: 'Half the angle at the tip of a tooth',
    required: true,
  },
  wormRootRadius: {
    kind: length(),
    label: 'Worm root radius',
    help: 'Radius of the worm at the bottom of its groove',
    required: true,
  },
  lead: { kind: length(), label: 'Lead', help: 'Advance of the worm in one turn', required: true },
  starts: { ...SHAPE_OPTIONS.starts, help: 'Threads side by side on the worm' },
} as const satisfies OptionTable;

export const WHEEL_CUT_OPTIONS = {
  bore: { kind: length(0), label: 'Bore', help: 'Diameter of the hole in the wheel', default: 0 },
  kerf: MATERIAL_OPTIONS.kerf,
} as const satisfies OptionTable;

export const WHEEL_OUTPUT = {
  name: { ...COMMON_OPTIONS.name, default: 'starwheel' },
  units: COMMON_OPTIONS.units,
  format: { ...OUTPUT_OPTIONS.format, kind: listOf(choice(['svg', 'pdf', 'dxf'])) },
  dxfVersion: OUTPUT_OPTIONS.dxfVersion,
  flatten: OUTPUT_OPTIONS.flatten,
  cutOnly: { ...OUTPUT_OPTIONS.cutOnly, help: 'Leave out the labels' },
  points: { kind: count(2, 10_000), label: 'Points', help: 'Points of each curve in the report', default: 51 },
} as const satisfies OptionTable;

export const WIRES_OPTIONS = { ...THREAD_OPTIONS, ...FLANK_OPTIONS, ...MEASURING_OPTIONS, ...WIRES_OUTPUT } as const;
export const FIT_OPTIONS = { ...NOMINAL_OPTIONS, ...FIT_OUTPUT } as const;
export const STAR_WHEEL_OPTIONS = { ...WHEEL_OPTIONS, ...WHEEL_CUT_OPTIONS, ...WHEEL_OUTPUT } as const;

export type WiresSettings = Values<typeof WIRES_OPTIONS>;
export type FitSettings = Values<typeof FIT_OPTIONS>;
export type StarWheelSettings = Values<typeof STAR_WHEEL_OPTIONS>;

export type FitInput = Written<typeof FIT_OPTIONS>;
export type StarWheelInput = Written<typeof STAR_WHEEL_OPTIONS>;
