import type { Capability } from '../../capability';
import { isObject } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import type { AsyncMode, Opened } from '../../core/cursor';
import { ASYNC_ITERATOR, ITERATE_ASYNC } from '../../core/symbols';
import { open, ownCursor } from '../../sources/open';
import { type UnknownObject, WrappedIterator } from '../../sources/wrapped-iterator';
import { AsyncCursor } from '../async-cursor';
import { isWebStream, readerOf, resourceOf } from './resources';
import { toAsync } from './to-async';
import { WrappedAsyncIterator } from './wrapped-async-iterator';

type OpenedAsync = Opened<AsyncCursor<unknown>>;

/** Makes an async cursor of anything that `fromAsync` accepts. */
export function openAsync(mode: AsyncMode, caller: string, given: unknown): OpenedAsync {
  if (isObject(given)) {
    const source = isWebStream(given) ? readerOf(given) : given;
    const iterate = source[ITERATE_ASYNC] ?? source[ASYNC_ITERATOR];
    if (iterate !== undefined && iterate !== null) {
      if (typeof iterate !== 'function') {
        throw wrongType(caller, '[Symbol.asyncIterator] to be a function', iterate);
      }
      const iterator: unknown = iterate.call(source);
      const opened = isObject(iterator) && openAsyncIterator(mode, iterator, source);
      if (opened) return opened;
      throw wrongType(caller, '[Symbol.asyncIterator]() to return an iterator', iterator);
    }
    // A bare iterator does not say whether it is async, and awaiting its results suits both.
    const opened = !(Symbol.iterator in source) && openAsyncIterator(mode, source);
    if (opened) return opened;
  }
  const [capability, cursor] = open(caller, given);
  return [capability, toAsync(mode, cursor)];
}

function openAsyncIterator(
  mode: AsyncMode,
  iterator: UnknownObject,
  iterable?: UnknownObject,
): OpenedAsync | undefined {
  const own = ownCursor(iterator);
  if (own instanceof AsyncCursor) return [iterator.capability as Capability, own];
  const wrapped = new WrappedIterator(iterator);
  if (!wrapped.capability) return undefined;
  const producer = new WrappedAsyncIterator(wrapped, resourceOf(iterator, iterable));
  const cursor = new AsyncCursor(mode, producer);
  cursor.finalResult = wrapped.finalResult;
  return [wrapped.capability, cursor];
}
