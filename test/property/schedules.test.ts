import fc from 'fast-check';
import { answer } from '../support/model/items';
import { chains, moments, perhapsMoments, World, worlds } from '../support/schedule';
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
  /** A reader that starts late builds its chain on whatever size it then sees. */
  start: perhapsMoments,
  abort: perhapsMoments,
  leave: perhapsMoments,
});

/** Reads a branch to its end. It must get the model's items, or the first of them and an error. */
function read(world, branch, { steps, pulls, leave }) {
  const { iterator, items, signals } = world.extend(branch, steps);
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

  if (pulls.length > 0) void pullAll();
  else void world.track(iterator.toArray(), signals).settled.then((call) => accept(call, items));
  if (leave) world.at(leave, () => ((hasLeft = true), world.track(iterator.return())));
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
      const isOver = isAborted || calls.some(({ error }) => error instanceof Boom);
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
      const calls = Array.from({ length: count }, () => {
        const finish = world.callback(() => DONE, signals);
        const work = (job) => {
          if (kind === 'batching') chunkLengths.push([job.length, started.length + job.length]);
          started.push(...(kind === 'batching' ? job : [job]));
          return finish();
        };
        return world.track(WORKERS[kind](jobs).forEach(work), signals);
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
