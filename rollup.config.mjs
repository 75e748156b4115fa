import path from 'node:path';
import { dts } from 'rollup-plugin-dts';

// Bundles what tsc wrote to build/. Both entries of a format share one chunk, and so one set of
// classes and settings.
const entries = (extension) => ({
  index: `build/index${extension}`,
  node: `build/node/index${extension}`,
});
const names = (dir, extension) => ({
  dir,
  entryFileNames: `[name]${extension}`,
  chunkFileNames: `shared${extension}`,
  minifyInternalExports: false,
  manualChunks: (id) => (/build[\\/](node[\\/]|index\.)|^node:/.test(id) ? undefined : 'shared'),
});
const common = {
  external: [/^node:/],
  // An import cycle is only a warning to Rollup.
  onwarn(warning) {
    throw new Error(warning.message);
  },
};

/**
 * V8 does not treat an exported ESM binding as a constant, even in its own module, which turns
 * `item === DONE` into a call. So the internals that `deiter/node` needs are exported as copies.
 */
const exportCopies = {
  name: 'export-copies',
  generateBundle(_options, { 'shared.mjs': shared, 'node.mjs': node }) {
    const internals = node.importedBindings['shared.mjs'];
    const copies = internals.map((name) => `const ${name}$ = ${name};`);
    const exported = shared.exports.map((name) =>
      internals.includes(name) ? `${name}$ as ${name}` : name,
    );
    shared.code = shared.code.replace(/^export \{.*\};$/m, () =>
      [...copies, `export { ${exported.join(', ')} };`].join('\n'),
    );
  },
};

/** ESM re-exports the CommonJS declarations, so a type is the same type in both formats. */
const esmDeclarations = {
  name: 'esm-declarations',
  generateBundle() {
    for (const name of Object.keys(entries(''))) {
      const source = `export * from './${name}.cjs';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.mts`, source });
    }
  },
};

/** Decides what `src/api` gets when it imports fusion. */
const fusionFrom = (file) => ({
  name: 'fusion-from',
  resolveId: (id) => (id === '../fusion' ? path.resolve(file) : null),
});

const code = (dir, plugin) => ({
  ...common,
  input: entries('.js'),
  plugins: [plugin],
  output: [
    { ...names(dir, '.mjs'), format: 'es', plugins: [exportCopies] },
    { ...names(dir, '.cjs'), format: 'cjs', generatedCode: { constBindings: true } },
  ],
});

export default [
  code('dist', fusionFrom('build/fusion/index.js')),
  code('dist/no-eval', fusionFrom('build/api/unfused.js')),
  {
    external: common.external,
    input: entries('.d.ts'),
    output: names('dist', '.d.cts'),
    plugins: [dts(), esmDeclarations],
  },
];
