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
  [/^(async|lines)\//, 'async'],
  [/^api\/seq\.js\?no-eval$/, 'no-eval/seq'],
  [/^api\/seq\.js$/, 'seq'],
  [/^api\/.*\?no-eval$/, 'no-eval/fluent'],
  [/^(api|fusion)\//, 'fluent'],
];

const chunkOf = (id) => CHUNKS.find(([pattern]) => pattern.test(placeOf(id)))?.[1];

/** Builds all that leads to fusion a second time, with `api/unfused` in its place. */
const withoutFusion = {
  name: 'without-fusion',
  async resolveId(source, importer) {
    if (source.endsWith(NO_EVAL)) return source;
    if (!importer?.endsWith(NO_EVAL) || source.startsWith('node:')) return null;
    const wanted = source === '../fusion' ? './unfused' : source;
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
      const modules = fs
        .readdirSync('build', { recursive: true })
        .filter((name) => name.endsWith('.js'));
      const words = modules.flatMap(
        (name) => fs.readFileSync(`build/${name}`, 'utf8').match(/\b[a-zA-Z_]\w*/g) ?? [],
      );
      const everyUse = words.map((word) => `x.${word};`).join('');
      options = {
        mangleProps,
        mangleCache: transformSync(everyUse, { mangleProps, mangleCache: {} }).mangleCache,
      };
    },
    transform: (code) => transformSync(code, options).code,
  };
}

/** Those that are read for each item. */
const CONSTANTS = [
  'DONE',
  'WAIT',
  'SKIP',
  'FRONT',
  'BACK',
  'CURSOR',
  'IDLE',
  'RUNNING',
  'current',
  'fused',
];

/**
 * V8 does not treat an imported or exported ESM binding as a constant, even in its own module, which
 * turns `item === DONE` into a call. So constants pass from chunk to chunk as copies.
 */
const copyConstants = {
  name: 'copy-constants',
  renderChunk(code, { isEntry }) {
    const copies = [];
    const copied = (list, copy) =>
      list.replace(/\b(\w+)(?: as ([\w$]+))?(?=,|$)/g, (whole, name, alias = name) =>
        CONSTANTS.includes(name) ? copy(name, alias) : whole,
      );
    const withImports = code.replace(/^import \{ (.*) \}( from '\..*';)$/gm, (_, list, rest) => {
      copies.length = 0;
      const imported = copied(list, (name, local) => {
        copies.push(`const ${local} = ${local}$in;`);
        return `${name} as ${local}$in`;
      });
      return [`import { ${imported} }${rest}`, ...copies].join('\n');
    });
    if (isEntry) return withImports;
    return withImports.replace(/^export \{ (.*) \};$/m, (_, list) => {
      copies.length = 0;
      const exported = copied(list, (local, name) => {
        copies.push(`const ${local}$out = ${local};`);
        return `${local}$out as ${name}`;
      });
      return [...copies, `export { ${exported} };`].join('\n');
    });
  },
};

/** ESM re-exports the CommonJS declarations, so a type is the same type in both formats. */
const esmDeclarations = {
  name: 'esm-declarations',
  generateBundle() {
    for (const name of Object.keys(PUBLIC)) {
      const source = `export * from './${name}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.mts`, source });
    }
  },
};

const output = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name]${extension}`,
  chunkFileNames: `[name]${extension}`,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  manualChunks: chunkOf,
});

const code = entries('.js');

// The declarations come first, as they show which names are public.
export default [
  {
    input: entries('.d.ts'),
    external: [/^node:/],
    plugins: [dts(), esmDeclarations],
    output: {
      ...output('.d.cts'),
      manualChunks: (id) =>
        /^(index\.|fn\/|node\/|testing\/)/.test(placeOf(id)) ? undefined : 'shared',
    },
  },
  {
    input: { ...code, 'no-eval/index': code.index + NO_EVAL, 'no-eval/node': code.node + NO_EVAL },
    external: [/^node:/],
    plugins: [withoutFusion, folderIndexes, inlineRows, shortenNames()],
    output: [
      { ...output('.mjs'), format: 'es', plugins: [copyConstants] },
      { ...output('.cjs'), format: 'cjs', generatedCode: { constBindings: true } },
    ],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  },
];
