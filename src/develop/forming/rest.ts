import { rootOfRising } from '../../geometry/solve.js';
import { type Blank, type Coil, textbookBlank } from './blank.js';
import { Press, type Pressed } from './press.js';

// A ring is at rest in the dies where it takes no force to hold its root. Each search below changes one thing until
// that is so, and gives undefined if it finds no such place near the ordered screw.

/** Of a radius or a pitch: 0.001 mm in a metre. */
const PRECISION = 1e-6;
/** A flight that moves by more than this share of its outer radius is no longer the screw that was ordered. */
const MOST_SHIFT = 0.25;
/** A blank's radius and a pitch are looked for within this factor. */
const MOST_FACTOR = 2;
/** A share of a value that is enough to show a slope. */
const NUDGE = 1e-3;
const MOST_WIDTHS = 30;

export interface Formed extends Pressed {
  readonly rootRadius: number;
}

export interface Balanced extends Pressed, Blank {}

function rootWithin(rising: (x: number) => number, guess: number, low: number, high: number): number | undefined {
  const root = rootOfRising(rising, guess, low, high, PRECISION);
  return root > low && root < high && !Number.isNaN(rising(root)) ? root : undefined;
}

/** For a force that may rise or fall: a flight steeper than 45° answers a change the other way from a flat one. */
function rootNear(force: (x: number) => number, guess: number): number | undefined {
  const sense = Math.sign(-force(guess) + force(guess * (1 + NUDGE)));
  return rootWithin((x) => sense * force(x), guess, guess / MOST_FACTOR, guess * MOST_FACTOR);
}

/** Where a blank comes to rest, in dies of the pitch of `ordered`. */
export function formBlank({ innerRadius, outerRadius }: Blank, ordered: Coil, thickness: number): Formed | undefined {
  const { rootRadius, tipRadius, pitch } = ordered;
  const press = new Press();
  // The search is in the outer radius, since its steps must not shrink with a thin shaft.
  const rootAt = (tip: number): number => rootRadius + tip - tipRadius;
  const force = (tip: number): number =>
    press.holdingForce({ innerRadius, width: outerRadius - innerRadius, rootRadius: rootAt(tip), pitch, thickness });
  const reach = MOST_SHIFT * tipRadius;
  const tip = rootWithin(force, tipRadius, tipRadius - Math.min(reach, rootRadius), tipRadius + reach);
  return tip === undefined ? undefined : { ...press.pressed, rootRadius: rootAt(tip) };
}

/** The pitch, near `pitch`, at which a blank that is held square comes to rest on a shaft. */
export function gripPitch(blank: Blank, shaftRadius: number, pitch: number, thickness: number): number | undefined {
  const { innerRadius, outerRadius } = blank;
  const press = new Press();
  const width = outerRadius - innerRadius;
  return rootNear(
    (tried) => press.holdingForce({ innerRadius, width, rootRadius: shaftRadius, pitch: tried, thickness }),
    pitch,
  );
}

/** The blank that comes to rest on the ordered screw. */
export function balancedBlank(ordered: Coil, thickness: number): Balanced | undefined {
  const { rootRadius, tipRadius, pitch } = ordered;
  const press = new Press();
  let width = tipRadius - rootRadius;
  const force = (innerRadius: number): number => {
    for (let count = 0; count < MOST_WIDTHS; count++) {
      const holding = press.holdingForce({ innerRadius, width, rootRadius, pitch, thickness });
      const shortfall = (tipRadius - rootRadius) / press.formedWidth;
      if (Number.isNaN(holding) || Math.abs(shortfall - 1) < PRECISION / 10) return holding;
      width *= shortfall;
    }
    return NaN;
  };
  const innerRadius = rootNear(force, textbookBlank(ordered).innerRadius);
  if (innerRadius === undefined) return undefined;
  const blank = { ...press.pressed, innerRadius, outerRadius: innerRadius + width };
  // A steep flight can balance where the least push would send it outward.
  const held = (shift: number): number =>
    press.holdingForce({ innerRadius, width, rootRadius: rootRadius + shift, pitch, thickness });
  return held(0) < held(NUDGE * tipRadius) ? blank : undefined;
}
