import yargs, { type Argv } from 'yargs';
import { ProblemList, quote, refuse } from '../errors.js';
import { onOff } from '../job/kinds.js';
import { flagOf, nearestWord, type Option, type OptionTable, readOptions } from '../job/option-table.js';
import { VERSION } from '../version.js';
import { type Command, type Invocation, WRITING } from './command.js';

const tableOf = (command: Command): OptionTable => Object.assign({}, ...Object.values(command.groups));
const isSwitch = (option: Option): boolean => option.kind.measures === 'switch';

function describeOption(option: Option): string {
  const fallback = isSwitch(option) ? undefined : (option.default ?? option.otherwise);
  const value = option.kind.placeholder && `${option.kind.placeholder}  `;
  return `${value}${option.help}${fallback === undefined ? '' : ` (default: ${fallback})`}`;
}

function declare(parser: Argv, command: Command): Argv {
  if (command.operand)
    parser.positional(command.operand.usage.slice(1, -1), { type: 'string', describe: command.operand.help });
  for (const [heading, table] of Object.entries(command.groups)) {
    for (const [key, option] of Object.entries(table)) {
      // Values stay text: yargs would read `1/2` as NaN and an empty value as 0.
      const shape = isSwitch(option) ? ({ type: 'boolean' } as const) : ({ type: 'string', nargs: 1 } as const);
      parser.option(flagOf(key).slice(2), { ...shape, group: `${heading}:`, describe: describeOption(option) });
    }
  }
  return parser.epilogue(
    ['Examples:', ...command.examples.map(([words, purpose]) => `  ${purpose}:\n    flightcut ${words}`)].join('\n'),
  );
}

/** Catches what yargs would let by or misread: a misspelt flag, a missing value, `--switch=yes`. */
function vetted(words: readonly string[], command: Command): string[] {
  const options = new Map(Object.entries(tableOf(command)).map(([key, option]) => [flagOf(key), { key, option }]));
  const problems = new ProblemList();
  const kept: string[] = [];
  const operands: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const [, flag, attached] = /^(-[^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const known = flag === undefined ? undefined : (options.get(flag) ?? options.get(flag.replace('--no-', '--')));
    if (flag === undefined) {
      operands.push(word);
    } else if (known && isSwitch(known.option)) {
      const isOn = problems.attempt({ option: known.key }, () => onOff.read(attached ?? 'true', 'mm'));
      kept.push(`${flagOf(known.key)}=${isOn === options.has(flag)}`);
    } else {
      const value = attached ?? (words[index + 1]?.startsWith('--') ? undefined : words[++index]);
      if (!known || !options.has(flag)) problems.add({ message: unknownFlag(flag, [...options.keys()], command) });
      else if (!value)
        problems.add({ option: known.key, message: `No value follows it. Give ${known.option.kind.placeholder}.` });
      else kept.push(flag, value);
    }
  }
  const extra = operands[command.operand ? 1 : 0];
  if (extra !== undefined) {
    problems.add({
      message: `${quote(extra)} belongs to no option. Put a value that has spaces in quotes, as in --root "2 7/8 in".`,
    });
  }
  problems.throwIfAny();
  return [...operands, ...kept];
}

function unknownFlag(flag: string, known: readonly string[], command: Command): string {
  const nearest = nearestWord(flag, known);
  const cure = nearest ? `Did you mean ${nearest}?` : `Run flightcut ${command.name} --help for the options.`;
  return `${quote(flag)} is not an option of ${command.name}. ${cure}`;
}

function parserFor(commands: readonly Command[]): Argv {
  const parser = yargs()
    .scriptName('flightcut')
    .locale('en')
    .usage('Turns a screw’s dimensions into 1:1 cutting files.\n\nUsage: $0 <command> [options]')
    .parserConfiguration({
      'duplicate-arguments-array': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'nargs-eats-options': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .version(VERSION)
    .alias('help', 'h')
    .usageConfiguration({ 'hide-types': true })
    .wrap(Math.min(120, process.stdout.columns ?? 120))
    .exitProcess(false)
    .fail((message) => refuse(`${message}. Run flightcut --help for the commands.`))
    .epilogue(
      'Start with: flightcut cut paper-example\nAny length may carry its unit: 150mm, 9in, 4ft. Each command has its own --help.',
    );
  for (const command of commands) {
    parser.command(`${command.name} ${command.operand?.usage ?? ''}`.trim(), command.summary, (inner) =>
      declare(inner, command),
    );
  }
  return parser;
}

/** Undefined when the words only asked for the help or the version, which have then been printed. */
export function readArguments(
  words: readonly string[],
  commands: readonly Command[],
): [Command, Invocation] | undefined {
  const [first = 'help', ...rest] = words;
  const command = commands.find(({ name }) => name === first);
  const asksHelp = first === 'help' || words.includes('--help') || words.includes('-h');
  if (asksHelp || words.includes('--version')) {
    const topic = command ?? commands.find(({ name }) => name === rest[0]);
    parserFor(commands).parseSync([...(topic ? [topic.name] : []), asksHelp ? '--help' : '--version']);
    return undefined;
  }
  if (!command) {
    const names = commands.map(({ name }) => name);
    const nearest = nearestWord(first, names);
    refuse(
      `${quote(first)} is not a command. ${nearest ? `Did you mean ${nearest}?` : `Start with one of ${names.join(', ')}.`}`,
    );
  }
  const parsed = parserFor([command]).parseSync([first, ...vetted(rest, command)]);
  const { out, json, ...options } = Object.fromEntries(
    Object.keys(tableOf(command)).flatMap((key) =>
      flagOf(key).slice(2) in parsed ? [[key, parsed[flagOf(key).slice(2)]]] : [],
    ),
  );
  const operand = command.operand && parsed[command.operand.usage.slice(1, -1)];
  return [
    command,
    {
      options,
      operand: operand === undefined ? undefined : String(operand),
      ...readOptions(WRITING, { out, json }, 'mm'),
    },
  ];
}
