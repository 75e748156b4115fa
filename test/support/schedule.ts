import fc from 'fast-check';
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { CAPABILITY_TABLE, fromAsync } from '../../src';
import { callLink, MODEL } from './model/links';
import { stepsOf } from './model/scenarios';
import { B, Boom, D, DONE, F, item, never, restrict, upTo } from './sources';

// A world in which sources and callbacks settle in the order that fast-check's scheduler chooses,
// and in which something may fail, go silent or be aborted at any moment.

const rarely = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);

/** After so many things have settled, and then so many microtasks. */
export const moments = fc.record({ after: fc.nat(14), microtasks: fc.nat(5) });
export const perhapsMoments = rarely(moments);

/** It reads ahead, so it has no place in the model of pulls. */
const concurrentMap = {
  ...MODEL.map,
  like: 'map',
  apply: (iterator, given, wrap) =>
    iterator.map(wrap(MODEL.map.vary(given)[0]), {
      concurrency: given.n ? given.n + 1 : Infinity,
    }),
};
const HELPERS = { ...MODEL, concurrentMap };
const NAMES = [...Object.keys(MODEL), ...Array(6).fill('concurrentMap')];

export const chains = (maxLength) => stepsOf(NAMES, maxLength);

export const worlds = fc.record({
  length: fc.nat(9),
  capability: fc.constantFrom(D, D, F, B),
  source: fc.constantFrom('iterator', 'iterator', 'array', 'promises'),
  /** Sources' pulls and callbacks are numbered together. */
  failAt: rarely(fc.nat(20)),
  silentAt: rarely(fc.nat(10)),
  abortSource: rarely(perhapsMoments),
  /** Every source's `return` rejects. */
  failsToClose: fc.constantFrom(false, false, false, true),
  trunk: chains(3),
  /** Deep chains run on a trampoline. */
  padding: fc.constantFrom(...Array(15).fill(0), 110),
});

/** These make one iterator of several, and inherit no signal. */
const COMBINERS = ['concat', 'merge', 'zip'];

/** Says whose call is running. */
export const context = new AsyncLocalStorage();
afterAll(() => context.disable());

export class World {
  hasFailed = false;
  isSilent = false;
  faults = [];
  sources = [];
  signals = [];
  lenders = [];
  /** Every iterator of every chain. */
  links = [];
  calls = [];
  events = [];
  observers = [];
  uses = 0;

  constructor(scheduler, plan) {
    Object.assign(this, { scheduler, plan });
  }

  /** The iterator that the readers share, with its items and the signals that must stop it. */
  trunk() {
    const { length, capability, source, abortSource, trunk, padding } = this.plan;
    const items = upTo(length);
    const opened = {
      iterator: () => fromAsync(this.open(items, capability)),
      array: () => restrict(fromAsync(items), capability),
      promises: () => restrict(fromAsync(items.map((x) => this.lazyItem(x))), capability),
    }[source]();
    let start = { iterator: opened, items, signals: [] };
    if (abortSource) start = this.withSignal(start, abortSource);
    for (let n = 0; n < padding; n++) start.iterator = start.iterator.reverse();
    return this.extend(start, trunk);
  }

  withSignal({ iterator, items, signals }, moment) {
    const controller = new AbortController();
    const { signal } = controller;
    this.signals.push(signal);
    if (moment) this.at(moment, () => controller.abort(new Abort()));
    const signalled = fromAsync(iterator, { signal });
    return { iterator: signalled, items, signals: [...signals, signal], controller };
  }

  /** Applies the steps that are legal, to the iterator and to its model. Only `owner` reads them. */
  extend(start, steps, owner) {
    let { iterator, items, signals } = start;
    for (const given of steps) {
      const helper = HELPERS[given.name];
      if (CAPABILITY_TABLE[helper.like ?? given.name][iterator.capability] === null) continue;
      if (COMBINERS.includes(given.name)) signals = [];
      if (given.name === 'borrow') this.lenders.push(iterator);
      this.links.push(iterator);
      const inherited = signals;
      const wrap = (callback) => this.callback(callback, inherited, owner);
      const open = (array, ends) => this.open(array, ends);
      iterator = callLink(helper, iterator, given, wrap, open);
      items = helper.items(items, given);
    }
    return { ...start, iterator, items: [...items], signals };
  }

  callback(callback, signals, owner) {
    return (...args) => {
      if (owner && context.getStore() !== owner)
        this.faults.push(`${owner} in the context of ${context.getStore()}`);
      if (signals.some(({ aborted }) => aborted)) this.faults.push('a callback after an abort');
      const use = this.uses++;
      const answer = () => (this.failIf(use), callback(...args));
      return use % 3 === 0 ? answer() : this.later(answer);
    };
  }

  /** A thenable, so that it settles only if it is read. */
  lazyItem(value) {
    const then = (resolve, reject) => this.pull(() => value).then(resolve, reject);
    return { then };
  }

  open(items, capability) {
    const left = [...items];
    const stats = { isPending: false, isFinished: false };
    this.sources.push(stats);
    const pull = (remove) => () => {
      if (stats.isPending || stats.isFinished) this.faults.push('a pull out of turn');
      stats.isPending = true;
      return this.pull(
        () => {
          stats.isFinished ||= left.length === 0;
          return stats.isFinished ? DONE : item(remove());
        },
        (hasThrown) => {
          stats.isPending = false;
          stats.isFinished ||= hasThrown;
          // Its reader learns of this a few microtasks later, and may close it meanwhile.
          stats.mayBeClosed = true;
          void tick().then(() => (stats.mayBeClosed = false));
        },
      );
    };
    const close = () => {
      if (stats.isClosed || (stats.isFinished && !stats.mayBeClosed)) {
        this.faults.push('a close after the end');
      }
      Object.assign(stats, { isFinished: true, isClosed: true });
      return this.later(() => (this.plan.failsToClose ? Promise.reject(new CloseFailure()) : DONE));
    };
    return {
      ...(capability !== B && { next: pull(() => left.shift()) }),
      ...(capability !== F && { nextLast: pull(() => left.pop()) }),
      return: close,
    };
  }

  pull(answer, onSettled) {
    const use = this.uses++;
    if (use === this.plan.silentAt) {
      this.isSilent = true;
      return never();
    }
    return this.later(() => {
      onSettled?.(use === this.plan.failAt);
      this.failIf(use);
      return answer();
    });
  }

  failIf(use) {
    if (use !== this.plan.failAt) return;
    this.hasFailed = true;
    throw new Boom();
  }

  later(answer) {
    return this.scheduler.schedule(Promise.resolve()).then(answer);
  }

  at(moment, act) {
    this.events.push({ ...moment, act });
  }

  /** Notes how `promise` settles. It must do so at once if one of `signals` is aborted. */
  track(promise, signals = [], isClose = false) {
    const call = { signals, isClose, isPending: true };
    this.calls.push(call);
    call.settled = promise.then(
      (value) => Object.assign(call, { isPending: false, value }),
      (error) => Object.assign(call, { isPending: false, error }),
    );
    return call;
  }

  close(iterator) {
    return this.track(iterator.return(), [], true);
  }

  /** Lets everything settle that can, one thing at a time. */
  async run() {
    for (let step = 0; ; step++) {
      const isIdle = this.scheduler.count() === 0;
      const due = this.events.filter(({ after }) => after <= step);
      this.events = this.events.filter(({ after }) => after > step);
      if (!isIdle && step > 0) void this.scheduler.waitNext(1);
      for (const { microtasks, act } of due) void afterMicrotasks(microtasks * 2).then(act);
      await tick();
      this.observe();
      if (this.scheduler.count() === 0 && this.events.length === 0) break;
    }
    const pending = this.calls.filter(({ isPending }) => isPending);
    if (pending.length > 0 && pending.every(({ isClose }) => isClose)) {
      this.faults.push("a return() that is pending, though no user's pull is");
    }
  }

  observe() {
    const isLate = ({ isPending, signals }) => isPending && signals.some(({ aborted }) => aborted);
    if (this.calls.some(isLate)) this.faults.push('a call that is pending after an abort');
    for (const observer of this.observers) observer();
  }

  /** Closes what the readers have left, and checks that nothing stays open or pending. */
  async finish(iterators) {
    const isStuck = this.calls.some(({ isPending }) => isPending);
    if (isStuck) expect(this.isSilent).toBe(true);
    this.observers = [];
    for (const iterator of [...iterators, ...this.lenders.reverse()]) this.close(iterator);
    await this.run();
    expect(this.faults).toEqual([]);
    if (isStuck) return;
    expect(this.calls.filter(({ isPending }) => isPending)).toEqual([]);
    expect(this.sources.filter(({ isFinished }) => !isFinished)).toEqual([]);
    expect(this.signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
  }

  /** Whether `error` is one that this world has thrown. */
  explains(error) {
    return (
      error instanceof Abort ||
      error instanceof CloseFailure ||
      (error instanceof Boom && this.hasFailed)
    );
  }
}

export class Abort extends Error {}
export class CloseFailure extends Error {}

async function afterMicrotasks(count) {
  for (let n = 0; n < count; n++) await undefined;
}
