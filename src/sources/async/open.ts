import type { Capability } from '../../capability';
import { isObject } from '../../core/arguments';
import type { AsyncCursor } from '../../core/cursor';
import { wrongType } from '../../core/errors';
import { ASYNC_CURSOR, OPEN_ASYNC } from '../../core/handle';
import { type Foreign, IteratorSteps } from '../iterator';
import { open, type Opened } from '../open';
import { asyncIterator } from './iterator';
import { toAsync } from './to-async';

/** Makes an async cursor of anything that `fromAsync` accepts. */
export function openAsync(caller: string, source: unknown): Opened<AsyncCursor<unknown>> {
  if (isObject(source)) {
    const iterate = source[OPEN_ASYNC] ?? source[Symbol.asyncIterator];
    if (typeof iterate === 'function') {
      const iterator: unknown = iterate.call(source);
      const opened = isObject(iterator) && openIterator(iterator, source);
      if (opened) return opened;
      throw wrongType(caller, '[Symbol.asyncIterator]() to return an iterator', iterator);
    }
    // A bare iterator does not say whether it is async, and awaiting its results suits both.
    const opened = !(Symbol.iterator in source) && openIterator(source);
    if (opened) return opened;
  }
  const [capability, cursor] = open(caller, source);
  return [capability, toAsync(cursor)];
}

function openIterator(
  iterator: Foreign,
  iterable?: Foreign,
): Opened<AsyncCursor<unknown>> | undefined {
  if (ASYNC_CURSOR in iterator) {
    return [iterator.capability as Capability, iterator[ASYNC_CURSOR] as AsyncCursor<unknown>];
  }
  const steps = new IteratorSteps(iterator);
  return steps.capability && [steps.capability, asyncIterator(steps, iterable)];
}
