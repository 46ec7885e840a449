import type { JobInput } from '../../job/options.js';
import { commandFor } from '../../job/restate.js';
import { type Block, BODY, type Column } from '../flow.js';
import type { Typeface } from '../model.js';
import { LEADING, textAt } from '../pen.js';

const CONTINUED = ' \\';
/** A flag with its value, in which a quoted space or dash is no place to break. */
const CLAUSE = /(?:'[^']*'|\\'|[^' ]| (?!--))+/g;

/** Where the flags would not print as they are written, the report serves as the job file. */
function printableCommand(job: JobInput, stem: string, typeface: Typeface): string {
  const flags = commandFor(job, stem);
  const printsTrue = typeface.missing(flags).length === 0 && flags === flags.normalize('NFC');
  // Nobody can count printed spaces, so an empty quotation keeps them apart.
  return (printsTrue ? flags : commandFor({}, stem)).replace(/ (?= )/g, " ''");
}

/** The command that makes a job again, in lines that a shell reads as one. */
export function commandBlock({ x, width, typeface }: Column, job: JobInput, stem: string): Block {
  const widthOf = (line: string): number => typeface.width(`${line}${CONTINUED}`, BODY);
  const lines: string[] = [];
  for (const clause of printableCommand(job, stem, typeface).match(CLAUSE) ?? []) {
    const longer = `${lines.at(-1)} ${clause}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(clause);
  }
  return {
    height: lines.length * BODY * LEADING,
    draw: (top) =>
      lines.map((line, row) => {
        const text = row < lines.length - 1 ? `${line}${CONTINUED}` : line;
        return textAt(text, x, top - BODY * (1 + row * LEADING), BODY * Math.min(1, width / widthOf(line)));
      }),
  };
}
