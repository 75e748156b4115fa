import { concatAsync, from, fromAsync, fromEndsAsync, range, zipAsync } from 'deiter';
import type { AsyncBackward, AsyncDoubleEnded, AsyncForward, Backward } from 'deiter';
import { fileLinesAsync } from 'deiter/node';
import { a, typeOf } from './expect.mjs';

const both = a<AsyncDoubleEnded<number>>();
const stream = a<AsyncGenerator<string>>();

both satisfies AsyncForward<unknown> & AsyncBackward<unknown> & AsyncIterableIterator<number>;
// @ts-expect-error no back
both.take(1) satisfies AsyncDoubleEnded<number>;

for await (const item of both.slice(-1)) typeOf(item).is<number>();
// @ts-expect-error no front
for await (const item of both.takeLast(1));

typeOf(from([Promise.resolve(1)]).toAsync()).is<AsyncDoubleEnded<number>>();
typeOf(fromAsync([Promise.resolve(1), 2])).is<AsyncDoubleEnded<number>>();
typeOf(fromAsync(range(0, 1))).is<AsyncDoubleEnded<number>>();
typeOf(fromAsync('a')).is<AsyncDoubleEnded<string>>();
typeOf(fromAsync(new Set([Promise.resolve(1)]))).is<AsyncForward<number>>();
typeOf(fromAsync(a<Backward<number>>())).is<AsyncBackward<number>>();
typeOf(fromAsync(stream)).is<AsyncForward<string>>();
typeOf(fromAsync(both)).is<AsyncDoubleEnded<number>>();
typeOf(fromAsync(both.takeLast(1))).is<AsyncBackward<number>>();
typeOf(fileLinesAsync('app.log')).is<AsyncDoubleEnded<string>>();
typeOf(fromEndsAsync({ forward: () => stream, backward: async () => stream, key: (x) => x })).is<
  AsyncDoubleEnded<string>
>();

typeOf(both.map(async (x) => `${x}`)).is<AsyncDoubleEnded<string>>();
typeOf(both.flatMap(() => stream)).is<AsyncDoubleEnded<string>>();
typeOf(both.flatMap(async (x) => [x])).is<AsyncDoubleEnded<number>>();
typeOf(both.reduce(async (total, x) => total + x, 0)).is<Promise<number>>();
typeOf(both.reduceRight(async (text, x) => text + x, '')).is<Promise<string>>();
typeOf(both.some(Boolean, undefined, 1)).is<Promise<boolean | undefined>>();

const signal = a<{
  aborted: boolean;
  reason: unknown;
  addEventListener(type: string, listener: () => void): void;
  removeEventListener(type: string, listener: () => void): void;
}>();
typeOf(fromAsync(stream, { signal })).is<AsyncForward<string>>();
// @ts-expect-error not a signal
fromAsync(stream, { signal: true });
typeOf(fileLinesAsync('app.log', { signal })).is<AsyncDoubleEnded<string>>();
[stream].map(fromAsync) satisfies AsyncForward<unknown>[];

typeOf(a<AsyncForward<unknown>>().reduce((total) => total + 1, 0)).is<Promise<number>>();
typeOf(both.nextLastN(2)).is<Promise<number[]>>();
typeOf(both.unpack(1, 0)).is<Promise<[number | undefined, AsyncDoubleEnded<number>]>>();
typeOf(both.tee()).is<[AsyncDoubleEnded<number>, AsyncDoubleEnded<number>]>();
typeOf(both.takeLastWhile(async (x) => x > 0).join()).is<Promise<string>>();

typeOf(concatAsync([Promise.resolve(1)], both)).is<AsyncDoubleEnded<number>>();
typeOf(concatAsync(stream, both)).is<AsyncForward<string | number>>();
typeOf(concatAsync([1], both.takeLast(1))).is<AsyncBackward<number>>();
// @ts-expect-error no shared end
concatAsync(stream, both.takeLast(1));
typeOf(zipAsync([stream, [1]], { signal })).is<AsyncForward<[string, number]>>();
typeOf(zipAsync([stream, [1]], { mode: 'longest', padding: [''] })).is<
  AsyncForward<[string, number | undefined]>
>();
// @ts-expect-error no front
zipAsync([stream, both.takeLast(1)]);

// The options that Node's streams have.
declare const stop: NonNullable<Parameters<AsyncForward<1>['toAsync']>[0]>;
declare const jobs: AsyncForward<number>;
typeOf(jobs.map(String, { ...stop, concurrency: 2 }).toArray(stop)).is<Promise<string[]>>();
jobs
  .filter(Boolean, stop)
  .flatMap((x) => [x], stop)
  .take(1, stop)
  .drop(1, stop)
  .find(Boolean, stop);
typeOf(jobs.reduce((a, b) => a + b, 0, stop)).is<Promise<number>>();
jobs.forEach(String, { ...stop, concurrency: 2 });
// @ts-expect-error only map and forEach run callbacks at once
jobs.filter(Boolean, { concurrency: 2 });
range(0, 1).toAsync().toArray(stop);
// @ts-expect-error not async
range(0, 1).toArray(stop);

// A promise that is an async iterable too is iterated.
declare const list: Promise<{ items: string[] }> & AsyncIterable<string>;
typeOf(jobs.flatMap(() => list)).is<AsyncForward<string>>();
declare const arrayList: Promise<string[]> & AsyncIterable<string>;
typeOf(jobs.flatMap(() => arrayList)).is<AsyncForward<string>>();
