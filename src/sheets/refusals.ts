import { InputError, refuse, unlessRefused } from '../errors.js';
import { boundsOf, sizeOf } from '../geometry/bounds.js';
import { formatLength, formatPlate, formatSize, plural } from '../job/format.js';
import { grouped, LIMITS } from '../job/limits.js';
import type { Job, Member, Section } from '../job/model.js';
import type { NestRequest } from '../nester/model.js';
import { fitsSheet } from '../nester/nest.js';
import { type Part, type Plan, partsOf, type SectionPlan } from '../parts/model.js';
import { planSection } from '../parts/section-plan.js';
import { longestPart } from '../parts/spacing.js';

const SPLITS_TO_OFFER = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 16, 24, 36];

const plateName = (plate: Member): string => `${formatPlate(plate, plate.units)} plate`.trimStart();

/** The screw at another split, if that can be made and every part fits some sheet. */
export function planThatFits(
  job: Job,
  section: Section,
  split: 'board' | number,
  request: NestRequest,
): SectionPlan | undefined {
  const plan = unlessRefused(() => planSection({ ...section, split }, longestPart(job, section)));
  const shapes = new Set(plan?.parts.map(({ pattern }) => pattern.shape));
  const fits = [...shapes].every((shape) => request.stock.some((sheet) => fitsSheet(shape, sheet, request.margin)));
  return fits || request.stock.length === 0 ? plan : undefined;
}

export function leastSplitThatFits(job: Job, section: Section, request: NestRequest): number | undefined {
  return SPLITS_TO_OFFER.find((split) => planThatFits(job, section, split, request));
}

export function refuseTooLarge(job: Job, part: Part, request: NestRequest): never {
  const { units, origin } = part.member;
  const size = formatSize(sizeOf(boundsOf([part.pattern.shape.outline])), units);
  const [first, ...others] = request.stock;
  const sheet = first && others.length === 0 ? `a sheet of ${formatSize(first, units)}` : 'any sheet of the stock';
  const cause = `A part of ${size} does not fit ${sheet} inside a margin of ${formatLength(request.margin, units)}, at any angle.`;
  const section = part.member.kind === 'section' ? part.member : undefined;
  const split = section && leastSplitThatFits(job, section, request);
  const tiles = first?.paper ? ` To tile it over pages, give ${first.paper} as the paper and not as the sheet.` : '';
  if (!split) {
    refuse({
      ...origin,
      option: 'sheet',
      message: `${cause} ${section ? 'No split fits either. ' : ''}Give a larger sheet.${tiles}`,
    });
  }
  return refuse({
    ...origin,
    option: 'sheet',
    message: `${cause} It fits with ${plural(split, 'part')} per coil.${tiles}`,
    fix: { option: 'split', value: String(split) },
  });
}

/** No nest needs fewer: the parts would have to cover the largest sheets completely. */
export function leastSheets({ stock }: Job, plan: Plan): number {
  const largest = Math.max(0, ...stock.map(({ width, height }) => width * height));
  // A part that is larger than any sheet has a refusal of its own, which may offer a split.
  const parts = partsOf(plan).filter(({ pattern }) => pattern.area < largest);
  return parts.reduce((sheets, { pattern, quantity }) => sheets + (pattern.area * quantity) / largest, 0);
}

export function checkSheetCount(sheets: number): void {
  if (sheets <= LIMITS.sheets) return;
  refuse({
    option: 'sheet',
    message: `The parts need more than the limit of ${grouped(LIMITS.sheets)} sheets. Give a larger sheet, or make smaller jobs.`,
  });
}

export class StockRanOut extends InputError {
  readonly plate: Member;

  constructor(plate: Member, unplaced: number) {
    super({
      message: `The stock ran out with ${plural(unplaced, 'part')} of ${plateName(plate)} still to place. Add sheets of that plate to the stock list, or leave out a count.`,
    });
    this.plate = plate;
  }
}
