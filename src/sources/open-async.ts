import type { Capability } from '../capability';
import { isObject } from '../core/checks/arguments';
import { AsyncCursor } from '../core/async/async-cursor';
import type { Aborted } from '../core/async/interruptions';
import type { Cursor } from '../core/cursor';
import { wrongType } from '../core/checks/errors';
import { OPEN_ASYNC } from '../core/symbols';
import { AsyncIteratorSteps } from './wrapped-async-iterator';
import { type UnknownObject, IteratorSteps } from './wrapped-iterator';
import { isIterableOrIterator, open, type Opened, ownCursor } from './open';
import { isWebStream, readerOf, resourceOf } from './resources';
import { toAsync } from './to-async';

type OpenedAsync = Opened<AsyncCursor<unknown>>;

/** Makes an async cursor of anything that `fromAsync` accepts. */
export function openAsync(caller: string, given: unknown): OpenedAsync {
  if (isObject(given)) {
    const source = isWebStream(given) ? readerOf(given) : given;
    const iterate = source[OPEN_ASYNC] ?? source[Symbol.asyncIterator];
    if (iterate !== undefined && iterate !== null) {
      if (typeof iterate !== 'function') {
        throw wrongType(caller, '[Symbol.asyncIterator] to be a function', iterate);
      }
      const iterator: unknown = iterate.call(source);
      const opened = isObject(iterator) && openAsyncIterator(iterator, source);
      if (opened) return opened;
      throw wrongType(caller, '[Symbol.asyncIterator]() to return an iterator', iterator);
    }
    // A bare iterator does not say whether it is async, and awaiting its results suits both.
    const opened = !(Symbol.iterator in source) && openAsyncIterator(source);
    if (opened) return opened;
  }
  const [capability, cursor] = open(caller, given);
  return [capability, toAsync(cursor)];
}

/** Opens a helper's second source as the same kind of cursor as its `input`. */
export function openLike(
  input: Cursor<unknown>,
  caller: string,
  source: unknown,
): Opened<Cursor<unknown>> {
  if (input.isAsync) return openAsync(caller, source);
  return open(caller, source, `fromAsync(), or .toAsync().${caller}()`);
}

/** Closes a source that came only after its reader had been stopped. */
export function stopUnread(source: unknown, cause: Aborted | undefined): void {
  if (!isIterableOrIterator(source)) return;
  const [, cursor] = openAsync('fromAsync', source);
  cursor.stop(cause);
}

function openAsyncIterator(
  iterator: UnknownObject,
  iterable?: UnknownObject,
): OpenedAsync | undefined {
  const own = ownCursor(iterator);
  if (own instanceof AsyncCursor) return [iterator.capability as Capability, own];
  const steps = new IteratorSteps(iterator);
  if (!steps.capability) return undefined;
  return [
    steps.capability,
    new AsyncCursor(new AsyncIteratorSteps(steps, resourceOf(iterator, iterable))),
  ];
}
