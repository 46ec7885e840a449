/** A point or a vector in mm. x runs right and y up, so positive angles turn counter-clockwise. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const TURN = 2 * Math.PI;
export const ORIGIN: Point = { x: 0, y: 0 };

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const scale = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const norm = (a: Point): number => Math.sqrt(dot(a, a));
export const distance = (a: Point, b: Point): number => norm(subtract(a, b));
export const unit = (a: Point): Point => scale(a, 1 / norm(a));
export const leftOf = (a: Point): Point => ({ x: -a.y, y: a.x });
export const heading = (a: Point): number => Math.atan2(a.y, a.x);
export const lerp = (a: Point, b: Point, t: number): Point => add(a, scale(subtract(b, a), t));
export const polar = (radius: number, angle: number): Point => ({
  x: radius * Math.cos(angle),
  y: radius * Math.sin(angle),
});

export function rotate(a: Point, angle: number): Point {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return { x: a.x * cos - a.y * sin, y: a.x * sin + a.y * cos };
}

/** The turn from a to b, in (−π, π]. */
export const angleBetween = (a: Point, b: Point): number => Math.atan2(cross(a, b), dot(a, b));

/** The same direction, in [0, 2π). */
export const withinTurn = (angle: number): number => angle - TURN * Math.floor(angle / TURN);

export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
