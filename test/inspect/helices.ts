// Seeded helices with known answers. It uses nothing from src.

export type XYZ = [number, number, number];

/** Mulberry32. */
export function seeded(seed: number) {
  let state = seed;
  const share = () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const normal = () => Math.sqrt(-2 * Math.log(1 - share())) * Math.cos(2 * Math.PI * share());
  return { share, normal };
}

export interface Recipe {
  diameter: number;
  lead: number;
  turns: number;
  count: number;
  /** The standard deviation of each coordinate. */
  noise: number;
  hand?: 'right' | 'left';
  /** Where point `index` lies, in turns. By default, anywhere. */
  place?: (index: number, share: number) => number;
}

/** Shuffled points of a helix in a random pose, with its true axis. */
export function noisyHelix(seed: number, { diameter, lead, turns, count, noise, hand, place }: Recipe) {
  const { share, normal } = seeded(seed);
  const side = hand ?? (share() < 0.5 ? 'right' : 'left');
  // A random unit quaternion, as the columns of its rotation.
  const parts = [normal(), normal(), normal(), normal()];
  const [a, b, c, d] = parts.map((part) => part / Math.hypot(...parts));
  const u = [1 - 2 * (c * c + d * d), 2 * (b * c + a * d), 2 * (b * d - a * c)];
  const v = [2 * (b * c - a * d), 1 - 2 * (b * b + d * d), 2 * (c * d + a * b)];
  const direction = [2 * (b * d + a * c), 2 * (c * d - a * b), 1 - 2 * (b * b + c * c)];
  const origin = [normal() * 500, normal() * 500, normal() * 500];
  const points = Array.from({ length: count }, (_, index) => {
    const along = place ? place(index, share()) : share() * turns;
    const angle = 2 * Math.PI * along * (side === 'right' ? 1 : -1);
    const [x, y, z] = [(diameter / 2) * Math.cos(angle), (diameter / 2) * Math.sin(angle), lead * along];
    const point = origin.map((from, axis) => from + x * u[axis] + y * v[axis] + z * direction[axis] + noise * normal());
    return { point: point as XYZ, order: share() };
  });
  return { points: points.sort((p, q) => p.order - q.order).map(({ point }) => point), hand: side, origin, direction };
}
