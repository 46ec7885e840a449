import { closeSync, openSync, readSync } from 'node:fs';
import { refuse } from '../../errors.js';
import { LIMITS } from '../../job/limits.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file is larger than the system allows',
  ENAMETOOLONG: 'the path is too long',
};

/** A file system error in plain words. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Stops just past the largest file that any reader takes, so that an endless one is refused like a large one. */
export function readUserFile(path: string): Uint8Array {
  const buffer = Buffer.allocUnsafe(LIMITS.fileBytes + 1);
  try {
    const file = openSync(path, 'r');
    let length = 0;
    for (let more = 1; more > 0 && length < buffer.length; length += more) {
      more = readSync(file, buffer, length, buffer.length - length, null);
    }
    closeSync(file);
    return buffer.subarray(0, length);
  } catch (error) {
    return refuse({ place: path, message: `Cannot read it: ${causeOf(error)}. Check the path.` });
  }
}

/** A path inside the installed package. The command's bundle sits two folders below its root. */
export const packageUrl = (path: string): URL => new URL(`../../${path}`, import.meta.url);
