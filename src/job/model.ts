import type { Problem } from '../errors.js';
import type { Size } from '../geometry/bounds.js';
import type { OptionReading } from './trade/reading.js';

// A job once it has been read and checked: every default filled in, lengths in mm and angles in radians.

export type Units = 'mm' | 'in';
export type Method = 'involute' | 'sectional';
export type Hand = 'right' | 'left';
export type Effort = 'quick' | 'normal' | 'best';
export type Format = 'svg' | 'pdf' | 'dxf' | 'stl';
export type DxfVersion = '2007' | 'r12';

export const LAYER_CHOICES = ['cut', 'bend', 'mark', 'label', 'inner', 'down'] as const;
export type LayerChoice = (typeof LAYER_CHOICES)[number];

/** Whole rings, a number of parts a coil (`coil` is 1), or whatever uses least stock. */
export type Split = 'board' | 'auto' | number;

export type Mount = 'shaft' | 'drum';
export type RootShape = 'round' | 'square';

/** What tells the entries of a job apart. The sections of a screw all carry their screw's. */
interface Named {
  readonly name: string;
  /** Its place in the job, from 1. Screws come before sectors. */
  readonly number: number;
  /** Tells a refusal what it is about. */
  readonly origin: Pick<Problem, 'entry' | 'section' | 'place'>;
  /** The unit in which to speak to the user. */
  readonly units: Units;
  readonly quantity: number;
}

interface OfOnePlate extends Named {
  readonly thickness: number;
  /** Empty when not given. */
  readonly material: string;
  /** kg/m³. */
  readonly density: number | undefined;
  readonly kerf: number;
  /** The lengths that were given as a pipe size, a gauge or a share. */
  readonly tradeWords: readonly OptionReading[];
  /** For its plate, where that differs from the job's. */
  readonly gap: number | undefined;
  readonly margin: number | undefined;
}

/** A place along a screw. */
export interface Station {
  /** From its start. */
  readonly distance: number;
  /** Round the axis, anticlockwise as seen from the far end, and counted on past a turn. */
  readonly turns: number;
  /** Of either hand, those across a bare stretch included. */
  readonly coils: number;
}

/** Where a section lies on its screw. */
export interface Placing {
  /** In the screw's list, from 1. A plain screw has one section and no list. */
  readonly place: number | undefined;
  readonly start: Station;
  /** Of the flights that it is joined to. */
  readonly handBefore: Hand | undefined;
  readonly handAfter: Hand | undefined;
  /** How far the flight before it laps over its start. */
  readonly lapBefore: number;
  /** Whether the flight after it has a band, to which its own can be joined. */
  readonly hasBandAfter: boolean;
}

export interface Notches {
  readonly perCoil: number;
  readonly depth: number;
  readonly width: number;
  /** 0 cuts the notch out. */
  readonly fold: number;
}

export interface Holes {
  readonly perCoil: number;
  readonly diameter: number;
  /** A diameter of the formed screw; without it, they follow the middle of the flight. */
  readonly circle: number | undefined;
}

/** A stretch of a screw that has one flight. */
export interface Section extends OfOnePlate, Placing {
  readonly kind: 'section';
  readonly method: Method;
  readonly od: number;
  readonly root: number;
  readonly pitch: number;
  readonly odEnd: number;
  readonly rootEnd: number;
  readonly pitchEnd: number;
  /** A length has been turned into coils: 2·length / (pitch + pitchEnd). */
  readonly coils: number;
  readonly flankAngle: number | 'min';
  readonly hand: Hand;
  readonly starts: number;
  readonly clearance: number;
  readonly minBendRadius: number;
  readonly settle: number;
  readonly split: Split;
  readonly overlap: number;
  readonly weldGap: number;
  readonly slit: number;
  readonly bevel: boolean;
  readonly paste: number;
  readonly flanks: 1 | 2;
  readonly crestWidth: number;
  readonly bendLines: number;
  readonly bendMarks: 'full' | 'ticks';
  readonly wrap: boolean;
  readonly gauge: boolean;
  readonly mount: Mount;
  readonly rootShape: RootShape;
  readonly notches: Notches | undefined;
  readonly holes: Holes | undefined;
  /** The height of a band along the free edge, or 0. */
  readonly band: number;
}

/** A stretch of a screw that has no flight. */
export interface Bare extends Pick<Section, 'place' | 'start' | 'od' | 'odEnd' | 'root' | 'rootEnd'> {
  readonly kind: 'bare';
  readonly length: number;
}

export type Stretch = Section | Bare;

export interface Screw extends Named, Pick<Section, 'mount' | 'rootShape' | 'wrap'> {
  readonly kind: 'screw';
  /** In order along the shaft. */
  readonly stretches: readonly Stretch[];
  /** Those that are not bare. */
  readonly sections: readonly [Section, ...Section[]];
}

export interface Sector extends OfOnePlate {
  readonly kind: 'sector';
  readonly innerRadius: number;
  readonly outerRadius: number;
  readonly sweep: number;
}

export type Entry = Screw | Sector;

/** What is cut from one plate. */
export type Member = Section | Sector;

export interface Stock extends Size {
  /** Unlimited when absent. */
  readonly count?: number;
  /** Of one sheet. */
  readonly price?: number;
  /** An offcut, used before whole sheets. */
  readonly remnant?: boolean;
  /** When given, only parts of this thickness or material may use the sheet. */
  readonly thickness?: number;
  readonly material?: string;
  /** Set when the size was given as an office paper, such as `a4`. */
  readonly paper?: string;
}

export interface PrintSettings {
  /** The paper to tile on: a named one upright, and any other as it was given. No tiled print without it. */
  readonly paper: (Size & { readonly name: string }) | undefined;
  /** The rim of the page that the printer cannot reach. */
  readonly margin: number;
  readonly overlap: number;
  /** Printed length over true length, from the user's measurement of the check: 1 for a true printer. */
  readonly scaleX: number;
  readonly scaleY: number;
}

export interface Job {
  /** As the user wrote it. */
  readonly name: string;
  /** The name made safe for files on any system. */
  readonly stem: string;
  readonly units: Units;
  readonly entries: readonly Entry[];
  /** From `sheet` or `stock`; empty for one sheet just large enough. */
  readonly stock: readonly Stock[];
  /** When absent, chosen for each thickness and kerf. */
  readonly gap: number | undefined;
  readonly margin: number | undefined;
  readonly effort: Effort;
  readonly seed: number;
  readonly formats: readonly Format[];
  readonly dxfVersion: DxfVersion;
  readonly flatten: number | undefined;
  readonly layers: readonly LayerChoice[];
  readonly lineWidth: number | undefined;
  readonly cutOnly: boolean;
  readonly cutList: boolean;
  readonly eachPart: boolean;
  readonly print: PrintSettings;
}

export const screwsOf = ({ entries }: Job): Screw[] => entries.filter((entry) => entry.kind === 'screw');

export const sectionsOf = (job: Job): Section[] => screwsOf(job).flatMap(({ sections }) => sections);

export const membersOf = ({ entries }: Job): Member[] =>
  entries.flatMap((entry): readonly Member[] => (entry.kind === 'screw' ? entry.sections : [entry]));

export const lengthOf = (stretch: Stretch): number =>
  stretch.kind === 'bare' ? stretch.length : (stretch.coils * (stretch.pitch + stretch.pitchEnd)) / 2;

/** The least distance along the shaft from one turn to the next. */
export const turnSpacing = ({ pitch, pitchEnd, starts }: Section): number => Math.min(pitch, pitchEnd) / starts;

export const wholeLength = (stretches: readonly Stretch[]): number =>
  stretches.reduce((sum, stretch) => sum + lengthOf(stretch), 0);

/** 1 for the right hand, which winds anticlockwise as seen from the far end. */
export const handSign = (hand: Hand): number => (hand === 'right' ? 1 : -1);

export const isTapered = (section: Section): boolean =>
  section.odEnd !== section.od || section.rootEnd !== section.root || section.pitchEnd !== section.pitch;
