import { TRIAL_OPTIONS } from '../../inspect/trial/options.js';
import { count } from '../../job/kinds.js';
import { type OptionTable, readOptions } from '../../job/option-table.js';
import { OPTION_GROUPS, OUTPUT_OPTIONS } from '../../job/options.js';
import { type Command, PRINTING, READING, WRITING } from '../usage/command.js';
import { FIT_FILES, INSPECT_COMMANDS } from './inspection-table.js';

const JOB = {
  usage: '[job]',
  help: 'A job file (.yaml, .json), an order list (.csv, .tsv, .xlsx, .ods) or the name of a template',
};

const SERVING = {
  port: { kind: count(0, 65_535), label: 'Port', help: 'Port to listen on; 0 takes any free one', default: 7360 },
} as const satisfies OptionTable;

const PRINT_CUT_LIST = { ...OUTPUT_OPTIONS.cutList, help: 'Print the cut list as CSV instead of the report' };

export const COMMANDS: readonly Command[] = [
  {
    name: 'cut',
    summary: 'Write the cutting files',
    operand: JOB,
    groups: { ...OPTION_GROUPS, 'Order lists': READING, Output: { ...OUTPUT_OPTIONS, ...WRITING } },
    examples: [
      [
        'cut --od 150 --root 58 --pitch 52 --flank-angle 30 --coils 5 --overlap 5 --sheet 600x400',
        'An exact flight, from whole boards',
      ],
      [
        'cut --method sectional --od 9in --root "2 7/8 in" --pitch 9in --length 10ft --sheet 4x8ft',
        'A conveyor flight that stands square',
      ],
      ['cut grain-auger --quantity 4', 'A template, with one value changed'],
    ],
    run: async (invocation) => (await import('./job.js')).runCut(invocation),
  },
  {
    name: 'calc',
    summary: 'Print the numbers, and write nothing',
    operand: JOB,
    groups: {
      ...OPTION_GROUPS,
      'Order lists': READING,
      Output: { ...OUTPUT_OPTIONS, cutList: PRINT_CUT_LIST, ...PRINTING },
    },
    examples: [['calc --od 150 --root 58 --pitch 52 --flank-angle 30', 'The blank of the example in Ichikawa’s paper']],
    run: async (invocation) => (await import('./job.js')).runCalc(invocation),
  },
  {
    name: 'trial',
    summary: 'Find your settle from one formed sectional part',
    operand: { ...JOB, help: 'The job that was cut: its report, its file, a template, or else the flags of cut' },
    groups: {
      'The formed part': { ...TRIAL_OPTIONS, ...FIT_FILES },
      ...OPTION_GROUPS,
      'Order lists': READING,
      Output: { ...OUTPUT_OPTIONS, ...PRINTING },
    },
    examples: [
      [
        'trial conveyor-9in --measured-bore 3.2 --measured-od 9.25 --measured-pitch 9',
        'The settle of a press whose first part came out loose',
      ],
    ],
    run: async (invocation) => (await import('./trial.js')).runTrial(invocation),
  },
  {
    name: 'templates',
    summary: 'List the ready jobs, or print one',
    operand: { usage: '[template]', help: 'The template to print, as a start for a job file' },
    groups: { Output: PRINTING },
    examples: [['templates grain-auger', 'Print a template; redirect it to a file to edit it']],
    run: async (invocation) => (await import('./templates.js')).runTemplates(invocation),
  },
  {
    name: 'serve',
    summary: 'Serve the page to a browser on this computer',
    groups: { Server: SERVING },
    examples: [['serve --port 8080', 'Serve the page at http://127.0.0.1:8080/']],
    run: async ({ options }) => (await import('./serve.js')).serve(readOptions(SERVING, options, 'mm').port),
  },
  ...INSPECT_COMMANDS,
];
