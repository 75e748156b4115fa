import fc from 'fast-check';
import { answer } from '../support/model/items';
import { CAPABILITY_TABLE, concatAsync, mergeAsync } from '../../src';
import {
  Abort,
  chains,
  context,
  moments,
  perhapsMoments,
  World,
  worlds,
} from '../support/schedule';
import { B, Boom, DONE, often } from '../support/sources';

// Jest fails a test file in which a rejection goes unhandled, so that is checked throughout.

const methods = fc.constantFrom('next', 'nextLast');
const legal = (iterator, method) =>
  method in iterator ? method : method === 'next' ? 'nextLast' : 'next';

const holds = (plans, scenario, times) =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), worlds, plans, (scheduler, plan, details) =>
      scenario(new World(scheduler, plan), details),
    ),
    often(times),
  );

const readers = fc.record({
  steps: chains(2),
  /** With none, it calls `toArray`. */
  pulls: fc.array(methods, { maxLength: 3 }),
  /** With none of those, it may call `forEach` in its place, with this concurrency. */
  concurrency: fc.constantFrom(undefined, undefined, 1, 3),
  /** A reader that starts late builds its chain on whatever size it then sees. */
  start: perhapsMoments,
  abort: perhapsMoments,
  leave: perhapsMoments,
});

/** Reads a branch to its end. It must get the model's items, or the first of them and an error. */
function read(world, branch, plan) {
  const owner = `reader ${world.links.length}.${world.calls.length}`;
  return context.run(owner, () => readAs(owner, world, branch, plan));
}

function readAs(owner, world, branch, { steps, pulls, concurrency, leave }) {
  const { iterator, items, signals } = world.extend(branch, steps, owner);
  let [isFinished, hasLeft, hadSizeAfterFailure] = [false, false, false];
  const fault = (what) => world.faults.push(what);

  world.observers.push(() => {
    const { size } = iterator;
    if (size === undefined || hasLeft || pulls.length === 0) return;
    if (size !== (isFinished ? 0 : items.length)) fault(`size ${size} for ${items.length} items`);
    hadSizeAfterFailure ||= size > 0 && world.hasFailed;
  });

  const accept = ({ error, value }, expected) => {
    isFinished = Boolean(error) || value.done !== false;
    if (error && !world.explains(error)) fault(error);
    if (error instanceof Boom && hadSizeAfterFailure) fault('a size, with an error still to give');
    if (error || (hasLeft && isFinished)) return;
    if (JSON.stringify(value) !== JSON.stringify(expected)) fault({ value, expected });
  };

  async function pullAll() {
    for (let turn = 0; !isFinished; turn++) {
      const method = legal(iterator, pulls[turn % pulls.length]);
      const call = await world.track(iterator[method](), signals).settled;
      accept(call, answer(items, method));
    }
  }

  async function visitAll() {
    const seen = [];
    const visit = world.callback((value, index) => seen.push([index, value]), signals, owner);
    await iterator.forEach((value, index) => visit(value, index), { concurrency });
    return seen.sort(([a], [b]) => a - b).map(([, value]) => value);
  }

  if (pulls.length > 0) void pullAll();
  else {
    const all = concurrency ? visitAll() : iterator.toArray();
    void world.track(all, signals).settled.then((call) => accept(call, items));
  }
  if (leave) world.at(leave, () => ((hasLeft = true), world.close(iterator)));
  return iterator;
}

async function readAll(world, branches, plans) {
  const open = [];
  branches.forEach((shared, n) => {
    const { start, abort } = plans[n];
    const branch = abort ? world.withSignal(shared, abort) : shared;
    const begin = () => open.push(read(world, branch, plans[n]));
    if (start) world.at(start, begin);
    else begin();
  });
  await world.run();
  await world.finish(open);
}

test('one reader gets its items, or the first of them and then the error', () =>
  holds(readers, (world, plan) => readAll(world, [world.trunk()], [plan]), 8));

test('each branch of a tee gets its items, or the first of them and then the error', () =>
  holds(
    fc.array(readers, { minLength: 2, maxLength: 3 }),
    (world, plans) => {
      const trunk = world.trunk();
      const branches = trunk.iterator.tee(plans.length).map((iterator) => ({ ...trunk, iterator }));
      return readAll(world, branches, plans);
    },
    10,
  ));

test('each half of a splitAt gets its items, or the first of them and then the error', () =>
  holds(
    fc.tuple(fc.nat(6), readers, readers),
    (world, [n, ...plans]) => {
      const trunk = world.trunk();
      const { iterator, items } = trunk;
      const [head, tail] = (iterator.capability === B ? iterator.buffered() : iterator).splitAt(n);
      const halves = [
        { ...trunk, iterator: head, items: items.slice(0, n) },
        { ...trunk, iterator: tail, items: items.slice(n) },
      ];
      return readAll(world, halves, plans);
    },
    10,
  ));

const polls = fc.record({ method: methods, abort: fc.option(moments), isNested: fc.boolean() });

test('borrowers that are aborted cost the lender no item and no error', () =>
  holds(
    fc.tuple(fc.array(polls, { minLength: 1, maxLength: 5 }), readers, fc.boolean()),
    async (world, [plans, ownPlan, readsOn]) => {
      const trunk = world.trunk();
      const { iterator: lender, items } = trunk;
      const views = [];
      const calls = plans.map(({ method, abort, isNested }) => {
        if (isNested) views.push(lender.borrow());
        const borrowed = { ...trunk, iterator: (isNested ? views.at(-1) : lender).borrow() };
        const { iterator, signals } = world.withSignal(borrowed, abort);
        views.push(iterator);
        return world.track(iterator[legal(lender, method)](), signals);
      });
      await world.run();

      const isAborted = world.signals[0].aborted && world.plan.abortSource;
      const isOver = isAborted || calls.some(({ error }) => error && !(error instanceof Abort));
      calls.forEach(({ isPending, error, value }, n) => {
        if (error) expect(world.explains(error)).toBe(true);
        if (isPending || error || (isOver && value.done)) return;
        expect(value).toEqual(answer(items, legal(lender, plans[n].method)));
      });
      const isWaiting = calls.some(({ isPending }) => isPending);
      if (readsOn && !isOver && !isWaiting) views.push(read(world, trunk, ownPlan));
      await world.run();
      await world.finish([...views, lender]);
    },
    10,
  ));

const WORKERS = {
  direct: (jobs) => jobs,
  borrowing: (jobs) => jobs.borrow(),
  batching: (jobs) => (jobs.capability === B ? jobs.chunksLast(3) : jobs.chunks(3)),
};

test('workers share the items, and take no failure for the end of them', () =>
  holds(
    fc.tuple(fc.constantFrom(...Object.keys(WORKERS)), fc.integer({ min: 2, max: 4 })),
    async (world, [kind, count]) => {
      const { iterator, items, signals } = world.trunk();
      const jobs = iterator.entries();
      const [started, chunkLengths] = [[], []];
      const calls = Array.from({ length: count }, (_, n) => {
        const finish = world.callback(() => DONE, signals, `worker ${n}`);
        const work = (job) => {
          if (kind === 'batching') chunkLengths.push([job.length, started.length + job.length]);
          started.push(...(kind === 'batching' ? job : [job]));
          return finish();
        };
        const done = context.run(`worker ${n}`, () => WORKERS[kind](jobs).forEach(work));
        return world.track(done, signals);
      });
      await world.run();

      expect(new Set(started.map(([position]) => position)).size).toBe(started.length);
      for (const [position, value] of started) expect(value).toEqual(items[position]);
      for (const { error } of calls) if (error) expect(world.explains(error)).toBe(true);
      if (calls.every(({ isPending, error }) => !isPending && !error)) {
        expect(started).toHaveLength(items.length);
      }
      // A short chunk comes only at the true end, when the other workers hold all that is missing.
      for (const [length, soFar] of chunkLengths) {
        if (length < 3) expect(soFar + 2 * (count - 1)).toBeGreaterThanOrEqual(items.length);
      }
      await world.finish([jobs]);
    },
    8,
  ));

/** A poll of `lender` that times out at once, and so leaves its pull in flight. */
function timeOut(world, trunk, method) {
  const { iterator, controller } = world.withSignal({
    ...trunk,
    iterator: trunk.iterator.borrow(),
  });
  const poll = context.run('a poll', () => world.track(iterator[legal(iterator, method)]()));
  controller.abort(new Abort());
  return poll;
}

const timeouts = fc.array(methods, { minLength: 1, maxLength: 2 });

test('a chain that is built on a pull that timed out gets every item', () =>
  holds(
    fc.tuple(timeouts, fc.constantFrom(0, 0, 1, 16, 17), fc.nat(2), readers),
    (world, [polls, nesting, nestingAfter, plan]) => {
      const nest = (chain, depth) =>
        depth === 0
          ? chain
          : nest({ ...chain, iterator: concatAsync(chain.iterator), signals: [] }, depth - 1);
      const trunk = nest(world.trunk(), nesting);
      // An abort before the reader is there goes to the poll.
      if (world.plan.abortSource) return world.finish([trunk.iterator]);
      for (const method of polls) timeOut(world, trunk, method);
      return readAll(world, [nest(trunk, nestingAfter)], [plan]);
    },
    15,
  ));

const PARTIAL_READS = {
  next: (items) => answer(items, 'next'),
  nextLast: (items) => answer(items, 'nextLast'),
  peek: (items) => items[0],
  peekLast: (items) => items.at(-1),
  nextN: (items) => items.splice(0, 2),
  nextLastN: (items) => items.splice(-2),
  unpack: (items) => [items.shift(), items.shift(), expect.anything(), items.pop()],
};

test('peeks and partial reads that overlap are answered in call order', () =>
  holds(
    fc.array(
      fc.record({
        name: fc.constantFrom(...Object.keys(PARTIAL_READS), 'timeOut'),
        method: methods,
        start: moments,
      }),
      { maxLength: 8 },
    ),
    async (world, plans) => {
      const chain = world.trunk();
      const trunk = { ...chain, iterator: chain.iterator.peekable() };
      const { iterator, items, signals } = trunk;
      const [calls, polls] = [[], []];
      for (const { name, method, start } of plans) {
        const isLegal = name in iterator && CAPABILITY_TABLE[name]?.[iterator.capability] !== null;
        world.at(start, () => {
          if (name === 'timeOut') polls.push(timeOut(world, trunk, method));
          else if (isLegal) calls.push([name, world.track(iterator[name](2, 1), signals)]);
        });
      }
      await world.run();
      const hasPollFailed = polls.some(({ error }) => !(error instanceof Abort) && error);
      for (const [name, { isPending, error, value }] of calls) {
        if (error) expect(world.explains(error)).toBe(true);
        if (error || isPending || hasPollFailed || world.plan.abortSource) break;
        expect(value).toEqual(PARTIAL_READS[name](items));
      }
      await world.finish([iterator]);
    },
    10,
  ));

const REJOINS = {
  'tee, by concat': (it, items) => [concatAsync(...it.tee()), [...items, ...items]],
  'tee, by zipWith': (it, items) => {
    const [left, right] = it.tee();
    return [left.zipWith(right), items.map((value) => [value, value])];
  },
  'tee, by merge': (it, items) => [mergeAsync(it.tee(), () => 0), [...items, ...items]],
  'splitAt, by concat': (it, items, n) => {
    const [head, tail] = it.buffered().splitAt(n);
    return [concatAsync(tail, head), [...items.slice(n), ...items.slice(0, n)]];
  },
  'splitAt, by merge': (it, items, n) => [mergeAsync(it.buffered().splitAt(n), () => 0), items],
};

test('branches that rejoin give their items, or the first of them and then the error', () =>
  holds(
    fc.tuple(fc.constantFrom(...Object.keys(REJOINS)), fc.nat(5), readers),
    (world, [kind, n, plan]) => {
      const trunk = world.trunk();
      const [iterator, items] = REJOINS[kind](trunk.iterator, trunk.items, n);
      return readAll(world, [{ iterator, items, signals: [] }], [plan]);
    },
    10,
  ));

test("a lender's error that no borrower was given goes to its next reader", () =>
  holds(
    fc.tuple(chains(3), fc.nat(3), fc.boolean()),
    async (world, [steps, count, closes]) => {
      const trunk = world.trunk();
      const lender = trunk.iterator;
      // Only the lender's own callbacks and sources fail.
      const bystander = new World(world.scheduler, {});
      const { iterator } = bystander.extend({ ...trunk, iterator: lender.borrow() }, steps);
      const first = world.track(
        iterator[legal(iterator, 'next') === 'next' ? 'nextN' : 'nextLastN'](count),
      );
      if (closes) void first.settled.then(() => world.close(iterator));
      await world.run();
      const rest = world.track(lender.toArray());
      await world.run();
      // The trunk's own helpers may drop an error that lies past its items.
      const isPlain = world.plan.trunk.length === 0 && !world.plan.abortSource;
      if (isPlain && world.hasFailed && !first.isPending && !rest.isPending) {
        expect([first.error, rest.error]).toContainEqual(expect.any(Boom));
      }
      await world.finish([iterator, ...bystander.lenders.reverse(), lender]);
    },
    10,
  ));

test('a return() anywhere in a chain settles, unless a user is waiting for a pull', () =>
  holds(
    fc.tuple(
      chains(3),
      fc.array(methods, { maxLength: 3 }),
      fc.array(methods, { maxLength: 1 }),
      fc.array(fc.tuple(fc.nat(), moments), { minLength: 1, maxLength: 2 }),
    ),
    async (world, [steps, pulls, polls, closes]) => {
      const chain = world.extend(world.trunk(), steps);
      const { iterator } = chain;
      const calls = pulls.map((method) => world.track(iterator[legal(iterator, method)]()));
      for (const method of polls) timeOut(world, chain, method);
      const links = [...world.links, iterator];
      for (const [link, moment] of closes)
        world.at(moment, () => world.close(links[link % links.length]));
      await world.run();
      for (const { error } of calls) if (error) expect(world.explains(error)).toBe(true);
      await world.finish([iterator]);
    },
    20,
  ));
