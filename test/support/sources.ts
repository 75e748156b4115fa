import fc from 'fast-check';
import { from } from '../../src';

export const D = 'double-ended';
export const F = 'forward-only';
export const B = 'backward-only';
export const CAPABILITIES = [D, F, B];

export const DONE = { value: undefined, done: true };
export const item = (value) => ({ value, done: false });
export const upTo = (length) => Array.from({ length }, (_, index) => index);

/** Runs a property `times` as often as the default. With a fractional count, it would never end. */
export const often = (times) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * times) });

export class Boom extends Error {}
export const boom = () => {
  throw new Boom();
};

/**
 * A hand-written iterator that counts what is done to it. It throws on pull number `failAt`, and
 * on any use after it has finished, which it also records in case the error is swallowed.
 */
export function probe(
  items,
  capability = D,
  { failAt = -1, failToClose = false, log = [], name = '' } = {},
) {
  const left = [...items];
  const stats = { pulls: 0, given: 0, closes: 0, finished: false, misuses: 0, log };
  const use = (what) => {
    log.push(name + what);
    if (!stats.finished) return;
    stats.misuses++;
    throw new Error(`${what} after the end`);
  };
  const pull = (what, remove) => () => {
    use(what);
    const fails = stats.pulls++ === failAt;
    stats.finished = fails || left.length === 0;
    if (fails) boom();
    if (stats.finished) return DONE;
    stats.given++;
    return item(remove());
  };
  const iterator = {
    ...(capability !== B && { next: pull('next', () => left.shift()) }),
    ...(capability !== F && { nextLast: pull('nextLast', () => left.pop()) }),
    return() {
      stats.closes++;
      use('return');
      stats.finished = true;
      if (failToClose) throw new Error('failed to close');
      return DONE;
    },
  };
  return { iterator, stats };
}

/** One of our iterators over a `probe`, so its size is unknown. */
export function tracked(items, capability = D, options = {}) {
  const { iterator, stats } = probe(items, capability, options);
  return [from(iterator), stats];
}

/** One of our iterators whose size is known. */
export function sized(items, capability = D) {
  return restrict(from(items), capability);
}

export function restrict(iterator, capability) {
  if (capability === D) return iterator;
  return capability === F ? iterator.take(Infinity) : iterator.takeLast(Infinity);
}

export const ends = fc.array(fc.constantFrom('next', 'nextLast'), { maxLength: 40, size: 'max' });

/**
 * Pulls in the order of `methods`, over and over, until done. Gives the items front to back, and
 * checks that its ends then stay done.
 */
export function readMixed(iterator, methods) {
  const [front, back] = [[], []];
  for (let turn = 0; ; turn++) {
    const method = methods[turn % methods.length] ?? 'next';
    const { done, value } = iterator[method]();
    if (done) break;
    (method === 'next' ? front : back).push(value);
  }
  for (const method of methodsOf(iterator)) expect(iterator[method]()).toEqual(DONE);
  return [...front, ...back.reverse()];
}

export async function readMixedAsync(iterator, methods) {
  const [front, back] = [[], []];
  for (let turn = 0; ; turn++) {
    const method = methods[turn % methods.length] ?? 'next';
    const { done, value } = await iterator[method]();
    if (done) break;
    (method === 'next' ? front : back).push(value);
  }
  for (const method of methodsOf(iterator)) expect(await iterator[method]()).toEqual(DONE);
  return [...front, ...back.reverse()];
}

export const methodsOf = (iterator) => ['next', 'nextLast'].filter((method) => method in iterator);

/** The error that `work` throws. Node's own errors come from another realm than a test's. */
export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** An async iterator that answers only when the test says so, and logs what it is asked. */
export function silent({ returns = async () => DONE } = {}) {
  const log = [];
  const answers = [];
  const iterator = {
    next() {
      log.push('next');
      return new Promise((resolve, reject) => answers.push({ resolve, reject }));
    },
    return() {
      log.push('return');
      return returns();
    },
  };
  const give = (value) => answers.shift().resolve(item(value));
  const fail = () => answers.shift().reject(new Boom());
  return { iterator, log, give, fail };
}

export const never = () => new Promise(() => {});

/** What `promise` has come to once all that is ready has run: a value, an error or 'pending'. */
export function stateOf(promise) {
  const later = new Promise((resolve) => setImmediate(resolve, 'pending'));
  return Promise.race([promise.catch((error) => error), later]);
}

/** A callback that gives its item after a turn of the event loop. */
export const slow = (value) => new Promise((resolve) => setImmediate(resolve, value));
