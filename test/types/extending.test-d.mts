import { adapt, concat, from, fromAsync, range, rangeFrom, seq } from 'deiter';
import type {
  AsyncDoubleEnded,
  AsyncForward,
  AsyncIter,
  Backward,
  Capability,
  DoubleEnded,
  DoubleEndedSeq,
  Forward,
  Iter,
} from 'deiter';
import * as fn from 'deiter/fn';
import { type FollowOptions, followLines } from 'deiter/node';
import { checkIterator } from 'deiter/testing';
import { a, typeOf } from './expect.mjs';

interface List<T> extends ArrayLike<T>, Iterable<T> {}
interface Linked<T> extends Iterable<T> {
  readonly length: number;
}

typeOf(from(a<List<string>>())).is<DoubleEnded<string>>();
typeOf(fromAsync(a<List<string>>())).is<AsyncDoubleEnded<string>>();
typeOf(concat(a<List<string>>(), ['a'])).is<DoubleEnded<string>>();
typeOf(seq(a<List<string>>())).is<DoubleEndedSeq<string>>();
typeOf(fn.from(a<List<string>>())).is<fn.PlainDoubleEnded<string>>();
typeOf(from(a<Linked<string>>())).is<Forward<string>>();
typeOf(from({ length: 1, [Symbol.iterator]: () => ['a'].values() })).is<Forward<string>>();
const lastOf = <T,>(list: List<T>): T | undefined => from(list).last();

typeOf(from(new Set([1]), { size: 1 })).is<Forward<number>>();
typeOf(fromAsync(new Set([1]), { size: 1 })).is<AsyncForward<number>>();
// @ts-expect-error not a number
from(new Set([1]), { size: '1' });

declare const next: () => Promise<IteratorResult<number>>;
typeOf(fromAsync({ next, nextLast: next, return: async () => ({ done: true }) })).is<
  AsyncDoubleEnded<number>
>();
typeOf(fromAsync({ next, return: next })).is<AsyncForward<number>>();

const pairwise = <T, C extends Capability>(items: Iter<T, C>): Iter<[T, T], C> =>
  adapt(items, (input) => ({
    next() {
      const [a, b] = [input.next(), input.next()];
      if (a.done || b.done) return { done: true, value: undefined };
      return { done: false, value: [a.value, b.value] };
    },
    nextLast() {
      const last = input.nextLast();
      return last.done ? last : { value: [last.value, last.value] };
    },
  }));
const texts = <C extends Capability>(items: AsyncIter<number, C>): AsyncIter<string, C> =>
  adapt(items, (input) => ({
    async next() {
      const result = await input.next();
      return result.done
        ? { done: true, value: undefined }
        : { done: false, value: result.value.toFixed() };
    },
    nextLast: () => ({ done: true, value: undefined }),
  }));

declare const text: () => IteratorResult<string>;
const both = () => ({ next: text, nextLast: text });
typeOf(adapt(range(0, 1), both)).is<DoubleEnded<string>>();
typeOf(adapt(rangeFrom(0), both)).is<Forward<string>>();
typeOf(adapt(range(0, 1), () => ({ nextLast: text }))).is<Backward<string>>();
// @ts-expect-error no shared end
adapt(rangeFrom(0), () => ({ nextLast: text }));
typeOf(
  adapt(range(0, 1), function* (input) {
    for (const x of input) yield x.toFixed();
  }),
).is<Forward<string>>();
typeOf(
  adapt(fromAsync([1]), async function* (input) {
    for await (const x of input) yield x.toFixed();
  }),
).is<AsyncForward<string>>();
typeOf(
  adapt(fromAsync([1]), (input) => ({
    next: () => input.nextLast(),
    nextLast: () => input.next(),
  })),
).is<AsyncDoubleEnded<number>>();
typeOf(
  adapt(range(0, 1), (input) => ({
    next() {
      const { done, value } = input.next();
      return done ? { done, value } : { done: false, value: value.toFixed() };
    },
  })),
).is<Forward<string>>();

typeOf(fn.adapt([1], both)).is<fn.PlainDoubleEnded<string>>();
typeOf(
  fn.adapt([1], function* (input) {
    for (const x of input) yield x.toFixed();
  }),
).is<fn.PlainForward<string>>();
typeOf(fn.adapt([1], () => ({ nextLast: text }))).is<fn.PlainBackward<string>>();
// @ts-expect-error no shared end
fn.adapt(new Set([1]), () => ({ nextLast: text }));

const same = <T, C extends Capability>(items: Iter<T, C>): Iter<T, C> =>
  adapt(items, (input) => input);
const sameAsync = <C extends Capability>(items: AsyncIter<number, C>): AsyncIter<number, C> =>
  adapt(items, (input) => input);
const samePlain = <T, C extends Capability>(items: fn.PlainIter<T, C>): fn.PlainIter<T, C> =>
  fn.adapt(items, (input) => input);
typeOf(same(range(0, 1)).last()).is<number | undefined>();
// @ts-expect-error no back
same(rangeFrom(0)).last();
typeOf(sameAsync(fromAsync([1])).last()).is<Promise<number | undefined>>();
typeOf(fn.pipe(fn.range(0, 1), samePlain, fn.last())).is<number | undefined>();
// @ts-expect-error no back
fn.pipe(fn.rangeFrom(0), samePlain, fn.last());

const options: FollowOptions = { last: 1 };
typeOf(followLines('', options)).is<AsyncForward<string>>();
typeOf(checkIterator(() => range(0, 1), [0])).is<Promise<void>>();
