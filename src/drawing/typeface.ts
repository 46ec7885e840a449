/** The measurements of the font in which text items are set. */
export interface Typeface {
  /** The length of one line, in the unit of `size`. */
  width(text: string, size: number): number;
  /** The letters that the font lacks, each once. They print as empty boxes. */
  missing(text: string): string[];
}
