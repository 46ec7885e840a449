import { type Blank, type Coil, textbookBlank, widthOf } from '../../develop/forming/blank.js';
import { balancedBlank } from '../../develop/forming/rest.js';
import type { Measured } from './measured.js';

/** A diameter that was not measured follows from the width, which settle changes so little that this many are enough. */
const ROUNDS = 3;

function formedCoil({ pitch, bore, od }: Measured, width: number): Coil {
  const rootRadius = bore === undefined ? (od ?? 0) / 2 - width : bore / 2;
  return { rootRadius, tipRadius: od === undefined ? rootRadius + width : od / 2, pitch };
}

/**
 * Takes the screw that the part did form, and asks where the inner radius that was cut lies between the textbook and
 * the balanced blank of that screw. Undefined if it has no balanced blank.
 */
export function settleShown(cut: Blank, measured: Measured, thickness: number): number | undefined {
  let [settle, width] = [0, widthOf(cut)];
  for (let round = 0; round < ROUNDS; round++) {
    const coil = formedCoil(measured, width);
    const balanced = coil.rootRadius > 0 && balancedBlank(coil, thickness);
    if (!balanced) return undefined;
    const textbook = textbookBlank(coil);
    settle = (cut.innerRadius - textbook.innerRadius) / (balanced.innerRadius - textbook.innerRadius);
    if (!Number.isFinite(settle)) return undefined;
    // Where the two blanks nearly agree, settle may be anything; the width must not follow it there.
    const share = Math.max(0, Math.min(1, settle));
    width = widthOf(cut) / (1 + share * (widthOf(balanced) / widthOf(textbook) - 1));
  }
  return settle;
}
