import { unlessRefused } from '../../../errors.js';
import { type Fields, isGiven, type Option } from '../../../job/option-table.js';
import { FEATURE_OPTIONS } from '../../../job/options.js';

// The options are named for a round shaft. These are their names on anything else.

export type Carrier = 'shaft' | 'square' | 'drum';

type Words = Partial<Pick<Option, 'label' | 'help'>>;

const WORDS: Readonly<Record<Carrier, Readonly<Record<string, Words>>>> = {
  shaft: {},
  square: {
    root: { label: 'Across flats', help: 'Size of the square bar, across its flats' },
    rootEnd: { label: 'Across flats at the end', help: 'Size of the square bar at the far end' },
    clearance: { help: 'Added to the size of the bar' },
  },
  drum: {
    od: { label: 'Drum diameter', help: 'Inside diameter of the drum' },
    root: { label: 'Free edge Ø', help: 'Diameter of the opening that the flight leaves in the middle' },
    odEnd: { label: 'Drum diameter at the end', help: 'Inside diameter of the drum at the far end' },
    rootEnd: { label: 'Free edge Ø at the end', help: 'Diameter of the opening at the far end' },
    length: { help: 'Length along the drum, instead of coils' },
    bare: { help: 'Length of drum with no flight' },
    starts: { help: 'Flights side by side in one drum' },
    clearance: { help: 'Taken from the drum diameter' },
    bevel: { help: 'Add material at the outer edge, so that it can be bevelled to lie flat on the drum' },
    wrap: { label: 'Drum wrap', help: 'Also write a wrap that marks the helix inside the drum' },
  },
};

/** `held` is all that holds for a screw, as written. */
export function carrierOf(held: Fields): Carrier {
  const read = (key: 'mount' | 'rootShape'): unknown =>
    isGiven(held[key]) && unlessRefused(() => FEATURE_OPTIONS[key].kind.read(String(held[key]), 'mm'));
  if (read('mount') === 'drum') return 'drum';
  return read('rootShape') === 'square' ? 'square' : 'shaft';
}

export const wordsFor = (key: string, held: Fields): Words | undefined => WORDS[carrierOf(held)][key];
