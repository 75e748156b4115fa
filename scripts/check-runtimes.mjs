// Checks the packed library on other runtimes and compilers. It needs `npm ci --prefix test/runtimes`,
// and Chromium on the PATH or in $CHROMIUM.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { launchChromium } from './chromium.mjs';
import { writeReturners } from './returners.mjs';
import { pack, projectUsing, ROOT, run } from './sandbox.mjs';

const installed = (name) => path.join(ROOT, 'test/runtimes/node_modules', name);
const project = projectUsing(pack());

function copyModules(folder, extension) {
  const names = fs.readdirSync(path.join(ROOT, folder)).filter((name) => name.endsWith(extension));
  for (const name of names)
    fs.copyFileSync(path.join(ROOT, folder, name), path.join(project, name));
  return names;
}

copyModules('test/runtimes', '.mjs');
for (const runtime of [process.execPath, installed('.bin/node'), installed('.bin/bun')]) {
  run(runtime, ['server-side.mjs'], project);
  run(runtime, ['--expose-gc', 'lifetimes.mjs'], project);
  console.log(`${path.basename(runtime)} ${run(runtime, ['--version']).trim()}: passes`);
}

const files = [...copyModules('test/types', '.mts'), 'required.cts'];
fs.writeFileSync(
  path.join(project, 'required.cts'),
  "import { range } from 'deiter'; import 'deiter/node'; export const last = range(0, 9).takeLast(1);",
);
fs.copyFileSync(path.join(ROOT, 'test/runtimes/web.mts'), path.join(project, 'web.mts'));

const PROJECTS = [
  ...['es2022', 'esnext'].flatMap((lib) => [
    { files, lib: [lib], types: [] },
    { files, lib: [lib], types: ['node'] },
  ]),
  { files: ['web.mts'], lib: ['es2022', 'dom'], types: [] },
  { files: ['web.mts'], lib: ['es2022', 'dom', 'dom.iterable'], types: [] },
  ...writeReturners(project).map((file) => ({
    files: [file],
    lib: ['es2022'],
    types: [],
    declaration: true,
  })),
  { files: ['required.cts'], lib: ['es2019'], types: [] },
];
for (const compiler of [
  installed('typescript-5.4'),
  installed('typescript-5.9'),
  path.join(ROOT, 'node_modules/typescript'),
  installed('typescript-7'),
]) {
  const tsc = path.join(compiler, 'bin/tsc');
  for (const { files, lib, types, declaration = false } of PROJECTS) {
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      noEmit: !declaration,
      declaration,
      outDir: 'emitted',
      target: 'es2022',
      module: 'node16',
      lib,
      types,
      typeRoots: [path.join(ROOT, 'node_modules/@types')],
    };
    fs.writeFileSync(
      path.join(project, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files }),
    );
    run(process.execPath, [tsc], project);
  }
  console.log(`TypeScript ${run(process.execPath, [tsc, '--version']).trim()}: compiles`);
}

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const file = path.join(project, pathname);
  if (searchParams.has('csp')) response.setHeader('content-security-policy', "script-src 'self'");
  if (pathname.endsWith('.mjs') && fs.existsSync(file)) {
    response.setHeader('content-type', 'text/javascript').end(fs.readFileSync(file));
  } else {
    response
      .setHeader('content-type', 'text/html')
      .end('<script type="module" src="page.mjs"></script>');
  }
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const PAGES = {
  '': 'fused: true, kernel: compiled, violations: 0',
  '?csp': 'fused: false, kernel: refused, violations: 2',
  '?csp&codegen=off': 'fused: false, kernel: not tried, violations: 0',
  '?csp&no-eval': 'fused: false, kernel: not tried, violations: 0',
};
const browser = await launchChromium();
try {
  for (const [query, expected] of Object.entries(PAGES)) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${query}`);
    await page.locator('title').waitFor({ state: 'attached', timeout: 120_000 });
    assert.equal(await page.title(), expected);
    console.log(`Chromium /${query}: ${expected}`);
  }
} finally {
  await browser.close();
  server.close();
}
