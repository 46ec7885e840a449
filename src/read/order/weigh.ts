// Holds what free text suggests against what a row says, and asks where the parts could differ.

import { quote, unlessRefused } from '../../errors.js';
import { LIMITS } from '../../job/limits.js';
import { knownMaterial } from '../../job/materials.js';
import { memoByObject } from '../../memo.js';
import { cellAt } from '../table/model.js';
import { IGNORE } from './answers.js';
import { isDitto, numberIn, valuesIn } from './cell.js';
import { type Column, cellsUnder, isProse, labelOf, nameOf, tell } from './columns.js';
import { type Choice, ignoreRow, readRow, type Spot } from './findings.js';
import { type Hint, hintsIn, isOption } from './hints.js';
import type { Order } from './order.js';
import type { Remark } from './remarks.js';
import { fieldsOf, figureOf, gives, isSame, readValue, type ScrewRow, withStandIns } from './screw-row.js';
import { COLUMN_OPTIONS, HANDS, hasAny, isEnglish, means, soleMeaning, termsIn } from './terms.js';
import { MAYBE_SMALL } from './units.js';

/** `open`: the row leaves the option to its default, and the hint would change it. */
type Verdict = 'agrees' | 'open' | 'differs';

/** The row's bare diameter is a likelier screw in the unit that the hint names. */
function isOtherUnit(unit: string | undefined, screw: ScrewRow, { units }: Order): boolean {
  const od = screw.values.get('od');
  const figure = numberIn(od?.written);
  if (figure === undefined || unit === (od?.column?.sense.unit ?? screw.unit ?? units)) return false;
  return unit === 'mm' ? figure > MAYBE_SMALL : figure <= MAYBE_SMALL;
}

/** A pipe between the shaft and the flight's edge is probably what the flight sits on. */
function verdictOnPipe(size: string, screw: ScrewRow, { units }: Order): Verdict {
  const [root, od] = [figureOf(screw, 'root', units), figureOf(screw, 'od', units)];
  const readings = [`${size} pipe`, `DN${size}`, size].map((text) => Number(readValue('root', text, units)));
  // A bore may be given with its clearance.
  if (readings.some((mm) => Math.abs(mm - root) < 0.05 * root)) return 'agrees';
  const pipe = readings.find((mm) => !Number.isNaN(mm)) ?? 0;
  return pipe > root && pipe < 0.8 * od ? 'open' : 'differs';
}

function verdictOn(hint: Hint, screw: ScrewRow, order: Order): Verdict {
  const { flags } = order;
  // A bare stretch has no flight for the text to speak of.
  if (screw.values.has('bare') && hint.key !== 'cancelled') return 'agrees';
  const isOpen = (condition: boolean): Verdict => (condition ? 'open' : 'agrees');
  switch (hint.key) {
    case 'cancelled':
      return 'open';
    case 'special':
      return 'differs';
    case 'multiplied':
      return isOpen(!('quantity' in flags));
    case 'changed': {
      const figure = Number.parseFloat(hint.value ?? '');
      return isOpen(![...screw.values.values()].some(({ written }) => Number.parseFloat(written) === figure));
    }
    case 'opposite':
      return isOpen(!gives(screw, 'hand') && !('hand' in flags));
    case 'units':
      return isOpen(isOtherUnit(hint.value, screw, order));
    case 'pipe':
      return 'root' in flags ? 'agrees' : verdictOnPipe(hint.value ?? '', screw, order);
    default:
      return withStandIns(hint.key).some((option) => option in flags) ? 'agrees' : verdictOnOption(hint, screw, order);
  }
}

function verdictOnOption({ key, value }: Hint, screw: ScrewRow, { units }: Order): Verdict {
  const read = (text: unknown): unknown => readValue(key, text, units, fieldsOf(screw));
  const given = screw.values.get(key);
  if (!gives(screw, key)) {
    // Less than a pitch, it is the length of a weld or a slot.
    if (key === 'length' && /[a-z]$/.test(value ?? '') && Number(read(value)) < figureOf(screw, 'pitch', units))
      return 'agrees';
    const fallback = COLUMN_OPTIONS[key]?.default ?? (key === 'coils' || key === 'flights' ? 1 : undefined);
    return value !== undefined && fallback !== undefined && isSame(read(value), read(fallback)) ? 'agrees' : 'open';
  }
  if (!given || value === undefined) return 'agrees';
  const isSameFigure = numberIn(value) !== undefined && numberIn(value) === Number.parseFloat(given.value);
  // 3.000 and 3,000 in a sentence are most likely thousands.
  const readings = [value, value.replace(/[.,](?=\d{3}\b)/, '')].map(read);
  return isSameFigure || readings.some((reading) => isSame(reading, read(given.value))) ? 'agrees' : 'differs';
}

const MEANINGS: Readonly<Record<string, string>> = {
  cancelled: 'may mean that something is not to be cut',
  changed: 'may change a value to one that the row does not have',
  multiplied: 'may mean more than the quantity in the row',
  opposite: 'may mean the other hand',
  special: 'may ask for more than the plain flights of the columns',
  pipe: 'names a pipe, and the flight is cut for the shaft diameter in its column',
  odEnd: 'suggests a taper, and no size is given for the far end',
};

function meaningOf({ key, value }: Hint): string {
  if (MEANINGS[key]) return MEANINGS[key];
  if (key === 'hand')
    return value ? `suggests the ${value} hand` : 'gives the way that the screw turns, which does not settle its hand';
  if (key === 'units') return `suggests that the lengths are in ${value}`;
  if (key === 'method') return `suggests the ${value} method`;
  return value ? `suggests ${value} for the ${labelOf(key)}` : `suggests several ${labelOf(key)}`;
}

/** A flag holds for every row, so it is offered only where it would override none. */
function flagFor(hint: Hint, screws: readonly ScrewRow[]): Choice[] {
  if (!isOption(hint) || !hint.value || screws.some((screw) => gives(screw, hint.key))) return [];
  return [{ option: hint.key, value: hint.value.replace(/,(?=\d\d?\b)/, '.').replace(/ (?=[a-z])/, '') }];
}

/** An option that a remark may plainly overrule. Of the others, a differing number is more often about something else. */
const OVERRULED = ['hand', 'method', 'quantity', 'thickness', 'pitch'];

/** A description that calls the flight sectional says so as plainly as a Method column would. */
function takesMethod(
  hint: Hint,
  text: string,
  spot: Spot,
  column: Column | undefined,
  screw: ScrewRow,
  order: Order,
): boolean {
  const terms = termsIn(text);
  if (hint.key !== 'method' || !hint.value || !column || hasAny(terms, 'negation', 'special', 'involute')) return false;
  screw.values.set('method', { value: hint.value, spot, written: text });
  order.stated.set(`method ${column.subject}`, { spot: { name: nameOf(column) }, option: 'method', value: hint.value });
  return true;
}

/** A note or a description that says nothing but a hand gives it, as a Hand column would. */
export function takeHand(screw: ScrewRow, order: Order): void {
  if (screw.isTold || gives(screw, 'hand') || 'hand' in order.flags) return;
  for (const column of screw.columns) {
    const [heading, text] = [termsIn(column.heading), cellAt(screw.row, column.index)];
    const isNotes =
      hasAny(heading, 'notes', '?method') && heading.every((term) => means(term, 'notes', '?method', 'filler'));
    if (column.meaning || column.isTold || !isNotes || screw.row.marks?.[column.index]?.isAllStruck) continue;
    const [hand, terms] = [soleMeaning(text, HANDS), termsIn(text)];
    // "Vijzel links" is a hand, but "left", "links" and "all right" have other uses.
    if (!hand || !(hasAny(terms, hand) || (terms.length > 1 && !terms.some((term) => isEnglish(term.text))))) continue;
    const spot = { row: screw.row.number, column: column.index };
    screw.values.set('hand', { value: hand, spot, column, written: text });
    order.stated.set(`hand ${hand} ${column.subject}`, { spot: { name: nameOf(column) }, option: 'hand', value: hand });
    return;
  }
}

const readableOnce = memoByObject<Column, boolean>();

/** Whether every cell of the column could be read as the option, so that naming it is an answer that works. */
function couldGive(column: Column, option: string, { lists, units, plain }: Order): boolean {
  const context = {
    unit: column.sense.unit,
    isOwnUnit: false,
    isInInches: false,
    isTold: true,
    isProse: isProse(column),
  };
  const isValid = (text: string): boolean | undefined =>
    unlessRefused(() => {
      const { [option]: value } = valuesIn(option === 'hand' ? text : plain(text), option, context);
      return value === undefined
        ? option === 'hand'
        : readValue(option, value, units, { material: 'steel' }) !== undefined;
    });
  return readableOnce(column, option, () => {
    const rows = lists.find(({ columns }) => columns.includes(column))?.screws.map(({ row }) => row) ?? [];
    return cellsUnder(column, rows).every((text) => isDitto(text) || isValid(text));
  });
}

/** The answers that would follow a hint which the row leaves open. */
function waysToFollow(hint: Hint, column: Column | undefined, order: Order): Choice[] {
  if (!isOption(hint)) return [];
  const { screws } = order;
  const isColumn =
    hint.key !== 'units' && hint.value && column && column.meaning !== 'name' && couldGive(column, hint.key, order);
  return [...(isColumn ? [tell(column, hint.key)] : []), ...(screws.length === 1 ? flagFor(hint, screws) : [])];
}

/** No screw can be made without these, so passing over the text that gives one is no answer. */
const NEEDED = ['od', 'root', 'pitch'];

/** Weighs the text of a cell in a screw's own row. A comment has no `column`. */
export function weighCell(text: string, spot: Spot, column: Column | undefined, screw: ScrewRow, order: Order): void {
  const { findings } = order;
  const { number } = screw.row;
  // Passing a column over for one reason must not hide that a row is cancelled.
  const hints = hintsIn(text, column?.meaning).filter(
    ({ key, isWeak }) => (!column?.isTold || key === 'cancelled') && !(isWeak && column?.isUnrelated),
  );
  const isRefused =
    column && !column.isTold && soleMeaning(column.heading, ['wanted']) && soleMeaning(text, ['negation']);
  if (isRefused) hints.push({ key: 'cancelled' });
  if (
    column &&
    !column.meaning &&
    !screw.values.has('material') &&
    !('material' in order.flags) &&
    !column.isTold &&
    column.sense.standing !== 'reference' &&
    /\p{L}/u.test(text) &&
    knownMaterial(text.slice(0, LIMITS.name))
  )
    findings.note(
      `${nameOf(column)} names a material, and is not read. With no material, all rows may share a sheet.`,
      column.spot,
    );
  const lacking = hints.filter((hint) => NEEDED.includes(hint.key) && verdictOn(hint, screw, order) === 'open');
  if (lacking.length > 1) {
    const message = `${quote(text)} gives the sizes in words, which are not read. Give each a column of its own, such as OD, Shaft, Pitch, Thickness and Hand.`;
    findings.ask(spot, message, [], { topic: 'sizes in words' });
    return;
  }
  for (const hint of hints) {
    const verdict = verdictOn(hint, screw, order);
    if (verdict === 'agrees' || (verdict === 'open' && takesMethod(hint, text, spot, column, screw, order))) continue;
    const given = screw.values.get(hint.key);
    const isValued = isOption(hint) && hint.value !== undefined && hint.key !== 'units';
    const message = `${quote(text)} ${meaningOf(hint)}${isValued ? `, and the row gives ${given ? quote(given.written) : 'none'}` : ''}.`;
    if (verdict === 'differs' && (hint.isWeak || !OVERRULED.includes(hint.key))) {
      if (hint.key !== 'hand') findings.note(message, spot);
    } else if (hint.key === 'cancelled') {
      findings.ask(spot, message, [ignoreRow(number), readRow(number)]);
    } else {
      const ways = verdict === 'open' ? waysToFollow(hint, column, order) : [];
      const isOtherwise = ways.length === 0;
      const where = !isValued
        ? 'say it in the columns'
        : given
          ? `correct the ${labelOf(hint.key)}`
          : `give the ${labelOf(hint.key)} in a column of its own`;
      const cure = isOtherwise ? ` If that is meant, ${where}.` : '';
      const dismissal = column ? tell(column, column.meaning ?? IGNORE) : readRow(number);
      const topic = column && `${hint.key} ${verdict} in ${column.subject}`;
      findings.ask(spot, `${message}${cure}`, [...ways, dismissal], { topic, isOtherwise });
    }
  }
}

/** The screws whose name or running number is in the remark. */
function namedIn({ text }: Remark, screws: readonly ScrewRow[]): ScrewRow[] {
  const words = text.split(/[\s,;:()#]+/).map((word) => word.replace(/\.$/, ''));
  const lower = text.toLowerCase();
  return screws.filter(({ row, values }) =>
    [values.get('name')?.value, row.cells.find(Boolean)].some(
      (label) => label && (words.includes(label) || (label.length > 3 && lower.includes(label.toLowerCase()))),
    ),
  );
}

/** Weighs a remark outside the table against the screws that it may be about. */
export function weighRemark(remark: Remark, hints: readonly Hint[], screws: readonly ScrewRow[], order: Order): void {
  const { spot, text } = remark;
  // "LH = left hand, RH = right hand" explains a column, and asks for nothing.
  const isLegend = new Set(hints.filter(({ key }) => key === 'hand').map(({ value }) => value)).size > 1;
  const sides = new Set(screws.map(({ row }) => row.number < (spot.row ?? 0)));
  const isBetween = sides.size > 1;
  const named = namedIn(remark, screws);
  for (const hint of hints.filter(({ key }) => key !== 'units')) {
    const verdicts = screws.map((screw) => verdictOn(hint, screw, order));
    const message = `${quote(text)} ${meaningOf(hint)}`;
    const isOverruled = !hint.isWeak && !isLegend && OVERRULED.includes(hint.key);
    const isOpposed =
      !verdicts.includes('agrees') || named.some((screw) => verdictOn(hint, screw, order) === 'differs');
    // Terms of sale speak of cancelling, and firms are named after what they make.
    const isIdle =
      (hint.key === 'cancelled' && named.length === 0 && !isBetween && termsIn(text).length > 4) ||
      (hint.key === 'changed' && named.length === 0) ||
      (hint.key === 'odEnd' && verdicts.includes('agrees'));
    if ((verdicts.includes('open') && !isIdle) || (isOverruled && verdicts.includes('differs') && isOpposed)) {
      const dismissal = spot.row ? [remark.dismissal ?? ignoreRow(spot.row)] : [];
      const fallback = COLUMN_OPTIONS[hint.key]?.default;
      const otherwise =
        spot.row || fallback === undefined ? [] : flagFor({ ...hint, value: String(fallback) }, order.screws);
      if (spot.row || flagFor(hint, order.screws).length > 0) {
        // A flag would reach the rows that the remark does not name.
        const isOfSome = spot.row && named.length > 0 && named.length < screws.length;
        const ways = isOfSome ? [] : flagFor(hint, order.screws);
        order.findings.ask(
          spot,
          `${message}. If that is meant, say it in the rows.`,
          [...ways, ...otherwise, ...dismissal],
          { isOtherwise: ways.length === 0 },
        );
        continue;
      }
    }
    if (!isLegend && verdicts.some((verdict) => verdict !== 'agrees'))
      order.findings.note(`${message}. The rows are cut as they stand.`, spot);
  }
}
