import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { writeFiles } from '../../src/cli/disk/write-files.js';
import { withReport } from '../../src/pipeline/output.js';
import { refusalOf } from '../support/refusal.js';

/** The real disk, which can be made to fail a move, or to ignore case as on Windows and macOS. */
const disk = vi.hoisted(() => ({ moves: 0, failsMove: (_number, _from) => false, ignoresCase: false }));

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const found = (path) => {
    if (!disk.ignoresCase) return path;
    const twin = real.readdirSync(dirname(path)).find((name) => name.toLowerCase() === basename(path).toLowerCase());
    return join(dirname(path), twin ?? basename(path));
  };
  return {
    ...real,
    lstatSync: (path, options) => real.lstatSync(found(path), options),
    readFileSync: (path, options) => real.readFileSync(found(path), options),
    renameSync(from, to) {
      if (disk.failsMove(++disk.moves, from)) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
      real.renameSync(found(from), found(to));
    },
  };
});

let folder: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'flightcut-test-'));
  Object.assign(disk, { failsMove: () => false, ignoresCase: false });
  vi.spyOn(process, 'once').mockReturnValue(process);
});
afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

/** Writes a job with one sheet for each text. */
function write(texts: string[], name = 'a', stem = name) {
  const files = texts.map((text, index) => ({ name: `${stem}-sheet-0${index + 1}.dxf`, bytes: Buffer.from(text) }));
  const made = withReport(stem, { flightcut: '0', kind: 'job', name, warnings: [] }, { files, warnings: [] });
  disk.moves = 0;
  return writeFiles(folder, made.files, made.report);
}

const put = (name: string, text: string) => fs.writeFileSync(join(folder, name), text);
const textOf = (name: string) => fs.readFileSync(join(folder, name), 'utf8');
const listed = () => fs.readdirSync(folder).sort();
/** Every file, those in hidden folders too. */
const contents = () =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => fs.statSync(join(folder, name)).isFile())
      .map((name) => [name, textOf(name)]),
  );

describe('a swap that fails', () => {
  /** Replacing it with two sheets takes 7 moves: a backup, a stale sheet, two old files out and three new ones in. */
  function lastRun() {
    write(['old 1', 'old 2', 'old 3']);
    put('a-sheet-02.dxf', 'with lead-ins');
    return contents();
  }
  const MOVES = [1, 2, 3, 4, 5, 6, 7];

  test.each(MOVES)('at move %i is undone', (failing) => {
    const before = lastRun();
    disk.failsMove = (number) => number === failing;
    expect(() => write(['new 1', 'new 2'])).toThrow(/another program has it open\. No file was changed/);
    expect([contents(), listed()]).toEqual([before, Object.keys(before).sort()]);
  });

  test.each(MOVES.slice(1))('from move %i on deletes nothing, and says where each old file is', (failing) => {
    const before = lastRun();
    disk.failsMove = (number) => number >= failing;
    let message = '';
    try {
      write(['new 1', 'new 2']);
    } catch (error) {
      message = error.message;
    }
    expect(message).toMatch(/Not every file could be put back.*Do not cut from this folder/);
    const places = new Map(
      [...message.matchAll(/(\S+) is now (\S+)[;.] /g)].map(([, from, to]) => [basename(from), to]),
    );
    for (const [name, text] of Object.entries(before))
      expect(fs.readFileSync(places.get(name) ?? join(folder, name), 'utf8')).toBe(text);
    expect(message.match(/ is new/g) ?? []).toHaveLength(Math.max(0, failing - 5));

    disk.failsMove = () => false;
    write(['new 1', 'new 2']);
    expect(contents()).toMatchObject({ 'a-sheet-01.dxf': 'new 1', 'a-sheet-02.dxf.bak': 'with lead-ins' });
  });

  test('names only the first few of many files', () => {
    write(Array(8).fill('old'));
    disk.failsMove = (number) => number > 9;
    expect(() => write(['new'])).toThrow(/put back: (\S+ is now \S+; ){6}and 3 more, see /);
  });

  test('puts back the other files when one will not go back', () => {
    const { 'a-sheet-03.dxf': _, ...others } = lastRun();
    disk.failsMove = (number, from) => number === 7 || from.endsWith(join('old', 'a-sheet-03.dxf'));
    expect(() => write(['new 1', 'new 2'])).toThrow(/put back: \S+a-sheet-03.dxf is now \S+\. No old/);
    expect(contents()).toMatchObject(others);
  });

  test('has changed nothing if an old file comes back over a new one that would not leave', () => {
    const before = lastRun();
    disk.failsMove = (number) => number === 6 || number === 7;
    expect(() => write(['new 1', 'new 2'])).toThrow(/No file was changed/);
    expect(contents()).toEqual(before);
  });
});

describe('the last report', () => {
  test('is replaced with no backup while it is as it was written', () => {
    write(['one']);
    expect(write(['two'])).toEqual({ stale: [], strays: [], backups: new Map() });
    expect(listed()).toEqual(['a-sheet-01.dxf', 'a.json']);
  });

  test.each([
    ['a changed value', (text) => text.replace('"warnings": []', '"warnings": [\n    "mine"\n  ]')],
    ['another layout', (text) => JSON.stringify(JSON.parse(text))],
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['no checksum of itself, as in release 0.1.0', (text) => text.replace(/,\n {2}"crc32": "\w+"/, '')],
  ])('is kept if it has %s, and still tells which sheets are old', (_, edit) => {
    write(['one', 'two']);
    const edited = edit(textOf('a.json'));
    put('a.json', edited);
    write(['three']);
    expect([listed(), textOf('a.json.bak')]).toEqual([['a-sheet-01.dxf', 'a.json', 'a.json.bak'], edited]);
  });

  test.each([
    'not JSON',
    '{ "kind": "job", "name": "a", "files": [] }',
    '{ "flightcut": "0", "kind": "job", "name": "a" }',
    '{ "flightcut": "0", "kind": "fit", "name": "a", "files": [] }',
  ])('is never replaced if it is %s', async (text) => {
    put('a.json', text);
    expect((await refusalOf(() => write(['one']))).message).toMatch(/a.json is in the way/);
    expect(contents()).toEqual({ 'a.json': text });
  });

  test('may have a gap in its list, and the sheets that it lists are no strays', () => {
    write(['one', 'two']);
    put('a.json', textOf('a.json').replace('"files": [', '"files": [null,'));
    expect(write(['three'])).toMatchObject({ stale: ['a-sheet-02.dxf'], strays: [] });
  });

  test('cannot have a file outside its folder removed', () => {
    fs.mkdirSync(join(folder, 'inner'));
    write(['one', 'two']);
    put('inner/mine.dxf', 'two');
    put('a.json', textOf('a.json').replace('a-sheet-02.dxf', 'inner/mine.dxf'));
    expect(write(['three']).strays).toEqual(['a-sheet-02.dxf']);
    expect(textOf('inner/mine.dxf')).toBe('two');
  });
});

describe('names that are one on the disk', () => {
  test('a job never replaces another that has the same stem', async () => {
    write(['one', 'two'], 'A/1', 'A_1');
    const before = contents();
    const [problem] = (await refusalOf(() => write(['three'], 'A#1', 'A_1'))).problems;
    expect(problem).toMatchObject({ option: 'name', message: expect.stringMatching(/"A#1" gives the same .* "A\/1"/) });
    expect([contents(), listed().length]).toEqual([before, 3]);
  });

  test('nor one whose name differs in case, where the disk ignores that', async () => {
    disk.ignoresCase = true;
    write(['one', 'two'], 'Auger');
    const before = contents();
    await refusalOf(() => write(['three'], 'auger'));
    expect(contents()).toEqual(before);
  });

  test('a backup never replaces one whose name differs in case', () => {
    disk.ignoresCase = true;
    put('A-sheet-01.dxf.bak', 'first');
    put('A-sheet-01.DXF.2.BAK', 'second');
    put('a-sheet-01.dxf', 'third');
    write(['new']);
    expect(contents()).toMatchObject({
      'A-sheet-01.dxf.bak': 'first',
      'A-sheet-01.DXF.2.BAK': 'second',
      'a-sheet-01.dxf.3.bak': 'third',
    });
  });

  test('an old sheet is removed even if the disk spells its accents apart', () => {
    write(['one', 'two'], 'é');
    fs.renameSync(join(folder, 'é-sheet-02.dxf'), join(folder, 'é-sheet-02.dxf'.normalize('NFD')));
    write(['three'], 'é'.normalize('NFD'), 'é');
    expect(listed()).toEqual(['é-sheet-01.dxf', 'é.json']);
  });
});

test('only files that could be cut by mistake are called strays', () => {
  const names = ['a-part-07.dxf', 'a-sheet-05 copy.dxf'];
  for (const name of [
    ...names,
    'a-sheet-05.dxf.bak',
    'a-part-12.json',
    'a-part-07.dxf.txt',
    'a-part-12-sheet-01.dxf',
    'b-sheet-01.dxf',
  ])
    put(name, 'mine');
  expect(write(['one']).strays).toEqual(names);
});

test('a file that already holds the new bytes needs no backup', () => {
  put('a-sheet-01.dxf', 'one');
  expect(write(['one']).backups.size).toBe(0);
});

test('a folder with the name of a file is refused', async () => {
  fs.mkdirSync(join(folder, 'a-sheet-01.dxf'));
  expect((await refusalOf(() => write(['one']))).message).toMatch(/a-sheet-01.dxf is in the way/);
  expect(listed()).toEqual(['a-sheet-01.dxf']);
});

test.each([
  ['long ago', -3600],
  ['by a clock that is ahead', 3600],
])('a lock that a dead run made %s is named, and left alone', (_, seconds) => {
  const lock = join(folder, '.flightcut-lock');
  let now = Date.now();
  fs.mkdirSync(lock);
  fs.utimesSync(lock, now / 1000 + seconds, now / 1000 + seconds);
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 20_000));
  expect(() => write(['one'])).toThrow(`No file was changed. If no flightcut is running, remove ${lock}`);
  expect(clock.mock.calls.length).toBeLessThan(10);
  expect(listed()).toEqual(['.flightcut-lock']);
});
