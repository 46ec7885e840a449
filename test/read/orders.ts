import { InputError, readJob } from '../../src/index.js';
import { screwsOf } from '../../src/job/model.js';
import { resolveJob } from '../../src/job/resolve.js';

export const rounded = (value: number) => Number(value.toFixed(3));

/** What an order comes to: its screws in mm with its notes, or the questions that it raises. */
export async function outcomeOf(content: string | Uint8Array, options = {}) {
  try {
    const job = await readJob(content, 'o.csv', options);
    const screws = screwsOf(resolveJob(job)).map(({ name, sections: [screw] }) => ({
      ...screw,
      name,
      ...Object.fromEntries(['od', 'root', 'pitch', 'thickness', 'coils'].map((key) => [key, rounded(screw[key])])),
    }));
    return { screws, notes: job.source.notes.join('\n'), asked: undefined };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { screws: undefined, notes: '', asked: error.message };
  }
}

/** The answers that a message offers, each as the options of `readJob`. */
export function answersIn(message: string): object[] {
  const cure = message.split('\n')[0].split(/(?:To settle it|If not), give /)[1] ?? '';
  return [...cure.matchAll(/--column (["'])(.+?)=([^=]+?)\1|--(\w+) ([^\s,]+?)(?=[ ,]|\.$)/g)].map(
    ([, , subject, meaning, option, value]) => (subject ? { columns: { [subject]: meaning } } : { [option]: value }),
  );
}
