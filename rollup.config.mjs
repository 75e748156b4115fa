// Bundles what tsc wrote to build/. Node runs the CommonJS files in dist/, for `import` too, and
// bundlers get the ES modules in dist/esm/. Either way, all entries share one copy of the core.
import fs from 'node:fs';
import path from 'node:path';
import { dts } from 'rollup-plugin-dts';

const PUBLIC = { index: 'index', fn: 'fn/index', node: 'node/index', testing: 'testing/index' };

/** Marks the second copy of a module, which is built without fusion. */
const NO_EVAL = '?no-eval';

const entries = (extension) =>
  Object.fromEntries(
    Object.entries(PUBLIC).map(([name, file]) => [name, path.resolve(`build/${file}${extension}`)]),
  );

const placeOf = (id) => path.relative('build', id).replaceAll(path.sep, '/');

/**
 * A bundler drops a whole chunk that is not used. Within one, it cannot drop the classes of the
 * iterators, so nothing that must stand alone shares a chunk with them.
 */
const CHUNKS = [
  [/^(capability|core|sources|helpers|api\/guards)\b/, 'sync'],
  [/^api\/protocol\b/, 'protocol'],
  [/^lines\/search\/kernel/, 'fluent'],
  [/^(async|lines)\//, 'async'],
  [/^api\/seq\.js\?no-eval$/, 'no-eval/seq'],
  [/^api\/seq\.js$/, 'seq'],
  [/^api\/.*\?no-eval$/, 'no-eval/fluent'],
  [/^(api|fusion)\//, 'fluent'],
];

const chunkOf = (id) => CHUNKS.find(([pattern]) => pattern.test(placeOf(id)))?.[1];

/** The modules that compile code as they run, as `api/` imports them. */
const COMPILING = ['../fusion/index', '../lines/search/kernel'];

/** Builds all that leads to those modules a second time, with `api/unfused` in their place. */
const withoutFusion = {
  name: 'without-fusion',
  async resolveId(source, importer) {
    if (source.endsWith(NO_EVAL)) return source;
    if (!importer?.endsWith(NO_EVAL) || source.startsWith('node:')) return null;
    const wanted = COMPILING.includes(source) ? './unfused' : source;
    const { id } = await this.resolve(wanted, importer.replace(NO_EVAL, ''));
    return ['sync', 'protocol', 'async'].includes(chunkOf(id)) ? id : id + NO_EVAL;
  },
  load(id) {
    if (!id.endsWith(NO_EVAL)) return null;
    return fs.readFileSync(id.replace(NO_EVAL, ''), 'utf8');
  },
};

/** Gives each CommonJS entry an ES module that passes its exports on. */
const esmWrappers = {
  name: 'esm-wrappers',
  generateBundle(_options, bundle) {
    for (const { name, exports } of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      const source = `export { ${exports.join(', ')} } from './${path.basename(name)}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source });
    }
  },
};

/** ESM re-exports the CommonJS declarations, so a type is the same type in both formats. */
const esmDeclarations = {
  name: 'esm-declarations',
  generateBundle() {
    for (const name of Object.keys(PUBLIC)) {
      // A user's own declarations can name a type only through an entry that the compiler has seen.
      const main = name === 'index' ? '' : "import './index.mjs';\n";
      const source = `${main}export * from './${name}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.mts`, source });
    }
  },
};

const output = (dir, extension) => ({
  dir,
  entryFileNames: `[name]${extension}`,
  chunkFileNames: `[name]${extension}`,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  generatedCode: { constBindings: true },
  manualChunks: chunkOf,
});

const scripts = entries('.js');

export default [
  {
    input: {
      ...scripts,
      'no-eval/index': scripts.index + NO_EVAL,
      'no-eval/node': scripts.node + NO_EVAL,
    },
    external: [/^node:/],
    plugins: [withoutFusion],
    output: [
      { ...output('dist', '.cjs'), format: 'cjs', plugins: [esmWrappers] },
      { ...output('dist/esm', '.mjs'), format: 'es' },
    ],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  },
  {
    input: entries('.d.ts'),
    external: [/^node:/],
    plugins: [dts(), esmDeclarations],
    output: {
      ...output('dist', '.d.cts'),
      manualChunks: (id) =>
        /^(index\.|fn\/|node\/|testing\/)/.test(placeOf(id)) ? undefined : 'shared',
    },
  },
];
