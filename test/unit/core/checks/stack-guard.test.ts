import { concat, concatAsync, from, fromAsync, range, seq, zip, zipAsync } from '../../../../src';
import { Boom, boom, readMixed, silent, stateOf, tracked, upTo } from '../../../support/sources';

const repeated = (times, start, step) => upTo(times).reduce(step, start);
const TOO_DEEP = /too deep to run.*1000 helpers/;

describe('concat built by a loop', () => {
  test('gives 10,000 items from either end, whichever side it grew on', async () => {
    const appended = repeated(10_000, from([]), (all, n) => concat(all, [n]));
    const prepended = repeated(10_000, from([]), (all, n) => concat([9999 - n], all));
    expect(appended.size).toBe(10_000);
    expect(prepended.size).toBe(10_000);
    expect(readMixed(appended, ['next', 'nextLast'])).toEqual(upTo(10_000));
    expect(prepended.toArray()).toEqual(upTo(10_000));
    const later = repeated(10_000, [], (all, n) => concatAsync(all, [n]));
    expect(await later.reverse().toArray()).toEqual(upTo(10_000).reverse());
  });

  test('closes its inputs in order, and still shares them with the inner ones', () => {
    const log = [];
    const levels = [concat()];
    for (const n of upTo(40)) {
      levels.push(concat(levels[n], tracked([n], undefined, { log, name: `${n} ` })[0]));
    }
    const [inner, outer] = [levels[20], levels[40]];
    expect(inner.next().value).toBe(0);
    expect(outer.next().value).toBe(1);
    expect(inner.next().value).toBe(2);
    log.length = 0;
    outer.return();
    expect(log).toEqual(upTo(38).map((n) => `${n + 2} return`));
  });
});

describe('a deep chain', () => {
  test('works, with its size, its skips and its errors, for as long as the stack allows', () => {
    const deep = (start) => repeated(2200, start, (chain) => chain.map((x) => x + 1));
    expect(deep(range(0, 3)).size).toBe(3);
    expect(deep(range(0, 3)).last()).toBe(2202);
    const reversals = repeated(1200, range(0, 1e15), (chain) => chain.reverse());
    expect(reversals.drop(1e15 - 1).toArray()).toEqual([1e15 - 1]);
    expect(() => deep(range(0, 3).map(boom)).next()).toThrow(Boom);
  });

  test.each([
    [(chain) => chain.filter(Boolean), 'next'],
    [(chain) => chain.filter(Boolean), 'return'],
    [(chain) => chain.drop(0), 'toArray'],
    [(chain) => zip([chain]), 'first'],
  ])(
    'past the limit of the stack, %s then %s is a clear error, and the source is closed',
    (step, method) => {
      const [source, stats] = tracked([1]);
      const run = () => repeated(40_000, source, step)[method]();
      expect(run).toThrow(TOO_DEEP);
      expect(stats.closes).toBe(1);
    },
  );

  test('too deep a seq is a clear error', () => {
    const deep = repeated(40_000, seq([1]), (chain) => chain.filter(Boolean));
    expect(() => deep.toArray()).toThrow(TOO_DEEP);
  });

  test('a deep async chain goes on from an empty stack', async () => {
    const deep = (start) => repeated(12_000, start, (chain) => chain.filter(Boolean));
    const [source, stats] = tracked([1, 2, 3, 4]);
    expect(await deep(source.toAsync()).drop(1).take(2).toArray()).toEqual([2, 3]);
    expect(stats.closes).toBe(1);
    await expect(deep(from([1]).map(boom).toAsync()).next()).rejects.toThrow(Boom);
  });

  test('async zips that are nested in a loop can be built and pulled', async () => {
    const deep = repeated(12_000, fromAsync([1]), (chain) => zipAsync([chain, [2]]));
    expect((await deep.first())[1]).toBe(2);
  });

  test('pages that an async flatMap nests in each other all arrive', async () => {
    const pagesFrom = (page) =>
      fromAsync([page]).flatMap(async () =>
        page < 10_000 ? concatAsync(page % 2500 ? [] : [page], pagesFrom(page + 1)) : [],
      );
    expect(await pagesFrom(0).toArray()).toEqual([0, 2500, 5000, 7500]);
    expect(await pagesFrom(1).find((page) => page === 7500)).toBe(7500);
  });

  test('an async one whose size overflows the stack says so, and closes its source', async () => {
    const [source, stats] = tracked([1]);
    expect(() => repeated(40_000, source.toAsync(), (chain) => chain.drop(0)).size).toThrow(
      TOO_DEEP,
    );
    await new Promise(setImmediate);
    expect(stats.closes).toBe(1);
  });

  test('an async one can be aborted', async () => {
    const stop = new AbortController();
    const { iterator, log } = silent();
    const deep = repeated(1100, concatAsync(iterator), (chain) => chain.filter(Boolean));
    const pull = deep.toAsync(stop).next();
    await stateOf(pull);
    stop.abort(new Boom());
    await expect(pull).rejects.toThrow(Boom);
    await new Promise(setImmediate);
    expect(log).toEqual(['next', 'return']);
  });
});
