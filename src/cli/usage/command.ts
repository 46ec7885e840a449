import { freeText, onOff } from '../../job/kinds.js';
import type { Fields, Option, OptionTable } from '../../job/option-table.js';

export interface Invocation {
  /** The flags that were given, as text under their job keys. */
  readonly options: Fields;
  /** The one word after the command, if it takes one. */
  readonly operand: string | undefined;
  /** What each `--column` said, by heading. */
  readonly columns: Fields;
  readonly out: string;
  readonly json: boolean;
}

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** As in `[job]`. It is always optional here; a command that needs it says so itself. */
  readonly operand?: { readonly usage: string; readonly help: string };
  /** Under the headings of the help. Add `WRITING` or `PRINTING` for `--out` and `--json`. */
  readonly groups: Readonly<Record<string, OptionTable>>;
  /** Each is the words after `flightcut`, and what they do. */
  readonly examples: readonly (readonly [string, string])[];
  /** Imports its code when it runs, so that no command pays for another's start-up. */
  readonly run: (invocation: Invocation) => Promise<void>;
}

export const isSwitch = (option: Option): boolean => option.kind.measures === 'switch';

export const READING = {
  column: {
    kind: { ...freeText, read: String, placeholder: '"HEADING=OPTION"' },
    label: 'Column',
    help: 'What a column of an order list means, or ignore; give it once for each column',
  },
} as const satisfies OptionTable;

export const PRINTING = {
  json: { kind: onOff, label: 'JSON', help: 'Print the report as JSON, alone on stdout', default: false },
} as const satisfies OptionTable;

export const WRITING = {
  out: {
    kind: { ...freeText, read: String, placeholder: 'FOLDER' },
    label: 'Folder',
    help: 'Folder to write to',
    default: 'output',
  },
  ...PRINTING,
} as const satisfies OptionTable;
