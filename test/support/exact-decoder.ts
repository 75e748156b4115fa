import { buildSync } from 'esbuild';

// @exodus/bytes follows the WHATWG standard exactly. It is ESM only, and Jest loads CommonJS.
const { outputFiles } = buildSync({
  entryPoints: ['@exodus/bytes/encoding.js'],
  absWorkingDir: __dirname,
  bundle: true,
  format: 'cjs',
  platform: 'node',
  write: false,
});
const loaded = { exports: {} };
new Function('module', 'require', outputFiles[0].text)(loaded, jest.requireActual);

export const { TextDecoder } = loaded.exports;
