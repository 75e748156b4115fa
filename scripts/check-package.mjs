// Checks the package as users get it: from the tarball, and from the last commit by a git URL.
// It needs `npm ci --prefix test/runtimes`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { pack, projectUsing, ROOT, run } from './sandbox.mjs';
import { checkToolchains } from './toolchains.mjs';

/**
 * The most that importing `range` may weigh, in bytes, minified and gzipped. It brings every helper,
 * sync and async, as they are its methods. Fusion is the difference between the two.
 */
const BUDGETS = { deiter: 27_500, 'deiter/no-eval': 23_500 };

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

await checkToolchains(projects.tarball);

const installed = path.join(projects.tarball, 'node_modules/deiter');
const pages = fs.readdirSync(path.join(installed, 'docs')).filter((name) => name.endsWith('.md'));
for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  const text = fs.readFileSync(path.join(installed, page), 'utf8');
  for (const [, target] of text.matchAll(/\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)/g)) {
    const file = path.join(installed, path.dirname(page), target);
    assert.ok(fs.existsSync(file), `${page} links to ${target}, which is not in the package.`);
  }
}
console.log('the manual is installed, with all that it links to');

/** Bundling for the browser fails on any import from Node. */
function bundle(contents, conditions) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: projects.tarball },
    platform: 'browser',
    format: 'esm',
    conditions,
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

function weigh(names, entry) {
  const code = bundle(`export ${names} from '${entry}'`);
  const bytes = gzipSync(code, { level: 9 }).length;
  console.log(`${names} from ${entry}: ${bytes} bytes`);
  return { code, bytes };
}

const READS_BYTES = /maxLineBytes|byte-order|windows-1252|gzip/;
for (const [entry, budget] of Object.entries(BUDGETS)) {
  const { code, bytes } = weigh('{ range }', entry);
  assert.ok(bytes <= budget, `range from ${entry} is over its budget of ${budget} bytes.`);
  assert.doesNotMatch(code, READS_BYTES);
}
assert.match(weigh('{ blobLines }', 'deiter').code, READS_BYTES);
weigh('{ from }', 'deiter');
const everything = weigh('*', 'deiter');

const GENERATES_CODE = /\b(Function|eval)\s*\(/;
assert.match(everything.code, GENERATES_CODE);
assert.doesNotMatch(bundle("export * from 'deiter/no-eval'"), GENERATES_CODE);
for (const condition of ['edge-light', 'workerd']) {
  for (const contents of ["export * from 'deiter'", "export default require('deiter')"]) {
    assert.doesNotMatch(bundle(contents, [condition]), GENERATES_CODE);
  }
}
const exportsOf = (entry) =>
  run(process.execPath, ['-p', `Object.keys(require('${entry}')).join()`], projects.tarball);
assert.equal(exportsOf('deiter/no-eval'), exportsOf('deiter'));
console.log('deiter/no-eval, edge-light and workerd: the same exports, and no code generation');
