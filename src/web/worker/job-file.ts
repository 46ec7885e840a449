import { within } from '../../errors.js';
import { override } from '../../job/inherit.js';
import type { Units } from '../../job/model.js';
import { type Fields, isGiven } from '../../job/option-table.js';
import { COMMON_OPTIONS, JOB_VERSION, OPTION_GROUPS, OUTPUT_OPTIONS } from '../../job/options.js';
import type { Source } from '../../job/source.js';
import { refuseOrder } from '../../pipeline/prepare.js';
import type { JobFile, ReadSettings } from '../../read/file.js';
import { readJobFile } from '../../read/job.js';
import { SECTION_COLUMNS, TRADE_COLUMNS } from '../../read/order/extra-columns.js';
import type { Grid } from '../../read/order/grid.js';
import { orderReport, orderRows } from '../../report/order.js';
import type { Row } from '../../report/wording.js';
import { admit } from '../draft/admit.js';
import { hasBareLength, unitsIn } from '../draft/units.js';

export interface OpenRequest extends ReadSettings {
  readonly file: File;
  /** Where the switch stands. A file that states no unit takes it. */
  readonly units: Units;
}

const ASSUMED: Readonly<Record<Units, string>> = {
  mm: 'are taken as mm. If they are inches, set the switch to inch and open it again.',
  in: 'are taken as inches. If they are mm, set the switch to mm and open it again.',
};

async function readRequested({ file, units, columns, flags = {} }: OpenRequest): Promise<JobFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // The switch starts on mm, so only inch is the user's word.
  const read = await readJobFile(bytes, file.name, { columns, flags: { ...(units === 'in' && { units }), ...flags } });
  return Object.keys(flags).length > 0 ? { ...read, job: override(read.job, flags) } : read;
}

export interface OrderTable {
  readonly grid: Grid;
  /** What a column may be said to mean, with its label, under the name of its group. */
  readonly meanings: readonly (readonly [string, readonly (readonly [string, string])[]])[];
  /** What was understood, in the report's words. */
  readonly account: readonly Row[];
  readonly notes: readonly string[];
}

/** Undefined unless the file is an order list. */
function tableOf({ job, notes, grid }: JobFile): OrderTable | undefined {
  const report = orderReport(job);
  if (!grid || !report) return undefined;
  const labels = (table: Readonly<Record<string, { label: string }>>): [string, string][] =>
    Object.entries(table).map(([key, { label }]) => [key, label]);
  const groups: Record<string, Record<string, { label: string }>> = {
    Order: { ...COMMON_OPTIONS, ...SECTION_COLUMNS, ...TRADE_COLUMNS },
    ...OPTION_GROUPS,
  };
  const meanings = Object.entries(groups).flatMap(([name, table]) =>
    table === OUTPUT_OPTIONS ? [] : [[name, labels(table)] as const],
  );
  return { grid: grid(), meanings, account: orderRows(report, job.screws?.length ?? 0), notes };
}

export interface OpenedJob {
  readonly draft: Fields;
  readonly notes: readonly string[];
  /** For the report and the shop sheet. */
  readonly source: Source;
}

function jobOf({ file, units }: OpenRequest, read: JobFile): OpenedJob {
  const isStated = isGiven(read.job.units);
  const job = isStated ? read.job : { ...read.job, units };
  if (read.problems.length > 0) refuseOrder(read.problems, job);
  // The form takes the place of the file's cells.
  const { source, ...edited } = job;
  const draft = within({ place: file.name }, () => admit(edited));
  const assumed = !isStated && hasBareLength(draft) ? [`Lengths with no unit in ${file.name} ${ASSUMED[units]}`] : [];
  return { draft, notes: [...assumed, ...read.notes], source: { order: source?.order, notes: read.notes } };
}

export const orderTable = async (request: OpenRequest): Promise<OrderTable | undefined> =>
  tableOf(await readRequested(request));

export const openJob = async (request: OpenRequest): Promise<OpenedJob> => jobOf(request, await readRequested(request));

/** Both from one reading, but no job while the table has questions. */
export async function openFile(request: OpenRequest): Promise<{ table?: OrderTable; opened?: OpenedJob }> {
  const read = await readRequested(request);
  const table = tableOf(read);
  return { table, opened: table?.grid.questions.length ? undefined : jobOf(request, read) };
}

/** Text that is exactly a number's own spelling needs no quotes; 007 and 1.50 keep theirs. */
const unquoted = (_key: unknown, value: unknown): unknown =>
  typeof value === 'string' && /^\d/.test(value) && String(Number(value)) === value ? Number(value) : value;

/** The file always states its unit, so that it opens the same wherever the switch stands. */
export async function saveJob(draft: Fields): Promise<string> {
  const { stringify } = await import('yaml');
  return stringify({ version: JOB_VERSION, units: unitsIn(draft), ...draft }, unquoted, {
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
}
