// npm run bench [NAME [ARGUMENTS]] runs every benchmark in bench/, or the one named.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const all = readdirSync('bench').flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);
const [name, ...rest] = process.argv.slice(2);
if (name && !all.includes(name)) {
  console.error(`There is no benchmark named ${name}. Choose from ${all.join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
for (const each of name ? [name] : all) {
  console.log(`\n== ${each}`);
  const { status } = spawnSync(process.execPath, ['scripts/run.mjs', `bench/${each}.ts`, ...rest], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
