import {
  blobLines,
  concat,
  concatAsync,
  doubleEnded,
  from,
  fromAsync,
  fromEnds,
  merge,
  mergeAsync,
  range,
  rangeFrom,
  repeat,
  seq,
  zip,
} from 'deiter';
import type {
  AsyncDoubleEnded,
  LineWithOffsets,
  Backward,
  BackwardSeq,
  DoubleEnded,
  DoubleEndedSeq,
  Forward,
  ForwardSeq,
} from 'deiter';
import { fileLines } from 'deiter/node';
import { a, typeOf } from './expect.mjs';

type Pull = () => IteratorResult<number>;
const backward = a<Backward<number>>();

typeOf(from([1])).is<DoubleEnded<number>>();
typeOf(from([1, 2] as const)).is<DoubleEnded<1 | 2>>();
typeOf(from('a')).is<DoubleEnded<string>>();
typeOf(from(new BigInt64Array())).is<DoubleEnded<bigint>>();
typeOf(from({ length: 1, 0: 'a' })).is<DoubleEnded<string>>();
typeOf(from(new Map([[1, 'a']]))).is<Forward<[number, string]>>();
typeOf(from(a<Generator<number, string>>())).is<Forward<number>>();
typeOf(from(a<number[] | Set<number>>())).is<Forward<number>>();
typeOf(from(a<{ next: Pull }>())).is<Forward<number>>();
typeOf(from(a<{ nextLast: Pull }>())).is<Backward<number>>();
typeOf(from(a<{ next: Pull; nextLast: Pull }>())).is<DoubleEnded<number>>();
typeOf(from(range(0, 1))).is<DoubleEnded<number>>();
typeOf(from(backward)).is<Backward<number>>();
typeOf(from(seq([1]).takeLast(1))).is<Backward<number>>();
type Unchecked = ReturnType<typeof JSON.parse>;
typeOf(from(JSON.parse('[]')).toArray()).is<Unchecked[]>();
typeOf(concat(JSON.parse('[]'), [1]).last()).is<Unchecked>();
typeOf(seq(JSON.parse('[]')).toArray()).is<Unchecked[]>();
typeOf(seq(() => JSON.parse('[]')).toArray()).is<Unchecked[]>();
typeOf(zip([JSON.parse('[]'), [1]]).toArray()).is<[Unchecked, number][]>();
typeOf(await fromAsync(JSON.parse('[]')).toArray()).is<Unchecked[]>();
typeOf(await concatAsync(JSON.parse('[]')).toArray()).is<Unchecked[]>();
// @ts-expect-error not a source
from(1);
// @ts-expect-error needs fromAsync
from(a<AsyncGenerator<number>>());

typeOf(range(0, 9, 2)).is<DoubleEnded<number>>();
typeOf(range(0, 9, { count: 3, inclusive: true })).is<DoubleEnded<number>>();
typeOf(range(0n, 9n, { step: 2n })).is<DoubleEnded<bigint>>();
typeOf(range(1, 9, (x) => x * 2)).is<Forward<number>>();
typeOf(range(1, 9, { step: (x) => x * 2 })).is<Forward<number>>();
typeOf(range(1n, 9n, (x) => x * 2n)).is<Forward<bigint>>();
typeOf(range(1, 9, a<number | ((x: number) => number)>())).is<Forward<number>>();
typeOf(range(1, 9, { step: a<number | ((x: number) => number)>() })).is<Forward<number>>();
typeOf(range(0n, Infinity)).is<Forward<bigint>>();
typeOf(rangeFrom(0n)).is<Forward<bigint>>();
// @ts-expect-error no end
range(9);
// @ts-expect-error numbers mixed with BigInts
range(0, 9n);

typeOf(repeat('a')).is<DoubleEnded<string>>();
const letters = doubleEnded(function* (context, count: number) {
  while (count-- > 0) yield context.method as string;
});
typeOf(letters(2)).is<DoubleEnded<string>>();
// @ts-expect-error wrong argument
letters('2');

typeOf(concat([1], 'a')).is<DoubleEnded<number | string>>();
typeOf(concat([1], new Set([2]))).is<Forward<number>>();
typeOf(concat(range(0, 1), backward)).is<Backward<number>>();
typeOf(concat(...a<number[][]>())).is<DoubleEnded<number>>();
typeOf(concat()).is<DoubleEnded<never>>();
// @ts-expect-error no shared end
concat(rangeFrom(0), backward);

typeOf(zip([[1], from('a')])).is<Forward<[number, string]>>();
typeOf(zip([[1], ['a']], { mode: 'strict' })).is<Forward<[number, string]>>();
typeOf(zip([[1], ['a']], { mode: 'longest' })).is<
  Forward<[number | undefined, string | undefined]>
>();
typeOf(zip(a<number[][]>())).is<Forward<number[]>>();
typeOf(zip(a<Set<number[]>>())).is<Forward<number[]>>();
// @ts-expect-error no front
zip([[1], backward]);
// @ts-expect-error a string needs from()
zip([[1], 'a']);

typeOf(seq([1]).map(String)).is<DoubleEndedSeq<string>>();
typeOf(seq('a')).is<DoubleEndedSeq<string>>();
typeOf(seq(new Set([1])).reverse()).is<BackwardSeq<number>>();
typeOf(seq(() => range(0, 9)).iter()).is<DoubleEnded<number>>();
typeOf(seq(() => a<Generator<number>>())).is<ForwardSeq<number>>();
typeOf(seq(seq([1]))).is<DoubleEndedSeq<number>>();
seq([1]) satisfies ForwardSeq<unknown> & BackwardSeq<unknown>;
// @ts-expect-error one-shot
seq(range(0, 9));
[...seq([1]).take(1)];
// @ts-expect-error no front
[...seq([1]).takeLast(1)];

const cursors = { forward: () => [1], backward: () => a<Generator<number>>() };
typeOf(fromEnds({ ...cursors, compare: (x, y) => x - y })).is<DoubleEnded<number>>();
typeOf(fromEnds({ ...cursors, key: (x) => x })).is<DoubleEnded<number>>();
fromEnds({ ...cursors, compare: (x, y) => x - y, key: (x) => x.toFixed() });
// @ts-expect-error no way to tell when the ends meet
fromEnds({ ...cursors });
// @ts-expect-error a key is a primitive
fromEnds({ ...cursors, key: (x) => [x] });

typeOf(fileLines('app.log', { onInvalid: 'replace' })).is<DoubleEnded<string>>();
// @ts-expect-error unknown strategy
fileLines('app.log', { onInvalid: 'ignore' });
typeOf(fileLines(0, { offsets: true })).is<DoubleEnded<LineWithOffsets>>();
typeOf(fileLines('app.log', { offsets: a<boolean>() })).is<DoubleEnded<string | LineWithOffsets>>();
typeOf(fileLines('app.log', { sortedBy: (text) => text.slice(0, 9), from: 'a' })).is<
  DoubleEnded<string>
>();
typeOf(['a.log'].map((path) => fileLines(path))).is<DoubleEnded<string>[]>();
const blob = { size: 1, slice: () => ({ arrayBuffer: async () => new ArrayBuffer(1) }) };
typeOf(blobLines(blob, { offsets: true })).is<AsyncDoubleEnded<LineWithOffsets>>();
// @ts-expect-error no size
blobLines({ slice: blob.slice });

typeOf(merge([[1], range(0, 1)], (x, y) => x - y)).is<DoubleEnded<number>>();
typeOf(merge([[1], new Set([1])], (x, y) => x - y)).is<Forward<number>>();
typeOf(
  merge(
    ['a'].map((path) => fileLines(path)),
    (x, y) => x.localeCompare(y),
  ),
).is<DoubleEnded<string>>();
typeOf(mergeAsync([[1], range(0, 1).toAsync()], async (x, y) => x - y)).is<
  AsyncDoubleEnded<number>
>();
merge([range(0, 1), backward], (x, y) => x - y);
// @ts-expect-error no shared end
merge([rangeFrom(0), backward], (x, y) => x - y);
// @ts-expect-error needs mergeAsync
merge([range(0, 1).toAsync()], () => 0);

const twoCursors = { forward: () => [1], backward: () => [1] };
typeOf(fromEnds({ ...twoCursors, size: 1 })).is<DoubleEnded<number>>();
// @ts-expect-error it cannot tell where the ends meet
fromEnds({ ...twoCursors });
