import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { cut } from '../../../src/pipeline/cut.js';
import { useCommand } from '../../support/command.js';
import { blemishes, readShopSheet, shopDrawings, wordsOf } from './sheet.js';

const EXAMPLE = { od: 150, root: 58, pitch: 52, flankAngle: 30, coils: 5 };
const STEEL = { thickness: 4, density: 7850, material: 'mild steel' };
const LONG = 'W'.repeat(200);

const templates = readdirSync('templates')
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => [file, parse(readFileSync(join('templates', file), 'utf8'))]);

const awkward = Object.entries({
  'the longest names': { ...EXAMPLE, ...STEEL, name: LONG, material: LONG },
  'a left-hand thick thread': {
    ...EXAMPLE,
    od: 120,
    hand: 'left',
    flanks: 2,
    crestWidth: 9,
    thickness: 3,
    bevel: true,
  },
  'a square thread': { ...EXAMPLE, method: 'sectional', flanks: 2, crestWidth: 20, paste: 4 },
  'a sliver of a coil': { ...EXAMPLE, coils: 0.01 },
  'a steep pitch': { od: 60, root: 50, pitch: 3000, coils: 2 },
  'a hundred starts': { od: 300, root: 200, pitch: 900, starts: 100, coils: 0.2 },
  'a watch screw': { od: 2, root: 1, pitch: 0.3, coils: 3 },
  'a screw of 40 m in inches': { units: 'in', od: 1600, root: 400, pitch: 1500, coils: 1, split: 7 },
  'a taper with many press lines': {
    ...EXAMPLE,
    flankAngle: 'min',
    coils: 2,
    odEnd: 120,
    bendLines: 720,
    bendMarks: 'ticks',
  },
  'a lone closed ring': { innerRadius: 1, outerRadius: 500, sweep: 360 },
  'a mixed order': {
    name: LONG,
    sheet: '1000x500',
    screws: [
      { ...EXAMPLE, ...STEEL, name: LONG, coils: 2, split: 3 },
      { ...EXAMPLE, name: 'b', coils: 2, flankAngle: 'min', rootEnd: 80 },
    ],
    sectors: [2, 90, 180, 359].map((sweep) => ({ name: 'same', innerRadius: 60, outerRadius: 100, sweep })),
  },
});

describe('every page', () => {
  it.each([...templates, ...awkward])(
    'of %s keeps its text apart, off the lines and on the paper',
    async (_, input) => {
      const pages = await shopDrawings(input);
      expect(pages.flatMap((page) => blemishes(page, 9))).toEqual([]);
    },
  );

  it.each([
    [{}, 210, 297],
    [{ units: 'in' }, 215.9, 279.4],
    [{ sheet: 'legal' }, 215.9, 279.4],
    [{ units: 'in', paper: 'a3' }, 210, 297],
  ])('has the size that %j asks for', async (change, width, height) => {
    const { pages } = await readShopSheet({ innerRadius: 1, outerRadius: 2, sweep: 90, format: 'pdf', ...change });
    expect(pages[0].width).toBeCloseTo(width, 3);
    expect(pages[0].height).toBeCloseTo(height, 3);
  });
});

describe('what the shop sheet says', () => {
  it("has the paper's figures", async () => {
    const { words } = await readShopSheet(EXAMPLE);
    const figures = [
      'R_g 18.78 mm',
      'S1 29.72 mm',
      'S2 85.92 mm',
      'θ 308.85°',
      '104.25°',
      'lean 26.3 mm',
      'limit is 13.33°',
    ];
    for (const figure of figures) expect(words).toContain(figure);
  });

  it('weighs the parts', async () => {
    // A quarter of π (0.2² − 0.1²) m² × 4 mm × 7850 kg/m³ is 0.73985 kg.
    const pages = await shopDrawings({ innerRadius: 100, outerRadius: 200, sweep: 90, quantity: 10, ...STEEL });
    expect(wordsOf(pages)).toContain('10 235.6 0.740 7.398');
  });

  it('gives the edges of a tapered flight as they measure on the screw', async () => {
    const taper = { method: 'sectional', od: 300, root: 60, pitch: 120, pitchEnd: 200, coils: 1 };
    const helix = (radius) =>
      Array.from(
        { length: 1000 },
        (_, step) => Math.hypot(2 * Math.PI * radius, 120 + 0.08 * (step + 0.5)) / 1000,
      ).reduce((a, b) => a + b);
    const [, outer, inner] = /outer edge (\S+) inner edge (\S+)/.exec(wordsOf(await shopDrawings(taper)));
    expect(Math.abs(Number(outer) - helix(150))).toBeLessThan(0.011);
    expect(Math.abs(Number(inner) - helix(30))).toBeLessThan(0.011);
  });

  it('asks for a bevel only where there is stock for one', async () => {
    const words = async (bevel) => wordsOf(await shopDrawings({ ...EXAMPLE, coils: 1, ...STEEL, bevel }));
    expect(await words(true)).toMatch(/stock for a bevel\. Take it off the marked face by [\d.]+°/);
    expect(await words(false)).toContain('Leave the inner edge square');
  });

  it('shows a repeated sheet once', async () => {
    const pages = await shopDrawings({
      ...EXAMPLE,
      ...STEEL,
      coils: 50,
      quantity: 100,
      split: 'coil',
      sheet: '600x400',
    });
    expect(pages.length).toBeLessThanOrEqual(3);
    expect(wordsOf(pages)).toMatch(/In all 5000 .* Sheets 1–\d{3}: \d{3} cut alike/);
  });

  it('lists every entry of a long order, and says which it does not draw', async () => {
    const sectors = Array.from({ length: 130 }, (_, index) => ({ name: `ring-${index}`, thickness: 1 + index / 10 }));
    const pages = await shopDrawings({ innerRadius: 10, outerRadius: 20, sweep: 90, sectors });
    const words = wordsOf(pages);
    for (const { name } of sectors) expect(words).toContain(` ${name} `);
    expect(words).toMatch(/10 more patterns.*30 more entries/);
    expect(pages.flatMap((page) => blemishes(page, 9))).toEqual([]);
  });

  it('prints Latin, Greek and Cyrillic names', async () => {
    const name = 'Ślimak Größe Κοχλίας Шнек №3';
    const { lines, report } = await readShopSheet({ ...EXAMPLE, name, cutOnly: true });
    expect(lines[0]).toBe(name);
    expect(report.warnings).toEqual([]);
  });

  it('warns once of letters that the font lacks', async () => {
    const { report } = await cut({ ...EXAMPLE, coils: 1, name: '螺旋 A', material: '鋼', sheet: 'a3', paper: 'a3' });
    expect(report.warnings.filter((warning) => warning.includes('font'))).toEqual([
      expect.stringContaining('螺 旋 鋼'),
    ]);
  });

  it('is written only with the PDFs', async () => {
    const { files } = await cut({ ...EXAMPLE, format: 'dxf' });
    expect(files.map(({ name }) => name)).toEqual(['flight-sheet-01.dxf', 'flight.json']);
  });
});

describe('the printed command', () => {
  const command = useCommand();

  it.skipIf(process.platform === 'win32').each([
    [
      'on several lines',
      { ...EXAMPLE, ...STEEL, name: "Jo's --big $HOME auger", root: '2 3/8"', hand: 'left', wrap: true },
    ],
    ['with spaces that print as one', { ...EXAMPLE, name: 'two  spaces' }],
    ['with letters that do not print', { ...EXAMPLE, name: 'a', material: '鋼' }],
    ['with the longest name', { ...EXAMPLE, name: LONG }],
  ])('makes the same files in a shell, %s', async (_, input) => {
    const { lines, files } = await readShopSheet({ ...input, coils: 1 });
    const first = lines.findIndex((line) => line.startsWith('flightcut cut'));
    const last = lines.findIndex((line, index) => index >= first && !line.endsWith('\\'));
    const script = `flightcut() { "$0" "${command.script}" "$@"; }\n${lines.slice(first, last + 1).join('\n')}`;
    const [cwd, report] = [command.newFolder(), files.at(-1)];
    writeFileSync(join(cwd, report.name), report.bytes);
    execFileSync('sh', ['-c', script, process.execPath], { cwd });
    for (const { name, bytes } of files) expect(readFileSync(join(cwd, 'output', name)).equals(bytes), name).toBe(true);
  });
});
