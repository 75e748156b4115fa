import { dts } from 'rollup-plugin-dts';

// Bundles what tsc wrote to build/. Both entries of a format share one chunk, and so one set of
// classes and settings.
const entries = (extension) => ({
  index: `build/index${extension}`,
  node: `build/node/index${extension}`,
});
const names = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name]${extension}`,
  chunkFileNames: `shared${extension}`,
  minifyInternalExports: false,
});
const common = {
  external: [/^node:/],
  // An import cycle is only a warning to Rollup.
  onwarn(warning) {
    throw new Error(warning.message);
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

export default [
  {
    ...common,
    input: entries('.js'),
    output: [
      { ...names('.mjs'), format: 'es' },
      { ...names('.cjs'), format: 'cjs', generatedCode: { constBindings: true } },
    ],
  },
  {
    external: common.external,
    input: entries('.d.ts'),
    output: names('.d.cts'),
    plugins: [dts(), esmDeclarations],
  },
];
