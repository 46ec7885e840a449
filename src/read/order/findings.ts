// Whatever is not simply used ends here: as a question if it could change the parts, and else as a note.
import type { Problem } from '../../errors.js';
import { either } from '../../job/kinds.js';
import { flagOf } from '../../job/option-table.js';
import { shellWord } from '../../job/restate.js';
import { placeIn } from '../table/model.js';
import { IGNORE, READ } from './answers.js';

/** A cell or a row; or, by its `name`, something outside the cells such as a text box. */
export interface Spot {
  readonly row?: number;
  readonly column?: number;
  readonly name?: string;
}

/** One way to settle a question: what a column or a row means, or a value for the whole order. */
export type Choice =
  { readonly subject: string; readonly meaning: string } | { readonly option: string; readonly value: string };

export interface Question {
  /** The first is the one that the message speaks of. */
  readonly spots: readonly Spot[];
  readonly message: string;
  readonly choices: readonly Choice[];
  readonly option?: string;
  /** For the command, where the choices are too many to list. */
  readonly flagCure?: string;
  /** The message says what to change in the file if something is meant, and the choices are for when it is not. */
  readonly isOtherwise?: boolean;
}

export const ignoreRow = (row: number): Choice => ({ subject: `row ${row}`, meaning: IGNORE });
export const readRow = (row: number): Choice => ({ subject: `row ${row}`, meaning: READ });

/** More notes than this would hide one another. */
const MOST_NOTES = 30;

function asFlag(choice: Choice): string {
  if ('option' in choice) return `${flagOf(choice.option)} ${choice.value}`;
  const pair = `${choice.subject}=${choice.meaning}`;
  return `--column ${/["$`\\!]/.test(pair) ? shellWord(pair) : `"${pair}"`}`;
}

/** Such as `rows 3, 4, 9 and 12 more`. */
export function rowList(rows: readonly number[]): string {
  const more = rows.length > 10 ? ` and ${rows.length - 10} more` : '';
  return `${rows.length > 1 ? 'rows' : 'row'} ${rows.slice(0, 10).join(', ')}${more}`;
}

export class Findings {
  private readonly fileName: string;
  private readonly asked = new Map<string, Question & { spots: Spot[] }>();
  private readonly noted = new Set<string>();
  /** Rises with every doubt, also with one that joins an earlier question. */
  doubts = 0;

  constructor(fileName: string) {
    this.fileName = fileName;
  }

  placeOf({ row, column, name }: Spot): string {
    if (row === undefined) return [this.fileName, name].filter(Boolean).join(', ');
    return placeIn({ fileName: this.fileName }, { number: row }, column);
  }

  /** Doubts of one `topic` have one answer, so only the first is spelled out. */
  ask(
    spot: Spot,
    message: string,
    choices: readonly Choice[] = [],
    { topic, ...more }: Pick<Question, 'option' | 'flagCure' | 'isOtherwise'> & { topic?: string } = {},
  ): void {
    this.doubts++;
    const key = topic ?? `${this.placeOf(spot)}: ${message}`;
    const earlier = this.asked.get(key);
    if (!earlier) this.asked.set(key, { spots: [spot], message, choices, ...more });
    else if (topic) earlier.spots.push(spot);
  }

  note(text: string, spot?: Spot): void {
    this.noted.add(spot ? `${this.placeOf(spot)}: ${text}` : text);
  }

  get questions(): readonly Question[] {
    return [...this.asked.values()];
  }

  get problems(): Problem[] {
    return this.questions.map(({ spots: [spot = {}, ...others], message, choices, option, flagCure, isOtherwise }) => {
      const rows = [...new Set(others.flatMap(({ row }) => (row === undefined || row === spot.row ? [] : row)))];
      const also = rows.length > 0 ? ` The same goes for ${rowList(rows)}.` : '';
      const lead = isOtherwise ? 'If not' : 'To settle it';
      const cure =
        choices.length > 0 ? ` ${lead}, give ${either(choices.map(asFlag))}.` : flagCure ? ` ${flagCure}` : '';
      return {
        place: this.placeOf(spot),
        ...(option && { option }),
        message: isOtherwise ? `${message}${cure}${also}` : `${message}${also}${cure}`,
      };
    });
  }

  get notes(): string[] {
    const notes = [...this.noted];
    const more = notes.length - MOST_NOTES;
    return more > 1 ? [...notes.slice(0, MOST_NOTES), `${this.fileName} has ${more} more cells like these.`] : notes;
  }
}
