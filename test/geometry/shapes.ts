// Outlines of the kinds that are offset for kerf, written as vertices so that no code under test builds them.
export const { PI, sin, cos, tan, sqrt, hypot } = Math;

export const vertex = (x: number, y: number, sweep = 0) => ({ x, y, bulge: tan(sweep / 4) });
export type Vertex = ReturnType<typeof vertex>;
const around = (radius: number, angle: number, sweep = 0) => vertex(radius * cos(angle), radius * sin(angle), sweep);
export const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

export const loop = (vertices: readonly Vertex[]) => ({ vertices, closed: true });
export const region = (outline: readonly Vertex[], ...holes: (readonly Vertex[])[]) => ({
  outline: loop(outline),
  holes: holes.map(loop),
});
export const polygon = (...xy: number[]) => times(xy.length / 2, (i) => vertex(xy[2 * i], xy[2 * i + 1]));
export const backwards = (vertices: readonly Vertex[]) =>
  vertices.map((from, i) => ({ ...from, bulge: -vertices[(i || vertices.length) - 1].bulge })).reverse();

/** Three arcs about the origin, without the last point. */
const arc = (radius: number, from: number, to: number) =>
  times(3, (i) => around(radius, from + ((to - from) * i) / 3, (to - from) / 3));
export const disc = (radius: number, x = 0, y = 0) =>
  arc(radius, 0, 2 * PI).map((v) => ({ ...v, x: v.x + x, y: v.y + y }));
export const roundHole = (radius: number, x = 0, y = 0) => backwards(disc(radius, x, y));

/** `lean` is how far round the outer edge is ahead of the inner: 0 gives radial ends. */
export const sector = (inner: number, outer: number, angle: number, lean = 0) => [
  ...arc(outer, lean, angle + lean),
  around(outer, angle + lean),
  ...arc(inner, angle, 0),
  around(inner, 0),
];

/** Both ends touch the inner circle, so one runs on smoothly and the other is a cusp. */
export const tangentSector = (inner: number, outer: number, angle: number) =>
  sector(inner, outer, angle, Math.acos(inner / outer));

/** A whole ring, opened by a slit with parallel sides. */
export function slitRing(inner: number, outer: number, width: number) {
  const [a, b] = [Math.asin(width / 2 / inner), Math.asin(width / 2 / outer)];
  return [...arc(outer, b, 2 * PI - b), around(outer, -b), ...arc(inner, 2 * PI - a, a), around(inner, a)];
}

/** A circle with notches of parallel sides, whose floors lie at `floor` from the centre. */
export function notchedCircle(radius: number, count: number, width: number, floor: number) {
  const [mouth, foot, step] = [Math.asin(width / 2 / radius), Math.atan(width / 2 / floor), (2 * PI) / count];
  return times(count, (i) => [
    around(radius, i * step - mouth),
    around(hypot(floor, width / 2), i * step - foot),
    around(hypot(floor, width / 2), i * step + foot),
    around(radius, i * step + mouth, step - 2 * mouth),
  ]).flat();
}

/** A circle with tapered tabs that reach to `tip` and meet their neighbours in a V. */
export function tabbedCircle(radius: number, tip: number, count: number, taper: number) {
  const step = (2 * PI) / count;
  return times(count, (i) => [
    around(radius, i * step),
    around(tip, (i + taper) * step),
    around(tip, (i + 1 - taper) * step),
  ]).flat();
}

/** A bar 20 high, with notches 8 deep and 10 apart in its lower edge. */
export function comb(widths: readonly number[]) {
  let x = 10;
  const notches = widths.flatMap((width) => {
    const left = x;
    x += width + 10;
    return polygon(left, 0, left, 8, left + width, 8, left + width, 0);
  });
  return [vertex(0, 0), ...notches, ...polygon(x, 0, x, 20, 0, 20)];
}

/** A 30 mm square with a 10 mm square chamber, reached through a neck. */
export function keyhole(neck: number) {
  const [a, b] = [15 - neck / 2, 15 + neck / 2];
  return polygon(0, 0, a, 0, a, 10, 10, 10, 10, 20, 20, 20, 20, 10, b, 10, b, 0, 30, 0, 30, 30, 0, 30);
}
