// Apart from the vocabulary, so that the page can list these without building that.
import { count } from '../../job/kinds.js';
import type { OptionTable } from '../../job/option-table.js';
import { BARE_OPTIONS } from '../../job/options.js';

/** Columns that give an option in the trade's own way: the option, and a label for the column. */
export const TRADE_COLUMNS: Readonly<Record<string, { readonly option: string; readonly label: string }>> = {
  pipe: { option: 'root', label: 'Pipe, by its diameter or its nominal size' },
  nps: { option: 'root', label: 'Nominal pipe size' },
  dn: { option: 'root', label: 'Pipe size as DN' },
  ga: { option: 'thickness', label: 'Gauge of the plate' },
  flights: { option: 'flights', label: 'Number of flights' },
};

/** The columns that only a screw on several rows has. */
export const SECTION_COLUMNS = {
  section: { kind: count(0, 1e6), label: 'Section', help: 'Place of the row along its screw' },
  bare: BARE_OPTIONS.bare,
} as const satisfies OptionTable;
