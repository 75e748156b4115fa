// Each function and step that takes a callback or a source: with an inline callback, with one that a
// generic function makes, and passed as a value. `x.t` compiles for neither `unknown` nor `never`.
import { adapt, blobLines, capabilityOf, concat, concatAsync, doubleEnded, from } from 'deiter';
import { fromAsync, fromEnds, fromEndsAsync, hasBack, hasFront, isDoubleEnded } from 'deiter';
import { merge, mergeAsync, seq, zip, zipAsync } from 'deiter';
import type { AdaptInput, AsyncDoubleEnded, AsyncForward, Capability, DoubleEnded } from 'deiter';
import type {
  Backward,
  DoubleEndedSeq,
  Forward,
  ForwardSeq,
  LineWithOffsets,
  PullContext,
} from 'deiter';
import * as fn from 'deiter/fn';
import type { PlainBackward, PlainDoubleEnded, PlainForward } from 'deiter/fn';
import { fileLines, fileLinesAsync, followLines } from 'deiter/node';
import { checkIterator } from 'deiter/testing';
import { a, typeOf } from './expect.mjs';

type Row = { t: number };

declare function by<T>(key: (x: T) => number): (x: T, y: T) => number;
declare function keyed<T, U>(key: (x: T) => U): (x: T) => U;
declare function logged<Args extends unknown[], R>(f: (...args: Args) => R): (...args: Args) => R;
declare function countFrom(context: PullContext, start: number): Iterator<number>;

const rows = a<Row[]>();
const logs = a<Row[][]>();
const set = a<Set<Row>>();
const streams = a<AsyncIterable<Row>[]>();
const it = a<DoubleEnded<Row>>();
const later = a<AsyncDoubleEnded<Row>>();
const cursors = { forward: () => rows, backward: () => rows };

const time = (row: Row) => row.t;
const earlier = (x: Row, y: Row) => x.t - y.t;
const add = (total: number, row: Row) => total + row.t;
const wrap = (row: Row) => [row.t];
const pass = (input: AdaptInput<Row>) => input;

// Several sources
typeOf(merge(logs, (x, y) => x.t - y.t)).is<DoubleEnded<Row>>();
typeOf(
  merge(
    logs,
    by((x) => x.t),
  ),
).is<DoubleEnded<Row>>();
typeOf(
  merge(
    [it, set],
    by((x) => x.t),
  ),
).is<Forward<Row>>();
typeOf(merge(logs, earlier)).is<DoubleEnded<Row>>();
typeOf(
  logged(merge)(
    logs,
    by((x) => x.t),
  ),
).is<DoubleEnded<Row>>();
typeOf(mergeAsync(logs, (x, y) => x.t - y.t)).is<AsyncDoubleEnded<Row>>();
typeOf(
  mergeAsync(
    logs,
    by((x) => x.t),
  ),
).is<AsyncDoubleEnded<Row>>();
typeOf(
  mergeAsync(
    [it, set],
    by((x) => x.t),
  ),
).is<AsyncForward<Row>>();
typeOf(mergeAsync(logs, earlier)).is<AsyncDoubleEnded<Row>>();
typeOf(
  logged(mergeAsync)(
    logs,
    by((x) => x.t),
  ),
).is<AsyncDoubleEnded<Row>>();
typeOf(fn.merge(logs, (x, y) => x.t - y.t)).is<PlainDoubleEnded<Row>>();
typeOf(
  fn.merge(
    logs,
    by((x) => x.t),
  ),
).is<PlainDoubleEnded<Row>>();
typeOf(
  fn.merge(
    [it, set],
    by((x) => x.t),
  ),
).is<PlainForward<Row>>();
typeOf(fn.merge(logs, earlier)).is<PlainDoubleEnded<Row>>();
typeOf(
  logged(fn.merge)(
    logs,
    by((x) => x.t),
  ),
).is<PlainDoubleEnded<Row>>();
typeOf(
  mergeAsync(
    streams,
    by((x) => x.t),
  ),
).is<AsyncForward<Row>>();
typeOf(concat(rows, set)).is<Forward<Row>>();
typeOf(Promise.resolve(set).then(concat)).is<Promise<Forward<Row>>>();
typeOf(logged(concat)(rows)).is<DoubleEnded<Row>>();
typeOf(concatAsync(rows, set)).is<AsyncForward<Row>>();
typeOf(Promise.resolve(set).then(concatAsync)).is<Promise<AsyncForward<Row>>>();
typeOf(logged(concatAsync)(rows)).is<AsyncDoubleEnded<Row>>();
typeOf(fn.concat(rows, set)).is<PlainForward<Row>>();
typeOf(Promise.resolve(set).then(fn.concat)).is<Promise<PlainForward<Row>>>();
typeOf(logged(fn.concat)(rows)).is<PlainDoubleEnded<Row>>();
typeOf(zip([rows, set])).is<Forward<[Row, Row]>>();
typeOf(zip(logs)).is<Forward<Row[]>>();
typeOf(zipAsync([rows, set])).is<AsyncForward<[Row, Row]>>();
typeOf(zipAsync(logs)).is<AsyncForward<Row[]>>();
typeOf(fn.zip([rows, set])).is<PlainForward<[Row, Row]>>();
typeOf(fn.zip(logs)).is<PlainForward<Row[]>>();

// One source
typeOf(from(rows)).is<DoubleEnded<Row>>();
typeOf(from(set)).is<Forward<Row>>();
typeOf(fromAsync(rows)).is<AsyncDoubleEnded<Row>>();
typeOf(fromAsync(set)).is<AsyncForward<Row>>();
typeOf(fn.from(rows)).is<PlainDoubleEnded<Row>>();
typeOf(fn.from(set)).is<PlainForward<Row>>();
typeOf(seq(rows)).is<DoubleEndedSeq<Row>>();
typeOf(seq(set)).is<ForwardSeq<Row>>();
typeOf(seq(() => set)).is<ForwardSeq<Row>>();
typeOf(seq(logged(() => set))).is<ForwardSeq<Row>>();
typeOf(seq(cursors.forward)).is<DoubleEndedSeq<Row>>();
typeOf(fromEnds({ ...cursors, compare: (x, y) => x.t - y.t })).is<DoubleEnded<Row>>();
typeOf(fromEnds({ ...cursors, compare: by((x) => x.t) })).is<DoubleEnded<Row>>();
typeOf(fromEnds({ ...cursors, key: keyed((x) => x.t) })).is<DoubleEnded<Row>>();
typeOf(logged(fromEnds)({ ...cursors, key: time })).is<DoubleEnded<Row>>();
typeOf(fromEndsAsync({ ...cursors, compare: (x, y) => x.t - y.t })).is<AsyncDoubleEnded<Row>>();
typeOf(fromEndsAsync({ ...cursors, compare: by((x) => x.t) })).is<AsyncDoubleEnded<Row>>();
typeOf(fromEndsAsync({ ...cursors, key: keyed((x) => x.t) })).is<AsyncDoubleEnded<Row>>();
typeOf(logged(fromEndsAsync)({ ...cursors, key: time })).is<AsyncDoubleEnded<Row>>();
typeOf(fn.fromEnds({ ...cursors, compare: (x, y) => x.t - y.t })).is<PlainDoubleEnded<Row>>();
typeOf(fn.fromEnds({ ...cursors, compare: by((x) => x.t) })).is<PlainDoubleEnded<Row>>();
typeOf(fn.fromEnds({ ...cursors, key: keyed((x) => x.t) })).is<PlainDoubleEnded<Row>>();
typeOf(logged(fn.fromEnds)({ ...cursors, key: time })).is<PlainDoubleEnded<Row>>();
typeOf(doubleEnded((context) => [context.method].values())()).is<
  DoubleEnded<'next' | 'nextLast'>
>();
typeOf(doubleEnded(logged(countFrom))(1)).is<DoubleEnded<number>>();
typeOf(logged(doubleEnded)(countFrom)(1)).is<DoubleEnded<number>>();
typeOf(fn.doubleEnded((context) => [context.method].values())()).is<
  PlainDoubleEnded<'next' | 'nextLast'>
>();
typeOf(fn.doubleEnded(logged(countFrom))(1)).is<PlainDoubleEnded<number>>();
typeOf(logged(fn.doubleEnded)(countFrom)(1)).is<PlainDoubleEnded<number>>();
typeOf(adapt(it, (input) => input)).is<DoubleEnded<Row>>();
typeOf(
  adapt(
    it,
    keyed((input) => input),
  ),
).is<DoubleEnded<Row>>();
typeOf(adapt(it, pass)).is<DoubleEnded<Row>>();
typeOf(fn.adapt(rows, (input) => input)).is<PlainDoubleEnded<Row>>();
typeOf(
  fn.adapt(
    rows,
    keyed((input) => input),
  ),
).is<PlainDoubleEnded<Row>>();
typeOf(fn.adapt(rows, pass)).is<PlainDoubleEnded<Row>>();
typeOf(fn.adapt(set, (input) => input)).is<PlainForward<Row>>();
typeOf(
  fn.adapt(
    set,
    keyed((input) => input),
  ),
).is<PlainForward<Row>>();
typeOf(fn.adapt(set, pass)).is<PlainForward<Row>>();
typeOf(
  adapt(
    later,
    keyed((input) => input),
  ),
).is<AsyncDoubleEnded<Row>>();
typeOf(Promise.resolve('a').then(fileLines)).is<Promise<DoubleEnded<string>>>();
typeOf(Promise.resolve('a').then(fileLinesAsync)).is<Promise<AsyncDoubleEnded<string>>>();
typeOf(Promise.resolve('a').then(followLines)).is<Promise<AsyncForward<string>>>();
typeOf(Promise.resolve(a<Parameters<typeof blobLines>[0]>()).then(blobLines)).is<
  Promise<AsyncDoubleEnded<string | LineWithOffsets>>
>();
typeOf(fileLines('a', { sortedBy: (line) => line.length, from: 1 })).is<DoubleEnded<string>>();
typeOf(fileLines('a', { sortedBy: keyed((line) => line.length), from: 1 })).is<
  DoubleEnded<string>
>();
typeOf([it].map(capabilityOf)).is<Capability[]>();
typeOf([from(set)].filter(isDoubleEnded)).is<Forward<Row>[]>();
typeOf([from(set)].filter(hasBack)).is<Forward<Row>[]>();
typeOf([it.takeLast(1)].filter(hasFront)).is<Backward<Row>[]>();
typeOf(checkIterator(() => it, rows)).is<Promise<void>>();
typeOf(
  checkIterator(
    logged(() => it),
    rows,
  ),
).is<Promise<void>>();
typeOf(logged(checkIterator)(cursors.forward, rows)).is<Promise<void>>();

// Steps, and their methods
typeOf(fn.pipe(rows, (x) => x.length)).is<number>();
typeOf(
  fn.pipe(
    rows,
    keyed((x) => x.length),
  ),
).is<number>();
typeOf(it.pipe(keyed((x) => x.toArray()))).is<Row[]>();
typeOf(
  fn.pipe(
    rows,
    fn.map((x) => x.t),
  ),
).is<PlainDoubleEnded<number>>();
typeOf(fn.pipe(rows, fn.map(keyed((x) => x.t)))).is<PlainDoubleEnded<number>>();
typeOf(logs.map(fn.map(time))).is<PlainDoubleEnded<number>[]>();
typeOf(it.map(keyed((x) => x.t))).is<DoubleEnded<number>>();
typeOf(
  fn.pipe(
    rows,
    fn.filter((x) => x.t),
  ),
).is<PlainDoubleEnded<Row>>();
typeOf(fn.pipe(rows, fn.filter(keyed((x) => x.t)))).is<PlainDoubleEnded<Row>>();
typeOf(logs.map(fn.filter(time))).is<PlainDoubleEnded<Row>[]>();
typeOf(it.filter(keyed((x) => x.t))).is<DoubleEnded<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.tap((x) => x.t),
  ),
).is<PlainDoubleEnded<Row>>();
typeOf(fn.pipe(rows, fn.tap(keyed((x) => x.t)))).is<PlainDoubleEnded<Row>>();
typeOf(logs.map(fn.tap(time))).is<PlainDoubleEnded<Row>[]>();
typeOf(it.tap(keyed((x) => x.t))).is<DoubleEnded<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.unique((x) => x.t),
  ),
).is<PlainForward<Row>>();
typeOf(fn.pipe(rows, fn.unique(keyed((x) => x.t)))).is<PlainForward<Row>>();
typeOf(logs.map(fn.unique(time))).is<PlainForward<Row>[]>();
typeOf(it.unique(keyed((x) => x.t))).is<Forward<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.takeWhile((x) => x.t),
  ),
).is<PlainForward<Row>>();
typeOf(fn.pipe(rows, fn.takeWhile(keyed((x) => x.t)))).is<PlainForward<Row>>();
typeOf(logs.map(fn.takeWhile(time))).is<PlainForward<Row>[]>();
typeOf(it.takeWhile(keyed((x) => x.t))).is<Forward<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.takeLastWhile((x) => x.t),
  ),
).is<PlainBackward<Row>>();
typeOf(fn.pipe(rows, fn.takeLastWhile(keyed((x) => x.t)))).is<PlainBackward<Row>>();
typeOf(logs.map(fn.takeLastWhile(time))).is<PlainBackward<Row>[]>();
typeOf(it.takeLastWhile(keyed((x) => x.t))).is<Backward<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.dropWhile((x) => x.t),
  ),
).is<PlainDoubleEnded<Row>>();
typeOf(fn.pipe(rows, fn.dropWhile(keyed((x) => x.t)))).is<PlainDoubleEnded<Row>>();
typeOf(logs.map(fn.dropWhile(time))).is<PlainDoubleEnded<Row>[]>();
typeOf(it.dropWhile(keyed((x) => x.t))).is<DoubleEnded<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.dropLastWhile((x) => x.t),
  ),
).is<PlainDoubleEnded<Row>>();
typeOf(fn.pipe(rows, fn.dropLastWhile(keyed((x) => x.t)))).is<PlainDoubleEnded<Row>>();
typeOf(logs.map(fn.dropLastWhile(time))).is<PlainDoubleEnded<Row>[]>();
typeOf(it.dropLastWhile(keyed((x) => x.t))).is<DoubleEnded<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.chunkOn((x) => x.t),
  ),
).is<PlainDoubleEnded<Row[]>>();
typeOf(fn.pipe(rows, fn.chunkOn(keyed((x) => x.t)))).is<PlainDoubleEnded<Row[]>>();
typeOf(logs.map(fn.chunkOn(time))).is<PlainDoubleEnded<Row[]>[]>();
typeOf(it.chunkOn(keyed((x) => x.t))).is<DoubleEnded<Row[]>>();
typeOf(
  fn.pipe(
    rows,
    fn.sum((x) => x.t),
  ),
).is<number>();
typeOf(fn.pipe(rows, fn.sum(keyed((x) => x.t)))).is<number>();
typeOf(logs.map(fn.sum(time))).is<number[]>();
typeOf(it.sum(keyed((x) => x.t))).is<number>();
typeOf(
  fn.pipe(
    rows,
    fn.minBy((x) => x.t),
  ),
).is<Row | undefined>();
typeOf(fn.pipe(rows, fn.minBy(keyed((x) => x.t)))).is<Row | undefined>();
typeOf(logs.map(fn.minBy(time))).is<(Row | undefined)[]>();
typeOf(it.minBy(keyed((x) => x.t))).is<Row | undefined>();
typeOf(
  fn.pipe(
    rows,
    fn.maxBy((x) => x.t),
  ),
).is<Row | undefined>();
typeOf(fn.pipe(rows, fn.maxBy(keyed((x) => x.t)))).is<Row | undefined>();
typeOf(logs.map(fn.maxBy(time))).is<(Row | undefined)[]>();
typeOf(it.maxBy(keyed((x) => x.t))).is<Row | undefined>();
typeOf(
  fn.pipe(
    rows,
    fn.forEach((x) => x.t),
  ),
).is<void>();
typeOf(fn.pipe(rows, fn.forEach(keyed((x) => x.t)))).is<void>();
typeOf(logs.map(fn.forEach(time))).is<void[]>();
typeOf(it.forEach(keyed((x) => x.t))).is<void>();
typeOf(
  fn.pipe(
    rows,
    fn.some((x) => x.t),
  ),
).is<boolean>();
typeOf(fn.pipe(rows, fn.some(keyed((x) => x.t)))).is<boolean>();
typeOf(logs.map(fn.some(time))).is<boolean[]>();
typeOf(it.some(keyed((x) => x.t))).is<boolean>();
typeOf(
  fn.pipe(
    rows,
    fn.every((x) => x.t),
  ),
).is<boolean>();
typeOf(fn.pipe(rows, fn.every(keyed((x) => x.t)))).is<boolean>();
typeOf(logs.map(fn.every(time))).is<boolean[]>();
typeOf(it.every(keyed((x) => x.t))).is<boolean>();
typeOf(
  fn.pipe(
    rows,
    fn.drain((x) => x.t),
  ),
).is<unknown>();
typeOf(fn.pipe(rows, fn.drain(keyed((x) => x.t)))).is<unknown>();
typeOf(logs.map(fn.drain(time))).is<unknown[]>();
typeOf(it.drain(keyed((x) => x.t))).is<unknown>();
typeOf(
  fn.pipe(
    rows,
    fn.find((x) => x.t),
  ),
).is<Row | undefined>();
typeOf(fn.pipe(rows, fn.find(keyed((x) => x.t)))).is<Row | undefined>();
typeOf(logs.map(fn.find(time))).is<(Row | undefined)[]>();
typeOf(it.find(keyed((x) => x.t))).is<Row | undefined>();
typeOf(
  fn.pipe(
    rows,
    fn.findLast((x) => x.t),
  ),
).is<Row | undefined>();
typeOf(fn.pipe(rows, fn.findLast(keyed((x) => x.t)))).is<Row | undefined>();
typeOf(logs.map(fn.findLast(time))).is<(Row | undefined)[]>();
typeOf(it.findLast(keyed((x) => x.t))).is<Row | undefined>();
typeOf(
  fn.pipe(
    rows,
    fn.findIndex((x) => x.t),
  ),
).is<number>();
typeOf(fn.pipe(rows, fn.findIndex(keyed((x) => x.t)))).is<number>();
typeOf(logs.map(fn.findIndex(time))).is<number[]>();
typeOf(it.findIndex(keyed((x) => x.t))).is<number>();
typeOf(
  fn.pipe(
    rows,
    fn.findLastIndex((x) => x.t),
  ),
).is<number>();
typeOf(fn.pipe(rows, fn.findLastIndex(keyed((x) => x.t)))).is<number>();
typeOf(logs.map(fn.findLastIndex(time))).is<number[]>();
typeOf(it.findLastIndex(keyed((x) => x.t))).is<number>();
typeOf(
  fn.pipe(
    rows,
    fn.flatMap((x) => [x.t]),
  ),
).is<PlainDoubleEnded<number>>();
typeOf(fn.pipe(rows, fn.flatMap(keyed((x) => [x.t])))).is<PlainDoubleEnded<number>>();
typeOf(logs.map(fn.flatMap(wrap))).is<PlainDoubleEnded<number>[]>();
typeOf(it.flatMap(keyed((x) => [x.t]))).is<DoubleEnded<number>>();
typeOf(
  fn.pipe(
    rows,
    fn.chunkBy((x, y) => x.t - y.t),
  ),
).is<PlainDoubleEnded<Row[]>>();
typeOf(fn.pipe(rows, fn.chunkBy(by((x) => x.t)))).is<PlainDoubleEnded<Row[]>>();
typeOf(logs.map(fn.chunkBy(earlier))).is<PlainDoubleEnded<Row[]>[]>();
typeOf(it.chunkBy(by((x) => x.t))).is<DoubleEnded<Row[]>>();
typeOf(
  fn.pipe(
    rows,
    fn.scan((n, x) => n + x.t, 0),
  ),
).is<PlainForward<number>>();
typeOf(fn.pipe(rows, fn.scan(logged((x, y) => (x.t ? x : y))))).is<PlainForward<Row>>();
typeOf(logs.map(fn.scan(add, 0))).is<PlainForward<number>[]>();
typeOf(it.scan(logged((x, y) => (x.t ? x : y)))).is<Forward<Row>>();
typeOf(
  fn.pipe(
    rows,
    fn.reduce((n, x) => n + x.t, 0),
  ),
).is<number>();
typeOf(fn.pipe(rows, fn.reduce(logged((x, y) => (x.t ? x : y))))).is<Row>();
typeOf(logs.map(fn.reduce(add, 0))).is<number[]>();
typeOf(it.reduce(logged((x, y) => (x.t ? x : y)))).is<Row>();
typeOf(
  fn.pipe(
    rows,
    fn.reduceRight((n, x) => n + x.t, 0),
  ),
).is<number>();
typeOf(fn.pipe(rows, fn.reduceRight(logged((x, y) => (x.t ? x : y))))).is<Row>();
typeOf(logs.map(fn.reduceRight(add, 0))).is<number[]>();
typeOf(it.reduceRight(logged((x, y) => (x.t ? x : y)))).is<Row>();
typeOf(
  fn.pipe(
    rows,
    fn.zipWith(set, (x, y) => x.t - y.t),
  ),
).is<PlainDoubleEnded<number>>();
typeOf(fn.pipe(rows, fn.zipWith(set, by(time)))).is<PlainDoubleEnded<number>>();
typeOf(logs.map(fn.zipWith(set, earlier))).is<PlainDoubleEnded<number>[]>();
typeOf(it.zipWith(set, by(time))).is<DoubleEnded<number>>();

// An overloaded function that is passed as a value has no inference: the items are unknown, or it is refused.
typeOf(fn.pipe(logs, fromAsync)).is<AsyncForward<unknown>>();
typeOf(fn.pipe(logs, zip)).is<Forward<unknown[]>>();
typeOf(fn.pipe(logs, zipAsync)).is<AsyncForward<unknown[]>>();
typeOf(fn.pipe(logs, fn.zip)).is<PlainForward<unknown[]>>();
// @ts-expect-error overloaded
Promise.resolve(set).then(from);
// @ts-expect-error overloaded
Promise.resolve(set).then(fn.from);
// @ts-expect-error overloaded
Promise.resolve(set).then(seq);
// @ts-expect-error overloaded
Promise.resolve(it).then(from);
// @ts-expect-error overloaded
Promise.resolve(it).then(fn.from);
// @ts-expect-error overloaded
logged(adapt)(it, pass);
// @ts-expect-error overloaded
logged(fn.adapt)(it, pass);
