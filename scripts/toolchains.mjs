// Builds test/runtimes/transpiled.mjs, with the library, as users' tools would, and runs it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { ROOT, run } from './sandbox.mjs';

const TOOLS = path.join(ROOT, 'test/runtimes/node_modules');
const requireTool = createRequire(`${TOOLS}/`);

function byEsbuild(entry, target) {
  const options = { entryPoints: [entry], target, bundle: true, write: false };
  return buildSync(options).outputFiles[0].text;
}

function byBabel(entry) {
  const options = { cwd: ROOT, presets: ['@babel/preset-env'], compact: false };
  return transformSync(byEsbuild(entry, 'esnext'), options).code;
}

/** With no Babel configuration, React Native's transformer uses its stock preset. */
async function byMetro(entry) {
  const Metro = requireTool('metro');
  const project = fs.realpathSync(path.dirname(entry));
  const config = await Metro.loadConfig(
    { cwd: project },
    {
      projectRoot: project,
      watchFolders: [project, TOOLS],
      cacheStores: [],
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: { nodeModulesPaths: [TOOLS], useWatchman: false },
      transformer: {
        babelTransformerPath: requireTool.resolve('@react-native/metro-babel-transformer'),
      },
    },
  );
  const { code } = await Metro.runBuild(config, { entry, platform: 'android', minify: false });
  return code;
}

/** As on Hermes. A well-known symbol cannot be deleted, so the code gets a `Symbol` that lacks it. */
function withoutAsyncIterator(code) {
  const keys =
    "Reflect.ownKeys(Symbol).filter((key) => typeof Symbol[key] !== 'string' && key !== 'length')";
  return `const hermes = (description) => Symbol(description);
    for (const key of ${keys}) if (key !== 'asyncIterator') hermes[key] = Symbol[key];
    ((Symbol) => { ${code} })(hermes);`;
}

const EXPECTED = '9,8,7 100000 3 3,2 8 6 4 2\n';

const TOOLCHAINS = {
  'esbuild at es2017': (entry) => byEsbuild(entry, 'es2017'),
  "Babel's preset-env": byBabel,
  "Metro with React Native's preset": byMetro,
};

/** `project` has the library installed. */
export async function checkToolchains(project) {
  const entry = path.join(fs.realpathSync(project), 'app.js');
  fs.copyFileSync(path.join(ROOT, 'test/runtimes/transpiled.mjs'), entry);
  for (const [name, build] of Object.entries(TOOLCHAINS)) {
    fs.writeFileSync(path.join(project, 'built.cjs'), await build(entry));
    assert.equal(run(process.execPath, ['built.cjs'], project), EXPECTED);
    console.log(`after ${name}: runs`);
  }
  fs.writeFileSync(path.join(project, 'built.cjs'), withoutAsyncIterator(byBabel(entry)));
  assert.equal(run(process.execPath, ['built.cjs'], project), EXPECTED);
  console.log('after Babel, with no Symbol.asyncIterator: runs');
}
