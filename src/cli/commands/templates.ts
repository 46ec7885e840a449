import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { quote, refuse } from '../../errors.js';
import { nearestWord } from '../../job/option-table.js';
import { packageUrl } from '../disk/files.js';
import { chapter, print, printJson } from '../terminal/print.js';
import type { Invocation } from '../usage/command.js';

const templateNames = (): string[] =>
  readdirSync(packageUrl('templates'))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length))
    .sort();

/** `what` says what the user may have meant by the name, for the message when there is no such template. */
export function templatePath(name: string, what = 'template'): string {
  const names = templateNames();
  if (names.includes(name)) return fileURLToPath(packageUrl(`templates/${name}.yaml`));
  const nearest = nearestWord(name, names);
  return refuse(
    `There is no ${what} named ${quote(name)}. ${nearest ? `Did you mean ${nearest}?` : 'Run flightcut templates for the ready jobs.'}`,
  );
}

export function runTemplates({ operand, json }: Invocation): void {
  const textOf = (name: string): string => readFileSync(templatePath(name), 'utf8');
  if (operand !== undefined) {
    process.stdout.write(textOf(operand));
    return;
  }
  // A template's first line is a comment that says what it is.
  const list = templateNames().map((name) => ({ name, summary: /^# (.*)/.exec(textOf(name))?.[1] ?? '' }));
  if (json) printJson(list);
  else
    print([
      ...chapter(
        'Templates',
        list.map(({ name, summary }) => [name, summary]),
      ),
      'Run one with: flightcut cut NAME',
    ]);
}
