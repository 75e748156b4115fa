import { runInNewContext } from 'node:vm';
import * as deiter from '../../../src';
import * as fn from '../../../src/fn';
import { Boom, slow } from '../../support/sources';
import { recordWarnings } from '../../support/warnings';

// Each mistake, the advice that it gets, and the result of following that advice.

const { adapt, concat, configure, from, fromAsync, lines, merge, range, rangeFrom } = deiter;
const { repeat, seq, split, zip, zipAsync } = deiter;

const warnings = recordWarnings();
beforeEach(() => configure({ reuse: 'warn', negativeIndex: 'warn' }));

const set = () => from(new Set([1, 2, 3]));
const backward = () => set().reverse();
const isOdd = (x) => x % 2 === 1;

async function* later() {
  yield 1;
}
async function* echo(input) {
  yield* input;
}
const foreignPromises = () => {
  const results = runInNewContext('[{ value: 1 }, { done: true }].map((x) => Promise.resolve(x))');
  return { next: () => results.shift() };
};

class Queue {
  length = 2;
  toArray = () => [1, 2];
}

function failingOnce() {
  let calls = 0;
  return (x) => {
    if (calls++ === 0) throw new Boom();
    return x;
  };
}
const retried = (work) => (x) => {
  try {
    return work(x);
  } catch {
    return work(x);
  }
};
function pageAfterFailure() {
  const pages = range(0, 2).map(failingOnce());
  expect(() => pages.nextN(2)).toThrow(Boom);
  pages.nextN(2);
}

const readTwice = (it = range(0, 3)) => [it.first(), it.last()];
const collected = async (start) => {
  const seen = [];
  await start(async (x) => seen.push(await slow(x)));
  return seen;
};

// prettier-ignore
const CASES = [
  [() => [...backward()], /keep its order, add \.buffered\(\)/, () => [...backward().buffered()], [3, 2, 1]],
  [() => [...backward()], /order, add .* \.toArray\(\)/, () => backward().toArray(), [3, 2, 1]],
  [() => [...backward()], /opposite order, add \.reverse/, () => [...backward().reverse()], [1, 2, 3]],
  [() => [...range(0, 3).takeLast(2)], '.slice(-n)', () => [...range(0, 3).slice(-2)], [1, 2]],
  [() => backward().take(1), '.buffered()', () => backward().buffered().take(1), [3]],
  [() => backward().take(1), '.reverse() for the opposite', () => backward().reverse().take(1), [1]],
  [() => set().takeLast(1), '.slice(-n)', () => set().slice(-1), [3]],
  [() => zip([backward()]), '.buffered()', () => zip([backward().buffered()]), [[3], [2], [1]]],
  [() => concat(set(), backward()), '.buffered()', () => concat(set(), backward().buffered()).count(), 6],
  [() => rangeFrom(0).count(), '.take(n)', () => rangeFrom(0).take(2).count(), 2],
  [() => repeat(0).findLastIndex(isOdd), '.takeLast(n)', () => repeat(1).takeLast(2).findLastIndex(isOdd), 1],
  [() => adapt(range(0, 2), echo), 'adapt(fromAsync(iterator), make)', () => adapt(fromAsync(range(0, 2)), echo), [0, 1]],
  [() => adapt(set(), () => 1), 'a generator function', () => adapt(set(), function* (input) { yield* input; }), [1, 2, 3]],
  [() => from(later()), 'fromAsync()', () => fromAsync(later()), [1]],
  [() => from(foreignPromises()).next(), /returns promises.*fromAsync/, () => fromAsync(foreignPromises()), [1]],
  [() => from(runInNewContext('Promise.resolve([1])')), 'await it first', async () => from(await [1]), [1]],
  [() => zip([later()]), 'zipAsync()', () => zipAsync([later()]), [[1]]],
  [() => set().zipWith(later()), '.toAsync().zipWith()', () => set().toAsync().zipWith(later()), [[1, 1]]],
  [() => set().flatMap(later).next(), '.toAsync().flatMap()', () => set().toAsync().flatMap(later), [1, 1, 1]],
  [() => set().flatMap(String).next(), 'from(text)', () => set().flatMap((x) => from(`${x}`)), ['1', '2', '3']],
  [() => from([[[[1]]]]).flat(2), 'item.flat(depth - 1)', () => from([[[[1]]]]).flatMap((item) => item.flat(1)), [[[[1]]]].flat(2)],
  [() => from(new Queue()), 'from(queue.toArray())', () => from(new Queue().toArray()), [1, 2]],
  [() => from({ a: 1 }), 'Object.entries', () => from(Object.entries({ a: 1 })), [['a', 1]]],
  [() => from(2), 'range(0, n)', () => range(0, 2), [0, 1]],
  [() => from([1], String), '.map(fn)', () => from([1]).map(String), ['1']],
  [() => range(2), 'range(0, n)', () => range(0, 2), [0, 1]],
  [() => rangeFrom(1, (x) => x * 2), 'range(start, Infinity, step)', () => range(1, Infinity, (x) => x * 2).take(3), [1, 2, 4]],
  [() => split('a,b', ',', 1), '.take(n)', () => split('a,b', ',').take(1), ['a']],
  [() => seq(set()), 'seq(() =>', () => seq(set), [1, 2, 3]],
  [() => zip([1], [2]), 'zip([a, b])', () => zip([[1], [2]]), [[1, 2]]],
  [() => merge([[2], [1]]), 'merge([a, b], compare)', () => merge([[2], [1]], (a, b) => a - b), [1, 2]],
  [() => set().first(2), '.take(n)', () => set().take(2), [1, 2]],
  [() => set().count(isOdd), '.filter(fn)', () => set().filter(isOdd).count(), 2],
  [() => set().at(0, 2), 'indexes.includes(i)', () => set().filter((_, i) => [0, 2].includes(i)), [1, 3]],
  [() => set().find(isOdd, 1), '.slice()', () => set().slice(1).find(isOdd), 3],
  [() => set().takeWhile(isOdd, true), '{ inclusive: true }', () => set().takeWhile(isOdd, { inclusive: true }), [1, 2]],
  [() => set().dropWhile(isOdd, { inclusive: true }), '.drop(1)', () => set().dropWhile(isOdd).drop(1), [3]],
  [() => from(['1']).sum(), '.map(Number)', () => from(['1']).map(Number).sum(), 1],
  [() => set().chunkBy((x) => x >> 1).count(), 'chunkOn(key)', () => set().chunkOn((x) => x >> 1), [[1], [2, 3]]],
  [() => lines('a\nb').map((x, i) => [i, x]).last(), 'entries()', () => lines('a\nb').entries().last(), [1, 'b']],
  [readTwice, 'seq()', () => readTwice(seq(() => range(0, 3))), [0, 2]],
  [readTwice, 'tee()', () => range(0, 3).tee().map((branch) => branch.sum()), [3, 3]],
  [readTwice, 'borrow()', (it = range(0, 3)) => [it.borrow().first(), it.last()], [0, 2]],
  [pageAfterFailure, 'retry inside the source', () => range(0, 2).map(retried(failingOnce())).nextN(2), [0, 1]],
  [() => fn.pipe([1, 2], fn.last), 'pipe(source, last())', () => fn.pipe([1, 2], fn.last()), 2],
  [() => fn.pipe('ab', fn.last), 'pipe(source, last())', () => fn.pipe('ab', fn.last()), 'b'],
  [() => fn.toArray([1, 2]), 'pipe(source, toArray())', () => fn.pipe([1, 2], fn.toArray()), [1, 2]],
  [() => fn.take(set(), 1), 'pipe(source, take(…))', () => [...fn.pipe(set(), fn.take(1))], [1]],
  [() => set().map(slow, { concurrency: 2 }), '.toAsync()', () => set().toAsync().map(slow, { concurrency: 2 }), [1, 2, 3]],
  ...[set, () => seq([1]), () => ({ forEach: (...args) => fn.forEach(...args)([1]) })].map((open) =>
    [() => open().forEach(slow, { concurrency: 2 }), '.toAsync()', () => collected((job) => set().toAsync().forEach(job, { concurrency: 2 })), [1, 2, 3]]),
  [() => fromAsync([1]).map(slow).buffered(3), 'map(fn, { concurrency })', () => fromAsync([1]).map(slow, { concurrency: 3 }), [1]],
  ...[4, { concurrency: 4, stopOnError: true }].map((options) =>
    [() => fromAsync([1]).forEach(slow, options), 'forEach(fn, { concurrency: n }), with no other', () => collected((job) => fromAsync([1]).forEach(job, { concurrency: 4 })), [1]]),
  ...[(it) => it.toArray(AbortSignal.abort()), (it) => it.forEach(slow, AbortSignal.abort()), (it) => it.count(new AbortController())].map((mistake) =>
    [() => mistake(fromAsync([1])), '.toAsync({ signal })', () => fromAsync([1]).toAsync({ signal: AbortSignal.abort('stop') }).toArray().catch(String), 'stop']),
  [() => fromAsync([1]).map(slow, 4), 'map(fn, { concurrency: n })', () => fromAsync([1]).map(slow, { concurrency: 4 }), [1]],
  [() => fromAsync([1]).some(slow, { signal: AbortSignal.abort(), name: 1 }), '.toAsync({ signal })', () => fromAsync([1]).toAsync({ signal: AbortSignal.abort('stop') }).some(slow).catch(String), 'stop'],
];

test.each(CASES.map(([mistake, advice, ...rest]) => [String(advice), mistake, advice, ...rest]))(
  'case %#: the advice %s leads to the right result',
  async (_, mistake, advice, follow, expected) => {
    let message;
    try {
      await mistake();
      [message] = warnings();
    } catch (error) {
      ({ message } = error);
    }
    expect(message).toMatch(advice);

    configure({ reuse: 'throw', negativeIndex: 'throw' });
    const result = await follow();
    expect(result?.capability ? await result.toArray() : result).toEqual(expected);
  },
);

test.each([
  ['{ length: n }', () => from({ length: 2 })],
  ['an empty queue', () => from(Object.assign(new Queue(), { length: 0 }))],
  ['a class with indexes', () => from(Object.assign(new Queue(), { 0: 1, 1: 2 }))],
  [
    'a thisArg with a concurrency',
    () => set().forEach(String, Object.assign(new Queue(), { concurrency: 2 })),
  ],
  ['a value with a signal', () => fromAsync([1]).includes({ signal: AbortSignal.abort() })],
  ['a total with a signal', () => fromAsync([1]).scan(String, { signal: AbortSignal.abort() })],
  ['a source as an argument', () => [fn.includes([1]), fn.intersperse([1]), fn.zipWith([1])]],
])('%s needs no advice', async (_, work) => {
  await work();
  expect(warnings()).toEqual([]);
});
