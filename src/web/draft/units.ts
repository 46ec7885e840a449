import { unlessRefused } from '../../errors.js';
import { MM_PER_UNIT, round } from '../../job/format.js';
import { override, unitsOf, withUnit } from '../../job/inherit.js';
import type { Kind } from '../../job/kinds.js';
import type { Units } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import { LISTS } from '../../job/options.js';
import { lacksUnit, parseLength, parseSize } from '../../job/quantity.js';
import { itemsIn } from './draft.js';

// The switch rounds nothing. 150 becomes `150 mm` in the job, and only its field shows 5.9055.

/** Four decimals, or more where the value would otherwise show as nothing. */
const rounded = (value: number): number => round(value, Math.abs(value) < 0.01 ? 6 : 4);

export const unitsIn = (draft: Fields): Units => unlessRefused(() => unitsOf(draft)) ?? 'mm';

export const inUnits = (draft: Fields, units: Units): Fields =>
  override({ ...draft, units: unitsIn(draft) }, { units });

/** Whether any length depends on the job's unit. */
export const hasBareLength = (draft: Fields): boolean =>
  [draft, ...LISTS.flatMap((list) => itemsIn(draft, list))]
    .flatMap((fields) => [fields, ...itemsIn(fields, 'sections')])
    .some((fields) => Object.entries(fields).some(([key, value]) => withUnit(key, value, 'mm') !== value));

/** A length or a size as bare numbers in `units`; undefined for any other text. */
function converted(text: string, { measures }: Kind<unknown, unknown>, units: Units): string | undefined {
  const figure = (mm: number): number => rounded(mm / MM_PER_UNIT[units]);
  if (measures === 'length') return unlessRefused(() => `${figure(parseLength(text, units))}`);
  const size = measures === 'size' ? unlessRefused(() => parseSize(text, units)) : undefined;
  return size && `${figure(size.width)} x ${figure(size.height)}`;
}

/** What a value comes to in `units`, where its field does not show that already. */
export function echoOf(text: string, kind: Kind<unknown, unknown>, units: Units, beside: Fields): string | undefined {
  const reading = unlessRefused(() => kind.words?.read(text, units, beside));
  if (reading) return `${rounded(reading.mm / MM_PER_UNIT[units])}`;
  return text.endsWith(units) || unlessRefused(() => lacksUnit(text)) ? undefined : converted(text, kind, units);
}

/** What a field shows for a value that the switch may have marked with its unit. */
export function shownText(text: string, kind: Kind<unknown, unknown>, units: Units): string {
  const [, bare = '', unit] = /^([^a-wyz"']*) (mm|in)$/i.exec(text) ?? [];
  const figure = unit && converted(text, kind, units);
  if (!figure) return text;
  return unit === units ? bare : figure;
}
