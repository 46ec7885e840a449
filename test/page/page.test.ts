import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { OPTION_GROUPS } from '../../src/job/options.js';
import { cut } from '../../src/pipeline/cut.js';
import { useCommand } from '../support/command.js';
import { readDxf } from '../support/read-dxf.js';
import { pathDeviation } from '../support/read-paths.js';
import { linkFor } from './chromium.js';
import {
  accessibilityFindings,
  button,
  download,
  eventually,
  field,
  filesReady,
  fill,
  openFile,
  panel,
  unfold,
  usePage,
} from './use-page.js';

const open = usePage();
const { run } = useCommand();

const PAPER = { od: 150, root: 58, pitch: 52, flankAngle: 30, coils: 5, sheet: '600x400' };
/** Takes long enough at its effort to be stopped. */
const LONG = { method: 'sectional', od: 300, root: 114, pitch: 250, coils: 30, sheet: '1500x1000', effort: 'best' };
const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/** In mm: the furthest that any cut of one DXF lies from the same cut of the other. */
function cutDeviation(ours: Uint8Array, theirs: Uint8Array) {
  const [a, b] = [ours, theirs].map((dxf) => readDxf(dxf, { chordError: 2e-4 }).paths.filter((p) => p.layer === 'CUT'));
  expect(a.length).toBeGreaterThan(0);
  expect(a.length).toBe(b.length);
  return Math.max(...a.map((path, index) => pathDeviation(path, b[index])));
}

describe('making a screw', () => {
  test('opens on a working job, with the essentials and the results in view', async () => {
    const page = await open();
    await filesReady(page);
    await field(page, 'Flank angle').fill('30');
    await panel(page, 'Flat blank').getByText('85.92').waitFor();
    const blank = await panel(page, 'Flat blank').textContent();
    for (const figure of ['18.78', '29.72', '85.92', '308.85°']) expect(blank).toContain(figure);
    await page.getByRole('radio', { name: /Involute.*Leans 26\.3 mm/ }).waitFor();
    await page.getByRole('radio', { name: /Sectional.*Stretches 0\.35 %/ }).waitFor();
    for (const part of [
      field(page, 'Name'),
      field(page, 'Sheet'),
      panel(page, 'Formed'),
      panel(page, 'Sheets'),
      panel(page, 'Files'),
    ]) {
      const box = await part.boundingBox();
      expect(box && box.y + box.height).toBeLessThan(768);
    }
    for (const summary of await page.locator('summary').all()) await summary.click();
    expect(await accessibilityFindings(page)).toEqual([]);

    await button(page, 'Add a ring part').click();
    await page.getByRole('radio', { name: 'Shared values' }).check();
    const labels = (await page.locator('label, legend').allTextContents()).map((label) => label.trim());
    const options = Object.values(OPTION_GROUPS).flatMap((table) => Object.values(table).map(({ label }) => label));
    // These two are groups of radio buttons.
    expect(options.filter((label) => !labels.includes(label))).toEqual(['Method', 'Units']);
  });

  test('a typed screw downloads as the command’s files, singly and zipped', async () => {
    const page = await open();
    await fill(page, { 'Outside diameter': '9"', 'Shaft diameter': '2 7/8 in', Pitch: '228,6', Length: '1' });
    await field(page, 'Length').fill('');
    expect(await field(page, 'Coils').inputValue()).toBe('5');
    await button(page, 'Download flight.pdf').waitFor();
    await page.getByRole('radio', { name: /Sectional/ }).check();
    await fill(page, { Length: '2ft', Thickness: '3', Sheet: '1000 x 600', Name: 'infeed' });
    expect(await field(page, 'Coils').inputValue()).toBe('');
    expect(await field(page, 'Shaft diameter').inputValue()).toBe('2 7/8 in');
    const dxf = await download(page, 'Download infeed-sheet-01.dxf');
    const zipped = unzipSync((await download(page, 'Download all as zip')).bytes);

    const flags = '--method sectional --od 228.6 --root 73.025 --pitch 9in --length 24in --thickness 3';
    const folder = join(run(`cut ${flags} --sheet 1000x600 --name infeed`).cwd, 'output');
    expect(cutDeviation(dxf.bytes, readFileSync(join(folder, dxf.name)))).toBeLessThan(0.001);
    expect(Object.keys(zipped).sort()).toEqual(readdirSync(folder).sort());
    expect(zipped[dxf.name]).toEqual(dxf.bytes);
    expect(text(zipped['infeed.pdf'].subarray(0, 5))).toBe('%PDF-');
  });

  test('an error stands by its field, holds back the files and offers its fix', async () => {
    const page = await open(linkFor(PAPER));
    await filesReady(page);
    await field(page, 'Flank angle').fill('10');
    await page.locator('#job-flankAngle[aria-invalid=true][aria-describedby~=job-flankAngle-problem]').waitFor();
    expect(await panel(page, 'Flat blank').textContent()).toMatch(/Out of date.*flight.*85\.92/s);
    await page.getByRole('radio', { name: /Involute.*Leans .* at the least angle/ }).waitFor();
    expect(await button(page, 'Download all as zip').isDisabled()).toBe(true);
    expect(await page.locator('.files').count()).toBe(0);
    expect(await accessibilityFindings(page)).toEqual([]);

    await button(page, 'Use 13.33°').click();
    await filesReady(page);
    expect(await page.locator('#job-flankAngle:focus').inputValue()).toBe('13.33');
    expect(await page.getByText('Out of date').count()).toBe(0);
  });

  test('a sheet that is too small offers a split, in another field', async () => {
    const page = await open(linkFor({ ...PAPER, coils: 1, sheet: '160x160', effort: 'quick' }));
    await button(page, /^Set split to \d+$/).click();
    await filesReady(page);
    expect(Number(await field(page, 'Split').inputValue())).toBeGreaterThan(1);
  });

  test('the unit switch converts, and loses nothing on the way back', async () => {
    const page = await open(linkFor({ ...PAPER, root: '2.25"' }));
    const before = await download(page, /Download .*dxf/);
    await page.getByRole('radio', { name: 'inch' }).check();
    const values = () =>
      Promise.all(['Pitch', 'Shaft diameter', 'Sheet'].map((name) => field(page, name).inputValue()));
    expect(await values()).toEqual(['2.0472', '2.25"', '23.622 x 15.748']);
    const inches = await download(page, /Download .*dxf/);
    expect(readDxf(inches.bytes).header.$INSUNITS).toBe(1);
    expect(cutDeviation(inches.bytes, before.bytes)).toBeLessThan(0.001);
    await page.getByRole('radio', { name: 'mm', exact: true }).check();
    expect(await values()).toEqual(['52', '2.25"', '600x400']);
    expect((await download(page, /Download .*dxf/)).bytes).toEqual(before.bytes);
  });

  test('every template is offered and draws, and Back undoes the choice', async () => {
    const page = await open();
    await field(page, 'Pitch').fill('60');
    const names = readdirSync('templates').flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);
    for (const [index, name] of names.entries()) {
      await button(page, 'Templates').click();
      await button(page, new RegExp(`^${name} `)).click();
      await page.locator('.blank[data-standing=current] svg').waitFor();
      if (index > 0) continue;
      await page.goBack();
      await eventually(() => field(page, 'Pitch').inputValue()).toBe('60');
    }
  });
});

describe('nesting', () => {
  test('files wait for the nest; once stopped, they are the quick nest’s and say so', async () => {
    const page = await open(linkFor(LONG));
    await page.getByRole('progressbar', { name: /Improving/ }).waitFor();
    expect(await button(page, 'Download all as zip').isDisabled()).toBe(true);
    await button(page, 'Stop').click();
    expect(await accessibilityFindings(page)).toEqual([]);
    const zipped = unzipSync((await download(page, 'Download all as zip')).bytes);
    const { job } = JSON.parse(text(zipped['flight.json']));
    expect(job.effort).toBe('quick');
    const dxfs = (await cut(job)).files.filter(({ name }) => name.endsWith('.dxf'));
    for (const { name, bytes } of dxfs) expect(cutDeviation(zipped[name], bytes)).toBeLessThan(0.001);

    const parts = () => page.locator('.sheet .parts').getAttribute('d');
    const first = await parts();
    for (let sheet = 2; sheet <= dxfs.length; sheet++) {
      await button(page, 'Next sheet').click();
      await page.getByText(`${sheet} of ${dxfs.length}`, { exact: true }).waitFor();
    }
    expect(await parts()).not.toBe(first);
  });

  test('several workers find the nest that the command finds', async () => {
    const job = { ...LONG, effort: 'normal', format: 'dxf' } as const;
    const before = () => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 3 });
    const page = await open(linkFor(job), { before });
    const [ours, { files }] = await Promise.all([download(page, 'Download flight-sheet-01.dxf'), cut(job as never)]);
    // For the numbers, the mesh and the nest, and two for the crew.
    expect(page.workers()).toHaveLength(5);
    expect(cutDeviation(ours.bytes, files[0].bytes)).toBeLessThan(0.001);
  });

  test('a huge job does not hold up the next one', async () => {
    const page = await open(
      linkFor({ screws: Array(300).fill({ ...PAPER, sheet: undefined, pitchEnd: 50, coils: 300 }) }),
    );
    await button(page, 'Later entries').click();
    expect(await page.getByRole('radio', { name: 'flight-21' }).isChecked()).toBe(true);
    await button(page, 'Templates').click();
    await button(page, /^paper-example /).click();
    await button(page, 'Download paper-example.pdf').waitFor();
  });
});

describe('links and files', () => {
  const ORDER = `
version: 1
name: "007"
units: mm
thickness: 2
effort: quick
stock:
  - { size: 600x400, count: 2, price: 12.50 }
screws:
  - { name: infeed, od: 150, root: 58, pitch: 52, flankAngle: 30, kerf: 0.2 }
sectors:
  - { name: flange, innerRadius: 30, outerRadius: 60, sweep: 170, quantity: 2 }
format: [dxf, svg]
`;
  const asText = (yaml: string) => parse(yaml, { schema: 'failsafe' });

  test('the address follows the job, and opens it again', async () => {
    const page = await open();
    await fill(page, { 'Outside diameter': '148', 'Flank angle': '13°17′' });
    await button(page, 'Copy link').click();
    await page.getByText('It holds the whole job').waitFor();
    const other = await open(await page.evaluate('location.hash'));
    expect(await field(other, 'Flank angle').inputValue()).toBe('13°17′');
    await panel(other, 'Numbers').getByText('outside Ø 148 mm').waitFor();
  });

  test('an order is opened, edited and saved with nothing else changed', async () => {
    const page = await open();
    await openFile(page, 'order.yaml', ORDER);
    await page.getByRole('radio', { name: /flange/ }).check();
    expect(asText(text((await download(page, 'Save')).bytes))).toEqual(asText(ORDER));
    expect(await page.locator('#sectors-1-thickness').getAttribute('placeholder')).toBe('2');

    await field(page, 'Sweep').fill('90');
    await page.getByRole('radio', { name: 'infeed' }).check();
    await button(page, 'Add a screw').click();
    await field(page, 'Pitch').fill('0');
    await page.getByRole('radio', { name: 'infeed' }).check();
    await page.locator('.blank[data-standing=current]', { hasText: 'infeed' }).waitFor();
    expect(await button(page, 'Download all as zip').isDisabled()).toBe(true);
    await button(page, 'Show it').click();
    await page.locator('#screws-2-pitch:focus').fill('60');
    await page.getByRole('radio', { name: 'infeed' }).check();
    await button(page, 'Remove').click();
    await unfold(page, 'Stock list');
    await field(page, 'Count').fill('3');
    await filesReady(page);
    expect(await accessibilityFindings(page)).toEqual([]);

    const saved = await download(page, 'Save');
    const expected = asText(ORDER.replace('170', '90').replace('count: 2', 'count: 3').replace('52', '60'));
    delete expected.screws[0].name;
    expect([saved.name, asText(text(saved.bytes))]).toEqual(['007.yaml', expected]);
  });

  test('an order list opens, and its ignored column is named', async () => {
    const page = await open();
    await openFile(page, 'order.csv', 'Name;OD;Shaft;Pitch;Customer\nin;150;60,3;150;Smith\nout;9";2 7/8";9";Jones\n');
    await page.locator('.notice', { hasText: 'Customer' }).waitFor();
    await page.getByRole('radio', { name: 'out', exact: true }).check();
    await panel(page, 'Numbers').getByText('outside Ø 228.6 mm').waitFor();

    await page.getByRole('radio', { name: 'inch' }).check();
    await openFile(page, 'bare.csv', 'OD,Shaft,Pitch,Thickness,Material\n9,2.875,9,0.25,steel\n');
    await page.locator('.notice', { hasText: 'taken as inches' }).waitFor();
    await panel(page, 'Numbers').getByText('outside Ø 9 in').waitFor();
    await panel(page, 'Sheets').getByText('0.25 in steel').waitFor();
  });

  test('an unknown key is kept until the user takes it out', async () => {
    const page = await open(linkFor({ ...PAPER, colour: 'red' }));
    await page.locator('#other-problems', { hasText: '"colour" is not an option' }).waitFor();
    expect(text((await download(page, 'Save')).bytes)).toContain('colour: red');
    await button(page, 'Remove "colour"').click();
    await filesReady(page);
  });

  test('a damaged link or file is refused, and the job stays', async () => {
    const page = await open(linkFor(PAPER).slice(0, -9));
    await page.getByText('It is damaged or cut short').waitFor();
    await field(page, 'Pitch').fill('61');
    await openFile(page, 'bad.yaml', 'od: [150');
    await page.getByText('bad.yaml, line 1').waitFor();
    expect(await field(page, 'Pitch').inputValue()).toBe('61');
  });

  test('a hostile name stays text', async () => {
    const name = '../<img src=x onerror=alert(1)></script><b id=planted>';
    const page = await open(linkFor({ name, screws: [{ ...PAPER, sheet: undefined, name, material: name }] }));
    await page.getByRole('radio', { name }).waitFor();
    const { bytes } = await download(page, 'Download all as zip');
    expect(await panel(page, 'Numbers').textContent()).toContain(name);
    expect(await page.locator('img:not(#gallery img), #planted').count()).toBe(0);
    for (const file of Object.keys(unzipSync(bytes))) expect(file).toMatch(/^\w[^/<>]*$/);
  });

  test('the page’s policy allows no address at all', async () => {
    const page = await open();
    const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
    expect(policy).toMatch(/^default-src 'none';/);
    const sources = policy?.split(';').flatMap((rule) => rule.trim().split(' ').slice(1));
    expect(sources?.filter((source) => !/^('none'|'sha256-.*'|blob:|data:)$/.test(source))).toEqual([]);
  });
});

describe('other ways in', () => {
  test('the keyboard alone types, mends, zooms and downloads', async () => {
    const page = await open(linkFor(PAPER));
    const { keyboard } = page;
    const tabTo = async (target: ReturnType<typeof field>) => {
      await target.waitFor();
      for (let stop = 0; !(await target.evaluate((element) => element === document.activeElement)); stop++) {
        expect(stop).toBeLessThan(40);
        await keyboard.press('Tab');
      }
    };
    await tabTo(field(page, 'Flank angle'));
    await keyboard.type('5');
    await tabTo(button(page, 'Use 13.33°'));
    await keyboard.press('Enter');
    await filesReady(page);

    await tabTo(page.locator('.sheet'));
    const view = async () => (await page.locator('.sheet svg').getAttribute('viewBox'))?.split(' ').map(Number) ?? [];
    await keyboard.press('+');
    const [x, , width] = await view();
    expect(width).toBeCloseTo(400);
    await keyboard.press('ArrowRight');
    expect((await view())[0]).not.toBe(x);
    await keyboard.press('0');
    expect(await view()).toEqual([0, 0, 600, 400]);

    await tabTo(button(page, 'Download all as zip'));
    const [file] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);
    expect(file.suggestedFilename()).toBe('flight.zip');
  });

  test('a phone never scrolls sideways, and is led to an error', async () => {
    const job = { ...PAPER, name: 'W'.repeat(150), thickness: 2, material: 'stainless steel' };
    const page = await open(linkFor(job), { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true });
    await filesReady(page);
    for (const summary of await page.locator('summary').all()) await summary.tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(await accessibilityFindings(page)).toEqual([]);
    const caption = page.locator('.sheets .caption');
    const isWhole = (text: Element) => text.scrollWidth <= text.clientWidth && text.scrollHeight <= text.clientHeight;
    expect(await caption.evaluate(isWhole)).toBe(true);
    await field(page, 'Pitch').fill('x');
    await field(page, 'Seed').tap();
    await button(page, /Pitch needs a change/).tap();
    await page.locator('#job-pitch:focus').waitFor();
  });

  const withoutWebgl = () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string, ...rest: unknown[]) {
      return kind === '2d' ? Reflect.apply(getContext, this, [kind, ...rest]) : null;
    };
  };

  // Seen from the side with the shaft level, the near crest of a right-hand screw falls to the right, like a backslash.
  test.for([
    { painter: 'WebGL', before: undefined },
    { painter: 'no WebGL', before: withoutWebgl },
  ])('the formed screw shows its hand with $painter', async ({ before }) => {
    const job = { method: 'sectional', od: 100, root: 60, pitch: 100, coils: 1, thickness: 3 };
    const page = await open(linkFor(job), { before });
    await button(page, 'Side').click();
    const canvas = page.locator('canvas');
    const fall = async () => page.evaluate(fallOfFlight, (await canvas.screenshot()).toString('base64'));
    await eventually(fall).toBeGreaterThan(5);
    expect(await canvas.evaluate((element: HTMLCanvasElement) => element.getContext('2d') !== null)).toBe(
      Boolean(before),
    );
    await page.getByRole('combobox', { name: 'Hand' }).selectOption('left');
    await eventually(fall).toBeLessThan(-5);
  });
});

/** Runs in the page. How far to the right the blue of the flight moves, from just above the axis to just below. */
async function fallOfFlight(png: string) {
  const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
  const picture = await createImageBitmap(new Blob([bytes]));
  const { width, height } = picture;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context?.drawImage(picture, 0, 0);
  const middleOfBlue = (share: number) => {
    const row = context?.getImageData(0, Math.round(share * height), width, 1).data ?? [];
    const blue = [...Array(width).keys()].filter((x) => row[4 * x + 2] - row[4 * x] > 30);
    return blue.reduce((sum, x) => sum + x, 0) / blue.length;
  };
  return middleOfBlue(0.6) - middleOfBlue(0.4);
}
