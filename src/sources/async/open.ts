import type { Capability } from '../../capability';
import { isObject } from '../../core/arguments';
import type { AsyncCursor } from '../../core/async-cursor';
import { needs } from '../../core/errors';
import { ASYNC_CURSOR, OPEN_ASYNC } from '../../core/handle';
import { open } from '../open';
import { type Foreign, Protocol } from '../protocol';
import { AsyncIteratorCursor } from './iterator';
import { ToAsync } from './to-async';

interface OpenedAsync<T> {
  readonly cursor: AsyncCursor<T>;
  readonly capability: Capability;
}

/** Makes an async cursor of anything that `fromAsync` accepts. */
export function openAsync<T>(caller: string, source: unknown): OpenedAsync<T> {
  if (isObject(source)) {
    const iterate = source[OPEN_ASYNC] ?? source[Symbol.asyncIterator];
    if (typeof iterate === 'function') {
      const iterator: unknown = iterate.call(source);
      const opened = isObject(iterator) && openIterator<T>(iterator, source);
      if (opened) return opened;
      throw new TypeError(
        needs(caller, '[Symbol.asyncIterator]() to return an iterator', iterator),
      );
    }
    // A bare iterator does not say whether it is async, and awaiting its results suits both.
    const opened = Symbol.iterator in source ? undefined : openIterator<T>(source);
    if (opened) return opened;
  }
  const { cursor, capability } = open<T>(caller, source);
  return { cursor: new ToAsync(cursor), capability };
}

function openIterator<T>(iterator: Foreign, iterable?: Foreign): OpenedAsync<T> | undefined {
  if (ASYNC_CURSOR in iterator) {
    const cursor = iterator[ASYNC_CURSOR] as AsyncCursor<T>;
    return { cursor, capability: iterator.capability as Capability };
  }
  const protocol = new Protocol(iterator);
  const { capability } = protocol;
  return capability && { cursor: new AsyncIteratorCursor(protocol, iterable), capability };
}
