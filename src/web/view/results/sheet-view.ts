import { html, nothing, render, svg } from 'lit-html';
import type { Size } from '../../../geometry/bounds.js';
import type { Point } from '../../../geometry/point.js';
import type { SheetPicture } from '../../worker/nests.js';
import { followGestures } from '../gestures.js';

const MOST_ZOOM = 200;
export const ZOOM_STEP = 1.5;
const KEY_ZOOMS: Readonly<Record<string, number>> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, 0: 0 };

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** The view is wider than it is high, so an upright sheet is larger when turned a quarter clockwise. */
export const isShownTurned = ({ width, height }: Size): boolean => height > 1.2 * width;

const shownSize = (sheet: Size): Size => (isShownTurned(sheet) ? { width: sheet.height, height: sheet.width } : sheet);

/** One sheet, to be panned and zoomed. */
export class SheetView {
  readonly element = document.createElement('div');
  private picture: SheetPicture | undefined;
  private magnified = 1;
  /** The point of the sheet in the middle of the view, in shares of its sides from the upper left. */
  private centre: Point = { x: 0.5, y: 0.5 };

  constructor() {
    const { element } = this;
    Object.assign(element, { className: 'sheet', tabIndex: 0, role: 'img' });
    followGestures(element, { drag: (by) => this.pan(by), pinch: (factor, about) => this.zoom(factor, about) });
    element.addEventListener('dblclick', ({ clientX: x, clientY: y }) => this.zoom(2, { x, y }));
    element.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    element.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      const factor = ctrlKey || metaKey ? undefined : KEY_ZOOMS[key];
      if (factor !== undefined) this.zoom(factor);
    });
  }

  show(picture: SheetPicture | undefined, label: string): void {
    this.element.ariaLabel = `${label} Arrow keys pan, plus and minus zoom.`;
    if (picture === this.picture) return;
    const isResized = picture?.width !== this.picture?.width || picture?.height !== this.picture?.height;
    this.picture = picture;
    this.zoom(isResized ? 0 : 1);
  }

  /** A factor of 0 fits the whole sheet. The point under `about` stays where it is. */
  zoom(factor: number, about?: Point): void {
    const before = this.magnified;
    this.magnified = clamp(before * factor, 1, MOST_ZOOM);
    const { x, y, width, height } = this.element.getBoundingClientRect();
    const drift = about ? 1 - this.magnified / before : 0;
    this.pan({ x: ((about?.x ?? 0) - x - width / 2) * drift, y: ((about?.y ?? 0) - y - height / 2) * drift });
  }

  private pan(by: Point): void {
    const { width, height } = shownSize(this.picture ?? { width: 1, height: 1 });
    const { clientWidth, clientHeight } = this.element;
    const pixelsPerMm = this.magnified * Math.min(clientWidth / width, clientHeight / height) || 1;
    const rim = 0.5 / this.magnified;
    this.centre = {
      x: clamp(this.centre.x - by.x / pixelsPerMm / width, rim, 1 - rim),
      y: clamp(this.centre.y - by.y / pixelsPerMm / height, rim, 1 - rim),
    };
    this.draw();
  }

  /** The wheel scrolls the page until the sheet has been clicked. A trackpad's pinch comes with Ctrl. */
  private onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && document.activeElement !== this.element) return;
    event.preventDefault();
    this.zoom(Math.exp(-clamp(event.deltaY, -30, 30) / 120), { x: event.clientX, y: event.clientY });
  }

  private draw(): void {
    const { picture, centre, magnified, element } = this;
    element.classList.toggle('zoomed', magnified > 1);
    if (!picture) {
      render(nothing, element);
      return;
    }
    const { parts, strokes } = picture;
    const { width, height } = shownSize(picture);
    const rim = 0.5 / magnified;
    const box = [(centre.x - rim) * width, (centre.y - rim) * height, 2 * rim * width, 2 * rim * height];
    const content = html`
      <svg viewBox=${box.join(' ')} aria-hidden="true">
        <g transform=${isShownTurned(picture) ? 'matrix(0 1 1 0 0 0)' : `matrix(1 0 0 -1 0 ${height})`}>
          <rect width=${picture.width} height=${picture.height} />
          <path class="parts" d=${parts} />
          ${strokes.map(({ path, layer, dash = '' }) => svg`<path class="${layer.toLowerCase()} ${dash}" d=${path} />`)}
        </g>
      </svg>`;
    render(content, element);
  }
}
