/** Decimal places of a length in mm on a page: 0.1 µm, which also hides last-bit differences between engines. */
const PAGE_PLACES = 4;

/** A number as every reader takes it: no exponent, no trailing zeros, no minus zero. */
export function decimal(value: number, places = PAGE_PLACES): string {
  if (!Number.isFinite(value)) throw new Error(`A drawing holds ${value} where a number belongs.`);
  const factor = 10 ** places;
  const rounded = Math.round(value * factor) / factor;
  // JavaScript prints an exponent below 1e-6.
  return rounded !== 0 && Math.abs(rounded) < 1e-6 ? rounded.toFixed(places) : String(rounded);
}
