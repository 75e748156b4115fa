// Checks the package as users get it: from the tarball, and from the last commit by a git URL.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { pack, projectUsing, ROOT, run } from './sandbox.mjs';

/** The most that every export together may weigh, in bytes, minified and gzipped. */
const BUDGET = 15_000;

const tarball = pack();
run('npx', ['publint', 'run', '--strict', tarball], ROOT);
run('npx', ['attw', tarball], ROOT);
console.log('publint and attw: clean');

const HEADLINE = 'console.log(range(0, 10).reverse().take(3).join(), typeof fileLines)';
const PROGRAMS = {
  module: `import { range } from 'deiter'; import { fileLines } from 'deiter/node'; ${HEADLINE}`,
  commonjs: `const { range } = require('deiter'), { fileLines } = require('deiter/node'); ${HEADLINE}`,
};
const projects = {
  tarball: projectUsing(tarball),
  git: projectUsing(`git+${pathToFileURL(ROOT)}`),
};
for (const [source, project] of Object.entries(projects)) {
  for (const [type, program] of Object.entries(PROGRAMS)) {
    assert.equal(
      run(process.execPath, [`--input-type=${type}`, '-e', program], project),
      '9,8,7 function\n',
    );
    console.log(`${source}, as ${type}: runs`);
  }
}

fs.copyFileSync(
  path.join(ROOT, 'test/runtimes/two-copies.mjs'),
  path.join(projects.tarball, 'two-copies.mjs'),
);
run(process.execPath, ['two-copies.mjs'], projects.tarball);
console.log('the ESM and CommonJS copies work together');

for (const names of ['{ from }', '{ from, range }', '*']) {
  // Bundling for the browser fails on any import from Node.
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from 'deiter';`, resolveDir: projects.tarball },
    platform: 'browser',
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`export ${names}: ${bytes} bytes`);
  assert.ok(bytes <= BUDGET, `That is over the budget of ${BUDGET}.`);
}
