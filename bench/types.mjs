// What 200 chains cost the compiler, each over a record type of its own.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { upTo } from './support/data.mjs';
import { figure, report } from './support/report.mjs';

const CHAINS = 200;
const FILE = fileURLToPath(new URL('chains.mts', import.meta.url));

const KEEP = '(row) => row.id > 0';
const CHANGE = (n) => `(row) => ({ name: row.name${n} })`;

const STYLES = {
  'methods of `deiter`': [
    "import { from } from 'deiter';",
    (n) => `from(rows${n}).filter(${KEEP}).map(${CHANGE(n)}).reverse().take(3).toArray()`,
  ],
  'steps of `deiter/fn`': [
    "import { filter, map, pipe, reverse, take, toArray } from 'deiter/fn';",
    (n) => `pipe(rows${n}, filter(${KEEP}), map(${CHANGE(n)}), reverse(), take(3), toArray())`,
  ],
  remeda: [
    "import { filter, map, pipe, reverse, take } from 'remeda';",
    (n) => `pipe(rows${n}, filter(${KEEP}), map(${CHANGE(n)}), reverse(), take(3))`,
  ],
};

function instantiationsOf(imports, chain) {
  const chains = upTo(CHAINS).map(
    (n) => `declare const rows${n}: { id: number; name${n}: string }[];
      export const names${n}: { name: string }[] = ${chain(n)};`,
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2023.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) =>
    name === FILE ? [imports, ...chains].join('\n') : ts.sys.readFile(name);
  const program = ts.createProgram([FILE], options, host);
  const errors = program.getSemanticDiagnostics().map((error) => ts.formatDiagnostic(error, host));
  assert.deepEqual(errors.slice(0, 1), []);
  return program.getInstantiationCount();
}

await report('types', [
  {
    caption: `Type instantiations for ${CHAINS} chains of \`filter\`, \`map\`, \`reverse\`, \`take\` and \`toArray\`, in TypeScript ${ts.version}:`,
    rows: [
      ['written as', 'instantiations'],
      ...Object.entries(STYLES).map(([name, style]) => [name, figure(instantiationsOf(...style))]),
    ],
  },
]);
