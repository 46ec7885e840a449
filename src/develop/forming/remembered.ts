import { LIMITS } from '../../job/limits.js';

/** Enough for both ends of every screw in the largest order. */
const MOST_KEPT = 2 * LIMITS.entries;

/** Keeps the answers of a pure function of plain data: orders repeat their sizes, and the page asks again at each key. */
export function remembered<Question extends readonly unknown[], Answer>(
  work: (...question: Question) => Answer,
): (...question: Question) => Answer {
  const answers = new Map<string, Answer>();
  return (...question) => {
    const key = JSON.stringify(question);
    if (!answers.has(key)) {
      if (answers.size >= MOST_KEPT) answers.clear();
      answers.set(key, work(...question));
    }
    return answers.get(key) as Answer;
  };
}
