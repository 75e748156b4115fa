import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { compile, ROOT } from '../support/compiler';

const page = fs.readFileSync(path.join(ROOT, 'docs/reference.md'), 'utf8');
const blocks = [...page.matchAll(/^```text\n(.*?)^```/gms)].map(([, block]) => block);

test('the hand-written signatures can be called as they are printed', () => {
  const CALLS = {
    from: ['<Set<number>>(set)', '<Set<number>>(set, { size: 3 })', '<number[]>([1], {})'],
    fromAsync: ['<typeof stream>(stream)', '<Set<number>>(set, { size: 3, signal })'],
    concat: ['<number[][]>([1], [2])', '<[number[], Set<number>]>([1], set)'],
    concatAsync: ['<[number[], typeof stream]>([1], stream)'],
    merge: ['<number[]>([[1], [2]], (a, b) => a - b)'],
    mergeAsync: ['<typeof stream>([stream], async (a, b) => a - b, { signal })'],
  };
  const script = fs.readFileSync(path.join(ROOT, 'scripts/docs/reference.mjs'), 'utf8');
  expect([...script.matchAll(/^ {2}(\w+): `\1</gm)].map(([, name]) => name)).toEqual(
    Object.keys(CALLS),
  );

  const text = `import * as deiter from 'deiter';
    import type { AsyncBackward, AsyncDoubleEnded, AsyncForward, Backward, DoubleEnded, Forward } from 'deiter';
    import type { ItemOf } from 'deiter/fn';
    type Source<T> = Iterable<T>;
    type AsyncSource<T> = Iterable<T> | AsyncIterable<T>;
    type AsyncItemOf<S> = S extends AsyncIterable<infer T> ? T : ItemOf<S>;
    declare const set: Set<number>, stream: AsyncIterable<number>, signal: AbortSignal;
    declare function fits<Printed>(printed: Printed, real: NoInfer<Printed>): void;`;
  const checks = Object.entries(CALLS).flatMap(([name, calls]) => [
    `declare function ${blocks.find((block) => block.startsWith(`${name}<`))}`,
    ...calls.map((call) => `fits(${name}${call}, deiter.${name}${call});`),
  ]);
  const files = { 'test/docs/signatures.mts': [text, ...checks].join('\n') };
  expect(compile(files, { types: ['node'], skipLibCheck: true }).errors).toEqual([]);
});

test('it explains the names that its signatures use, and no others', () => {
  const BUILT_IN =
    `AbortSignal Awaited Exclude Iterable Iterator Partial Promise PromiseLike`.split(' ');
  const [used, parameters] = [new Set(), new Set(['T'])];
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) used.add(node.typeName.text);
    if (ts.isTypeParameterDeclaration(node)) parameters.add(node.name.text);
    node.forEachChild(visit);
  };
  visit(
    ts.createSourceFile('all.ts', `interface All {\n${blocks.join('')}}`, ts.ScriptTarget.Latest),
  );

  const namesIn = (table) =>
    [...table.matchAll(/^\|(.*?)\|/gm)].flatMap(([, cell]) => cell.match(/(?<=`)[A-Z]\w+/g) ?? []);
  const [exported, hidden] = page.split('## Types')[1].split('not exported').map(namesIn);
  const known = [...BUILT_IN, ...parameters, ...exported, ...hidden, 'Iter', 'AsyncIter'];
  expect([...used].filter((name) => !known.includes(name))).toEqual([]);
  expect(hidden.filter((name) => !used.has(name))).toEqual([]);
});
