import { refuse } from '../errors.js';
import { formatLength, formatSize, MM_PER_UNIT } from './format.js';
import { withUnit } from './inherit.js';
import type { PrintSettings } from './model.js';
import type { Fields, Values } from './option-table.js';
import type { JOB_OPTIONS } from './options.js';
import { isImperial } from './quantity.js';

/** Further off than this, the printer was set to fit the page. */
const MOST_PRINTER_ERROR = 0.1;

export function printSettings(written: Fields, settings: Values<typeof JOB_OPTIONS>): PrintSettings {
  const { paper, printMargin, printOverlap, units } = settings;
  // The two bars differ by too little to tell which was measured, so the unit of the measurement says.
  const scaleFrom = (option: 'checkX' | 'checkY'): number => {
    const unit = isImperial(String(withUnit(option, written[option], units))) ? 'in' : 'mm';
    const bar = unit === 'in' ? 4 * MM_PER_UNIT.in : 100;
    const measured = settings[option] ?? bar;
    if (Math.abs(measured / bar - 1) <= MOST_PRINTER_ERROR) return measured / bar;
    return refuse({
      option,
      message: `${formatLength(measured, unit)} is too far from the check's ${formatLength(bar, unit)}. Print at actual size, then give what the bar measures, such as 99.5mm or 3.98in.`,
    });
  };
  return {
    paper: paper && { width: paper.width, height: paper.height, name: paper.paper ?? formatSize(paper, units) },
    margin: printMargin,
    overlap: printOverlap,
    scaleX: scaleFrom('checkX'),
    scaleY: scaleFrom('checkY'),
  };
}
