import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import * as deiter from '../../src';
import { compile, ROOT, STRICT_REUSE } from '../support/compiler';

// In a snippet, `expression; // => value` and `expression; // throws Type` are claims to check.
// So is a line that starts with `// Warns`.
const CLAIM = /^\s*\/\/ (?:=> (?<value>.+)|throws (?<type>\w+))/;

const warns = (code) => /^\/\/ Warns/m.test(code);

const IMPORTS = `import { ${Object.keys(deiter).join(', ')} } from 'deiter';
import type { AsyncIter, Backward, Capability, Forward, Iter, PullContext } from 'deiter';
import { checkIterator } from 'deiter/testing';
import { fileLines, fileLinesAsync, followLines } from 'deiter/node';\n`;

const filesIn = (folder, extension) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => path.join(folder, name));

const matchesIn = (files, pattern, clean) =>
  files.flatMap((file) =>
    [...fs.readFileSync(path.join(ROOT, file), 'utf8').matchAll(pattern)].map((match) => ({
      file,
      code: clean(match[1]),
    })),
  );

// The examples in the reference are those of the doc comments.
const pages = ['README.md', ...filesIn('docs', '.md')].filter(
  (page) => !page.endsWith('reference.md'),
);
const snippets = [
  ...matchesIn(pages, /^```ts\n(.*?)^```/gms, (code) => code),
  ...matchesIn(filesIn('src', '.ts'), /@example\n(.*?)\*\//gs, (code) =>
    code.replace(/^ *\* ?/gm, ''),
  ),
].map(({ file, code }) => ({ file, code: code.includes("from 'deiter") ? code : IMPORTS + code }));

function withAssertions(code) {
  let [checked, claims] = [code, 0];
  const { statements } = ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.Latest, true);
  for (const statement of statements.filter(ts.isExpressionStatement).reverse()) {
    const claim = CLAIM.exec(code.slice(statement.end))?.groups;
    if (!claim) continue;
    const actual = statement.expression.getText();
    const assertion = claim.type
      ? `assert.throws(() => ${actual}, ${claim.type});`
      : `assert.deepEqual(${actual}, ${claim.value});`;
    checked = checked.slice(0, statement.getStart()) + assertion + checked.slice(statement.end);
    claims++;
  }
  expect(claims).toBe(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
  return `import assert from 'node:assert/strict';\n${checked}`;
}

/** Snippets may write to their log. The folder is inside the package, so `deiter` resolves. */
function folderWithLog() {
  const folder = fs.mkdtempSync(path.join(ROOT, 'build/snippet-'));
  fs.copyFileSync(path.join(ROOT, 'examples/app.log'), path.join(folder, 'app.log'));
  return folder;
}

const run = (code) => {
  const compilerOptions = { target: 'es2022', module: 'es2022' };
  const input = ts.transpileModule(withAssertions(code), { compilerOptions }).outputText;
  const cwd = folderWithLog();
  try {
    return spawnSync(
      process.execPath,
      [...(warns(code) ? [] : ['--import', STRICT_REUSE]), '--input-type=module'],
      {
        input,
        cwd,
        encoding: 'utf8',
        timeout: 60_000,
      },
    );
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
};

test('every snippet compiles', () => {
  const files = snippets.map(({ file, code }, n) => [
    `test/docs/${path.basename(file)}.${n}.mts`,
    code,
  ]);
  expect(
    compile(Object.fromEntries(files), {
      types: ['node'],
      skipLibCheck: true,
      noUncheckedIndexedAccess: true,
    }).errors,
  ).toEqual([]);
});

test.each(snippets)('snippet %# in $file gives the results it shows', ({ code }) => {
  const stderr = warns(code) ? expect.stringContaining('deiter') : '';
  expect(run(code)).toMatchObject({ status: 0, stderr });
});

test('reading twice would be caught', () => {
  expect(run(`${IMPORTS} const twice = range(0, 1); twice.sum(); twice.sum();`).stderr).toContain(
    'read already',
  );
});

test('a wrong claim would be caught', () => {
  expect(run('1 + 1; // => 3').stderr).toContain('AssertionError');
  expect(run('1 + 1; // throws TypeError').stderr).toContain('AssertionError');
});
