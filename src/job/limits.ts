/** Each is far above real use. Past one, the input is refused before any long work starts. */
export const LIMITS = {
  /** mm. */
  length: 100_000,
  /** mm: the narrowest flight, the smallest pitch and the smallest diameter. */
  feature: 0.1,
  parts: 100_000,
  /** Parts of one tapered flight, each of which is worked out and nested by itself. */
  taperedParts: 2000,
  /** Over all the starts and screws of a job that asks for STL. */
  solidCoils: 2000,
  sheets: 10_000,
  /** Over all the parts of one flight. */
  pressLines: 100_000,
  /** Characters in a name. */
  name: 200,
  /** Characters in a number with its unit. */
  quantityText: 100,
} as const;

export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
