import { Box3, Euler, Matrix4, Vector3 } from 'three';
import { toRadians } from '../../../geometry/point.js';
import type { Solid } from '../../worker/preview.js';
import { followGestures } from '../gestures.js';
import type { Frame, Painter } from './painter.js';
import { plainPainter } from './plain-painter.js';
import { webglPainter } from './webgl-painter.js';

/** From the side, the shaft runs to the right. `swing` is about the upright, and `tilt` about the level axis. */
interface Attitude {
  readonly swing: number;
  readonly tilt: number;
}

const ATTITUDES = {
  side: { swing: 0, tilt: 0 },
  angled: { swing: toRadians(-27), tilt: toRadians(12) },
} as const satisfies Record<string, Attitude>;

const TURN_PER_PIXEL = 0.008;
/** Pixels of canvas to one of the page: sharp on a fine screen, and smooth on a coarse one. */
const FINENESS = 2;
const FILL = 0.95;

/** As large as the cylinder round the solid allows. */
function frameFor(solid: Solid, { swing, tilt }: Attitude, width: number, height: number): Frame {
  const { min, max } = new Box3().setFromArray(solid.flights.positions);
  const radius = Math.max(-min.x, -min.y, max.x, max.y);
  const half = (max.z - min.z) / 2;
  const turned = new Matrix4().makeRotationFromEuler(new Euler(tilt, swing + Math.PI / 2, 0));
  const shaft = new Vector3(0, 0, 1).applyMatrix4(turned);
  const reach = (along: number): number => half * Math.abs(along) + radius * Math.sqrt(Math.max(0, 1 - along ** 2));
  const depth = Math.hypot(half, radius);
  const scale = (FILL / 2) * Math.min(width / reach(shaft.x), height / reach(shaft.y));
  const centred = new Matrix4().makeTranslation(0, 0, -min.z - half);
  const matrix = new Matrix4().makeScale(scale, scale, scale).multiply(turned).multiply(centred);
  return { matrix, width, height, depth: 1.1 * depth * scale };
}

/** The formed screw, to be turned by dragging. It is painted only when something has changed. */
export class ScrewView {
  readonly element = document.createElement('canvas');
  private painter: Painter | undefined;
  private solid: Solid | undefined;
  private attitude: Attitude = ATTITUDES.angled;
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

  show(solid: Solid | undefined, label: string): void {
    this.element.ariaLabel = `${label} Drag it, or use the arrow keys, to turn it.`;
    if (solid === this.solid) return;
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
      this.painter(
        solid,
        frameFor(solid, this.attitude, FINENESS * element.clientWidth, FINENESS * element.clientHeight),
      );
    });
  }
}
