// Checks the package as users get it: from the tarball, and from the last commit by a git URL.
// It needs `npm ci --prefix test/runtimes`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { checkCopies } from './copies.mjs';
import { markdownTable, replaceSection } from './markdown.mjs';
import { pack, projectUsing, ROOT, run } from './sandbox.mjs';
import { checkToolchains } from './toolchains.mjs';

/** The most that each import may weigh, in bytes, minified and gzipped. These only catch accidents. */
const BUDGETS = [
  ['{ pipe, range, reverse, take, toArray }', 'deiter/fn', 10_000],
  ['{ pipe, filter, map, toArray }', 'deiter/fn', 9000],
  ['{ hasBack }', 'deiter', 500],
  ['{ meet }', 'deiter', 500],
  // A fluent source brings every helper, sync and async, as they are its methods.
  ['{ range }', 'deiter', 34_000],
  ['{ range }', 'deiter/no-eval', 32_000],
];
const FUNCTION_BUDGET = 10_000;

const tarball = pack();
run('npx', ['publint', 'run', '--strict', tarball], ROOT);
run('npx', ['attw', tarball], ROOT);
console.log('publint and attw: clean');

const HEADLINE = `console.log(range(0, 10).reverse().take(3).join(), typeof fileLines,
  fn.pipe(fn.range(0, 10), fn.reverse(), fn.take(3), fn.toArray()).join())`;
const PROGRAMS = {
  module: `import { range } from 'deiter'; import { fileLines } from 'deiter/node';
    import * as fn from 'deiter/fn'; ${HEADLINE}`,
  commonjs: `const { range } = require('deiter'), { fileLines } = require('deiter/node'),
    fn = require('deiter/fn'); ${HEADLINE}`,
};
const projects = {
  tarball: projectUsing(tarball),
  git: projectUsing(`git+${pathToFileURL(ROOT)}`),
};
for (const [source, project] of Object.entries(projects)) {
  for (const [type, program] of Object.entries(PROGRAMS)) {
    assert.equal(
      run(process.execPath, [`--input-type=${type}`, '-e', program], project),
      '9,8,7 function 9,8,7\n',
    );
    console.log(`${source}, as ${type}: runs`);
  }
}

checkCopies(projects.tarball);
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
  return { code, bytes };
}

const sizes = [['import', 'from', 'size']];

function printWeight(names, entry) {
  const weighed = weigh(names, entry);
  console.log(`${names} from ${entry}: ${weighed.bytes} bytes`);
  sizes.push([`\`${names}\``, `\`${entry}\``, `${(weighed.bytes / 1000).toFixed(1)} kB`]);
  return weighed;
}

const exportsOf = (entry) =>
  run(process.execPath, ['-p', `Object.keys(require('${entry}')).join()`], projects.tarball).trim();

const READS_BYTES = /maxLineBytes|byte-order|windows-1252|gzip|WebAssembly/;
for (const [names, entry, budget] of BUDGETS) {
  const { code, bytes } = printWeight(names, entry);
  assert.ok(bytes <= budget, `${names} from ${entry} is over its budget of ${budget} bytes.`);
  assert.doesNotMatch(code, READS_BYTES);
}
assert.match(printWeight('{ blobLines }', 'deiter').code, READS_BYTES);
const everything = printWeight('*', 'deiter');

const SCHEDULES = /Promise\.resolve|addEventListener/;
assert.match(everything.code, SCHEDULES);
assert.doesNotMatch(printWeight('*', 'deiter/fn').code, SCHEDULES);
const [heaviest] = exportsOf('deiter/fn')
  .split(',')
  .map((name) => ({ name, ...weigh(`{ ${name} }`, 'deiter/fn') }))
  .sort((a, b) => b.bytes - a.bytes);
console.log(`the heaviest function of deiter/fn, ${heaviest.name}: ${heaviest.bytes} bytes`);
assert.ok(heaviest.bytes <= FUNCTION_BUDGET, `${heaviest.name} is over ${FUNCTION_BUDGET} bytes.`);

if (process.argv.includes('--write')) {
  const page = new URL('../docs/performance.md', import.meta.url);
  await replaceSection(page, 'sizes', markdownTable(sizes));
}

const GENERATES_CODE = /\b(Function|eval)\s*\(|WebAssembly/;
assert.match(everything.code, /WebAssembly/);
assert.match(everything.code, GENERATES_CODE);
assert.doesNotMatch(bundle("export * from 'deiter/no-eval'"), GENERATES_CODE);
assert.doesNotMatch(bundle("export default require('deiter/fn')"), GENERATES_CODE);
for (const condition of ['edge-light', 'workerd']) {
  for (const contents of ["export * from 'deiter'", "export default require('deiter')"]) {
    assert.doesNotMatch(bundle(contents, [condition]), GENERATES_CODE);
  }
}
assert.equal(exportsOf('deiter/no-eval'), exportsOf('deiter'));
console.log('deiter/no-eval, edge-light and workerd: the same exports, and no code generation');
