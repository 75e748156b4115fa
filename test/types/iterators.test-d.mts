import {
  CAPABILITY_TABLE,
  from,
  hasBack,
  hasFront,
  isDoubleEnded,
  range,
  rangeFrom,
  resultCapability,
  seq,
} from 'deiter';
import type {
  AsyncBackward,
  AsyncDoubleEnded,
  AsyncForward,
  Backward,
  CapabilityOf,
  DoubleEnded,
  Forward,
  ResultCapability,
} from 'deiter';
import { a, typeOf } from './expect.mjs';

const both = a<DoubleEnded<number>>();
const forward = a<Forward<number>>();
const backward = a<Backward<number>>();

// The check itself can fail.
typeOf(both).is<DoubleEnded<number>>();
// @ts-expect-error a supertype is not the same type
typeOf(both).is<Forward<number>>();

both satisfies Forward<number> & Backward<number> & IterableIterator<number>;
forward satisfies IterableIterator<number>;
// @ts-expect-error no back
forward satisfies DoubleEnded<number>;
// @ts-expect-error no front
backward satisfies DoubleEnded<number>;
// @ts-expect-error no front
backward satisfies Forward<number>;

both satisfies DoubleEnded<number | string>;
forward satisfies Forward<unknown>;
backward satisfies Backward<unknown>;
// @ts-expect-error covariant only
both satisfies DoubleEnded<1>;

[...forward];
// @ts-expect-error no front
[...backward];
for (const item of both.slice(-3)) typeOf(item).is<number>();
// @ts-expect-error no front
for (const item of both.takeLast(3));

typeOf(both.capability).is<'double-ended'>();
typeOf(forward.capability).is<'forward-only' | 'double-ended'>();
typeOf(backward.capability).is<'backward-only' | 'double-ended'>();
if (isDoubleEnded(forward)) typeOf(forward).is<DoubleEnded<number>>();
else typeOf(forward).is<Forward<number>>();
if (hasBack(forward)) typeOf(forward).is<DoubleEnded<number>>();
if (hasFront(backward)) typeOf(backward).is<DoubleEnded<number>>();
const either = a<Forward<number> | Backward<number>>();
if (hasFront(either)) typeOf(either).is<Forward<number>>();
else typeOf(either).is<Backward<number>>();
const foreign = a<Iterator<string>>();
if (hasBack(foreign)) foreign.nextLast() satisfies IteratorResult<string>;
const asyncForward = a<AsyncForward<number>>();
if (hasBack(asyncForward)) typeOf(asyncForward).is<AsyncDoubleEnded<number>>();

typeOf(a<CapabilityOf<DoubleEnded<1>>>()).is<'double-ended'>();
typeOf(a<CapabilityOf<Generator>>()).is<'forward-only'>();
typeOf(a<CapabilityOf<AsyncBackward<1>>>()).is<'backward-only'>();
typeOf(a<[ResultCapability<'take', 'backward-only'>]>()).is<[never]>();
typeOf(resultCapability('reverse', 'forward-only')).is<'backward-only'>();
typeOf(CAPABILITY_TABLE.findLast['forward-only']).is<null>();

const mixed = a<DoubleEnded<number | string>>();
const isText = (item: unknown): item is string => typeof item === 'string';
typeOf(mixed.filter(isText)).is<DoubleEnded<string>>();
typeOf(mixed.takeLastWhile(isText)).is<Backward<string>>();
typeOf(mixed.findLast(isText)).is<string | undefined>();
typeOf(both.map(String)).is<DoubleEnded<string>>();
typeOf(both.indexed()).is<Forward<[number, number]>>();
typeOf(both.reduce((total, item) => total + item, 0)).is<number>();
typeOf(both.reduceRight((text, item) => text + item, '')).is<string>();
typeOf(both.drain()).is<unknown>();

typeOf(both.flatMap((item) => [`${item}`])).is<DoubleEnded<string>>();
typeOf(both.flatMap(() => new Set(['a']))).is<DoubleEnded<string>>();
typeOf(both.flatMap(() => backward)).is<DoubleEnded<number>>();
typeOf(both.flatMap(() => both)).is<DoubleEnded<number>>();
typeOf(
  both.flatMap(function* () {
    yield true as boolean;
  }),
).is<DoubleEnded<boolean>>();
typeOf(both.flatMap((value) => ({ next: () => ({ value, done: false }) }))).is<
  DoubleEnded<number>
>();
// @ts-expect-error a string is not flattened
both.flatMap((item) => `${item}`);

typeOf(both.some(Boolean)).is<boolean>();
typeOf(both.every(Boolean, {})).is<boolean>();
typeOf(both.every(Boolean, undefined, 5)).is<boolean | undefined>();
both.forEach(function (item, index, memo) {
  typeOf(this).is<Date>();
  typeOf(memo).is<readonly number[]>();
}, new Date());

typeOf(backward.tee()).is<[Backward<number>, Backward<number>]>();
typeOf(both.tee(1)).is<[DoubleEnded<number>]>();
typeOf(both.tee(a<number>())).is<DoubleEnded<number>[]>();
type Maybe = number | undefined;
typeOf(both.unpack(2, 1)).is<[Maybe, Maybe, DoubleEnded<number>, Maybe]>();
typeOf(both.unpack(a<number>(), 99)[0]).is<Maybe | DoubleEnded<number>>();

function lastTwo<T>(items: Backward<T>): T[] {
  return items.filter(Boolean).takeLast(2).toArray();
}
typeOf(lastTwo(range(0, 9))).is<number[]>();

// prettier-ignore
typeOf(range(0, 9)
  .map((x) => [x]).flatMap((x) => x).filter((x) => x > 0).reverse().drop(1).dropLast(1).slice(1).tap(String).buffered().borrow()
  .map((x) => ({ x })).map(({ x }) => x).take(9).indexed().map(([, x]) => x).chunks(2).flatMap((x) => x).reverse().buffered().drop(1)
  .map((x) => [x]).flatMap((x) => x).filter((x) => x > 0).reverse().drop(1).dropLast(1).slice(1).tap(String).buffered().borrow()
  .map((x) => ({ x })).map(({ x }) => x).take(9).indexed().map(([, x]) => x).chunks(2).flatMap((x) => x).reverse().buffered().drop(1)
  .map((x) => [x]).flatMap((x) => x).filter((x) => x > 0).reverse().drop(1).dropLast(1).slice(1).tap(String).takeLast(3).map(String),
).is<Backward<string>>();

typeOf(range(0, 9).entries()).is<DoubleEnded<[number, number]>>();
typeOf(range(0, 9).zipWith('ab')).is<DoubleEnded<[number, string]>>();
typeOf(range(0, 9).zipWith(new Set(['a']), (n, text) => text.repeat(n))).is<DoubleEnded<string>>();
typeOf(range(0, 9).intersperse(',').first()).is<number | string | undefined>();
typeOf(range(0, 9).scan((text, n) => text + n, '')).is<Forward<string>>();
typeOf(range(0, 9).chunksLast(2)).is<Backward<number[]>>();
typeOf(range(0, 9).pipe((numbers) => numbers.takeLast(1))).is<Backward<number>>();
typeOf(seq([1]).pipe((numbers) => numbers.iter())).is<DoubleEnded<number>>();
seq([1])
  .zipWith([1])
  .zipWith('a')
  .zipWith(seq([1]));
// @ts-expect-error a seq cannot read an iterator twice
seq([1]).zipWith(range(0, 1));
range(0, 1).toAsync().zipWith(range(0, 1).toAsync());
// @ts-expect-error an async partner
range(0, 1).zipWith(range(0, 1).toAsync());

typeOf(from([[1], new Set(['a'])]).flat()).is<DoubleEnded<number | string>>();
typeOf(
  from([range(0, 1).toAsync()])
    .toAsync()
    .flat()
    .toArray(),
).is<Promise<number[]>>();
// @ts-expect-error numbers are not iterable
from([1]).flat();
// @ts-expect-error strings are not flattened
from(['a']).flat();
typeOf(from([1]).sum()).is<number>();
typeOf(from([1]).toAsync().sum()).is<Promise<number>>();
// @ts-expect-error not numbers
from(['1']).sum();

typeOf(range(0, 9).peekable().peekLast()).is<number | undefined>();
typeOf(rangeFrom(0).toAsync().peekable().peek()).is<Promise<number | undefined>>();
// @ts-expect-error no back
rangeFrom(0).peekable().peekLast();
// @ts-expect-error no front
range(0, 9).takeLast(1).peekable().peek();
