import fc from 'fast-check';
import { setImmediate as tick } from 'node:timers/promises';
import { adapt, CAPABILITY_TABLE, configure, from, fromAsync, lines } from '../../src';
import { combine, inForm } from '../support/forms';
import { callLink, MODEL } from '../support/model/links';
import { stepsOf } from '../support/model/scenarios';
import { B, boom, D, often, probe, upTo } from '../support/sources';

beforeEach(() => configure({ reuse: 'throw' }));

const SOURCES = {
  array: (items) => from(items),
  iterator: (items) => from(probe(items).iterator),
  text: (items) => lines(items.map((x) => `${x}\n`).join('')).map(Number),
  concat: (items) => combine('concat', from([]), probe(items).iterator, []),
};
const FORMS = { sync: (it) => it, steps: (it) => inForm(it), async: (it) => fromAsync(it) };

const starts = (minLength) =>
  fc.record({
    source: fc.constantFrom(...Object.keys(SOURCES)),
    form: fc.constantFrom(...Object.keys(FORMS)),
    length: fc.integer({ min: minLength, max: 6 }),
  });
const open = ({ source, form, length }) => FORMS[form](SOURCES[source](upTo(length)));

const OWN_SOURCES = ['borrow', 'tee', 'splitAt'];
const anySteps = stepsOf(Object.keys(MODEL), 3);
const consumingSteps = stepsOf(
  Object.keys(MODEL).filter((name) => !OWN_SOURCES.includes(name)),
  3,
);

/** The result always has a front. */
function extend(start, steps) {
  let iterator = start;
  for (const given of steps) {
    const link = MODEL[given.name];
    if (CAPABILITY_TABLE[link.like ?? given.name][iterator.capability] === null) continue;
    const openInner = (items, ends) => probe(items, ends).iterator;
    iterator = callLink(link, iterator, given, (callback) => callback, openInner);
  }
  return iterator.capability === B ? iterator.reverse() : iterator;
}

const isAsync = (it) => Symbol.asyncIterator in it;
const alike = (it, items) => (isAsync(it) ? fromAsync(items) : from(items));

/** A sync iterator gets a sync loop, whose body may wait all the same. */
async function loop(it, body = () => false) {
  if (isAsync(it)) {
    for await (const x of it) if (await body(x)) break;
  } else {
    for (const x of it) if (await body(x)) break;
  }
}

const pullAll = async (it) => {
  while (!(await it.next()).done);
};

/** Each reads at least one item, if there is one, and leaves its iterator closed. */
const READERS = {
  toArray: (it) => it.toArray(),
  first: (it) => it.first(),
  loop: (it) => loop(it),
  break: (it) => loop(it, () => true),
  async dispose(it) {
    it[isAsync(it) ? Symbol.asyncIterator : Symbol.iterator]();
    const key = isAsync(it) ? 'asyncDispose' : 'dispose';
    await it[Symbol[key] ?? Symbol.for(`Symbol.${key}`)]();
  },
};

/** Each takes `it` as a further input. */
const TAKERS = {
  concat: (it) => combine('concat', it, it, [7]),
  zip: (it) => combine('zip', it, [it, [7]], { mode: 'longest' }),
  merge: (it) => combine('merge', it, [[7], it], () => 0),
  zipWith: (it) => alike(it, upTo(99)).zipWith(it),
  flatMap: (it) => alike(it, [0]).flatMap(() => it),
};

const readers = fc.oneof(
  fc.constantFrom(...Object.values(READERS)),
  fc
    .tuple(fc.constantFrom(...Object.values(TAKERS)), fc.constantFrom(pullAll, READERS.toArray))
    .map(
      ([take, read]) =>
        (it) =>
          read(take(it)),
    ),
);

test('every second reading is reported', () =>
  fc.assert(
    fc.asyncProperty(
      starts(1),
      fc.tuple(consumingSteps, readers),
      fc.tuple(consumingSteps, readers),
      async (start, [firstSteps, readFirst], [secondSteps, readSecond]) => {
        const source = open(start);
        await readFirst(extend(source, firstSteps));
        // A helper with several inputs starts on them at its first pull, which may never come.
        const isJoint = ({ name }) => ['concat', 'merge', 'zip'].includes(name);
        const joint = secondSteps.findIndex(isJoint);
        const second = extend(source, joint < 0 ? secondSteps : secondSteps.slice(0, joint + 1));
        const read = joint < 0 ? readSecond : READERS.toArray;
        await expect(async () => read(second)).rejects.toThrow(/read already/);
      },
    ),
    often(20),
  ));

const CORRECT = {
  async workers(it, steps, [one, other]) {
    const jobs = extend(it, steps);
    // The first worker stays at work until the others have started.
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    let hasJob = false;
    const first = loop(jobs, () => ((hasJob = true), gate));
    await tick();
    if (hasJob) await Promise.all([loop(jobs, tick), one(jobs), other(jobs.map(String))]);
    release();
    await first;
  },
  async paging(it, steps, [read]) {
    const pages = extend(it, steps);
    while ((await pages.nextN(2)).length > 0);
    await pages.nextN(2);
    await read(pages);
  },
  async borrow(it, steps, [one, other]) {
    await one(extend(it.borrow(), steps));
    await other(extend(it.borrow(), steps));
    await one(it);
  },
  async tee(it, steps, reads) {
    for (const [at, branch] of it.tee().entries()) await reads[at](extend(branch, steps));
  },
  async splitAt(it, steps, reads) {
    for (const [at, half] of it.splitAt(2).entries()) await reads[at](extend(half, steps));
  },
  async 'a queue by concat'(it, steps, [read]) {
    let queue = extend(it, steps);
    for (const turn of upTo(40)) {
      queue = combine('concat', it, queue, alike(it, upTo(turn % 3)));
      await (turn % 2 ? queue.nextN(1) : queue.borrow().first());
    }
    await read(queue);
  },
  async 'an adapt that recovers'(it, steps) {
    const failing = extend(it, steps).map(boom);
    const recovered = isAsync(it)
      ? adapt(failing, async function* (input) {
          yield await input.next().catch(String);
        })
      : adapt(failing, function* (input) {
          try {
            input.next();
          } catch {
            yield 'recovered';
          }
        });
    while ((await recovered.nextN(1)).length > 0);
    await recovered.nextN(1);
  },
  'one iterator twice in a zip'(it, steps, [read]) {
    const items = extend(it, steps);
    return read(combine('zip', it, [items, items]));
  },
};

test.each(Object.entries(CORRECT))('a correct program is never reported: %s', (_, program) =>
  fc.assert(
    fc.asyncProperty(starts(0), anySteps, fc.tuple(readers, readers), async (start, ...rest) => {
      await program(open(start), ...rest);
    }),
    often(3),
  ),
);

test('an empty source is never reported', () =>
  fc.assert(
    fc.asyncProperty(starts(0), fc.array(readers), async (start, reads) => {
      const source = open({ ...start, length: 0 });
      // Only a pull can show that an iterator of unknown size is empty.
      await source.toArray();
      for (const read of reads) await read(source);
      expect(source.capability).toBe(D);
    }),
    often(3),
  ));
