import { BODY } from '../flow.js';
import type { Typeface } from '../typeface.js';

const CONTINUED = ' \\';
/** A flag with its value, in which a quoted space or dash is no place to break. */
const CLAUSE = /(?:'[^']*'|\\'|[^' ]| (?!--))+/g;

/** Lines that a shell reads as the one command, and a size of text at which they fit. */
export function commandLines(command: string, room: number, typeface: Typeface): { lines: string[]; size: number } {
  const widthOf = (line: string): number => typeface.width(`${line}${CONTINUED}`, BODY);
  const lines: string[] = [];
  for (const clause of command.match(CLAUSE) ?? []) {
    const longer = `${lines.at(-1)} ${clause}`;
    if (lines.length > 0 && widthOf(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(clause);
  }
  return {
    lines: lines.map((line, index) => (index < lines.length - 1 ? `${line}${CONTINUED}` : line)),
    size: BODY * Math.min(1, room / Math.max(...lines.map(widthOf))),
  };
}
