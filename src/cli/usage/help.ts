import yargs, { type Argv } from 'yargs';
import { flagOf, type Option } from '../../job/option-table.js';
import { VERSION } from '../../version.js';
import { type Command, isSwitch } from './command.js';

function describeOption(option: Option): string {
  const fallback = isSwitch(option) ? undefined : (option.default ?? option.otherwise);
  const value = option.kind.placeholder && `${option.kind.placeholder}  `;
  return `${value}${option.help}${fallback === undefined ? '' : ` (default: ${fallback})`}`;
}

function describeCommand(parser: Argv, command: Command): Argv {
  if (command.operand) parser.positional(command.operand.usage.slice(1, -1), { describe: command.operand.help });
  for (const [heading, table] of Object.entries(command.groups)) {
    for (const [key, option] of Object.entries(table)) {
      parser.option(flagOf(key).slice(2), { group: `${heading}:`, describe: describeOption(option) });
    }
  }
  const examples = command.examples.map(([words, purpose]) => `  ${purpose}:\n    flightcut ${words}`);
  return parser.epilogue(['Examples:', ...examples].join('\n'));
}

/** Prints the help of one command, or of them all. */
export function printHelp(commands: readonly Command[], topic: Command | undefined): void {
  const parser = yargs()
    .scriptName('flightcut')
    .locale('en')
    .usage('Turns a screw’s dimensions into 1:1 cutting files.\n\nUsage: $0 <command> [options]')
    .version(VERSION)
    .alias('help', 'h')
    .usageConfiguration({ 'hide-types': true })
    .wrap(Math.min(120, process.stdout.columns ?? 120))
    .exitProcess(false)
    .epilogue(
      'Start with: flightcut cut paper-example\nAny length may carry its unit: 150mm, 9in, 4ft. Each command has its own --help.',
    );
  for (const command of commands) {
    const usage = `${command.name} ${command.operand?.usage ?? ''}`.trim();
    parser.command(usage, command.summary, (inner) => describeCommand(inner, command));
  }
  parser.parseSync([...(topic ? [topic.name] : []), '--help']);
}
