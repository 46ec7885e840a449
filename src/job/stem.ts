/** Short enough for any file system, with the longest suffix that we add. */
const MOST_BYTES = 120;

/** A name as a file stem that is legal on every system and cannot leave its folder. */
export function stemOf(name: string): string {
  const letters = [...name.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}._+ ()-]+|\.{2,}/gu, '_')];
  while (new TextEncoder().encode(letters.join('')).length > MOST_BYTES) letters.pop();
  const stem = letters.join('').replace(/^[._ -]+|[. ]+$/g, '') || 'flight';
  // Windows keeps these names for devices, whatever follows the dot.
  return stem.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_');
}
