import { readSignal } from '../async/abortable';
import { warnOfConcurrency } from '../async/concurrency';
import { concurrentForEach } from '../async/concurrent-for-each';
import { concurrentMap } from '../async/concurrent-map';
import type { HelperName } from '../capability';
import { isObject } from '../core/checks/arguments';
import { closingOnError } from '../core/closing';
import type { Callback } from '../core/cursor';
import { CURSOR } from '../core/symbols';
import type { Visitor } from '../helpers/consumers/memo';
import { type Method, resultOf, upstreamOf, WRAP } from './methods';

// Node's `Readable` has helpers of our names, which take `{ signal, concurrency }` last.

/** The position of the options in each of those helpers. */
const OPTIONS_AT: Partial<Record<HelperName, number>> = {
  toArray: 0,
  map: 1,
  filter: 1,
  flatMap: 1,
  forEach: 1,
  some: 1,
  every: 1,
  find: 1,
  take: 1,
  drop: 1,
  reduce: 2,
};

/** These take a value of any kind after their callback. */
const TAKE_INITIAL: readonly HelperName[] = ['reduce', 'reduceRight', 'scan'];

/** Any other object is only a `thisArg`. */
function isStreamOptions(value: unknown): boolean {
  // The prototype is not compared with ours, as the object may come from another realm.
  if (!isObject(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null) {
    return false;
  }
  return Object.keys(value).every((key) => key === 'signal' || key === 'concurrency');
}

/** Has the async `method` obey a `signal` and a `concurrency`, or warn that it ignores one. */
export function withStreamOptions(method: Method, helper: HelperName): Method {
  return function (...args) {
    if (ignoresConcurrency(helper, args)) warnOfConcurrency(helper);
    const options = args[OPTIONS_AT[helper] ?? args.length];
    if (!isObject(options)) return method.apply(this, args);
    // Any object with a `concurrency` is the options of `map`.
    const isConcurrentMap = helper === 'map' && options.concurrency !== undefined;
    if (!isConcurrentMap && !isStreamOptions(options)) return method.apply(this, args);
    const signal = closingOnError(this[CURSOR], () => readSignal(helper, options));
    const iterator = this.toAsync({ signal });
    if (isConcurrentMap) {
      const mapped = concurrentMap(upstreamOf(iterator), args[0] as Callback<unknown>, options);
      return iterator[WRAP](resultOf(helper, iterator), mapped);
    }
    if (helper === 'forEach' && options.concurrency !== undefined) {
      return concurrentForEach(upstreamOf(iterator), args[0] as Visitor<unknown>, options);
    }
    return method.apply(iterator, args);
  };
}

function ignoresConcurrency(helper: HelperName, args: readonly unknown[]): boolean {
  if (helper === 'map') return typeof args[1] === 'number';
  if (helper === 'forEach') return false;
  const afterCallback = args.findIndex((each) => typeof each === 'function') + 1;
  const position = OPTIONS_AT[helper] ?? (TAKE_INITIAL.includes(helper) ? 2 : afterCallback || 1);
  const options = args[position];
  return isObject(options) && isStreamOptions(options) && options.concurrency !== undefined;
}
