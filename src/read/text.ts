import { refuse } from '../errors.js';

/** Text from UTF-8, UTF-16, Windows-1252 or the given code page, with no byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array, codePage?: string): string {
  const text = codePage ? new TextDecoder(codePage).decode(bytes) : decode(bytes);
  if (text.includes('\0')) refuse('This is not a text file. Save it as UTF-8 text.');
  return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n');
}

function strictly(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(wideEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

// Without `stream`, Node 20 takes a short cut that reads Windows-1252 as Latin-1.
const asWestern = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** A file that two programs have written to may be UTF-8 in one line and Windows-1252 in the next. */
function decode(bytes: Uint8Array): string {
  const whole = strictly(bytes);
  if (whole !== undefined) return whole;
  const lenient = new TextDecoder().decode(bytes).split('\n');
  return asWestern(bytes)
    .split('\n')
    .map((western, line) => (lenient[line]?.includes('\ufffd') ? western : lenient[line]))
    .join('\n');
}

export const isUnicode = (bytes: Uint8Array): boolean => strictly(bytes) !== undefined;

/** No file says which old code page it is in. These few signs are the same in most, when they stand alone. */
export function encodingNotes(bytes: Uint8Array, fileName: string): string[] {
  if (isUnicode(bytes) || !/[^\0-\x7f\xa0äöüÄÖÜßé°€]|[^\0-\x7f\xa0]{3}/.test(decode(bytes))) return [];
  return [`${fileName} is not UTF-8, so it was read as Windows-1252. If its names look wrong, save it as UTF-8.`];
}

/** With no mark, UTF-16 shows by the zero that is half of each digit and Latin letter. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 8) return 'utf-16le';
  return zeros(0) > start.length / 8 ? 'utf-16be' : undefined;
}
