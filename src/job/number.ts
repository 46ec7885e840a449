import { quote, refuse } from '../errors.js';
import { LIMITS } from './limits.js';

/** Brings the many ways to type a quantity down to one: ASCII signs, single spaces, `2 7/8` for `2⅞`. */
export function tidy(text: string): string {
  if (text.length > LIMITS.quantityText) refuse(`${quote(text)} is too long to be a number.`);
  // Most cells of a long order are plain.
  if (/^[\d.]+$/.test(text)) return text;
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD')}`)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[⁄∕]/g, '/')
    .replace(/[−–‐‑]/g, '-')
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[º˚]/g, '°')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** A decimal or a fraction with no unit; undefined when the text is neither. The text must be tidy. */
export function readNumber(text: string): number | undefined {
  const [, sign, digits = ''] = /^([+-]?) ?(.*)$/.exec(text) ?? [];
  const size = readFraction(digits) ?? readDecimal(digits);
  if (size === undefined || !(size <= Number.MAX_SAFE_INTEGER)) return undefined;
  return sign === '-' ? -size + 0 : size;
}

function readFraction(text: string): number | undefined {
  const match = /^(?:(\d+)(?: ?- ?| ))?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!match) return undefined;
  const [whole, above, below] = [Number(match[1] ?? 0), Number(match[2]), Number(match[3])];
  if (below > 0 && above >= below) {
    // `27/8` is nearly always `2 7/8` with its space lost, and `150/58` two values in one place.
    refuse(`${quote(text)} is not a proper fraction. Write the whole number apart, as in 2 7/8, or use a decimal.`);
  }
  return whole + above / below;
}

/** Written like this, the comma may be a decimal mark or a thousands separator. */
const COMMA_EITHER_WAY = /^[1-9]\d{0,2},\d{3}$/;

function readDecimal(text: string): number | undefined {
  if (COMMA_EITHER_WAY.test(text)) {
    const [thousands, decimal] = [text.replace(',', ''), Number(text.replace(',', '.'))];
    refuse(`${quote(text)} could mean ${thousands} or ${decimal}. Write it as one of those.`);
  }
  if (/^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/.test(text)) return Number(text.replace(',', '.'));
  const match = /^([1-9]\d{0,2}([ .,'])\d{3}(?:\2\d{3})*)(?:([.,])(\d*))?$/.exec(text);
  if (!match || match[2] === match[3]) return undefined;
  return Number(`${match[1]?.replace(/\D/g, '')}.${match[4] ?? ''}`);
}
