import { type Fields, readOptions } from '../../job/option-table.js';
import { OUTPUT_OPTIONS } from '../../job/options.js';
import type { OutputFile } from '../../pipeline/output.js';
import type { Owner } from '../disk/survey.js';
import { writeFiles } from '../disk/write-files.js';
import { fileLines, print, printJson, warn } from '../terminal/print.js';
import type { Invocation } from '../usage/command.js';

/** What to set when the DXF files are imported. `options` are those that made them, as written. */
export function dxfNote(options: Fields): string[] {
  const { format, units } = OUTPUT_OPTIONS;
  const asked = readOptions({ format, units }, options, 'mm');
  if (!asked.format.includes('dxf')) return [];
  return [`The DXF files are in ${asked.units === 'in' ? 'inches' : 'millimetres'}.`];
}

/** Writes a command's files, whose last is its report, and then prints `lines` or the report as JSON. */
export function deliver(
  { out, json }: Invocation,
  { report, files }: { readonly report: Owner; readonly files: readonly OutputFile[] },
  lines: readonly string[],
): void {
  const { strays, backups } = writeFiles(out, files, report);
  if (json) printJson(report);
  else
    print([
      ...lines,
      ...fileLines(
        out,
        files.map(({ name }) => name),
      ),
    ]);
  for (const [name, backup] of backups) warn(`${name} in ${out} may hold your own work, so it is kept as ${backup}.`);
  if (strays.length === 0) return;
  const warning = `These files in ${out} are not from this run, so do not cut them with it: ${strays.join(', ')}. They were kept because flightcut did not write them, or they were changed since.`;
  warn(warning);
}
