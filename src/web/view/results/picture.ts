import { html, nothing, svg, type TemplateResult } from 'lit-html';
import type { TextItem } from '../../../drawing/model.js';
import { INKS } from '../../../drawing/pen.js';
import { toDegrees } from '../../../geometry/point.js';
import { DASH_PATTERNS, LAYER_COLOURS, LINE_WIDTH, TEXT_COLOUR } from '../../../render/style.js';
import type { Picture, Stroke } from '../../worker/picture.js';

/** The figure is drawn in greys for the printer. On the screen it takes the colours of the page. */
const ON_SCREEN: Readonly<Record<string, string>> = { [INKS.part.fill]: 'var(--plate)', [TEXT_COLOUR]: 'var(--ink)' };
const shown = (colour: string): string => ON_SCREEN[colour] ?? colour;

/** Paths have y up, so each is turned over; text is placed at −y instead, to stay readable. */
const stroke = ({ path, layer, dash, ink }: Stroke): TemplateResult =>
  svg`<path d=${path} transform="scale(1 -1)" fill=${shown(ink?.fill ?? 'none')} fill-rule="evenodd"
    stroke=${shown(ink?.stroke ?? LAYER_COLOURS[layer].hex)} stroke-width=${ink?.width ?? LINE_WIDTH}
    stroke-dasharray=${dash ? DASH_PATTERNS[dash].join(' ') : nothing} />`;

const text = ({ text, at, size, anchor = 'start', angle = 0, colour = TEXT_COLOUR }: TextItem): TemplateResult =>
  svg`<text transform="translate(${at.x} ${-at.y}) rotate(${-toDegrees(angle)})" font-size=${size}
    text-anchor=${anchor} fill=${shown(colour)}>${text}</text>`;

export const picture = ({ width, height, items }: Picture, label: string): TemplateResult => html`
  <svg viewBox="0 ${-height} ${width} ${height}" role="img" aria-label=${label}>
    ${items.map((item) => (item.kind === 'text' ? text(item) : stroke(item)))}
  </svg>`;
