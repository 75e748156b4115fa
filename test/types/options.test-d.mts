import { from, range, seq } from 'deiter';
import type { AsyncDoubleEnded, Backward, DoubleEnded, Forward } from 'deiter';
import { a, typeOf } from './expect.mjs';

const numbers = range(0, 9);
const later = numbers.toAsync();

typeOf(later.map(async (x) => `${x}`, { concurrency: 8 })).is<AsyncDoubleEnded<string>>();
numbers.map(String);
// @ts-expect-error not async
numbers.map(String, { concurrency: 8 });
seq([1]).map(String);
// @ts-expect-error not async
seq([1]).map(String, { concurrency: 8 });

const mixed = a<DoubleEnded<string | number>>();
const isText = (x: unknown) => typeof x === 'string';
declare function isString(x: unknown): x is string;
typeOf(mixed.takeWhile(isString)).is<Forward<string>>();
typeOf(mixed.takeWhile(isString, { inclusive: true })).is<Forward<string | number>>();
typeOf(mixed.takeLastWhile(isText, { inclusive: a<boolean>() })).is<Backward<string | number>>();

typeOf(from(['a']).sum((text) => text.length)).is<number>();
// @ts-expect-error not a number
from(['a']).sum((text) => text);
typeOf(later.sum(async (x) => x)).is<Promise<number>>();

typeOf(numbers.scan((total, x) => total + x)).is<Forward<number>>();
typeOf(numbers.scan((total, x) => total + x, '')).is<Forward<string>>();
typeOf(numbers.chunkOn((x) => x % 2)).is<DoubleEnded<number[]>>();
