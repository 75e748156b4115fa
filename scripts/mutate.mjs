// Mutation testing with Stryker: npm run mutate -- [FOLDER] [--tests PATTERN]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

const { values: options, positionals } = parseArgs({
  options: { tests: { type: 'string', default: '' } },
  allowPositionals: true,
});
const [folder = 'src'] = positionals;

if (positionals.length > 1 || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error('Give one folder of src, as in: npm run mutate -- src/async');
  process.exit(2);
}

// Stryker needs a newer Node than the library does, so it is not a development dependency.
const PACKAGES = ['node@26', '@stryker-mutator/core@10', '@stryker-mutator/jest-runner@10'];
const npx = ['--yes', '--loglevel=error', ...PACKAGES.flatMap((name) => ['-p', name])];
const stryker = ['stryker', 'run', '--mutate', path.posix.join(folder, '**/*.ts')];
const env = { ...process.env, MUTATED_FOLDER: folder, MUTATION_TESTS: options.tests };
process.exitCode = spawnSync('npx', [...npx, ...stryker], { stdio: 'inherit', env }).status ?? 1;
