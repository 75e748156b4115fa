import { type AbortOptions, isBareSignal, isSignalLike, readSignal } from '../async/abortable';
import { type ConcurrencyOptions, warnOfConcurrency } from '../async/concurrency';
import { concurrentForEach } from '../async/concurrent-for-each';
import { concurrentMap } from '../async/concurrent-map';
import type { HelperName } from '../capability';
import { isObject, isPlainObject } from '../core/checks/arguments';
import { warnOnce } from '../core/checks/warn-once';
import { closingOnError } from '../core/closing';
import type { Callback } from '../core/cursor';
import { CURSOR } from '../core/symbols';
import type { Visitor } from '../helpers/consumers/memo';
import { type Method, resultOf, upstreamOf, WRAP } from './methods';

// Node's `Readable` has helpers of our names, which take `{ signal, concurrency }` last.

const SIGNAL_WARNING = Symbol.for('deiter.warnedOfUnusedSignal');

const OPTION_NAMES = ['signal', 'concurrency', 'highWaterMark'];

/** In other libraries, these take a number after the callback as their concurrency. */
const MAY_BE_GIVEN_A_LIMIT: readonly HelperName[] = ['map', 'filter', 'flatMap', 'forEach'];

/** The position of the options in each of those helpers, and in their twins. */
const OPTIONS_AT: Partial<Record<HelperName, number>> = {
  toArray: 0,
  map: 1,
  filter: 1,
  flatMap: 1,
  forEach: 1,
  some: 1,
  every: 1,
  find: 1,
  findLast: 1,
  take: 1,
  takeLast: 1,
  drop: 1,
  dropLast: 1,
  reduce: 2,
  reduceRight: 2,
};

/** The other helpers that take a value of any kind, and its position. */
const VALUE_AT: Partial<Record<HelperName, number>> = {
  includes: 0,
  intersperse: 0,
  zipWith: 0,
  scan: 1,
};

/** Has the async `method` obey a `signal` and a `concurrency`, or warn that it ignores one. */
export function withStreamOptions(method: Method, helper: HelperName): Method {
  const position = OPTIONS_AT[helper];
  return function (...args) {
    const options = position === undefined ? lastIfNotValue(helper, args) : args[position];
    if (position === undefined || !isOptionsOf(helper, options)) {
      warnOfIgnored(helper, options);
      return method.apply(this, args);
    }
    const signal = closingOnError(this[CURSOR], () => readSignal(helper, options));
    const iterator = this.toAsync({ signal });
    if (options.concurrency === undefined) return method.apply(iterator, args);
    if (helper === 'map') {
      const mapped = concurrentMap(upstreamOf(iterator), args[0] as Callback<unknown>, options);
      return iterator[WRAP](resultOf(helper, iterator), mapped);
    }
    if (helper === 'forEach') {
      return concurrentForEach(upstreamOf(iterator), args[0] as Visitor<unknown>, options);
    }
    warnOfConcurrency(helper);
    return method.apply(iterator, args);
  };
}

/** Where a user might try options on a helper that has none. */
function lastIfNotValue(helper: HelperName, args: readonly unknown[]): unknown {
  return args.length - 1 === VALUE_AT[helper] ? undefined : args.at(-1);
}

/** Any other object is only a `thisArg`. */
function isOptionsOf(
  helper: HelperName,
  value: unknown,
): value is AbortOptions & ConcurrencyOptions {
  if (helper === 'map' && isObject(value) && value.concurrency !== undefined) return true;
  return isPlainObject(value) && Object.keys(value).every((key) => OPTION_NAMES.includes(key));
}

function warnOfIgnored(helper: HelperName, given: unknown): void {
  const asksForConcurrency = isPlainObject(given)
    ? given.concurrency !== undefined
    : typeof given === 'number' && MAY_BE_GIVEN_A_LIMIT.includes(helper);
  if (asksForConcurrency) warnOfConcurrency(helper);
  if (!holdsSignal(given)) return;
  warnOnce(
    SIGNAL_WARNING,
    `${helper}() does not use the signal that it was given. Call .toAsync({ signal }) before it.`,
  );
}

/** An instance of any other class is only a `thisArg`. */
function holdsSignal(given: unknown): boolean {
  if (!isObject(given)) return false;
  if (isBareSignal(given)) return true;
  const isHolder = isPlainObject(given) || given[Symbol.toStringTag] === 'AbortController';
  return isHolder && isSignalLike(given.signal);
}
