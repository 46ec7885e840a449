// Paints every template from its own solid, as the page does, and writes the gallery of the manual.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { toRadians } from '../src/geometry/point.js';
import { frameFor } from '../src/web/view/screw/frame.js';
import { pixelsOf } from '../src/web/view/screw/plain-painter.js';
import { solid } from '../src/web/worker/solid.js';
import { CHROMIUM, launchChromium, NO_CHROMIUM } from '../test/page/chromium.js';
import { galleryPage, PICTURES, picturePath, readTemplates } from './gallery-files.mjs';

const SIZE = { width: 448, height: 252 };
/** It is painted so many times larger, and then shrunk, to smooth its edges. */
const FINENESS = 4;
const ATTITUDE = { swing: toRadians(-38), tilt: toRadians(22) };
const QUALITY = 0.8;
/** The root of a ribbon is an opening, which the solid fills as if it were a shaft. */
const SHAFTLESS = ['ribbon-flight'];
const NO_SKIN = { positions: new Float32Array(), normals: new Float32Array() };

/** Runs in the browser, which has the WebP encoder that Node lacks. */
async function encode([pixels, { width, height }, fineness, quality]: [string, typeof SIZE, number, number]) {
  const large = new ImageData(new Uint8ClampedArray(Uint8Array.fromBase64(pixels).buffer), fineness * width);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  Object.assign(context, { fillStyle: 'white', imageSmoothingQuality: 'high' }).fillRect(0, 0, width, height);
  context.drawImage(await createImageBitmap(large), 0, 0, width, height);
  return canvas.toDataURL('image/webp', quality).split(',')[1];
}

if (!CHROMIUM) throw new Error(NO_CHROMIUM);
const browser = await launchChromium();
const pictures = new Map<string, Buffer>();
try {
  const page = await browser.newPage();
  for (const { name, job } of readTemplates()) {
    const formed = solid({ draft: job, entry: { list: 'screws', index: 0 } });
    if (!formed) throw new Error(`The template ${name} has no screw to paint.`);
    const frame = frameFor(formed, { ...ATTITUDE, width: FINENESS * SIZE.width, height: FINENESS * SIZE.height });
    const shown = SHAFTLESS.includes(name) ? { ...formed, carrier: NO_SKIN } : formed;
    const pixels = Buffer.from(pixelsOf(shown, frame).buffer).toString('base64');
    pictures.set(name, Buffer.from(await page.evaluate(encode, [pixels, SIZE, FINENESS, QUALITY]), 'base64'));
  }
} finally {
  await browser.close();
}
rmSync(PICTURES, { recursive: true, force: true });
mkdirSync(PICTURES);
for (const [name, bytes] of pictures) writeFileSync(picturePath(name), bytes);
writeFileSync('docs/gallery.md', galleryPage());
