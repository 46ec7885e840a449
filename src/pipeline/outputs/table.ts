import { AID_FILES } from './aids.js';
import type { OutputKind } from './kind.js';
import { PART_FILES } from './parts.js';
import { PRINT_FILE } from './print.js';
import { SHEET_FILES } from './sheets.js';
import { SHOP_FILE } from './shop.js';
import { STL_FILES } from './stl.js';

const CUT_LIST_FILE: OutputKind = {
  isWanted: ({ cutList, eachPart }) => cutList || eachPart,
  async make({ job, report }) {
    const { cutListCsv } = await import('../../report/cut-list.js');
    const bytes = new TextEncoder().encode(cutListCsv(report));
    return { files: [{ name: `${job.stem}-cutlist.csv`, bytes }], warnings: [] };
  },
};

/** In the order of the report's list of files. */
export const OUTPUTS: readonly OutputKind[] = [
  SHEET_FILES,
  PART_FILES,
  PRINT_FILE,
  SHOP_FILE,
  AID_FILES,
  STL_FILES,
  CUT_LIST_FILE,
];
