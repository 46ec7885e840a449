import dataUrl from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?inline';
import { create, type Font, registerFormat } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';

registerFormat(TTFFont);

const bytes = fromBase64(dataUrl.slice(dataUrl.indexOf(',') + 1));

/** A new font each time: fontkit remembers which letters a glyph first stood for, and that reaches the PDF. */
export const openDejaVu = (): Font => create(bytes) as Font;

function fromBase64(text: string): Uint8Array {
  // Node's own decoder is many times faster than the loop.
  if (typeof Buffer === 'function') return Buffer.from(text, 'base64');
  const binary = atob(text);
  const decoded = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) decoded[index] = binary.charCodeAt(index);
  return decoded;
}
