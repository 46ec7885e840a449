import { COMMANDS } from '../src/cli/commands/table.js';
import { flagOf, type Option, type OptionTable } from '../src/job/option-table.js';
import { STOCK_OPTIONS } from '../src/job/options.js';

const INTRODUCTION = `# Options

Written from the option tables by \`npm run generate\`.

An option has one name everywhere: the flag \`--flank-angle\` is the job key \`flankAngle\` and the column \`Flank angle\`.
A flag overrides the job file. A switch also takes \`=yes\` and \`=no\`.

| Value | Write it as |
| --- | --- |
| LENGTH | \`150\`, \`60,3\`, \`1 250.5\`, \`Ø315\`, \`15cm\`, \`6m\`, \`9in\`, \`9"\`, \`2 7/8"\`, \`2-7/8\`, \`2⅞\`, \`4ft\`, \`10' 6"\`. A bare number is in \`--units\`. |
| DEG | \`30\`, \`13.5°\`, \`13°16'\` |
| WxH | \`2500x1250\`, \`2500 × 1250\`, \`4x8ft\`, or a paper from \`a4\` to \`a0\`, \`letter\`, \`legal\`, \`tabloid\` |

\`1,250\` could be either of two numbers, and \`27/8\` is probably \`2 7/8\`, so both are refused.
`;

const code = (text: string): string => (text ? `\`${text.replaceAll('|', '\\|')}\`` : '');

function defaultOf(option: Option): string {
  if (option.kind.measures === 'switch') return 'no';
  return option.required ? 'required' : String(option.default ?? option.otherwise ?? '');
}

function table(options: OptionTable, spell = flagOf): string {
  const rows = Object.entries(options).map(
    ([key, option]) =>
      `| ${code(spell(key))} | ${code(option.kind.placeholder)} | ${option.help} | ${defaultOf(option)} |`,
  );
  return ['| Option | Value | Meaning | Default |', '| --- | --- | --- | --- |', ...rows, ''].join('\n');
}

export function optionReference(): string {
  const commands = COMMANDS.map(({ name, operand, summary, groups }) => {
    const tables = Object.entries(groups).map(([heading, options]) => `### ${heading}\n\n${table(options)}`);
    const head = `## flightcut ${[name, operand?.usage].filter(Boolean).join(' ')}\n\n${summary}.${operand ? ` ${code(operand.usage)}: ${operand.help}.` : ''}\n`;
    const asCut =
      'It takes the options of `cut` but for `--out`, and `--cut-list` prints the list. It nests only if the job names its stock or splits by `auto`.\n';
    return [head, ...(name === 'calc' ? [asCut] : tables)].join('\n');
  });
  return [INTRODUCTION, ...commands, `## An item of a job file's stock list\n\n${table(STOCK_OPTIONS, String)}`].join(
    '\n',
  );
}
