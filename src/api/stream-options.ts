import { type AbortOptions, readSignal } from '../async/abortable';
import { warnOfConcurrency } from '../async/concurrency';
import type { HelperName } from '../capability';
import { isObject } from '../core/checks/arguments';
import { closingOnError } from '../core/closing';
import { CURSOR } from '../core/symbols';
import type { Handle } from './handle';
import { defineMethod } from './protocol';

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

interface StreamOptions extends AbortOptions {
  readonly concurrency?: unknown;
}

/** Any other object is only a `thisArg`. */
export function isStreamOptions(value: unknown): value is StreamOptions {
  // The prototype is not compared with ours, as the object may come from another realm.
  if (!isObject(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null) {
    return false;
  }
  return Object.keys(value).every((key) => key === 'signal' || key === 'concurrency');
}

type Method = (this: Handle, ...args: unknown[]) => unknown;

/** Has the async method `helper` obey a `signal`, and warn of a `concurrency` that it ignores. */
export function acceptStreamOptions(prototype: Handle, helper: HelperName): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with a `this`
  const method = prototype[helper] as Method;
  defineMethod(prototype, helper, function (this: Handle, ...args: unknown[]) {
    if (ignoresConcurrency(helper, args)) warnOfConcurrency(helper);
    const options = args[OPTIONS_AT[helper] ?? args.length];
    // Any object with a `concurrency` is the options of `map`.
    const isMapOptions = helper === 'map' && isObject(options) && options.concurrency !== undefined;
    if (!isMapOptions && !isStreamOptions(options)) return method.apply(this, args);
    const signal = closingOnError(this[CURSOR], () => readSignal(helper, options));
    return method.apply(this.toAsync({ signal }), args);
  });
}

function ignoresConcurrency(helper: HelperName, args: readonly unknown[]): boolean {
  if (helper === 'map') return typeof args[1] === 'number';
  if (helper === 'forEach') return false;
  const afterCallback = args.findIndex((each) => typeof each === 'function') + 1;
  const position = OPTIONS_AT[helper] ?? (TAKE_INITIAL.includes(helper) ? 2 : afterCallback || 1);
  const options = args[position];
  return isStreamOptions(options) && options.concurrency !== undefined;
}
