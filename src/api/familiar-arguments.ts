import { isObject, requireFunction } from '../core/checks/arguments';
import { closeAndThrow } from '../core/closing';
import type { Callback, Cursor } from '../core/cursor';
import { describe, wrongType } from '../core/checks/errors';

// Callers who know Array methods or lodash pass arguments that our signatures do not have. One that
// would change the answer there must work here too, or be refused. Any other is ignored.

export function withThis(fn: Callback<unknown>, thisArg: unknown): Callback<unknown> {
  return thisArg === undefined || typeof fn !== 'function' ? fn : fn.bind(thisArg);
}

/** Closes `input`, and throws for an argument that `caller` has no use for. */
export function refuseArgument(
  caller: string,
  given: unknown,
  advice: string,
  input?: Cursor<unknown>,
): never {
  closeAndThrow(
    input,
    new TypeError(`${caller}() does not take ${describe(given)} there. ${advice}`),
  );
}

/** After the callback of a search, arrays take a `thisArg` and lodash an index to start from. */
export function searchCallback(
  caller: string,
  fn: Callback<unknown>,
  second: unknown,
  input: Cursor<unknown>,
): Callback<unknown> {
  const isHarmless = second === 0 && !caller.includes('Last');
  if (typeof second !== 'number' || isHarmless) return withThis(fn, second);
  refuseArgument(caller, second, 'To search a part, call .slice() first.', input);
}

export function requireOneLevel(depth: unknown, input: Cursor<unknown>): void {
  if (depth === undefined || depth === 1) return;
  const advice = 'Call .flat() once for each level, or .flatMap((item) => item.flat(n)).';
  closeAndThrow(input, wrongType('flat', 'no depth, or 1', depth, advice));
}

/** For `first` and `last`. */
export function refuseCountOrTest(caller: string, given: unknown, input: Cursor<unknown>): void {
  if (typeof given !== 'number' && typeof given !== 'function') return;
  const [many, match] = caller === 'first' ? ['take', 'find'] : ['takeLast', 'findLast'];
  refuseArgument(caller, given, `Use .${many}(n) for several items, or .${match}(fn).`, input);
}

export function refuseCallback(
  caller: string,
  given: unknown,
  advice: string,
  input?: Cursor<unknown>,
): void {
  if (typeof given === 'function') refuseArgument(caller, given, advice, input);
}

/** lodash's `at` picks several items. As a callback of `map`, ours gets an index and an array too. */
export function requireOneIndex(index: unknown, more: unknown[], input: Cursor<unknown>): void {
  const hasMore = more.length > 0 && more.every((each) => typeof each === 'number');
  if (!hasMore && !Array.isArray(index)) return;
  const advice = 'For several items, use .filter((_, i) => indexes.includes(i)).';
  closeAndThrow(input, wrongType('at', 'one index', hasMore ? [index, ...more] : index, advice));
}

/** The option of `takeWhile` and `takeLastWhile`. */
export function isInclusive(caller: string, options: unknown, input: Cursor<unknown>): boolean {
  if (options === true) refuseArgument(caller, options, 'Pass { inclusive: true }.', input);
  return isObject(options) && Boolean(options.inclusive);
}

/** `dropWhile` and `dropLastWhile` lack the option that their twins have. */
export function refuseInclusive(caller: string, options: unknown, input: Cursor<unknown>): void {
  if (!isObject(options) || !options.inclusive) return;
  const drop = caller.replace('While', '');
  refuseArgument(caller, options, `To drop one more item, add .${drop}(1).`, input);
}

/** For `pipe`. */
export function requireOneFunction(fn: unknown, extra: unknown, input?: Cursor<unknown>): void {
  requireFunction('pipe', fn, input);
  refuseCallback('pipe', extra, 'Call .pipe() once for each function.', input);
}
