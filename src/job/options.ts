import { angle, choice, count, freeText, length, lengthOr, listOf, number, onOff, sheetSize, wordOr } from './kinds.js';
import { LIMITS } from './limits.js';
import { LAYER_CHOICES } from './model.js';
import type { OptionTable, Written } from './option-table.js';
import { PAPERS } from './quantity.js';
import type { Source } from './source.js';
import { GAUGE_WORDS } from './trade/gauge.js';
import { PIPE_WORDS } from './trade/pipe.js';
import { pitchWords } from './trade/pitch.js';

export const JOB_VERSION = 1;

/** The range of `settle`: a real press lies between 0 and a little over 1. */
export const SETTLE = { least: -1, most: 2 } as const;

const allowance = length(0);
const shaft = lengthOr(PIPE_WORDS);
const plate = lengthOr(GAUGE_WORDS, 0);
const hand = choice(['right', 'left'], {
  rh: 'right',
  'r.h.': 'right',
  rechts: 'right',
  r: 'right',
  'right hand': 'right',
  'right-hand': 'right',
  lh: 'left',
  'l.h.': 'left',
  links: 'left',
  l: 'left',
  'left hand': 'left',
  'left-hand': 'left',
});
const units = choice(['mm', 'in'], { millimetres: 'mm', millimeters: 'mm', inch: 'in', inches: 'in' });

export const SHAPE_OPTIONS = {
  od: { kind: length(), label: 'Outside diameter', help: 'Outside diameter of the flight', required: true },
  root: {
    kind: shaft,
    label: 'Shaft diameter',
    help: 'Outside diameter of the shaft, or a pipe such as 2-1/2 pipe or DN80',
    required: true,
  },
  pitch: {
    kind: lengthOr(pitchWords('od')),
    label: 'Pitch',
    help: 'Advance of one flight in one turn (the lead), or full, half or 0.8D',
    required: true,
  },
  coils: {
    kind: number(0.001, LIMITS.parts),
    label: 'Coils',
    help: 'Turns of flight; fractions allowed',
    otherwise: '1',
  },
  length: { kind: length(), label: 'Length', help: 'Length along the shaft, instead of coils' },
  method: {
    kind: choice(['involute', 'sectional']),
    label: 'Method',
    help: 'Involute is exact and leans; sectional stands square and must be stretched',
    default: 'involute',
  },
  flankAngle: {
    kind: wordOr({ min: 'min' as const }, angle(0, 89)),
    label: 'Flank angle',
    help: 'Lean of an involute flight at the mean diameter; min is the least that works',
    default: 'min',
  },
  hand: { kind: hand, label: 'Hand', help: 'Hand of the screw', default: 'right' },
  starts: { kind: count(1, 100), label: 'Starts', help: 'Flights side by side on one shaft', default: 1 },
  clearance: { kind: allowance, label: 'Clearance', help: 'Added to the shaft diameter', default: 0 },
  odEnd: {
    kind: length(),
    label: 'Outside diameter at the end',
    help: 'Outside diameter at the far end',
    otherwise: 'as at the start',
  },
  rootEnd: {
    kind: shaft,
    label: 'Shaft diameter at the end',
    help: 'Shaft diameter at the far end',
    otherwise: 'as at the start',
  },
  pitchEnd: {
    kind: lengthOr(pitchWords('odEnd', 'od')),
    label: 'Pitch at the end',
    help: 'Pitch at the far end',
    otherwise: 'as at the start',
  },
} as const satisfies OptionTable;

const JOINT_OPTIONS = {
  split: {
    kind: wordOr({ board: 'board' as const, coil: 1, auto: 'auto' as const }, count(1, 360)),
    label: 'Split',
    help: 'Whole rings, one part per coil, N parts per coil, or the split that uses least stock',
    otherwise: 'board; coil if sectional',
  },
  overlap: { kind: allowance, label: 'Overlap', help: 'Lap at each joint, along the middle of the flight', default: 0 },
  weldGap: {
    kind: allowance,
    label: 'Weld gap',
    help: 'Gap at each joint, along the middle of the flight',
    default: 0,
  },
  slit: { kind: allowance, label: 'Slit', help: 'Least width of the opening in a whole ring', default: 0 },
} as const satisfies OptionTable;

const BUILD_OPTIONS = {
  minBendRadius: {
    kind: allowance,
    label: 'Least bend radius',
    help: 'Smallest inside radius to which the plate can be bent',
    otherwise: 'the thickness',
  },
  bevel: {
    kind: onOff,
    label: 'Bevel stock',
    help: 'Add material at the inner edge, so that it can be bevelled to lie flat on the shaft',
    default: false,
  },
  settle: {
    kind: number(SETTLE.least, SETTLE.most),
    label: 'Settle',
    help: 'Correction of a sectional blank: 0 is the textbook ring, 1 fits in ideal dies, and a trial part gives your own value',
    default: 0,
  },
  bendLines: {
    kind: count(0, 720),
    label: 'Press lines per coil',
    help: 'Number of press lines in each coil',
    default: 0,
  },
  bendMarks: {
    kind: choice(['full', 'ticks']),
    label: 'Press line marks',
    help: 'Whole press lines, or short ticks at the edges',
    default: 'full',
  },
  paste: { kind: allowance, label: 'Glue tabs', help: 'Height of the glue tabs', default: 0 },
  flanks: { kind: count(1, 2), label: 'Flanks', help: '1 for a flight, 2 for a closed thread', default: 1 },
  crestWidth: {
    kind: allowance,
    label: 'Crest width',
    help: 'Flat crest of a closed thread, along the axis',
    default: 0,
  },
  wrap: {
    kind: onOff,
    label: 'Shaft wrap',
    help: 'Also write a wrap that marks the root helix on the shaft',
    default: false,
  },
  gauge: { kind: onOff, label: 'Gauge', help: 'Also write a gauge that fits between two turns', default: false },
} as const satisfies OptionTable;

export const FEATURE_OPTIONS = {
  mount: {
    kind: choice(['shaft', 'drum']),
    label: 'Mounted on',
    help: "In a drum, the outside diameter is the drum's inside, and the shaft diameter is the flight's free edge",
    default: 'shaft',
  },
  rootShape: {
    kind: choice(['round', 'square']),
    label: 'Shaft shape',
    help: 'For a square bar, the shaft diameter is measured across the flats',
    default: 'round',
  },
  notches: {
    kind: count(0, 360),
    label: 'Notches per coil',
    help: 'Number of notches in the free edge of each coil',
    default: 0,
  },
  notchDepth: { kind: length(), label: 'Notch depth', help: 'Depth of a notch, along a radius of the screw' },
  notchWidth: { kind: length(), label: 'Notch width', help: 'Width of a notch, along the free edge' },
  notchFold: {
    kind: angle(0, 135),
    label: 'Notch fold',
    help: 'Keep each notch as a tongue, and bend it up by this angle',
    default: 0,
  },
  holes: { kind: count(0, 360), label: 'Holes per coil', help: 'Number of round holes in each coil', default: 0 },
  holeDiameter: { kind: length(), label: 'Hole diameter', help: 'Diameter of each hole' },
  holeCircle: {
    kind: length(),
    label: 'Hole circle',
    help: 'Diameter of the formed screw on which the holes lie',
    otherwise: 'the middle of the flight',
  },
  band: { kind: allowance, label: 'Band height', help: 'Height of a rolled band along the free edge', default: 0 },
} as const satisfies OptionTable;

export const MATERIAL_OPTIONS = {
  quantity: { kind: count(1, LIMITS.parts), label: 'Quantity', help: 'Number of screws or sectors', default: 1 },
  thickness: { kind: plate, label: 'Thickness', help: 'Thickness of the plate, or a gauge such as 10ga', default: 0 },
  material: { kind: freeText, label: 'Material', help: 'Name of the material; different ones never share a sheet' },
  density: {
    kind: number(25, 25_000),
    label: 'Density',
    help: 'In kg/m³ (steel is 7850), to report mass',
    otherwise: 'that of a known material',
  },
  kerf: { kind: allowance, label: 'Kerf', help: 'Full width of the cut; leave 0 if your CAM offsets', default: 0 },
} as const satisfies OptionTable;

export const RING_OPTIONS = {
  innerRadius: { kind: length(), label: 'Inner radius', help: 'Inner radius of a plain ring part', required: true },
  outerRadius: { kind: length(), label: 'Outer radius', help: 'Outer radius of a plain ring part', required: true },
  sweep: {
    kind: angle(0.01, 360),
    label: 'Sweep',
    help: 'Angle of a plain ring part; 360 is a closed ring',
    required: true,
  },
} as const satisfies OptionTable;

export const NEST_OPTIONS = {
  sheet: { kind: sheetSize, label: 'Sheet', help: 'Size of the stock', otherwise: 'one sheet just large enough' },
  price: { kind: number(0, 1e9), label: 'Price', help: 'Price of one sheet, to report cost' },
  gap: {
    kind: allowance,
    label: 'Gap',
    help: 'Least distance between cut lines',
    otherwise: '2 mm, the thickness or 3 kerfs, whichever is most',
  },
  margin: {
    kind: allowance,
    label: 'Margin',
    help: 'Least distance to the edge of the sheet',
    otherwise: '5 mm, the thickness or 3 kerfs, whichever is most; 12 mm on office paper',
  },
  effort: {
    kind: choice(['quick', 'normal', 'best']),
    label: 'Effort',
    help: 'How hard the nester tries',
    default: 'normal',
  },
  seed: { kind: count(0, 2 ** 31 - 1), label: 'Seed', help: 'Another seed gives another nest', default: 1 },
} as const satisfies OptionTable;

const PRINT_OPTIONS = {
  paper: {
    kind: { ...sheetSize, choices: Object.keys(PAPERS), open: true },
    label: 'Paper',
    help: 'Also write a print, tiled on this paper; for a plotter roll, give its width x the length of a page',
  },
  printMargin: {
    kind: allowance,
    label: 'Printer margin',
    help: 'Border of the page that the printer cannot reach',
    default: '6mm',
  },
  printOverlap: { kind: allowance, label: 'Tile overlap', help: 'Overlap between tiles', default: '10mm' },
  checkX: {
    kind: length(),
    label: 'Check across',
    help: 'Measured length of the check across the page: the 100 mm bar in mm, or the 4 in bar in inches',
  },
  checkY: { kind: length(), label: 'Check up', help: 'The same, up the page' },
} as const satisfies OptionTable;

export const COMMON_OPTIONS = {
  name: {
    kind: freeText,
    label: 'Name',
    help: 'Name on the labels, and the start of each file name',
    default: 'flight',
  },
  units: {
    kind: units,
    label: 'Units',
    help: 'Unit of numbers written without one, of the report and of the DXF',
    default: 'mm',
  },
} as const satisfies OptionTable;

export const OUTPUT_OPTIONS = {
  ...COMMON_OPTIONS,
  format: {
    kind: listOf(choice(['svg', 'pdf', 'dxf', 'stl'])),
    label: 'Formats',
    help: 'Formats to write',
    default: 'svg,pdf,dxf',
  },
  dxfVersion: {
    kind: choice(['2007', 'r12'], { r2007: '2007', '12': 'r12' }),
    label: 'DXF version',
    help: 'r12 suits old CAM software',
    default: '2007',
  },
  flatten: { kind: length(0.001), label: 'Flatten arcs', help: 'Replace arcs with lines, to this tolerance' },
  layers: {
    kind: listOf(choice(LAYER_CHOICES)),
    label: 'Layers',
    help: 'Layers to write; inner and down give inner cuts and down-bends a layer of their own',
    default: 'cut,bend,mark,label',
  },
  lineWidth: {
    kind: length(0.001),
    label: 'Line width',
    help: "Width of the lines in a cutter's SVG and PDF; some lasers cut only hairlines",
    otherwise: '0.2 mm',
  },
  eachPart: {
    kind: onOff,
    label: 'A file for each part',
    help: 'Write a file for each different part, and the cut list; with no sheet, nothing is nested',
    default: false,
  },
  cutList: {
    kind: onOff,
    label: 'Cut list',
    help: 'Also write the cut list as CSV, as an order list always does',
    default: false,
  },
  cutOnly: { kind: onOff, label: 'Cut lines only', help: 'Leave out labels, marks and press lines', default: false },
} as const satisfies OptionTable;

export const SCREW_OPTIONS = {
  ...SHAPE_OPTIONS,
  ...JOINT_OPTIONS,
  ...BUILD_OPTIONS,
  ...FEATURE_OPTIONS,
  ...MATERIAL_OPTIONS,
} as const;
export const SECTOR_OPTIONS = { ...RING_OPTIONS, ...MATERIAL_OPTIONS } as const;
export const JOB_OPTIONS = { ...NEST_OPTIONS, ...PRINT_OPTIONS, ...OUTPUT_OPTIONS } as const;

/** A job file and a report keep each kind of entry in a list of its own. */
export const ENTRY_LISTS = ['screws', 'sectors'] as const;
export type EntryList = (typeof ENTRY_LISTS)[number];
export const LISTS = [...ENTRY_LISTS, 'stock'] as const;
export type List = (typeof LISTS)[number];

export const ENTRY_OPTIONS: Readonly<Record<EntryList, OptionTable>> = {
  screws: SCREW_OPTIONS,
  sectors: SECTOR_OPTIONS,
};
export const ALL_OPTIONS = { ...SCREW_OPTIONS, ...SECTOR_OPTIONS, ...JOB_OPTIONS } as const;

/** An entry may give these for its own plate. */
export const SPACING_OPTIONS = { gap: NEST_OPTIONS.gap, margin: NEST_OPTIONS.margin } as const;

const { quantity: _quantity, wrap: _wrap, mount: _mount, rootShape: _rootShape, ...OF_A_FLIGHT } = SCREW_OPTIONS;
const { od, odEnd, root, rootEnd } = SHAPE_OPTIONS;

/** A stretch with no flight. Its diameters shape the shaft or the drum. */
export const BARE_OPTIONS = {
  bare: { kind: length(), label: 'Bare length', help: 'Length of shaft with no flight', required: true },
  od,
  odEnd,
  root,
  rootEnd,
} as const satisfies OptionTable;

/** One item in a screw's `sections`. The other options of a screw hold for all of it. */
export const SECTION_OPTIONS = { ...OF_A_FLIGHT, ...SPACING_OPTIONS, bare: BARE_OPTIONS.bare } as const;

/** One size in a job file's `stock` list. */
export const STOCK_OPTIONS = {
  size: { kind: sheetSize, label: 'Size', help: 'Size of the sheet', required: true },
  count: {
    kind: count(0, 1e6),
    label: 'Count',
    help: 'Number of sheets that you have',
    otherwise: 'no limit; 1 for a remnant',
  },
  price: NEST_OPTIONS.price,
  remnant: { kind: onOff, label: 'Remnant', help: 'An offcut, used before whole sheets', default: false },
  thickness: { kind: plate, label: 'Thickness', help: 'Only parts of this thickness may use it', otherwise: 'any' },
  material: { kind: freeText, label: 'Material', help: 'Only parts of this material may use it', otherwise: 'any' },
} as const satisfies OptionTable;

/** All that an item of each list may say. */
export const ITEM_OPTIONS: Readonly<Record<List, OptionTable>> = {
  screws: { name: COMMON_OPTIONS.name, ...SCREW_OPTIONS, ...SPACING_OPTIONS },
  sectors: { name: COMMON_OPTIONS.name, ...SECTOR_OPTIONS, ...SPACING_OPTIONS },
  stock: STOCK_OPTIONS,
};
export const keysOfItem = (list: List): string[] => [
  ...Object.keys(ITEM_OPTIONS[list]),
  ...(list === 'screws' ? ['sections'] : []),
];
export const TOP_KEYS: readonly string[] = [
  ...Object.keys(ALL_OPTIONS),
  ...LISTS,
  'sections',
  'version',
  'source',
  '$schema',
];

/** In the order of the help, the manual and the form. */
export const OPTION_GROUPS: Readonly<Record<string, OptionTable>> = {
  Screw: SHAPE_OPTIONS,
  'Material and quantity': MATERIAL_OPTIONS,
  'Parts and joints': JOINT_OPTIONS,
  Building: BUILD_OPTIONS,
  'Notches, holes and mounting': FEATURE_OPTIONS,
  'Plain ring parts': RING_OPTIONS,
  Nesting: NEST_OPTIONS,
  Printing: PRINT_OPTIONS,
  Output: OUTPUT_OPTIONS,
};

/** Two ways to say one thing: where one is given, it displaces an inherited other. */
export const ALTERNATIVES: readonly (readonly [string, string])[] = [
  ['coils', 'length'],
  ['sheet', 'stock'],
  ['overlap', 'weldGap'],
];

export type SectionInput = Written<typeof SECTION_OPTIONS>;
export type ScrewInput = Written<typeof SCREW_OPTIONS & typeof SPACING_OPTIONS> & {
  readonly name?: string;
  readonly sections?: readonly SectionInput[];
};
export type SectorInput = Written<typeof SECTOR_OPTIONS & typeof SPACING_OPTIONS> & { readonly name?: string };
export type StockInput = Written<typeof STOCK_OPTIONS>;

/** A job as people write it. Top-level values are defaults for every screw and sector. */
export type JobInput = Written<typeof ALL_OPTIONS> & {
  readonly version?: number;
  readonly sections?: readonly SectionInput[];
  readonly screws?: readonly ScrewInput[];
  readonly sectors?: readonly SectorInput[];
  readonly stock?: readonly StockInput[];
  readonly source?: Source;
};
