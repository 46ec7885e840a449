import { toRadians } from '../../../geometry/point.js';
import type { Solid } from '../../worker/solid.js';
import { followGestures } from '../gestures.js';
import { type Attitude, frameFor } from './frame.js';
import type { Painter } from './painter.js';
import { plainPainter } from './plain-painter.js';
import { webglPainter } from './webgl-painter.js';

const ATTITUDES = {
  side: { swing: 0, tilt: 0 },
  angled: { swing: toRadians(-27), tilt: toRadians(12) },
} as const satisfies Record<string, Attitude>;

const TURN_PER_PIXEL = 0.008;
/** Pixels of canvas to one of the page: sharp on a fine screen, and smooth on a coarse one. */
const FINENESS = 2;

/** The formed screw, to be turned by dragging. It is painted only when something has changed. */
export class ScrewView {
  readonly element = document.createElement('canvas');
  private painter: Painter | undefined;
  private solid: Solid | undefined;
  private attitude: Attitude = ATTITUDES.angled;
  private isCloseUp = false;
  private isDue = false;

  constructor() {
    Object.assign(this.element, { tabIndex: 0, role: 'img', hidden: true });
    followGestures(this.element, {
      drag: ({ x, y }) => {
        const { swing, tilt } = this.attitude;
        this.attitude = { swing: swing + x * TURN_PER_PIXEL, tilt: tilt + y * TURN_PER_PIXEL };
        this.paintSoon();
      },
    });
    this.element.addEventListener('webglcontextrestored', () => this.paintSoon());
    new ResizeObserver(() => this.paintSoon()).observe(this.element);
  }

  show(solid: Solid | undefined, label: string, isCloseUp = false): void {
    this.element.ariaLabel = `${label} Drag it, or use the arrow keys, to turn it.`;
    if (solid === this.solid && isCloseUp === this.isCloseUp) return;
    this.isCloseUp = isCloseUp;
    this.solid = solid;
    this.element.hidden = !solid;
    this.paintSoon();
  }

  turnTo(name: keyof typeof ATTITUDES): void {
    this.attitude = ATTITUDES[name];
    this.paintSoon();
  }

  private paintSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      const { element, solid } = this;
      if (!solid || element.clientWidth * element.clientHeight === 0) return;
      this.painter ??= webglPainter(element) ?? plainPainter(element);
      const size = { width: FINENESS * element.clientWidth, height: FINENESS * element.clientHeight };
      this.painter(solid, frameFor(solid, { ...this.attitude, ...size, isCloseUp: this.isCloseUp }));
    });
  }
}
