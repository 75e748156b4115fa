// Assembles the search's kernel. The result is kept in src/, so that the source runs with no build.
import fs from 'node:fs';
import loadWabt from 'wabt';

const FOLDER = new URL('../src/lines/search/', import.meta.url);

const wabt = await loadWabt();
const kernel = wabt.parseWat('kernel.wat', fs.readFileSync(new URL('kernel.wat', FOLDER), 'utf8'));
kernel.validate();
const rows = `${kernel.toBinary({}).buffer.join(', ')},`.match(/\S.{0,96},/g);

fs.writeFileSync(
  new URL('kernel-bytes.ts', FOLDER),
  `// Assembled from kernel.wat by \`npm run build\`. Do not edit it.
// prettier-ignore
export const KERNEL_BYTES: readonly number[] = [
${rows.map((row) => `  ${row}`).join('\n')}
];
`,
);
