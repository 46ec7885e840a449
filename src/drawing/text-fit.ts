import type { Typeface } from './model.js';

/** How many of the letters fit in `room`; at least one. */
function fitting(letters: readonly string[], room: number, size: number, typeface: Typeface): number {
  let used = 0;
  const over = letters.findIndex((letter) => {
    used += typeface.width(letter, size);
    return used > room;
  });
  return over < 0 ? letters.length : Math.max(1, over);
}

/** One line, cut short with an ellipsis if it must be. */
export function shortened(text: string, room: number, size: number, typeface: Typeface): string {
  if (typeface.width(text, size) <= room) return text;
  const letters = [...text];
  return `${letters.slice(0, fitting(letters, room - size, size, typeface)).join('')}…`;
}

/** Lines no longer than `room`. They break at spaces, but not before a unit, and inside a word that fits no line. */
export function wrapped(text: string, room: number, size: number, typeface: Typeface): string[] {
  const lines: string[] = [];
  const space = typeface.width(' ', size);
  let used = Infinity;
  for (const word of text.split(/(?<![Ø○●]) (?!(?<=\d )(?:mm|m|in|kg|lb|%)(?![a-z]))/)) {
    const width = typeface.width(word, size);
    if (used + space + width <= room) {
      lines.push(`${lines.pop()} ${word}`);
      used += space + width;
    } else if (width <= room) {
      lines.push(word);
      used = width;
    } else {
      const letters = [...word];
      while (letters.length > 0) lines.push(letters.splice(0, fitting(letters, room, size, typeface)).join(''));
      used = typeface.width(lines.at(-1) ?? '', size);
    }
  }
  return lines;
}
