import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useCommand } from '../support/command.js';

const { run, script, newFolder } = useCommand();
const SCREW = '--od 150 --root 58 --pitch 52 --flank-angle 30';
const listed = (cwd: string) => readdirSync(join(cwd, 'output')).sort();
const contents = (cwd: string) => listed(cwd).map((name) => [name, readFileSync(join(cwd, 'output', name), 'latin1')]);
/** One ring fills this sheet. */
const sheets = (count: number) => `cut ${SCREW} --coils ${count * 1.1} --sheet 190x190 --format dxf`;

test('the report reads like a shop note', () => {
  const { status, stdout, cwd } = run(`cut ${SCREW} --coils 5 --sheet 600x400`);
  expect(status).toBe(0);
  for (const fact of [
    'R_g 18.78 mm',
    'S1 29.72 mm',
    'S2 85.92 mm',
    'θ 308.85°',
    '5 boards',
    '104.25°',
    'stands 26.3 mm',
    '--method sectional',
    'on 1 sheet, yield',
  ]) {
    expect(stdout).toContain(fact);
  }
  expect(listed(cwd)).toEqual([
    'flight-sheet-01.dxf',
    'flight-sheet-01.svg',
    'flight-shop.pdf',
    'flight.json',
    'flight.pdf',
  ]);
});

test('calc writes nothing, and --json prints the report alone, in the unit asked for', () => {
  const { stdout, cwd } = run('calc paper-example --units in --json');
  expect(JSON.parse(stdout).screws[0].od).toBeCloseTo(150 / 25.4, 5);
  expect(readdirSync(cwd)).toEqual([]);
});

test('switches take yes and no, and a later flag wins', () => {
  const jobOf = (flags: string) => JSON.parse(run(`calc ${SCREW} --json ${flags}`).stdout).job;
  expect(jobOf('--cut-only=yes --wrap=no --od 160')).toMatchObject({
    cutOnly: true,
    screws: [{ wrap: false, od: 160 }],
  });
  expect(jobOf('--no-cut-only --name=-x').name).toBe('-x');
});

test('help has examples, and templates are listed and printed', () => {
  expect(run('cut --help').stdout).toMatch(/--flank-angle[\s\S]*Examples:[\s\S]*flightcut cut --od/);
  expect(run('templates').stdout).toMatch(/conveyor-9in +Sectional flights/);
  expect(run('templates grain-auger').stdout).toBe(readFileSync('templates/grain-auger.yaml', 'utf8'));
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test.each([
  [`${SCREW} --od abc`, /--od: "abc" is not a length/],
  [`${SCREW} --od=`, /--od: No value follows it/],
  [`${SCREW} --name --json`, /--name: No value follows it/],
  [`${SCREW} --gap -5mm`, /--gap: "-5mm" is too small/],
  [`${SCREW} --root 160`, /--root: A shaft of 160 mm .* at most 149\.8 mm/],
  [`${SCREW} --root 2 7/8`, /"7\/8" belongs to no option\. Put a value that has spaces in quotes/],
  [`${SCREW} --flank-angle 10`, /--flank-angle: 10° is under .* 13\.33°.*Try --flank-angle 13\.33\./],
  [`${SCREW} --coils 3 --split coil --overlap 400`, /--overlap: 400 mm is too long/],
  [`${SCREW} --picth 5`, /"--picth" is not an option of cut\. Did you mean --pitch\?/],
  [`${SCREW} --coils 2 --length 100`, /--length: 100 mm is given together with 2 coils/],
  [`${SCREW} --sheet 150x120`, /--sheet: .* Try --split \d/],
  ['--od 150', /--root: Missing[\s\S]*--pitch: Missing/],
  ['missing.yaml', /missing\.yaml: Cannot read it: there is no such file/],
  ['paper-exmaple', /Did you mean paper-example\?/],
])('cut %s exits 2 and writes nothing', (words, message) => {
  const { status, stdout, stderr, cwd } = run(`cut ${words}`);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/NaN|undefined|\n +at /);
  expect([status, stdout, readdirSync(cwd)]).toEqual([2, '', []]);
});

describe('the output folder', () => {
  test('a smaller run removes its own old sheets, and nothing else', () => {
    const { cwd } = run(sheets(4));
    run(`${sheets(2)} --name flight2`, cwd);
    writeFileSync(join(cwd, 'output/flight-sheet-09.dxf'), 'mine');
    appendFileSync(join(cwd, 'output/flight-sheet-04.dxf'), 'edited');
    const { stderr } = run(sheets(1), cwd);
    expect(listed(cwd).filter((name) => !name.startsWith('flight2'))).toEqual([
      'flight-sheet-01.dxf',
      'flight-sheet-04.dxf',
      'flight-sheet-09.dxf',
      'flight.json',
    ]);
    expect(listed(cwd)).toContain('flight2-sheet-02.dxf');
    expect(stderr).toMatch(/not from this run.*flight-sheet-04\.dxf, flight-sheet-09\.dxf/);
  });

  test('a file in the way that the user made or edited is kept under another name', () => {
    const { cwd } = run(sheets(1));
    appendFileSync(join(cwd, 'output/flight-sheet-01.dxf'), 'lead-ins');
    writeFileSync(join(cwd, 'output/flight.pdf'), 'a drawing');
    const theirs = contents(cwd).filter(([name]) => name !== 'flight.json');
    expect(run(`${sheets(1)},pdf`, cwd).stderr).toMatch(/kept as flight-sheet-01\.dxf\.bak/);
    expect(run(`${sheets(1)},pdf`, cwd).stderr).toBe('');
    expect(contents(cwd).filter(([name]) => name.endsWith('.bak'))).toEqual(
      theirs.map(([name, text]) => [`${name}.bak`, text]),
    );
  });

  test('an edited report is run again, and kept', () => {
    const { cwd } = run(sheets(1));
    const path = join(cwd, 'output/flight.json');
    const edited = readFileSync(path, 'utf8').replace('"seed": 1', '"seed": 2');
    writeFileSync(path, edited);
    expect(run('cut output/flight.json', cwd).stderr).toMatch(/kept as flight\.json\.bak/);
    expect(readFileSync(`${path}.bak`, 'utf8')).toBe(edited);
  });

  test('a name that gives the file names of another job is refused', () => {
    const { cwd } = run(`${sheets(2)} --name A/1`);
    const before = contents(cwd);
    expect(run(`${sheets(1)} --name A#1`, cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('"A/1"') });
    expect(contents(cwd)).toEqual(before);
  });

  test('two runs at once leave the files of one', async () => {
    const cwd = newFolder();
    // Each run comes to write only when the other does, and then moves its files slowly.
    const slowDisk = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      const { mkdirSync, renameSync } = fs;
      fs.mkdirSync = (...values) => {
        fs.writeFileSync('ready-' + process.pid, '');
        while (fs.readdirSync('.').filter((name) => name.startsWith('ready-')).length < 2) pause(5);
        return mkdirSync(...values);
      };
      fs.renameSync = (from, to) => (pause(60), renameSync(from, to));
      syncBuiltinESMExports();`;
    const hook = ['--import', `data:text/javascript,${encodeURIComponent(slowDisk)}`];
    const runs = [sheets(3), sheets(2).replace('dxf', 'svg')].map((words) =>
      once(spawn(process.execPath, [...hook, script, ...words.split(' ')], { cwd, stdio: 'ignore' }), 'close'),
    );
    expect((await Promise.all(runs)).map(([status]) => status)).toEqual([0, 0]);
    const { files } = JSON.parse(readFileSync(join(cwd, 'output/flight.json'), 'utf8'));
    expect(listed(cwd)).toEqual(files.map(({ name }) => name).sort());
  });

  test('Ctrl-C while the files are moved waits until they all are', () => {
    const { cwd } = run(sheets(2));
    const interrupt = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { renameSync } = fs;
      fs.renameSync = (from, to) => (renameSync(from, to), process.kill(process.pid, 'SIGINT'));
      syncBuiltinESMExports();`;
    const hook = ['--import', `data:text/javascript,${encodeURIComponent(interrupt)}`];
    spawnSync(process.execPath, [...hook, script, ...sheets(1).split(' ')], { cwd });
    expect(listed(cwd)).toEqual(['flight-sheet-01.dxf', 'flight.json']);
    expect(readFileSync(join(cwd, 'output/flight.json'), 'utf8')).not.toContain('sheet-02');
  });

  test('a job file of the report’s name is never replaced', () => {
    const [cwd, name] = [newFolder(), 'flight.json'];
    writeFileSync(join(cwd, name), '{ "od": 150 }');
    expect(run(`cut ${SCREW} --out .`, cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is in the way'),
    });
    expect(readdirSync(cwd)).toEqual([name]);
  });

  test('another command of the same name leaves the sheets alone', () => {
    const { cwd } = run(sheets(2));
    const before = contents(cwd);
    expect(run('fit example --name flight', cwd).status).toBe(2);
    expect(contents(cwd)).toEqual(before);
  });

  test('a write that fails part way leaves the last run whole', () => {
    const { cwd } = run(sheets(3));
    const before = contents(cwd);
    // A limit on file size fails the write as a full disk does.
    const words = [
      '--norc',
      '-c',
      'trap "" XFSZ; ulimit -f 1; exec "$@"',
      'bash',
      process.execPath,
      script,
      ...sheets(2).split(' '),
    ];
    const { status, stderr } = spawnSync('bash', words, { cwd, encoding: 'utf8' });
    expect(stderr).toMatch(/^flightcut: Cannot write to output: .*No file was changed/);
    expect(status).toBe(1);
    expect(contents(cwd)).toEqual(before);
  });

  test('a read-only folder ends cleanly', () => {
    const cwd = newFolder();
    mkdirSync(join(cwd, 'output'), { mode: 0o555 });
    // Root may write anywhere, so the command then runs as nobody.
    const user = process.getuid?.() === 0 ? { uid: 65534 } : {};
    spawnSync('chmod', ['a+rx', cwd, join(cwd, '../..')]);
    const { status, stderr } = spawnSync(process.execPath, [script, ...sheets(1).split(' ')], {
      cwd,
      encoding: 'utf8',
      ...user,
    });
    expect(stderr).toMatch(/^flightcut: Cannot write to output: permission is denied/);
    expect([status, listed(cwd)]).toEqual([1, []]);
  });

  test('a closed pipe ends cleanly, with the files written', async () => {
    const cwd = newFolder();
    const child = spawn(process.execPath, [script, ...sheets(1).split(' ')], { cwd });
    child.stdout.destroy();
    const errors = child.stderr.toArray();
    expect(await once(child, 'close')).toEqual([0, null]);
    expect([await errors, listed(cwd)]).toEqual([[], ['flight-sheet-01.dxf', 'flight.json']]);
  });

  test('Ctrl-C during the search leaves the last run whole', async () => {
    const { cwd } = run(sheets(2));
    const before = contents(cwd);
    // Passing for a terminal makes the command show that its search has begun.
    const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
    const child = spawn(
      process.execPath,
      [...asTerminal, script, ...`cut ${SCREW} --coils 90 --split 3 --sheet 900x600 --effort best`.split(' ')],
      { cwd },
    );
    expect(String(await once(child.stderr, 'data'))).toMatch(/Nesting \[/);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(contents(cwd)).toEqual(before);
  });
});

test('a bad value is blamed on the file or the flag that gave it', () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'a.yaml'), 'od: wide\nroot: 58\npitch: 52');
  expect(run('calc a.yaml --pitch x', cwd).stderr).toMatch(
    /^flightcut: a\.yaml, od: "wide".*\nflightcut: --pitch: "x"/,
  );
});

describe('order lists', () => {
  test('the example gives a cut list, which calc can print', () => {
    const order = join(process.cwd(), 'templates/order.csv');
    const { cwd, stderr } = run(['cut', order, '--format', 'dxf', '--effort', 'quick']);
    expect(stderr).toMatch(/^flightcut: Ignored in .*: "Notes"\.\n$/);
    expect(run(['calc', order, '--cut-list']).stdout).toBe(
      readFileSync(join(cwd, 'output/flight-cutlist.csv'), 'utf8'),
    );
  });

  test('doubtful rows and impossible ones are told together, and a bad flag only once', () => {
    const cwd = newFolder();
    writeFileSync(join(cwd, 'a.csv'), 'OD;Shaft\n50;58\n1,250;58\n150;58\n150;8-Jul\n');
    const { status, stderr } = run('cut a.csv --pitch 52', cwd);
    expect(stderr.match(/row \d, column \w/g)).toEqual(['row 2, column B', 'row 3, column A', 'row 5, column B']);
    expect([status, readdirSync(cwd)]).toEqual([2, ['a.csv']]);
    expect(run('cut a.csv --pitch x', cwd).stderr.match(/--pitch: "x"/g)).toHaveLength(1);
  });
});
