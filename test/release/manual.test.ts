import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/generated.js';
import { COMMANDS } from '../../src/cli/commands/table.js';
import { calc, readJob } from '../../src/index.js';
import { useCommand } from '../support/command.js';

const { script, newFolder } = useCommand();
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page: string) => readFileSync(page, 'utf8');

test.each(Object.entries(generatedFiles()))('%s is current; if not, run npm run generate', (path, content) => {
  expect(textOf(path)).toBe(content);
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const leadsSomewhere = (link: string) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    if (!anchor || !existsSync(target)) return existsSync(target);
    return textOf(target)
      .match(/^#+ .*/gm)
      .some(
        (heading) =>
          heading
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, '')
            .replaceAll(' ', '-') === anchor,
      );
  };
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
});

const examples = [
  ...pages.map((page) => [
    page,
    textOf(page)
      .replaceAll('\\\n', '')
      .match(/(?<=^ *)flightcut (?!serve)[a-z].*/gm) ?? [],
  ]),
  [
    '--help',
    COMMANDS.filter(({ name }) => name !== 'serve').flatMap((command) =>
      command.examples.map(([words]) => `flightcut ${words}`),
    ),
  ],
].map(([where, lines]) => [where, lines.filter((line) => COMMANDS.some(({ name }) => line.split(' ')[1] === name))]);

test.each(examples.filter(([, lines]) => lines.length > 0))('the commands in %s run', (_, lines) => {
  const cwd = newFolder();
  cpSync('templates', join(cwd, 'templates'), { recursive: true });
  cpSync('templates/measured-points.csv', join(cwd, 'points.csv'));
  for (const page of pages) {
    for (const [, name, yaml] of textOf(page).matchAll(/```yaml\n# (\S+\.yaml)\n(.*?)```/gs))
      writeFileSync(join(cwd, name), yaml);
  }
  const quickly = lines.map((line) =>
    /^flightcut (cut|calc) /.test(line) ? line.replace(/( +#.*)?$/, ' --effort quick') : line,
  );
  const shell = ['set -e', 'flightcut() { "$NODE" "$SCRIPT" "$@"; }', ...quickly].join('\n');
  const { status, stderr } = spawnSync('sh', ['-c', shell], {
    cwd,
    encoding: 'utf8',
    env: { NODE: process.execPath, SCRIPT: script },
  });
  expect(status, stderr).toBe(0);
});

test('the job files in the manual can be made', async () => {
  const jobs = pages.flatMap((page) => [...textOf(page).matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml));
  expect(jobs.length).toBeGreaterThan(0);
  for (const yaml of jobs)
    expect((await calc({ ...(await readJob(yaml)), effort: 'quick' })).layout.parts).toBeGreaterThan(0);
});
