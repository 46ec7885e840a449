import { formatLength, MM_PER_UNIT } from '../job/format.js';
import type { Units } from '../job/model.js';
import { readingsIn } from '../job/option-table.js';
import { ALL_OPTIONS, type JobInput, STOCK_OPTIONS } from '../job/options.js';
import { besideStock } from '../job/trade/gauge.js';
import type { OptionReading } from '../job/trade/reading.js';
import { lengthIn } from './figures.js';

/** A length that was given in the trade's words, and the number that it became. */
export interface TradeWordReport {
  readonly option: string;
  readonly written: string;
  readonly value: number;
  /** Such as `US gauge of carbon steel`. */
  readonly meaning: string;
}

export function tradeWordsReport(readings: readonly OptionReading[], units: Units): TradeWordReport[] | undefined {
  if (readings.length === 0) return undefined;
  return readings.map(({ option, written, mm, meaning }) => ({ option, written, value: lengthIn(units, mm), meaning }));
}

export function stockWordsReport(job: JobInput, units: Units): TradeWordReport[] | undefined {
  const readings = (job.stock ?? []).flatMap((item) => readingsIn(STOCK_OPTIONS, item, units, besideStock(item, job)));
  const different = new Map(readings.map((reading) => [`${reading.written} ${reading.meaning}`, reading]));
  return tradeWordsReport([...different.values()], units);
}

export function tradeWordRows(words: readonly TradeWordReport[] | undefined, units: Units): [string, string][] {
  return (words ?? []).map(({ option, written, value, meaning }, index) => [
    index === 0 ? 'Read as' : '',
    `${ALL_OPTIONS[option as keyof typeof ALL_OPTIONS].label.toLowerCase()} ${written} = ${formatLength(value * MM_PER_UNIT[units], units)} (${meaning})`,
  ]);
}
