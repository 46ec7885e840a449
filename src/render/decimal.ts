/** Decimal places of a length in mm on a page: 0.1 µm, which also hides last-bit differences between engines. */
const PAGE_PLACES = 4;

/** A number as every reader takes it: no exponent, no trailing zeros, no minus zero. */
export function decimal(value: number, places = PAGE_PLACES): string {
  if (!Number.isFinite(value)) throw new Error(`A drawing holds ${value} where a number belongs.`);
  // From whole numbers, which print far faster than fractions, and never with an exponent.
  let digits = Math.round(value * 10 ** places);
  let kept = places;
  for (; kept > 0 && digits % 10 === 0; kept--) digits /= 10;
  const text = String(Math.abs(digits)).padStart(kept + 1, '0');
  return `${digits < 0 ? '-' : ''}${kept > 0 ? `${text.slice(0, -kept)}.${text.slice(-kept)}` : text}`;
}
