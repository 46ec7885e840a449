import { round } from '../job/format.js';
import type { Job, Member, Stock } from '../job/model.js';

/** mm. Inside the printer's margin, an office page keeps this rim free for its scale checks. */
export const CHECK_RIM = 6;

/** Equal for one plate, whatever the unit of its thickness and the case of its material. */
export const plateKey = (thickness: number, material: string): string =>
  `${round(thickness, 2)} ${material.trim().toLowerCase().replace(/\s+/g, ' ')}`;

export const suits = (stock: Stock, member: Member): boolean =>
  plateKey(stock.thickness ?? member.thickness, stock.material ?? member.material) ===
  plateKey(member.thickness, member.material);

export interface Spacing {
  readonly gap: number;
  readonly margin: number;
}

/** By default the web between two cuts is about as wide as the plate is thick, so that it does not burn away. */
export function spacingFor(job: Job, { thickness, kerf, gap, margin }: Member): Spacing {
  // Rounded, since the report and the shop sheet state it with every digit.
  const web = round(Math.max(2, thickness, 3 * kerf), 9);
  const rim = job.stock.some((stock) => stock.paper) ? job.print.margin + CHECK_RIM : 5;
  return { gap: gap ?? job.gap ?? web, margin: margin ?? job.margin ?? Math.max(rim, web) };
}

/** The longest straight part that the stock can take. */
export function longestPart(job: Job, member: Member): number {
  const sides = job.stock.filter((stock) => suits(stock, member)).map(({ width, height }) => Math.max(width, height));
  const usable = Math.max(...sides) - 2 * spacingFor(job, member).margin;
  return usable > 0 ? usable : Infinity;
}
