import { closeAndThrow } from '../closing';
import type { Callback, Cursor } from '../cursor';
import { BACK, type End } from '../ends';
import { requireFunction } from './arguments';
import { describe } from './errors';
import { withNegativeIndexWarning } from './negative-index';

// Callers who know Array methods or lodash pass arguments that our signatures do not have. An
// argument that would change the answer there must work here too, or be refused. Any other is
// ignored.

export function withThis<Fn extends (...args: never[]) => unknown>(fn: Fn, thisArg: unknown): Fn {
  return thisArg === undefined ? fn : (fn.bind(thisArg) as Fn);
}

/** Closes `input`, and throws for an argument that `caller` has no use for. */
export function refuseArgument(
  caller: string,
  given: unknown,
  advice: string,
  input?: Cursor<unknown>,
): never {
  const message = `${caller}() does not take ${describe(given)} there. ${advice}`;
  closeAndThrow(input, new TypeError(message));
}

export function refuseCallback(
  caller: string,
  given: unknown,
  advice: string,
  input?: Cursor<unknown>,
): void {
  if (typeof given === 'function') refuseArgument(caller, given, advice, input);
}

/** After the callback of a search, arrays take a `thisArg` and lodash an index to start from. */
export function searchCallback<T>(
  caller: string,
  fn: Callback<T>,
  second: unknown,
  input: Cursor<T>,
  end: End,
): Callback<T> {
  const isIndex = typeof second === 'number' && (second !== 0 || end === BACK);
  if (isIndex) refuseArgument(caller, second, 'To search a part, call .slice() first.', input);
  const bound = withThis(requireFunction(caller, fn, input), second);
  return withNegativeIndexWarning(caller, input, end, bound, fn);
}
