import type { Point } from '../../geometry/point.js';

export interface Gestures {
  /** By a pointer or the arrow keys, in CSS pixels. */
  readonly drag: (by: Point) => void;
  /** `about` is in the window's coordinates. */
  readonly pinch?: (factor: number, about: Point) => void;
}

const KEY_STEP = 30;
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP },
  ArrowDown: { x: 0, y: KEY_STEP },
};

const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });
const span = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y) || 1;

export function followGestures(element: HTMLElement, { drag, pinch }: Gestures): void {
  const down = new Map<number, Point>();
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pointOf(event));
  });
  element.addEventListener('pointermove', (event) => {
    const [before, now] = [down.get(event.pointerId), pointOf(event)];
    if (!before) return;
    down.set(event.pointerId, now);
    const other = [...down.values()].find((point) => point !== now);
    if (other) pinch?.(span(now, other) / span(before, other), other);
    drag({ x: (now.x - before.x) / down.size, y: (now.y - before.y) / down.size });
  });
  for (const type of ['pointerup', 'pointercancel'] as const) {
    element.addEventListener(type, ({ pointerId }) => down.delete(pointerId));
  }
  element.addEventListener('keydown', (event) => {
    const step = event.altKey || event.metaKey ? undefined : ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    drag(step);
  });
}
