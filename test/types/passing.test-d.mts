// The functions of several inputs, passed as values. TypeScript infers nothing from an overloaded one.
import { concat, concatAsync, from, merge, mergeAsync, range, rangeFrom } from 'deiter';
import type { AsyncDoubleEnded, DoubleEnded, Forward } from 'deiter';
import * as fn from 'deiter/fn';
import type { PlainDoubleEnded } from 'deiter/fn';
import { a, typeOf } from './expect.mjs';

declare function logged<Args extends unknown[], R>(f: (...args: Args) => R): (...args: Args) => R;
const ascending = (x: number, y: number) => x - y;
const rows = [[1], [2]];

typeOf(from(rows).zipWith(rows, concat)).is<DoubleEnded<DoubleEnded<number>>>();
typeOf(from(rows).zipWith(rows, concatAsync)).is<DoubleEnded<AsyncDoubleEnded<number>>>();
typeOf(fn.pipe([1], fn.concat)).is<PlainDoubleEnded<number>>();
typeOf(fn.pipe(rows, fn.zipWith(rows, fn.concat))).is<PlainDoubleEnded<PlainDoubleEnded<number>>>();

typeOf(logged(concat)([1], rangeFrom(0))).is<Forward<number>>();
typeOf(logged(concatAsync)([1], ['a'])).is<AsyncDoubleEnded<number | string>>();
typeOf(logged(fn.concat)([1], range(0, 1))).is<PlainDoubleEnded<number>>();
typeOf(logged(merge)(rows, ascending)).is<DoubleEnded<number>>();
typeOf(logged(mergeAsync)(rows, ascending)).is<AsyncDoubleEnded<number>>();
typeOf(logged(fn.merge)(rows, ascending)).is<PlainDoubleEnded<number>>();

concat satisfies (x: number[], y: Set<number>) => Forward<number>;
merge satisfies (inputs: number[][], compare: typeof ascending) => DoubleEnded<number>;

// A type that is worked out from one of them.
typeOf(a<ReturnType<typeof concat<[number[], Set<string>]>>>()).is<Forward<number | string>>();
typeOf(a<ReturnType<typeof concatAsync<[number[]]>>>()).is<AsyncDoubleEnded<number>>();
typeOf(a<ReturnType<typeof fn.concat<[number[]]>>>()).is<PlainDoubleEnded<number>>();
typeOf(a<ReturnType<typeof merge<number[]>>>()).is<DoubleEnded<number>>();
typeOf(a<ReturnType<typeof mergeAsync<number[]>>>()).is<AsyncDoubleEnded<number>>();
typeOf(a<ReturnType<typeof fn.merge<number[]>>>()).is<PlainDoubleEnded<number>>();
