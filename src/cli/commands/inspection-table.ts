import {
  FIT_OUTPUT,
  FLANK_OPTIONS,
  MEASURING_OPTIONS,
  NOMINAL_OPTIONS,
  THREAD_OPTIONS,
  WHEEL_CUT_OPTIONS,
  WHEEL_OPTIONS,
  WHEEL_OUTPUT,
  WIRES_OUTPUT,
} from '../../inspect/options.js';
import type { OptionTable } from '../../job/option-table.js';
import { type Command, WRITING } from '../usage/command.js';

const file = { ...WRITING.out.kind, placeholder: 'FILE' };

/** The library takes the tables themselves, so only the command has these as paths. */
const PROFILE_FILES = {
  profile: { kind: file, label: 'Profile', help: 'A table of points on the flank, with the columns radius and z' },
  secondProfile: {
    kind: file,
    label: 'Second profile',
    help: 'The same for the second flank',
    otherwise: 'as the first',
  },
} as const satisfies OptionTable;

export const FIT_FILES = {
  boreFit: {
    kind: file,
    label: 'Fit of the bore',
    help: 'The report of flightcut fit for the inner edge, in place of the bore and the pitch',
  },
  odFit: { kind: file, label: 'Fit of the outside', help: 'The same for the outer edge' },
} as const satisfies OptionTable;

export const INSPECT_COMMANDS: readonly Command[] = [
  {
    name: 'wires',
    summary: 'Measure a worm or a thread over wires',
    groups: {
      Thread: THREAD_OPTIONS,
      Measuring: MEASURING_OPTIONS,
      'Other flanks, and taper': { ...FLANK_OPTIONS, ...PROFILE_FILES },
      Output: { ...WIRES_OUTPUT, ...WRITING },
    },
    examples: [
      ['wires --form involute --module 4 --pitch-diameter 45 --starts 2', 'The best wire for a worm'],
      [
        'wires --units in --pitch 1/2 --lead 1 --pitch-diameter 2.75 --normal-angle 14.5 --wire 0.2582 --measured 3.077',
        'The pitch diameter of an Acme thread, from a measurement',
      ],
      [
        'wires --pitch 6 --pitch-diameter 35.5 --axial-angle 30 --second-angle 3 --plot',
        'A buttress thread, with a drawing',
      ],
    ],
    run: async (invocation) => (await import('./inspection.js')).runWires(invocation),
  },
  {
    name: 'fit',
    summary: 'Fit a helix to measured points',
    operand: { usage: '[points]', help: 'A table with the columns x, y and z, or the word example' },
    groups: { Checks: NOMINAL_OPTIONS, Output: { ...FIT_OUTPUT, ...WRITING } },
    examples: [
      ['fit points.csv', 'Diameter, lead, hand and axis'],
      ['fit example --diameter 150 --lead 52 --hand right --tolerance 0.5', 'Pass or fail, on the example points'],
    ],
    run: async (invocation) => (await import('./inspection.js')).runFit(invocation),
  },
  {
    name: 'starwheel',
    summary: 'Mate a worm with a star wheel',
    groups: { 'Wheel and worm': WHEEL_OPTIONS, Cutting: WHEEL_CUT_OPTIONS, Output: { ...WHEEL_OUTPUT, ...WRITING } },
    examples: [
      [
        'starwheel --wheel-radius 45 --wheel-root-radius 40 --width 20 --tooth-angle 30 --worm-root-radius 30 --lead 10',
        'The example of Frumuşanu and others',
      ],
    ],
    run: async (invocation) => (await import('./inspection.js')).runStarWheel(invocation),
  },
];
