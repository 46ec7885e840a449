/** Keeps a quantity, such as 2 7/8 in, on one line. */
export const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=\d+\/\d|%|(?:mm|m|in|ft|parts?)\b)/g, '\u00a0');
