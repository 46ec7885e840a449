import { quote, refuse, unlessRefused } from '../../errors.js';
import { round } from '../format.js';
import { readNumber, tidy } from '../number.js';
import { parseLength } from '../quantity.js';
import type { TradeWords } from './reading.js';

const NAMED_SHARES: ReadonlyMap<string, number> = new Map([
  ['full', 1],
  ['standard', 1],
  ['std', 1],
  ['short', 2 / 3],
  ['half', 1 / 2],
  ['long', 3 / 2],
]);

/** `OD` needs a sign before it, since `9 OD` reads as a diameter of 9. */
const OF_DIAMETER = /^(.*?) ?(?:[x×*]? ?(?:d|diameters?)|(?:[x×*]|(?<=%|% of)) ?o\.?d\.?)$/;

/** A bare `1/2` is a length, as it is for any other option. */
function shareIn(text: string): number | undefined {
  const plain = tidy(text);
  const word = plain.replace(/\.?[ -]?pitch$|\.$/, '');
  const named = NAMED_SHARES.get(word);
  if (named) return named;
  if (plain.endsWith('pitch')) return /^\d\/\d$/.test(word) ? readNumber(word) : undefined;
  const [, factor] = OF_DIAMETER.exec(plain) ?? [];
  if (factor === '') return 1;
  const [, percent] = /^(.*?) ?%(?: of)?$/.exec(factor ?? plain) ?? [];
  const figure = readNumber(percent ?? factor ?? '');
  return percent === undefined || figure === undefined ? figure : figure / 100;
}

/** The pitch as a share of the first of the `diameters` that is given. */
export const pitchWords = (...diameters: readonly string[]): TradeWords => ({
  examples: 'full, short, half or 0.8D',
  read(text, units, beside) {
    const share = shareIn(text);
    if (share === undefined) return undefined;
    const written = diameters.map((key) => beside[key]).find((value) => value !== undefined && value !== null);
    const od = typeof written === 'object' ? undefined : unlessRefused(() => parseLength(String(written), units));
    if (od === undefined) refuse(`${quote(text)} is a share of the outside diameter. Give that diameter first.`);
    return { mm: share * od, meaning: `${round(share, 4)} × the outside diameter` };
  },
  isRelative: (text) => shareIn(text) !== undefined,
});
