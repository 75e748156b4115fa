// Checks that programs written for a release still work. The type tests of every release must compile
// against today's declarations, and random chains must behave as they did in the newest.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { ROOT, run, temporaryFolder } from './sandbox.mjs';

const readJson = (file) => JSON.parse(fs.readFileSync(path.join(ROOT, file), 'utf8'));

/** The released commits, oldest first. */
const RELEASES = readJson('scripts/releases.json');

const { compilerOptions } = readJson('test/support/user.tsconfig.json');
const USERS_OPTIONS = ts.convertCompilerOptionsFromJson(compilerOptions, ROOT).options;

/** "Unused @ts-expect-error": a later release may accept what an earlier one refused. */
const NOW_COMPILES = 2578;

function extract(release, part) {
  const folder = temporaryFolder();
  run('git', ['archive', '--output', path.join(folder, 'release.tar'), release, part], ROOT);
  run('tar', ['-xf', 'release.tar'], folder);
  return folder;
}

function compileTypeTests(release) {
  const folder = extract(release, 'test/types');
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules/deiter'), 'junction');
  const files = ts.sys.readDirectory(folder, ['.test-d.mts'], ['node_modules']);
  assert.ok(files.length > 0, `${release} has no type tests.`);
  const errors = ts
    .getPreEmitDiagnostics(ts.createProgram(files, USERS_OPTIONS))
    .filter(({ code }) => code !== NOW_COMPILES);
  const report = ts.formatDiagnostics(errors, ts.createCompilerHost(USERS_OPTIONS));
  assert.ok(errors.length === 0, `The type tests of ${release} no longer compile:\n${report}`);
  console.log(`The type tests of ${release} compile.`);
}

function traceAgainst(release) {
  const folder = extract(release, 'src');
  const bundle = path.join(folder, 'released.cjs');
  buildSync({
    entryPoints: [path.join(folder, 'src/index.ts')],
    outfile: bundle,
    bundle: true,
    format: 'cjs',
    target: 'es2022',
  });
  execFileSync('npx', ['jest', '--testMatch', '**/test/release/*.check.ts'], {
    cwd: ROOT,
    env: { ...process.env, RELEASED_BUILD: bundle },
    stdio: 'inherit',
  });
}

for (const release of RELEASES) compileTypeTests(release);
traceAgainst(RELEASES.at(-1));
