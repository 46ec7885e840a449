import { expect, test } from 'vitest';
import type { TextItem } from '../../src/drawing/model.js';
import { rectangle } from '../../src/geometry/contour.js';
import { loadTypeface } from '../../src/render/font.js';
import { renderPdf } from '../../src/render/pdf.js';
import { LARGEST_PDF_SIDE } from '../../src/render/pdf-page.js';
import { readPdf } from '../support/read-pdf.js';
import { HOSTILE, HOSTILE_AS_TEXT, ringSheet, sheetOf, textOf } from './sheets.js';

const line = (text: string, rest: Partial<TextItem> = {}): TextItem => ({
  kind: 'text',
  text,
  at: { x: 100, y: 1 },
  size: 4,
  ...rest,
});

test('pages have their exact sizes, and ask not to be scaled', async () => {
  const sizes = [
    [210, 297],
    [279.4, 215.9],
    [LARGEST_PDF_SIDE, 10],
  ];
  const bytes = await renderPdf(
    sizes.map(([width, height]) => sheetOf([], width, height)),
    'job',
  );
  const { pages, printScaling } = await readPdf(bytes);
  expect(pages.flatMap(({ width, height }) => [width, height])).toEqual(
    sizes.flat().map((mm) => expect.closeTo(mm, 5)),
  );
  expect(printScaling).toBe('None');
  expect(textOf(bytes)).toContain('/MediaBox [0 0 14400 ');
});

test('layers have their colours and dashes, and a sheet without text has no font', async () => {
  const bytes = await renderPdf([ringSheet], 'job');
  const [{ paths }] = (await readPdf(bytes)).pages;
  expect(new Set(paths.map(({ stroke }) => stroke)).size).toBe(4);
  expect(paths.filter(({ dashed }) => dashed).map(({ layer }) => layer)).toEqual(['BEND', 'BEND']);
  expect(textOf(bytes)).not.toContain('/Font');
});

test('ink strokes, fills or does both, in the order of the items', async () => {
  const contours = [rectangle(0, 0, 9, 9)];
  const page = sheetOf([
    { kind: 'path', layer: 'CUT', contours, ink: { fill: '#ffcc01', stroke: 'none' } },
    { kind: 'path', layer: 'LABEL', contours, ink: { fill: '#ffffff', stroke: '#123456' } },
    { kind: 'path', layer: 'MARK', contours, ink: { stroke: 'none' } },
    { kind: 'path', layer: 'CUT', contours },
  ]);
  const [{ paths }] = (await readPdf(await renderPdf([page], 'job'))).pages;
  expect(paths.map(({ stroke, fill }) => [stroke, fill])).toEqual([
    [undefined, '#ffcc01'],
    ['#123456', '#ffffff'],
    ['#ff0000', undefined],
  ]);
});

test('text hangs on its anchor, at its angle, as wide as the typeface says', async () => {
  const text = 'AVATAR Łódź θ ⌀ Шнек';
  const width = (await loadTypeface()).width(text, 4);
  const items = [
    line(text),
    line(text, { anchor: 'middle' }),
    line(text, { anchor: 'end', angle: Math.PI / 2, at: { x: 50, y: 200 } }),
  ];
  const { pages } = await readPdf(
    await renderPdf(
      items.map((item) => sheetOf([item], 210, 297)),
      'job',
    ),
  );
  expect(pages.map(({ placedTexts }) => placedTexts)).toEqual(
    [
      [100, 1, 0],
      [100 - width / 2, 1, 0],
      [50, 200 - width, Math.PI / 2],
    ].map(([x, y, angle]) => [
      {
        text,
        x: expect.closeTo(x, 2),
        y: expect.closeTo(y, 2),
        width: expect.closeTo(width, 2),
        angle: expect.closeTo(angle, 5),
      },
    ]),
  );
});

test('markup and control characters stay text', async () => {
  const { title, pages } = await readPdf(await renderPdf([sheetOf([line(HOSTILE), line('')])], HOSTILE));
  expect(title).toBe(HOSTILE_AS_TEXT);
  expect(pages.map(({ texts }) => texts.join('').replaceAll(' ', ''))).toEqual([HOSTILE_AS_TEXT.replaceAll(' ', '')]);
});

test('the bytes of a page with text do not depend on what was written before', async () => {
  const write = (text: string) => renderPdf([sheetOf([line(text)])], 'job');
  const first = await write('é 漢');
  await write('字 ó');
  expect((await readPdf(await write('o e'))).pages[0].texts).toEqual(['o e']);
  expect(await write('é 漢')).toEqual(first);
});

test('the typeface names the letters that it lacks', async () => {
  expect((await loadTypeface()).missing('Łπ⌀ї\n漢字漢')).toEqual(['漢', '字']);
});

test('a lacking letter, or one written right to left, prints as a box of the measured width', async () => {
  const typeface = await loadTypeface();
  expect(typeface.missing('a漢אb')).toEqual(['漢', 'א']);
  const { pages } = await readPdf(await renderPdf([sheetOf([line('a漢אb')])], 'job'));
  expect(pages[0].placedTexts).toMatchObject([{ text: 'a□□b', width: expect.closeTo(typeface.width('a漢אb', 4), 2) }]);
});
