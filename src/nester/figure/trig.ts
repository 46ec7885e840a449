// Engines disagree in the last bits of Math.sin and its kin, and a search turns one bit into another result.
// These use only the operations that IEEE 754 fixes exactly.

/** Good to a few parts in 10¹⁶ for angles of a few turns. */
export function sine(angle: number): number {
  const halfTurns = Math.floor(angle / Math.PI + 0.5);
  const x = angle - halfTurns * Math.PI;
  const q = x * x;
  const far = 1 / 39916800 - q * (1 / 6227020800 - q * (1 / 1307674368e3 - q * (1 / 355687428096e3 - q * 8.22e-18)));
  const value = x * (1 - q * (1 / 6 - q * (1 / 120 - q * (1 / 5040 - q * (1 / 362880 - q * far)))));
  return halfTurns & 1 ? -value : value;
}

export const cosine = (angle: number): number => sine(angle + Math.PI / 2);

export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** The direction of a vector. Each step cubes the error of the last. */
export function bearing(x: number, y: number): number {
  const size = length(x, y);
  let angle = x < 0 ? Math.PI : 0;
  for (let step = 0; step < 5; step++) angle += (y * cosine(angle) - x * sine(angle)) / size;
  return angle;
}

/** Close to e to the power of −x, for step sizes that should spread over many scales. */
export function decay(x: number): number {
  let value = 1 / (1 + x / 64);
  for (let squaring = 0; squaring < 6; squaring++) value *= value;
  return value;
}

/** Rounds to a millionth of a mm, which hides the last bits of whatever maths made the part. */
export const snapLength = (value: number): number => Math.round(value * 0x100000) / 0x100000;

/** The same for angles: a millionth of a mm at 100 m. */
export const snapAngle = (value: number): number => Math.round(value * 0x1000000000) / 0x1000000000;
