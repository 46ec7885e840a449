import { Unzip, UnzipInflate } from 'fflate';
import { refuse } from '../../errors.js';
import { LIMITS } from '../../job/limits.js';
import { megabytes } from '../file.js';

/** Deflate packs at most about a thousand to one, so this much input cannot flood the memory. */
const SIP = 4096;
const MOST_FILES = 2000;

/** The text of the wanted files in a zip. What comes out is counted as it comes, since the sizes in a zip may lie. */
export function unzipText(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, string> {
  const texts = new Map<string, string>();
  let unpacked = 0;
  let files = 0;
  const unzip = new Unzip((file) => {
    files++;
    const decoder = new TextDecoder();
    const isKept = isWanted(file.name);
    let text = '';
    file.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      unpacked += chunk.length;
      if (isKept) text += decoder.decode(chunk, { stream: !isLast });
      if (isKept && isLast) texts.set(file.name, text);
    };
    if (isKept) file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += SIP) {
    unzip.push(bytes.subarray(start, start + SIP), start + SIP >= bytes.length);
    if (unpacked > LIMITS.unpackedBytes || files > MOST_FILES) {
      refuse(
        `When unpacked, this file is over the limit of ${megabytes(LIMITS.unpackedBytes)}. Save the one sheet that you need as CSV.`,
      );
    }
  }
  return texts;
}
