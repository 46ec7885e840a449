import type { OutputFile } from '../pipeline/output.js';
import type { Invocation } from './command.js';
import { fileLines, print, printable, printJson } from './terminal.js';
import { writeFiles } from './write-files.js';

/** Writes a command's files, whose last is its report, and then prints `lines` or the report as JSON. */
export function deliver(
  { out, json }: Invocation,
  { report, files }: { readonly report: unknown; readonly files: readonly OutputFile[] },
  lines: readonly string[],
): void {
  const strays = writeFiles(out, files);
  if (json) printJson(report);
  else
    print([
      ...lines,
      ...fileLines(
        out,
        files.map(({ name }) => name),
      ),
    ]);
  if (strays.length === 0) return;
  const warning = `These files in ${out} are not from this run, so do not cut them with it: ${strays.join(', ')}. They were kept because flightcut did not write them, or they were changed since.`;
  process.stderr.write(`flightcut: ${printable(warning)}\n`);
}
