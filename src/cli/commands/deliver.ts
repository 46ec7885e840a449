import type { Units } from '../../job/model.js';
import type { OutputFile } from '../../pipeline/output.js';
import { writeFiles } from '../disk/write-files.js';
import { fileLines, print, printJson, warn } from '../terminal/print.js';
import type { Invocation } from '../usage/command.js';

function dxfNote(files: readonly OutputFile[], units: Units): string[] {
  const dxf = files.find(({ name }) => name.endsWith('.dxf'));
  if (!dxf) return [];
  const declaresUnit = Buffer.from(dxf.bytes).includes('$INSUNITS');
  const hint = declaresUnit ? '' : '; R12 cannot say so, so set that on import';
  return [`The DXF files are in ${units === 'in' ? 'inches' : 'millimetres'}${hint}.`];
}

/** Writes a command's files, whose last is its report, and then prints `lines` or the report as JSON. */
export function deliver(
  { out, json }: Invocation,
  {
    report,
    files,
  }: { readonly report: { readonly kind: string; readonly units: Units }; readonly files: readonly OutputFile[] },
  lines: readonly string[],
): void {
  const { strays, backups } = writeFiles(out, files, report.kind);
  if (json) printJson(report);
  else
    print([
      ...lines,
      ...dxfNote(files, report.units),
      ...fileLines(
        out,
        files.map(({ name }) => name),
      ),
    ]);
  for (const [name, backup] of backups)
    warn(`${name} in ${out} was not as flightcut wrote it, so it is kept as ${backup}.`);
  if (strays.length === 0) return;
  const warning = `These files in ${out} are not from this run, so do not cut them with it: ${strays.join(', ')}. They were kept because flightcut did not write them, or they were changed since.`;
  warn(warning);
}
