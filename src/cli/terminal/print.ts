import type { Row } from '../../report/wording.js';

const HEADING_WIDTH = 14;

/** A name cannot move the cursor or start a line of its own. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`flightcut: ${printable(message)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function chapter(title: string, rows: readonly Row[]): string[] {
  const width = rows.reduce((widest, [heading]) => Math.max(widest, heading.length + 2), HEADING_WIDTH);
  return [title, ...rows.map(([heading, text]) => `  ${heading.padEnd(width)}${text}`), ''];
}

export const warningLines = (warnings: readonly string[]): string[] => warnings.map((warning) => `Note: ${warning}`);

const MOST_NAMES = 14;

export function fileLines(folder: string, names: readonly string[]): string[] {
  const hidden = names.length - MOST_NAMES;
  const shown = hidden > 1 ? [...names.slice(0, 4), `… ${hidden} more …`, ...names.slice(4 + hidden)] : names;
  return [`Wrote ${names.length} files to ${folder}`, ...shown.map((name) => `  ${name}`)];
}

/** Draws a bar on a terminal, and nothing in a pipe or a log. Call it with 1 to wipe the bar. */
export function progressBar(task: string): (share: number) => void {
  const width = 30;
  let shown = -1;
  return (share) => {
    const percent = Math.floor(share * 100);
    if (!process.stderr.isTTY || percent === shown || (shown < 0 && percent >= 100)) return;
    shown = percent;
    const bar = '#'.repeat(Math.round(share * width)).padEnd(width, '-');
    process.stderr.write(percent >= 100 ? '\r\x1b[K' : `\r${task} [${bar}] ${percent} %`);
  };
}
