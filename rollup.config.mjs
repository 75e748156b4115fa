import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import { internalNames } from './scripts/internal-names.mjs';

// The table imports nothing, so it can be loaded just as tsc wrote it.
const table = fs.readFileSync('build/capability.js', 'base64');
const { CAPABILITY_TABLE } = await import(`data:text/javascript;base64,${table}`);

// Bundles what tsc wrote to build/. The entries of a format share their chunks, and so one set of
// classes and settings.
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
  [/^(capability|core|sources|helpers|api\/guards|api\/protocol)\b/, 'sync'],
  [/^lines\/search\/kernel/, 'fluent'],
  [/^(async|lines)\//, 'async'],
  [/^api\/seq\.js\?no-eval$/, 'no-eval/seq'],
  [/^api\/seq\.js$/, 'seq'],
  [/^api\/.*\?no-eval$/, 'no-eval/fluent'],
  [/^(api|fusion)\//, 'fluent'],
];

const chunkOf = (id) => CHUNKS.find(([pattern]) => pattern.test(placeOf(id)))?.[1];

/** The modules that compile code as they run, as `api/` imports them. */
const COMPILING = ['../fusion', '../lines/search/kernel'];

/** Builds all that leads to those a second time, with `api/unfused` in their place. */
const withoutFusion = {
  name: 'without-fusion',
  async resolveId(source, importer) {
    if (source.endsWith(NO_EVAL)) return source;
    if (!importer?.endsWith(NO_EVAL) || source.startsWith('node:')) return null;
    const wanted = COMPILING.includes(source) ? './unfused' : source;
    const { id } = await this.resolve(wanted, importer.replace(NO_EVAL, ''));
    return ['sync', 'async'].includes(chunkOf(id)) ? id : id + NO_EVAL;
  },
  load(id) {
    if (!id.endsWith(NO_EVAL)) return null;
    return fs.readFileSync(id.replace(NO_EVAL, ''), 'utf8');
  },
};

/** Rollup finds `folder/index.js` only with a plugin. */
const folderIndexes = {
  name: 'folder-indexes',
  resolveId: (source) =>
    ['../fusion', '../helpers'].includes(source)
      ? path.resolve('build', source.slice('../'.length), 'index.js')
      : null,
};

/** A bundler cannot drop part of an object, so each step of `deiter/fn` gets a copy of its row. */
const inlineRows = {
  name: 'inline-rows',
  transform: (code, id) =>
    placeOf(id).startsWith('fn/')
      ? code.replace(/\bTABLE\.(\w+)/g, (_, helper) => JSON.stringify(CAPABILITY_TABLE[helper]))
      : null,
};

/** The commonest words get the shortest names, so those of the core, which every bundle has, count most. */
function wordsIn(module) {
  const source = fs.readFileSync(`build/${module}`, 'utf8');
  const { code } = transformSync(source, { minifyWhitespace: true });
  const words = code.match(/\b[a-zA-Z_]\w*/g) ?? [];
  const properties = code.match(/(?<=\w\.)[a-zA-Z_]\w*/g) ?? [];
  return [words, Array(module.startsWith('core') ? 50 : 5).fill(properties)].flat(2);
}

/** Shortens the names of the properties that users never see, which saves 4% of every bundle. */
function shortenNames() {
  let options;
  return {
    name: 'shorten-names',
    buildStart() {
      const declarations = fs.readdirSync('dist').filter((name) => name.endsWith('.d.cts'));
      const names = internalNames(declarations.map((name) => `dist/${name}`));
      const mangleProps = new RegExp(`^(${names.join('|')})$`);
      // All at once, so that every module gets the same short names, and none that it has already.
      const words = fs
        .readdirSync('build', { recursive: true })
        .filter((name) => name.endsWith('.js'))
        .flatMap(wordsIn);
      const everyUse = words.map((word) => `x.${word};`).join('');
      options = {
        mangleProps,
        mangleCache: transformSync(everyUse, { mangleProps, mangleCache: {} }).mangleCache,
      };
    },
    transform: (code) => transformSync(code, options).code,
  };
}

/**
 * V8 does not treat an imported or exported ESM binding as a constant, even in its own module, which
 * turns `item === DONE` into a call. So bindings pass from chunk to chunk as copies.
 */
const copyBindings = {
  name: 'copy-bindings',
  renderChunk(code, { isEntry }) {
    const pairsIn = (list) => list.split(', ').map((each) => [...each.split(' as '), each]);
    const withImports = code.replace(/^import \{ (.*) \}( from '\..*';)$/gm, (_, list, rest) => {
      const pairs = pairsIn(list);
      const imported = pairs.map(([name, local]) => `${name} as ${local}$in`);
      const copies = pairs.map(([, local]) => `const ${local} = ${local}$in;`);
      return [`import { ${imported.join(', ')} }${rest}`, ...copies].join('\n');
    });
    if (isEntry) return withImports;
    return withImports.replace(/^export \{ (.*) \};$/m, (_, list) => {
      const pairs = pairsIn(list);
      const exported = pairs.map(([local, name]) => `${local}$out as ${name}`);
      const copies = pairs.map(([local]) => `const ${local}$out = ${local};`);
      return [...copies, `export { ${exported.join(', ')} };`].join('\n');
    });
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
  manualChunks: chunkOf,
});

const scripts = entries('.js');

const code = (plugins, outputs) => ({
  input: {
    ...scripts,
    'no-eval/index': scripts.index + NO_EVAL,
    'no-eval/node': scripts.node + NO_EVAL,
  },
  external: [/^node:/],
  plugins: [withoutFusion, folderIndexes, ...plugins],
  output: outputs,
  onwarn(warning) {
    throw new Error(warning.message);
  },
});

export default [
  // The declarations come first, as they show which names are public.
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
  // For Node, which runs the files as they are.
  code(
    [],
    [
      { ...output('dist', '.mjs'), format: 'es', plugins: [copyBindings] },
      { ...output('dist', '.cjs'), format: 'cjs', generatedCode: { constBindings: true } },
    ],
  ),
  // For bundlers, which join the chunks, and whose users count the bytes.
  code([inlineRows, shortenNames()], [{ ...output('dist/small', '.mjs'), format: 'es' }]),
];
