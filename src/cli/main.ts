#!/usr/bin/env node
import { describeProblem, InputError, type Problem } from '../errors.js';
import { flagOf } from '../job/option-table.js';
import { VERSION } from '../version.js';
import { COMMANDS } from './commands/table.js';
import { print, warn } from './terminal/print.js';
import { commandNamed, readArguments } from './usage/arguments.js';

const EXIT = { done: 0, failed: 1, badInput: 2 } as const;

/** A problem inside a file is told in the file's keys; any other in flags. */
function explain(problem: Problem): string {
  return describeProblem(problem, problem.entry || problem.section || problem.place ? undefined : flagOf);
}

async function dispatch(words: readonly string[]): Promise<void> {
  const [first = 'help', ...rest] = words;
  if (first === 'help' || words.includes('--help') || words.includes('-h')) {
    const { printHelp } = await import('./usage/help.js');
    printHelp(
      COMMANDS,
      COMMANDS.find(({ name }) => name === (first === 'help' ? rest[0] : first)),
    );
  } else if (words.includes('--version')) {
    print([VERSION]);
  } else {
    const command = commandNamed(first, COMMANDS);
    await command.run(readArguments(rest, command));
  }
}

async function main(words: readonly string[]): Promise<number> {
  try {
    await dispatch(words);
    return EXIT.done;
  } catch (error) {
    const lines =
      error instanceof InputError
        ? error.problems.map(explain)
        : [error instanceof Error ? error.message : String(error)];
    for (const line of lines) warn(line);
    return error instanceof InputError ? EXIT.badInput : EXIT.failed;
  }
}

// A reader that has seen enough, such as `head`, closes the pipe; the work itself is done by then.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  warn(`The report could not be printed: ${error.message}`);
  process.exit(EXIT.failed);
});
process.stderr.on('error', () => undefined);
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
