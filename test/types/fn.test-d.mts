import * as deiter from 'deiter';
import * as fn from 'deiter/fn';
import type { PlainBackward, PlainDoubleEnded, PlainForward } from 'deiter/fn';
import { typeOf } from './expect.mjs';

const { pipe, range, map, filter, take, takeLast, reverse, toArray } = fn;

typeOf(
  pipe(
    range(0, 100),
    map((x) => ({ x })),
    filter(({ x }) => x > 1),
    fn.flatMap(({ x }) => [x, String(x)]),
    filter((x): x is string => typeof x === 'string'),
    reverse(),
    fn.entries(),
    map(([position, text]) => position + text.length),
    fn.chunksLast(2),
    fn.buffered(),
    fn.flat(),
    fn.zipWith('ab'),
    toArray(),
  ),
).is<[number, string][]>();

// Any source will do.
typeOf(
  pipe(
    'ab',
    map((x) => x.length),
  ),
).is<PlainDoubleEnded<number>>();
typeOf(
  pipe(
    new Map([['a', 1]]),
    map(([key]) => key),
  ),
).is<PlainForward<string>>();
typeOf(pipe(new Uint8Array(1), takeLast(1))).is<PlainBackward<number>>();
typeOf(
  pipe(
    deiter.range(0, 1).takeLast(1),
    map((x) => x.toFixed()),
  ),
).is<PlainBackward<string>>();
typeOf(
  pipe(
    deiter.seq(['a']),
    map((x) => x.length),
  ),
).is<PlainDoubleEnded<number>>();
typeOf(deiter.from(range(0, 1))).is<deiter.DoubleEnded<number>>();
typeOf(deiter.from(takeLast(1)([1]))).is<deiter.Backward<number>>();
typeOf(fn.concat([1], new Set(['a']))).is<PlainForward<number | string>>();
typeOf(fn.zip([[1], ['a']])).is<PlainForward<[number, string]>>();

// A step that is made beforehand fits every source.
const top = take(3);
typeOf(top(['a'])).is<PlainForward<string>>();
typeOf(pipe([1], top)).is<PlainForward<number>>();
const doubled = map((x: number) => x * 2);
typeOf(doubled(new Set([1]))).is<PlainForward<number>>();
typeOf(pipe([1], doubled)).is<PlainDoubleEnded<number>>();
// @ts-expect-error not numbers
pipe(['1'], doubled);

typeOf(pipe([1], fn.intersperse('-'))).is<PlainDoubleEnded<number | string>>();
typeOf(
  pipe(
    [1],
    fn.zipWith(['a'], (n, text) => text.repeat(n)),
  ),
).is<PlainDoubleEnded<string>>();
typeOf(
  pipe(
    [1],
    fn.scan((text, x) => text + x.toFixed(), ''),
  ),
).is<PlainForward<string>>();
typeOf(
  pipe(
    [1],
    fn.reduce((a, b) => a + b),
  ),
).is<number>();
typeOf(
  pipe(
    [1],
    fn.reduce((all, x) => all.add(x), new Set<number>()),
  ),
).is<Set<number>>();
typeOf(
  pipe(
    [1, 'a'],
    fn.find((x): x is string => x === 'a'),
  ),
).is<string | undefined>();
typeOf(
  pipe(
    ['a'],
    fn.maxBy((x) => x.length),
  ),
).is<string | undefined>();
typeOf(
  pipe(
    [1],
    fn.some((x) => x > 0),
  ),
).is<boolean>();
typeOf(
  pipe(
    [1],
    fn.some((x) => x > 0, undefined, 5),
  ),
).is<boolean | undefined>();
typeOf(pipe([1], fn.peekable()).peekLast()).is<number | undefined>();
typeOf(pipe([1], fn.tee())).is<[PlainDoubleEnded<number>, PlainDoubleEnded<number>]>();
typeOf(pipe([1], fn.unpack(0, 1))).is<[PlainDoubleEnded<number>, number | undefined]>();

pipe([1], fn.sum());
// @ts-expect-error not numbers
pipe(['1'], fn.sum());
pipe([[1]], fn.flat());
// @ts-expect-error not iterables
pipe([1], fn.flat());
pipe([1, 'a'], fn.includes('a'));
// @ts-expect-error never an item
pipe([1], fn.includes('a'));
pipe([1], map(String));
// @ts-expect-error only async iterators have this option
pipe([1], map(String, { concurrency: 2 }));
pipe(deiter.range(0, 1), toArray());
// @ts-expect-error async
pipe(deiter.range(0, 1).toAsync(), toArray());
[...pipe([1], take(1))];
// @ts-expect-error no front
[...pipe([1], takeLast(1))];
range(0, 1).size;
// @ts-expect-error no helper methods
range(0, 1).reverse;

function lastTwo<T>(items: PlainBackward<T>): T[] {
  return pipe(items, takeLast(2), toArray());
}
