import { quote, refuse } from '../../errors.js';
import { MM_PER_UNIT, round } from '../format.js';
import { LIMITS } from '../limits.js';
import { type GaugeMetal, knownMaterial } from '../materials.js';
import { tidy } from '../number.js';
import { GAUGE_WORD } from '../quantity.js';
import type { Beside, Reading, TradeWords } from './reading.js';

const METALS: readonly GaugeMetal[] = ['carbon steel', 'galvanised steel', 'stainless steel', 'aluminium'];

/** US sheet gauges, in inches, in the order of `METALS`. */
const GAUGES: Readonly<Record<number, readonly (number | undefined)[]>> = {
  7: [0.1793, undefined, 0.1875, 0.1443],
  8: [0.1644, 0.1681, 0.1719, 0.1285],
  9: [0.1495, 0.1532, 0.1563, 0.1144],
  10: [0.1345, 0.1382, 0.1406, 0.1019],
  11: [0.1196, 0.1233, 0.125, 0.0907],
  12: [0.1046, 0.1084, 0.1094, 0.0808],
  13: [0.0897, 0.0934, 0.0938, 0.072],
  14: [0.0747, 0.0785, 0.0781, 0.0641],
  15: [0.0673, 0.071, 0.0703, 0.0571],
  16: [0.0598, 0.0635, 0.0625, 0.0508],
  17: [0.0538, 0.0575, 0.0563, 0.0453],
  18: [0.0478, 0.0516, 0.05, 0.0403],
  19: [0.0418, 0.0456, 0.0438, 0.0359],
  20: [0.0359, 0.0396, 0.0375, 0.032],
  21: [0.0329, 0.0366, 0.0344, 0.0285],
  22: [0.0299, 0.0336, 0.0313, 0.0253],
  23: [0.0269, 0.0306, 0.0281, 0.0226],
  24: [0.0239, 0.0276, 0.025, 0.0201],
  25: [0.0209, 0.0247, 0.0219, 0.0179],
  26: [0.0179, 0.0217, 0.0187, 0.0159],
};

const GAUGE = new RegExp(`^(?:(?:#|no\\.? ?)?(\\d+)[ -]?${GAUGE_WORD.source}|${GAUGE_WORD.source} ?#?(\\d+))$`);

function gaugeIn(text: string): number | undefined {
  const [, before, after] = GAUGE.exec(tidy(text)) ?? [];
  return before || after ? Number(before ?? after) : undefined;
}

function readGauge(text: string, { material }: Beside): Reading | undefined {
  const gauge = gaugeIn(text);
  if (gauge === undefined) return undefined;
  const name = typeof material === 'string' || typeof material === 'number' ? String(material).trim() : '';
  const metal = knownMaterial(name.slice(0, LIMITS.name))?.gaugeMetal;
  if (!metal) {
    const cause = name ? `${quote(name)} is not a metal whose gauges are known` : 'no material is given';
    refuse(
      `Which metal is ${quote(text)}? A gauge depends on the metal, and ${cause}. Give the material as carbon steel, galvanised steel, stainless steel or aluminium, or give the thickness as a length.`,
    );
  }
  const inches = GAUGES[gauge]?.[METALS.indexOf(metal)];
  if (!inches) {
    const first = Object.keys(GAUGES).find((key) => GAUGES[Number(key)]?.[METALS.indexOf(metal)]);
    refuse(`${quote(text)} is not a gauge of ${metal} from ${first} to 26. Give the thickness as a length.`);
  }
  return { mm: round(inches * MM_PER_UNIT.in, 9), meaning: `US gauge of ${metal}` };
}

export const GAUGE_WORDS: TradeWords = {
  examples: '10ga',
  read: (text, _, beside) => readGauge(text, beside),
  isRelative: (text) => gaugeIn(text) !== undefined,
};

/** A sheet of stock that names no material has its gauge in the job's. */
export const besideStock = (item: Beside, job: Beside): Beside => ({ material: item.material ?? job.material });
