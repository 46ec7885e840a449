import { LineCounter, parseDocument, visit } from 'yaml';
import { refuse } from '../errors.js';
import { isFields } from '../job/option-table.js';
import type { JobInput } from '../job/options.js';

/** Reads YAML, and so JSON too. A report stands for the job inside it. */
export function parseJobText(text: string, fileName: string): JobInput {
  const lineCounter = new LineCounter();
  // Every value stays text until its option reads it: YAML would make 7 of the name 007, and a number of 0x400.
  const document = parseDocument(text, { schema: 'failsafe', merge: true, lineCounter, prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    refuse({
      place: `${fileName}, line ${lineCounter.linePos(error.pos[0]).line}`,
      message: `${error.message}. Check the indentation, the brackets and the quotes there.`,
    });
  }
  visit(document, {
    Scalar(role, node): void {
      if (role !== 'key' && node.type === 'PLAIN' && /^(null|~|)$/i.test(String(node.value))) node.value = null;
    },
  });
  const content: unknown = document.toJS();
  if (!isFields(content))
    refuse({ place: fileName, message: 'This holds no job. Write one key a line, such as "od: 150".' });
  return 'flightcut' in content && isFields(content.job) ? content.job : content;
}
