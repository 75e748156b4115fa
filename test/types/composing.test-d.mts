import { concat, concatAsync, from, fromAsync, merge, mergeAsync, range, rangeFrom } from 'deiter';
import type { AsyncDoubleEnded, AsyncIter, Backward, DoubleEnded, Forward, Iter } from 'deiter';
import * as fn from 'deiter/fn';
import type {
  Capability,
  PlainBackward,
  PlainDoubleEnded,
  PlainForward,
  PlainIter,
} from 'deiter/fn';
import { a, typeOf } from './expect.mjs';

const { pipe, map, filter, reverse, take, takeLast, toArray } = fn;

// Generic in the capability.
function texts<C extends Capability>(it: PlainIter<number, C>): PlainIter<string, C> {
  return pipe(
    it,
    map((x) => String(x)),
  );
}
function manySteps<T, C extends Capability>(it: Iter<T, C>): PlainIter<[number, T[]], C> {
  return pipe(
    it,
    filter((x) => x !== null),
    map((x) => [x]),
    fn.slice(1),
    fn.entries(),
  );
}
const inferred = <T, C extends Capability>(it: PlainIter<T, C>) =>
  pipe(it, reverse(), fn.stepBy(2));
const direct = <C extends Capability>(it: PlainIter<number, C>): PlainIter<string, C> =>
  texts(fn.slice(1)(it));
const withMethods = <C extends Capability>(it: PlainIter<number, C>): Iter<string, C> =>
  from(pipe(it, fn.slice(1))).map(String);
const anyEnds = <C extends Capability>(it: PlainIter<number, C>) =>
  pipe(it, fn.buffered(), take(1), toArray()) satisfies number[];
// @ts-expect-error it may have no front
const noFront = <C extends Capability>(it: PlainIter<number, C>) => pipe(it, take(1));
const hasFront = <C extends 'double-ended' | 'forward-only'>(it: PlainIter<number, C>) =>
  pipe(it, take(1), toArray()) satisfies number[];
const flipped = <C extends Capability>(it: PlainIter<number, C>): PlainIter<number, C> =>
  // @ts-expect-error the ends are swapped
  pipe(it, reverse());
const wrongItems = <C extends Capability>(it: PlainIter<number, C>): PlainIter<number, C> =>
  // @ts-expect-error they are strings
  pipe(it, map(String));

typeOf(pipe(fn.range(0, 1), texts, fn.last())).is<string | undefined>();
// @ts-expect-error no back
pipe(fn.rangeFrom(0), texts, fn.last());
typeOf(inferred(fn.rangeFrom(0))).is<PlainIter<number, 'backward-only'>>();
typeOf(pipe(texts(fn.range(0, 1)), reverse())).is<PlainDoubleEnded<string>>();

// Generic in the source.
const reversed = <A extends readonly unknown[]>(items: A): A[number][] =>
  pipe(items, reverse(), toArray());
const newest = <T, A extends readonly T[]>(items: A): PlainBackward<T> => pipe(items, takeLast(2));
const ids = <A extends { id: number }[]>(items: A) =>
  pipe(
    items,
    map(({ id }) => id),
  );
typeOf(ids([{ id: 1 }])).is<PlainDoubleEnded<number>>();
const firstTwo = <T, S extends Iterable<T>>(items: S): T[] => pipe(items, take(2), toArray());
// @ts-expect-error no back
const lastTwo = <T, S extends Iterable<T>>(items: S) => pipe(items, takeLast(2));
const letters = <S extends string>(text: S): PlainDoubleEnded<string> => pipe(text, reverse());
const lastOf = <T, S extends Backward<T>>(items: S): T | undefined => pipe(items, fn.last());
const ofArray = <T, A extends T[]>(items: A): DoubleEnded<T> => from(items);
const ofArrayLater = <A extends number[]>(items: A): AsyncDoubleEnded<number> => fromAsync(items);
const ofArrayPlain = <T, A extends T[]>(items: A): PlainDoubleEnded<T> => fn.from(items);
const ofIterable = <T, S extends Iterable<T>>(items: S): Forward<T> => from(items);
const ofIterablePlain = <T, S extends Iterable<T>>(items: S): PlainForward<T> => fn.from(items);

// A union of sources has the items of any member, and the ends of all.
const same = fn.slice();
typeOf(same(a<number[] | string[]>())).is<PlainDoubleEnded<number | string>>();
typeOf(same(a<number[] | Set<number>>())).is<PlainForward<number>>();
typeOf(same(a<PlainDoubleEnded<number> | Set<number>>())).is<PlainForward<number>>();
typeOf(same(a<PlainDoubleEnded<number> | Iterable<number>>())).is<PlainForward<number>>();
typeOf(same(a<PlainDoubleEnded<number> | Backward<string>>())).is<PlainBackward<number | string>>();
typeOf(same(a<number[] | Backward<number>>())).is<PlainBackward<number>>();
typeOf(same(a<[1, 'a']>())).is<PlainDoubleEnded<1 | 'a'>>();
// @ts-expect-error one has no back
pipe(a<PlainDoubleEnded<number> | Set<number>>(), takeLast(1));

const perhapsSet = <C extends Capability>(it: PlainIter<number, C> | Set<number>) =>
  // @ts-expect-error a Set may lack an end of C
  same(it);
typeOf(toArray()(a<Forward<number> | Backward<number>>())).is<number[]>();
// @ts-expect-error one has no front
take(1)(a<Forward<number> | Backward<number>>());

// The type that is wanted does not change the type that is given.
toArray()([1]) satisfies number[];
// @ts-expect-error they are numbers
const wanted: string[] = toArray()([1]);
// @ts-expect-error they are numbers
const wantedStep: (items: number[]) => string[] = toArray();
// @ts-expect-error no back
const wantedEnds: Iter<number, 'double-ended'> = from(rangeFrom(0), { size: 1 });
// @ts-expect-error no back
const wantedJoint: Iter<number, 'double-ended'> = concat(rangeFrom(0));

// Sources that only look like ours.
type Pull = () => IteratorResult<number>;
typeOf(same(a<Iterable<number> & { capability: string }>())).is<PlainForward<number>>();
typeOf(same(a<Iterable<number> & { length: number }>())).is<PlainForward<number>>();
typeOf(same(a<{ [Symbol.iterator](): { next: Pull; nextLast: Pull } }>())).is<
  PlainDoubleEnded<number>
>();
typeOf(same(a<{ next: Pull; nextLast: Pull }>())).is<PlainDoubleEnded<number>>();
typeOf(same(a<Generator<number, string>>())).is<PlainForward<number>>();
typeOf(same({ length: 1, 0: 'a' })).is<PlainDoubleEnded<string>>();
typeOf(same(JSON.parse('[]'))).is<PlainDoubleEnded<ReturnType<typeof JSON.parse>>>();

// from and fromAsync.
const again = <T, C extends Capability>(it: Iter<T, C>): Iter<T, C> => from(it);
const sized = <T, C extends Capability>(it: PlainIter<T, C>): Iter<[T], C> =>
  from(it, { size: 1 }).map((x): [T] => [x]);
const plain = <T, C extends Capability>(it: Iter<T, C>): PlainIter<T, C> => fn.from(it);
const later = <T, C extends Capability>(it: Iter<T, C>): AsyncIter<Awaited<T>, C> => fromAsync(it);
const abortable = <C extends Capability>(it: AsyncIter<number, C>): AsyncIter<string, C> =>
  fromAsync(it, { signal: undefined }).map(String);
const abortableOfAny = <T, C extends Capability>(it: AsyncIter<T, C>): AsyncIter<T, C> =>
  fromAsync(it, { signal: undefined });
typeOf(from(range(0, 1), { size: 1 })).is<DoubleEnded<number>>();
typeOf(fromAsync(fn.range(0, 1))).is<AsyncDoubleEnded<number>>();
typeOf(fn.from(rangeFrom(0))).is<PlainForward<number>>();

// Functions of several inputs.
const joined = <T, C extends Capability>(x: Iter<T, C>, y: Iter<T, C>): Iter<T, C> => concat(x, y);
const framed = <T, U, C extends Capability>(x: Iter<T, C>, frame: U[]): Iter<T | U, C> =>
  concat(frame, x, frame);
const all = <T, C extends Capability>(parts: Iter<T, C>[]): Iter<T, C> => concat(...parts);
const doubled = <T, A extends readonly T[]>(items: A): DoubleEnded<T> => concat(items, items);
const doubledLater = <T, A extends readonly T[]>(items: A): AsyncDoubleEnded<Awaited<T>> =>
  concatAsync(items, items);
const lastOfBoth = <T, A extends readonly T[]>(items: A): T | undefined =>
  pipe(fn.concat(items, items), fn.last());
const afterArray = <T, A extends T[], C extends Capability>(items: A, x: Iter<T, C>): Iter<T, C> =>
  concat(concat(items, items), x);
const greatest = <A extends number[]>(x: A, y: A): number | undefined =>
  merge([x, y], (p, q) => p - q).last();
const joinedPlain = <T, C extends Capability>(x: PlainIter<T, C>): PlainIter<T, C> =>
  fn.concat(x, pipe(x, fn.slice(1)), a<T[]>());
const joinedLater = <C extends Capability>(x: AsyncIter<number, C>, y: Iter<number, C>) =>
  concatAsync(x, y, [1]) satisfies AsyncIter<number, C>;
const joinedAnyLater = <T, C extends Capability>(x: AsyncIter<T, C>): AsyncIter<T, C> =>
  concatAsync(x, x);
const merged = <C extends Capability>(x: Iter<number, C>, y: Iter<number, C>): Iter<number, C> =>
  merge([x, y, [1]], (p, q) => p - q);
const mergedPlain = <T, C extends Capability>(parts: PlainIter<T, C>[]): PlainIter<T, C> =>
  fn.merge(parts, a<(p: T, q: T) => number>());
const mergedLater = <T, C extends Capability>(parts: AsyncIter<T, C>[]): AsyncIter<T, C> =>
  mergeAsync(parts, a<(p: T, q: T) => number>());
const mergedMixed = <C extends Capability>(x: AsyncIter<number, C>, y: Iter<number, C>) =>
  mergeAsync([x, y, [1]], async (p, q) => p - q) satisfies AsyncIter<number, C>;
const withForward = <C extends Capability>(x: Iter<number, C>) =>
  // @ts-expect-error they may share no end
  concat(x, rangeFrom(0));
const twoKinds = <C extends Capability, E extends Capability>(x: Iter<1, C>, y: Iter<1, E>) =>
  // @ts-expect-error they may share no end
  concat(x, y);
// @ts-expect-error no shared end
fn.concat(rangeFrom(0), a<Backward<number>>());
// @ts-expect-error no shared end
concatAsync(rangeFrom(0), a<Backward<number>>());
// @ts-expect-error no shared end
mergeAsync([rangeFrom(0).toAsync(), a<Backward<number>>()], () => 0);

const mixed = <C extends Capability>(x: AsyncIter<string, C>): AsyncIter<string | number, C> =>
  concatAsync(x, range(0, 1), [Promise.resolve(1)], fromAsync([1]));
const paired = <T, C extends Capability>(x: AsyncIter<T, C>): AsyncIter<[T, T], C> => x.zipWith(x);

// The compiler cannot tell that two reversals cancel out, so the manual gives a cast.
const twice = <T, C extends Capability>(it: PlainIter<T, C>) =>
  pipe(it, reverse(), reverse()) as PlainIter<T, C>;
