// Checks that a program holds one copy of the library, and that two real copies work together.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, run } from './sandbox.mjs';

const EDGES = ['edge-light', 'workerd'];

const APP = {
  'dependency.cjs': "module.exports = [require('deiter').range, require('deiter/fn').configure];",
  'app-with-dependency.mjs': `import { configure, range } from 'deiter';
    import theirs from './dependency.cjs';
    console.log(theirs[0] === range && theirs[1] === configure);`,
  'entries.test.js': `test.each(['', '/fn', '/no-eval', '/node', '/testing'])('deiter%s', (entry) => {
    expect(Object.keys(require('deiter' + entry))).not.toEqual([]);
  });`,
};

const BUNDLER_SETTINGS = [
  { platform: 'browser' },
  { platform: 'node' },
  { conditions: ['react-native'] },
  ...EDGES.flatMap((edge) => [{ conditions: [edge] }, { conditions: [edge, 'module'] }]),
];

/** `project` has the library installed. */
export function checkCopies(project) {
  const at = (name) => path.join(project, name);
  for (const [name, text] of Object.entries(APP)) fs.writeFileSync(at(name), text);
  for (const name of ['one-copy.mjs', 'two-copies.mjs']) {
    fs.copyFileSync(path.join(ROOT, 'test/runtimes', name), at(name));
  }

  run(process.execPath, ['one-copy.mjs'], project);
  for (const edge of EDGES) run(process.execPath, ['-C', edge, 'one-copy.mjs'], project);
  console.log('in Node, import and require give one copy');

  for (const settings of BUNDLER_SETTINGS) {
    const entryPoints = [at('app-with-dependency.mjs')];
    buildSync({ entryPoints, outfile: at('bundled.cjs'), bundle: true, ...settings });
    const answer = run(process.execPath, ['bundled.cjs'], project);
    assert.equal(answer, 'true\n', `Two copies were bundled with ${JSON.stringify(settings)}.`);
  }
  console.log('an app with a CommonJS dependency bundles one copy');

  for (const edge of EDGES) {
    const testEnvironmentOptions = { customExportConditions: [edge] };
    const config = { rootDir: project, transform: {}, testEnvironmentOptions };
    run('npx', ['jest', '--config', JSON.stringify(config)], ROOT);
  }
  console.log('Jest requires every entry under the edge conditions');

  fs.cpSync(at('node_modules/deiter'), at('node_modules/other-deiter'), { recursive: true });
  run(process.execPath, ['two-copies.mjs'], project);
  console.log('two installed copies work together');
}
