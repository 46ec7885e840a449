import parse from 'yargs-parser';
import { ProblemList, quote, refuse } from '../../errors.js';
import { onOff } from '../../job/kinds.js';
import { type Fields, flagOf, nearestWord, type OptionTable, readOptions } from '../../job/option-table.js';
import { type Command, type Invocation, isSwitch, WRITING } from './command.js';

const tableOf = (command: Command): OptionTable => Object.assign({}, ...Object.values(command.groups));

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
  const extra =
    operands[command.operand ? 1 : 0] ?? operands.find((word) => /^(\d+\/\d+.{0,2}|in|mm|ft|x)$/.test(word));
  if (extra !== undefined) {
    problems.add({
      message: `${quote(extra)} belongs to no option. Put a value that has spaces in quotes, as in --root "2 7/8 in".`,
    });
  }
  problems.throwIfAny();
  return [...kept, '--', ...operands];
}

function unknownFlag(flag: string, known: readonly string[], command: Command): string {
  const nearest = nearestWord(flag, known);
  const cure = nearest ? `Did you mean ${nearest}?` : `Run flightcut ${command.name} --help for the options.`;
  return `${quote(flag)} is not an option of ${command.name}. ${cure}`;
}

export function commandNamed(word: string, commands: readonly Command[]): Command {
  const names = commands.map(({ name }) => name);
  const nearest = nearestWord(word, names);
  const cure = nearest ? `Did you mean ${nearest}?` : `Start with one of ${names.join(', ')}.`;
  return commands.find(({ name }) => name === word) ?? refuse(`${quote(word)} is not a command. ${cure}`);
}

/** Of any other flag the last one counts, but `--column` adds up. A heading may itself hold `=`. */
function columnsIn(words: readonly string[]): Fields {
  const pairs = words.filter((_, index) => words[index - 1] === '--column');
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, heading, meaning] = /^(.+)=([^=]+)$/s.exec(pair) ?? [];
      if (heading && meaning) return [heading.trim(), meaning];
      return refuse({
        option: 'column',
        message: `${quote(pair)} is not a heading with its option. Write it as in "Anzahl=quantity".`,
      });
    }),
  );
}

/** This takes the parser of yargs alone. The rest of it is slow to load, and is needed only for the help. */
export function readArguments(words: readonly string[], command: Command): Invocation {
  const flags = Object.entries(tableOf(command)).map(([key, option]) => ({ key, option, flag: flagOf(key).slice(2) }));
  const switches = flags.filter(({ option }) => isSwitch(option)).map(({ flag }) => flag);
  const valued = flags.filter(({ option }) => !isSwitch(option)).map(({ flag }) => flag);
  const checked = vetted(words, command);
  const parsed = parse(checked, {
    boolean: switches,
    // Values stay text: yargs would read `1/2` as NaN and an empty value as 0.
    string: valued,
    narg: Object.fromEntries(valued.map((flag) => [flag, 1])),
    configuration: {
      'duplicate-arguments-array': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'nargs-eats-options': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    },
  });
  const given = flags.filter(({ flag }) => flag in parsed).map(({ key, flag }) => [key, parsed[flag]]);
  const { out, json, column: _, ...options } = Object.fromEntries(given);
  const operand = parsed._[0]?.toString();
  return { options, operand, columns: columnsIn(checked), ...readOptions(WRITING, { out, json }, 'mm') };
}
