// Chooses the sheet of a workbook, or the code page of a text, that holds the order.
import { refuse } from '../../errors.js';
import { isWorkbook } from '../file.js';
import type { Table } from '../table/model.js';
import { readTables } from '../table/table.js';
import { encodingNotes, isUnicode } from '../text.js';
import type { Answers } from './answers.js';
import { type Layout, layoutOf } from './blocks.js';
import { hintsIn } from './hints.js';
import { type Remark, remarksIn } from './remarks.js';

interface Candidate {
  readonly table: Table;
  readonly layout: Layout;
}

export interface ChosenTable extends Candidate {
  readonly notes: readonly string[];
  /** The text is in a code page that could only be guessed. */
  readonly isGuessed: boolean;
  /** What the sheets with no list say, as a cover sheet may. */
  readonly covers: readonly Remark[];
}

/** Chinese Excel saves CSV in these. Only known headings can show that a file is in one. */
const CHINESE_CODE_PAGES = ['gb18030', 'big5'];
/** A longer sheet is a table of something else. */
const MOST_COVER_ROWS = 60;

/** Another sheet may be about other screws, so it gives only hints. Those that a list of choices would give are left out. */
function coverRemarks({ fileName, rows }: Table): Remark[] {
  const remarks = remarksIn(rows.length > MOST_COVER_ROWS ? [] : rows).map((remark) => {
    const spot = { name: `row ${remark.spot.row} of ${fileName.slice(fileName.lastIndexOf(', sheet ') + 2)}` };
    const stated = remark.statements
      .filter(({ meaning }) => meaning !== 'material')
      .flatMap(({ meaning, text }) => (meaning === 'hand' ? hintsIn(text) : { key: meaning, value: text }));
    return {
      ...remark,
      spot,
      statements: [],
      hints: [...stated, ...remark.hints],
      units: remark.units.map((unit) => ({ ...unit, spot, isClear: false })),
    };
  });
  const hints = remarks.flatMap((remark) => remark.hints);
  const isOneOfMany = (key: string): boolean =>
    new Set(hints.filter((hint) => hint.key === key).map(({ value }) => value)).size > 1;
  return remarks.map((remark) => ({
    ...remark,
    hints: remark.hints.filter(({ key }) => !isOneOfMany(key)),
    units: isOneOfMany('units') ? [] : remark.units,
  }));
}

export async function chooseTable(bytes: Uint8Array, fileName: string, answers: Answers): Promise<ChosenTable> {
  const candidatesIn = async (codePage?: string): Promise<Candidate[]> =>
    (await readTables(bytes, fileName, codePage)).map((table) => ({ table, layout: layoutOf(table, answers) }));
  let candidates = await candidatesIn();
  let notes = isWorkbook(bytes) ? [] : encodingNotes(bytes, fileName);
  for (const codePage of isWorkbook(bytes) || isUnicode(bytes) ? [] : CHINESE_CODE_PAGES) {
    const others = await candidatesIn(codePage).catch(() => []);
    const hasChinese =
      others[0]?.layout.blocks[0]?.headings.filter((heading) => /\p{sc=Han}{2}/u.test(heading)).length ?? 0;
    if (hasChinese > 2 && (others[0]?.layout.known ?? 0) > (candidates[0]?.layout.known ?? 0))
      [candidates, notes] = [others, []];
  }
  const lists = candidates.filter(({ layout }) => layout.known > 1);
  const chosen = lists[0] ?? candidates.find(({ layout }) => layout.blocks.length > 0);
  if (!chosen) {
    const cause = candidates.some(({ table }) => table.rows.length > 0)
      ? 'No row heads the columns.'
      : 'This is empty.';
    refuse({
      place: fileName,
      message: `${cause} Put a header such as Name, OD, Shaft, Pitch, Coils above the screws, and one screw in each row.`,
    });
  }
  const others = candidates.filter((other) => other !== chosen && other.table.rows.length > 0);
  const passedOver = others.map((other) => {
    const cure = lists.includes(other) ? ' To read another, save the workbook with it showing.' : '';
    return `Only ${chosen.table.fileName} was read, and not ${other.table.fileName}.${cure}`;
  });
  const covers = others.filter((other) => !lists.includes(other)).flatMap(({ table }) => coverRemarks(table));
  return { ...chosen, notes: [...passedOver, ...notes], isGuessed: notes.length > 0, covers };
}
