import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const stages = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| (`[a-z]+`(?:, `[a-z]+`)*) \|/gm)].flatMap(
  ([, names]) => names.match(/[a-z]+/g),
);
const stageOf = (path: string) => stages.indexOf(path.split(sep)[0]);
const imports = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && file.includes(sep) && !file.endsWith('.d.ts'))
  .flatMap((file) =>
    [...readFileSync(join('src', file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, target]) => ({
      file,
      target,
    })),
  );

test('imports point only to earlier stages', () => {
  expect(imports.filter(({ file }) => stageOf(file) < 0)).toEqual([]);
  expect(
    imports.filter(
      ({ file, target }) => target.startsWith('.') && stageOf(join(dirname(file), target)) > stageOf(file),
    ),
  ).toEqual([]);
});

test('only the command uses Node’s own modules', () => {
  const users = imports.filter(({ target }) => target.startsWith('node:')).map(({ file }) => file.split(sep)[0]);
  expect(new Set(users)).toEqual(new Set(['cli']));
});
