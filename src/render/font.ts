import type { Typeface } from '../drawing/model.js';

/** DejaVu Sans is large, so it is loaded only when a page has text. */
export async function loadTypeface(): Promise<Typeface> {
  return (await import('./dejavu.js')).typeface;
}
