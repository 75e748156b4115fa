import { from, range, rangeFrom } from 'deiter';
import type { AsyncIter, Backward, Capability, DoubleEnded, Forward, Iter } from 'deiter';
import { typeOf } from './expect.mjs';

function evens<C extends Capability>(it: Iter<number, C>): Iter<string, C> {
  return it.filter((x) => x % 2 === 0).map(String);
}

typeOf(evens(range(0, 9)).last()).is<string | undefined>();
typeOf(evens(rangeFrom(0)).first()).is<string | undefined>();
// @ts-expect-error no back
evens(rangeFrom(0)).last();
evens(range(0, 9).takeLast(3)).last();
// @ts-expect-error no front
evens(range(0, 9).takeLast(3)).first();
// @ts-expect-error not numbers
evens(from('a'));

evens(range(0, 9)) satisfies DoubleEnded<string>;
evens(evens(rangeFrom(0)).map(Number)) satisfies Forward<string>;
evens(range(0, 9)).takeLast(1) satisfies Backward<string>;
[...evens(range(0, 9))] satisfies string[];
range(0, 9).pipe(evens).last();
// @ts-expect-error no back
rangeFrom(0).pipe(evens).last();

function everyKeeper<T, C extends Capability>(it: Iter<T, C>): AsyncIter<[number, T], C> {
  it.borrow().toArray() satisfies T[];
  it.size satisfies number | undefined;
  // @ts-expect-error it may have no front
  it.take(1);
  const [branch] = it.tap(String).slice(1).stepBy(2).tee();
  return branch
    .chunkBy(Object.is)
    .flatMap((run) => run)
    .zipWith([1], (item) => item)
    .entries()
    .toAsync();
}

function lengths<C extends Capability>(it: AsyncIter<string, C>): AsyncIter<number, C> {
  return it.filter(async (text) => text !== '').map(async (text) => text.length);
}

typeOf(lengths(from('a').toAsync()).last()).is<Promise<number | undefined>>();
// @ts-expect-error no back
lengths(from('a').toAsync().take(1)).last();

const flipped = <C extends Capability>(it: Iter<number, C>) => it.reverse().map(String);
typeOf(flipped(range(0, 9)).last()).is<string | undefined>();
flipped(rangeFrom(0)).last();
// @ts-expect-error no front
flipped(rangeFrom(0)).first();

const flippedLater = <C extends Capability>(it: AsyncIter<number, C>) => it.reverse();
typeOf(flippedLater(range(0, 9).toAsync()).last()).is<Promise<number | undefined>>();

// A list makes the compiler compare the two results, which must stay cheap.
const onlyEvens = <C extends Capability>(items: Iter<number, C>) =>
  items.filter((x) => x % 2 === 0);
typeOf([onlyEvens(range(0, 9)), onlyEvens(rangeFrom(0))][0].toArray()).is<number[]>();
