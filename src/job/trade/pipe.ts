import { quote, refuse } from '../../errors.js';
import { MM_PER_UNIT, round } from '../format.js';
import type { Units } from '../model.js';
import { readNumber, tidy } from '../number.js';
import { PIPE_WORD, readWrittenLength, sidesOf, TUBE_WORD, type WrittenLength } from '../quantity.js';
import type { Reading, TradeWords } from './reading.js';

type Pipe = readonly [nps: number, dn: number, outsideInches: number];

/** ASME pipe. The schedule changes only the wall. */
export const PIPES: readonly Pipe[] = [
  [0.125, 6, 0.405],
  [0.25, 8, 0.54],
  [0.375, 10, 0.675],
  [0.5, 15, 0.84],
  [0.75, 20, 1.05],
  [1, 25, 1.315],
  [1.25, 32, 1.66],
  [1.5, 40, 1.9],
  [2, 50, 2.375],
  [2.5, 65, 2.875],
  [3, 80, 3.5],
  [3.5, 90, 4],
  [4, 100, 4.5],
  [5, 125, 5.563],
  [6, 150, 6.625],
  [8, 200, 8.625],
  [10, 250, 10.75],
  [12, 300, 12.75],
  [14, 350, 14],
  [16, 400, 16],
  [18, 450, 18],
  [20, 500, 20],
  [24, 600, 24],
];

/** mm, by DN: where metric tube is another size altogether. */
const METRIC_OUTSIDE: Readonly<Record<number, number>> = { 65: 76.1, 125: 139.7 };

/** Of the diameter. With a thicker wall, the two figures are more likely the sides of a bar. */
const THICKEST_WALL = 0.3;

const INCH = MM_PER_UNIT.in;
const SCHEDULE = /(?<![a-z])(?:sch(?:ed(?:ule)?)?\.? ?-?(?:\d{1,3}s?\b|std|xs)|std\.?|x?x[sh])(?![a-z])/;
const SAYS_OUTSIDE = /(?<![a-z])o\.?d(?![a-z])/;
/** These languages have one word for pipe and tube, and in inches it is usually a nominal size. */
const PIPE_OR_TUBE = /rohr|tubo|buis|管/;

const readingOf = ([nps, dn, outside]: Pipe): Reading => ({
  mm: outside * INCH,
  meaning: `the outside of ASME pipe NPS ${nps}, DN${dn}`,
});

function byDn(dn: number, isAsme: boolean, text: string): Reading {
  const pipe = PIPES.find(([, size]) => size === dn);
  if (!pipe) refuse(`${quote(text)} is not a DN size from 6 to 600. Give the outside diameter of the pipe.`);
  const metric = METRIC_OUTSIDE[dn];
  if (metric && !isAsme) {
    refuse(
      `${quote(text)} is ${round(pipe[2] * INCH, 1)} mm across as ASME pipe, and ${metric} mm as metric tube. Write NPS ${pipe[0]} or ${metric}mm.`,
    );
  }
  return readingOf(pipe);
}

interface Tube extends WrittenLength {
  readonly hasWall: boolean;
}

/** A diameter, or a diameter and a wall. A unit after the wall serves both. */
function tubeIn(size: string, text: string): Tube | undefined {
  const sides = sidesOf(size).map(readWrittenLength);
  const [outside, wall] = sides;
  if (!outside || sides.length > 2 || sides.includes(undefined)) return undefined;
  const unit = outside.unit ?? wall?.unit;
  if (wall) {
    const share = (wall.figure / outside.figure) * (wall.unit && unit ? wall.unit / unit : 1);
    if (!(share > 0 && share <= THICKEST_WALL)) {
      refuse(
        `${quote(text)} is not a round tube, which is written as outside diameter x wall, such as 114.3x6.3. Give the outside diameter alone.`,
      );
    }
  }
  return { figure: outside.figure, unit, hasWall: wall !== undefined };
}

function askIfNominal(inches: number, text: string): void {
  if (PIPES.some(([nps]) => nps === inches)) {
    refuse(`${quote(text)} could be a nominal size or a diameter. Write NPS ${inches} or ${inches}in.`);
  }
}

/** A size that is called pipe. The job's unit plays no part, so `3 pipe` is the same pipe in any job. */
function byPipeSize({ figure, unit, hasWall }: Tube, plain: string, text: string): Reading {
  const isOutside = SAYS_OUTSIDE.test(plain);
  const nominal = !isOutside && (unit ?? INCH) === INCH && PIPES.find(([nps]) => nps === figure);
  if (nominal && hasWall) askIfNominal(figure, text);
  if (nominal) return readingOf(nominal);
  // Drawings also call a pipe by its true size, as in 2-7/8 pipe or 60.3 pipe.
  const isListed = (mm: number): boolean =>
    [...PIPES.map((pipe) => pipe[2] * INCH), ...Object.values(METRIC_OUTSIDE)].some(
      (outside) => Math.abs(outside - mm) < 0.06,
    );
  const mm =
    unit && (isOutside || hasWall) ? figure * unit : (unit ? [figure * unit] : [figure * INCH, figure]).find(isListed);
  if (mm === undefined || plain.includes('nps')) {
    refuse(
      `${quote(text)} is not a size of pipe. Give a nominal size such as 2-1/2 pipe or DN80, or the outside diameter alone.`,
    );
  }
  return { mm, meaning: 'the outside of the pipe' };
}

function byTubeSize({ figure, unit: written }: Tube, units: Units, plain: string, text: string): Reading {
  const unit = written ?? MM_PER_UNIT[units];
  if (unit === INCH && PIPE_OR_TUBE.test(plain) && !SAYS_OUTSIDE.test(plain)) askIfNominal(figure, text);
  return { mm: figure * unit, meaning: 'the outside of the tube' };
}

const without = (text: string, words: RegExp): string => text.replace(new RegExp(words, 'g'), ' ').trim();

function readPipe(text: string, units: Units): Reading | undefined {
  const plain = tidy(text);
  const size = without(plain, TUBE_WORD);
  if (!PIPE_WORD.test(plain)) {
    const tube = size !== plain || sidesOf(plain).length === 2 ? tubeIn(size, text) : undefined;
    return tube && byTubeSize(tube, units, plain, text);
  }
  const unscheduled = without(size, SCHEDULE);
  const figures = without(without(unscheduled, PIPE_WORD), /[()]|,(?!\d)/);
  if (/(?<![a-z])dn(?![a-z])/.test(plain)) {
    const dn = readNumber(figures.replace(/^-/, ''));
    return dn === undefined ? undefined : byDn(dn, unscheduled !== size, text);
  }
  const pipe = tubeIn(figures, text);
  return pipe && byPipeSize(pipe, plain, text);
}

export const PIPE_WORDS: TradeWords = { examples: '2-1/2 pipe, DN80 or 114.3x6.3', read: readPipe };
