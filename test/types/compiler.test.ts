import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { compile, ROOT } from '../support/compiler';
import { EVERY_CELL, EXPECTED_TABLE, ITERATOR_ONLY, spelledCall, STEPS } from '../support/helpers';
import { B, D, F } from '../support/sources';

const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const NAMES = { [D]: 'DoubleEnded', [F]: 'Forward', [B]: 'Backward' };

const AS_BUILT = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ['node'],
  skipLibCheck: true,
};

/** What an editor shows for each variable that a file declares. */
function hovers(program, file) {
  const checker = program.getTypeChecker();
  return program
    .getSourceFile(path.join(ROOT, file))
    .statements.filter(ts.isVariableStatement)
    .map(({ declarationList }) =>
      checker.typeToString(checker.getTypeAtLocation(declarationList.declarations[0])),
    );
}

test('the type tests compile', () => {
  const files = fs.readdirSync(__dirname).filter((name) => name.endsWith('.test-d.mts'));
  expect(files).toContain('iterators.test-d.mts');
  expect(
    compile(Object.fromEntries(files.map((name) => [`test/types/${name}`, null]))).errors,
  ).toEqual([]);
});

test('the type tests compile without strictNullChecks too, in good time', () => {
  // In a process of its own, as nothing can interrupt the compiler in this one.
  const tsc = [require.resolve('typescript/bin/tsc'), '--project', 'loose.tsconfig.json'];
  expect(
    spawnSync(process.execPath, tsc, { cwd: __dirname, encoding: 'utf8', timeout: 100_000 }),
  ).toMatchObject({ status: 0, stdout: '' });
});

test.each([{ strictNullChecks: false }, { strict: false }])(
  'no ✗ method compiles with %j',
  (options) => {
    const refused = EVERY_CELL.filter(([, , cell]) => cell === null);
    const lines = refused.map(
      ([helper, ends]) => `(undefined! as deiter.${NAMES[ends]}<number>).${helper};`,
    );
    const text = ["import type * as deiter from 'deiter';", ...lines].join('\n');
    expect(compile({ 'test/types/loose.mts': text }, options).errors).toEqual(
      refused.map(([helper]) => expect.stringContaining(`Property '${helper}' does not exist`)),
    );
  },
);

test('the inference test names every export that takes a callback or a source', () => {
  const TAKE_NEITHER = `range rangeFrom repeat graphemes lines split meet resultCapability configure
    CAPABILITY_TABLE flat intersperse reverse buffered slice indexed entries stepBy take takeLast drop
    dropLast chunks chunksLast windows windowsLast peekable borrow tee splitAt nextN nextLastN unpack
    toArray join count includes at first last`.split(/\s+/);
  const takers = (entry) =>
    Object.keys(jest.requireActual(`../../src/${entry}`)).filter(
      (name) => !TAKE_NEITHER.includes(name),
    );
  const names = [
    ...['index', 'node', 'testing'].flatMap(takers),
    ...takers('fn').map((name) => `fn.${name}`),
  ];
  const tested = read('test/types/inference.test-d.mts');
  expect(names.filter((name) => !new RegExp(`[( ]${name}[()]`).test(tested))).toEqual([]);
});

test.each([
  ['iterators', (name) => name, () => true],
  ['seqs', (name) => `${name}Seq`, (helper) => !ITERATOR_ONLY.includes(helper)],
  ['async iterators', (name) => `Async${name}`, () => true],
])('every cell of the table holds for %s in the compiler, by name', (_, named, has) => {
  const lines = [`import type { ${Object.values(NAMES).map(named).join(', ')} } from 'deiter';`];
  const expected = [];
  for (const [helper, capability, cell] of EVERY_CELL) {
    const subject = `(undefined! as ${named(NAMES[capability])}<${helper === 'flat' ? 'number[]' : 'number'}>)`;
    if (cell === null || !has(helper)) {
      lines.push('// @ts-expect-error', `${subject}.${helper};`);
      continue;
    }
    const call = `${subject}.${spelledCall(helper)}${['tee', 'splitAt'].includes(helper) ? '[1]' : ''}`;
    lines.push(cell === 'value' ? `${call};` : `const made${expected.length} = ${call};`);
    if (cell !== 'value')
      expected.push(helper === 'toAsync' ? `Async${NAMES[cell]}` : named(NAMES[cell]));
  }
  const { program, errors } = compile({ 'test/types/cells.mts': lines.join('\n') });
  expect(errors).toEqual([]);
  expect(hovers(program, 'test/types/cells.mts').map((type) => type.split('<')[0])).toEqual(
    expected,
  );
});

describe('the steps of deiter/fn', () => {
  const cells = EVERY_CELL.filter(([helper]) => STEPS.includes(helper));
  const compiled = (chosen, options) => {
    const calls = chosen.map(([helper, capability], n) => {
      const source = `undefined! as fn.Plain${NAMES[capability]}<${helper === 'flat' ? 'number[]' : 'number'}>`;
      const step = `fn.${spelledCall(helper)}`;
      return `const made${n} = fn.pipe(${source}, ${step})${['tee', 'splitAt'].includes(helper) ? '[1]' : ''};`;
    });
    return compile(
      {
        'test/types/steps.mts': ["import * as fn from 'deiter/fn';", ...calls].join('\n'),
      },
      options,
    );
  };

  test('give the ends that the table says', () => {
    const lazy = cells.filter(([, , cell]) => cell in NAMES);
    const { program, errors } = compiled([
      ...lazy,
      ...cells.filter(([, , cell]) => cell === 'value'),
    ]);
    expect(errors).toEqual([]);
    const names = hovers(program, 'test/types/steps.mts').map((type) => type.split('<')[0]);
    expect(names.slice(0, lazy.length)).toEqual(lazy.map(([, , cell]) => `Plain${NAMES[cell]}`));
  });

  test.each([true, false])(
    'that cannot work are named, with the way out (strictNullChecks: %s)',
    (strictNullChecks) => {
      const refused = cells.filter(([, , cell]) => cell === null);
      const messages = compiled(refused, { strictNullChecks }).errors.filter((error) =>
        error.includes('TS2345'),
      );
      expect(messages).toEqual(
        refused.map(([helper, capability]) =>
          expect.stringMatching(
            `"${helper}\\(\\) needs a ${capability === F ? 'back' : 'front'}. (Use .*, or a|A)dd buffered\\(\\) before it."`,
          ),
        ),
      );
    },
  );
});

test('generic code compiles for every helper that works on all three capabilities', () => {
  const KINDS = [
    ['Iter', 'method'],
    ['AsyncIter', 'method'],
    ['Iter', 'step'],
    ['PlainIter', 'step'],
  ];
  const lines = [
    "import type { AsyncIter, Capability, Iter } from 'deiter';",
    "import type { PlainIter } from 'deiter/fn';",
    "import * as fn from 'deiter/fn';",
  ];
  const expected = [];
  for (const [helper, row] of Object.entries(EXPECTED_TABLE)) {
    if (Object.values(row).includes(null)) continue;
    for (const [kind, form] of KINDS) {
      if (form === 'step' && !STEPS.includes(helper)) continue;
      const item = { flat: 'T[]', sum: 'number', includes: 'number' }[helper] ?? 'T';
      const call = spelledCall(helper);
      const made = `${form === 'step' ? `fn.pipe(it, fn.${call})` : `it.${call}`}${helper === 'tee' ? '[1]' : ''}`;
      const name = `${helper}_${form}_${kind}`;
      lines.push(`function ${name}<T, C extends Capability>(it: ${kind}<${item}, C>) {`);
      if (row[F] === F) {
        const family = helper === 'toAsync' ? 'AsyncIter' : form === 'step' ? 'PlainIter' : kind;
        lines.push(`${made} satisfies ${family}<unknown, C>;`);
      }
      lines.push(`return ${made}; }`);
      if (row[D] === 'value') continue;
      for (const capability of [D, F, B]) {
        const given = `${kind}<${helper === 'flat' ? 'number[]' : 'number'}, '${capability}'>`;
        const result = `${name}<number, '${capability}'>(undefined! as ${given})`;
        lines.push(
          `const result${expected.length} = ${result};`,
          `const ends${expected.length} = result${expected.length}.capability;`,
        );
        expected.push([name, row[capability]]);
      }
    }
  }
  const { program, errors } = compile({ 'test/types/generic-table.mts': lines.join('\n') });
  expect(errors).toEqual([]);
  const types = hovers(program, 'test/types/generic-table.mts').filter((_, at) => at % 2 === 1);
  const weakest = (type) => [F, B, D].find((capability) => type.includes(capability));
  expect(types.map((type, at) => [expected[at][0], weakest(type)])).toEqual(expected);
});

test.each([
  ['method', 'src/api/methods.ts', 'src/helpers/index.ts', '{ reverse }', '{ reverse as other }'],
  ['step', 'src/fn/every-row.ts', 'src/fn/index.ts', '  reverse,', ''],
])('the build fails if a row lacks its %s', (_, check, file, old, replacement) => {
  const files = { [file]: read(file).replace(old, replacement), [check]: null };
  expect(compile(files, AS_BUILT).errors).toContainEqual(expect.stringContaining('reverse'));
});

test("the compiler's messages are those that the manual explains", () => {
  const text = `import { type Capability, concat, from, fromAsync, type Iter, merge, range, rangeFrom, zip } from 'deiter';
    rangeFrom(0).last();
    range(0, 1).takeLast(1).take(1);
    [...range(0, 1).takeLast(1)];
    <C extends Capability>(items: Iter<number, C>) => items.take(1);
    from(['a']).sum();
    concat([1], fromAsync([1]));
    merge([1], () => 0);
    zip(range(0, 1), range(0, 1));
    concat(rangeFrom(0), range(0, 1).takeLast(1));`;
  const table = read('docs/extending.md').split("compiler's messages")[1];
  const patterns = [...table.matchAll(/^\| `(.*?)`/gm)].map(([, message]) =>
    expect.stringMatching(message.replace(/[[\]().]/g, '\\$&').replaceAll('…', '.*')),
  );
  expect(compile({ 'test/types/messages.mts': text }).errors).toEqual(patterns);
});

test('inputs with no end in common are refused in so many words', () => {
  const text = `import { concat, concatAsync, merge, mergeAsync, range, rangeFrom } from 'deiter';
    const [front, back] = [rangeFrom(0), range(0, 1).takeLast(1)];
    concat(front, back);
    concatAsync(front, back);
    merge([front, back], () => 0);
    mergeAsync([front, back], () => 0);`;
  const { errors } = compile({ 'test/types/unshared.mts': text });
  const refusals = errors.filter((error) => error.split('\n')[0].includes('no shared end'));
  const lines = refusals.map((error) => Number(/\((\d+),/.exec(error)[1]));
  expect(new Set(lines)).toEqual(new Set([3, 4, 5, 6]));
});

test('using works where the lib has it', () => {
  const text =
    "import { range } from 'deiter'; using a = range(0, 1); await using b = a.toAsync();";
  expect(compile({ 'test/types/using.mts': text }).errors).toEqual([]);
});

test('iterators fit the built-in types, where the lib has them', () => {
  const text = `import { range, rangeFrom } from 'deiter';
    export const both: IteratorObject<number> = range(0, 3);
    export const front: IteratorObject<number, undefined> = rangeFrom(0).map((x) => x);
    export const later: AsyncIteratorObject<number> = range(0, 3).toAsync();
    // @ts-expect-error no front
    export const back: IteratorObject<number> = range(0, 3).takeLast(1);`;
  const files = { 'test/types/built-in.mts': text };
  for (const lib of ['es2022', 'esnext']) {
    expect(compile(files, { lib: [`lib.${lib}.d.ts`] }).errors).toEqual([]);
  }
});

test('changing a cell of the table changes the types', () => {
  const table = read('src/capability.ts').replace(
    'indexed: row(F, F, null)',
    'indexed: row(D, null, null)',
  );
  const { program, errors } = compile(
    {
      'src/capability.ts': table,
      'test/types/changed.ts':
        "import { range } from '../../src'; const a = range(0, 1).indexed(); a.take(1).indexed;",
    },
    AS_BUILT,
  );
  expect(hovers(program, 'test/types/changed.ts')).toEqual(['DoubleEnded<[number, number]>']);
  expect(errors).toEqual([
    expect.stringContaining("Property 'indexed' does not exist on type 'Forward<"),
  ]);
});

describe('the public declarations', () => {
  const printer = ts.createPrinter({ removeComments: true });
  const signatures = () =>
    ['index', 'fn', 'node', 'testing', 'shared']
      .map((name) =>
        ts.createSourceFile(`${name}.d.ts`, read(`dist/${name}.d.cts`), ts.ScriptTarget.Latest),
      )
      .map((file) => `// ${file.fileName}\n${printer.printFile(file)}`)
      .join('\n');

  test('have no any', () => expect(signatures()).not.toMatch(/(?<!")\bany\b/));

  // Programs depend on these. Update with `npm test -- -u`, and only by adding.
  test('match the snapshot', () => expect(signatures()).toMatchSnapshot());
});
